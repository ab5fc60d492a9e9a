// Tails and inverses against the peers: the median over queries of the time of one query.
import { duration, note, printTable, ratio } from "../markdown.mjs";
import { arb, jstat, libRMath, rmath } from "../peers/distributions.mjs";
import { bind } from "../query.mjs";
import { inTurns, median, timeEach } from "../timing.mjs";

const TAILS = ["cdf", "sf"];
const INVERSES = ["quantile", "isf"];

const CENTRAL = ["normal", "t", "f", "beta", "gamma"];
const NONCENTRAL = ["noncentral-f", "noncentral-beta", "noncentral-t", "noncentral-chi-square"];

function ours(queries) {
  return timeEach(queries, bind).map((time, index) => ({ time, value: bind(queries[index])().lo }));
}

/** The unverified peers fail in the tails, but one that is mostly wrong is being asked the wrong question. */
function checkAgreement(peer, queries, results) {
  const agrees = (query, index) => Math.abs(results[index].value / bind(query)().lo - 1) < 1e-5;
  const count = queries.filter(agrees).length;
  if (count < (peer === arb ? 0.8 : 0.4) * queries.length) {
    note(`${peer.name} agrees on only ${count} of ${queries.length} queries of ${queries[0].subject}.`);
  }
}

const keyOf = (peer, subject, names) => String([peer.name, subject, names]);

/** Gives the median time of a peer on some functions of a subject; NaN without a peer or a query. */
function stopwatch(workload) {
  const checked = new Set();
  const measure = (peer, subject, names) => {
    const queries = workload.filter((query) => query.subject === subject && names.includes(query.name));
    const results = queries.length > 0 ? peer(queries) : undefined;
    if (!results) return [NaN];
    if (peer !== ours && !checked.has(keyOf(peer, subject, names))) checkAgreement(peer, queries, results);
    checked.add(keyOf(peer, subject, names));
    return results.map(({ time }) => time);
  };
  // The speed-ups over Arb are measured in turns, and the rest once.
  const rivals = [
    ...[...CENTRAL, ...NONCENTRAL].map((subject) => [ours, subject, TAILS]),
    ...CENTRAL.map((subject) => [arb, subject, TAILS]),
  ];
  const times = inTurns(rivals.map((rival) => () => measure(...rival)));
  const known = Object.fromEntries(rivals.map((rival, k) => [keyOf(...rival), times[k]]));
  return (peer, subject, names = TAILS) =>
    median((known[keyOf(peer, subject, names)] ??= measure(peer, subject, names)));
}

function printCentral(time) {
  const rows = CENTRAL.map((subject) => {
    const [own, rigorous, ...unverified] = [ours, arb, rmath, jstat, libRMath].map((peer) => time(peer, subject));
    return [subject, duration(own), duration(rigorous), ratio(rigorous / own), ...unverified.map(duration)];
  });
  printTable("Central cdf and sf", ["law", "surebound", "Arb", "speed-up", "Rmath", "jstat", "lib-r-math.js"], rows);
}

/** Arb has no noncentral law, so its central F stands in. */
function printNoncentral(time) {
  const rows = NONCENTRAL.map((subject) => {
    const [own, ...unverified] = [ours, rmath, libRMath].map((peer) => time(peer, subject));
    return [subject, duration(own), ratio(time(arb, "f") / own), ...unverified.map(duration)];
  });
  const header = ["law", "surebound", "speed-up over Arb's central F", "Rmath", "lib-r-math.js"];
  printTable("Noncentral cdf and sf", header, rows);
}

function printInverses(time) {
  const row = (subject, names) => {
    const own = time(ours, subject, names);
    const unverified = names === INVERSES ? time(rmath, subject, names) : NaN;
    return [`${subject} ${names.join(", ")}`, duration(own), ratio(own / time(ours, subject)), duration(unverified)];
  };
  printTable(
    "Inverses",
    ["function", "surebound", "over own cdf", "Rmath"],
    [
      ...[...CENTRAL, ...NONCENTRAL].map((subject) => row(subject, INVERSES)),
      ...NONCENTRAL.map((subject) => row(subject, ["ncp"])),
    ],
  );
}

export function run({ workload }) {
  const time = stopwatch(workload());
  printCentral(time);
  printNoncentral(time);
  printInverses(time);
}
