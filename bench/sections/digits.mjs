// digits(n) of central tails beside Arb at as many good bits: geometric means over queries of the time of one query.
import { duration, printTable, ratio } from "../markdown.mjs";
import { arb } from "../peers/distributions.mjs";
import { bind } from "../query.mjs";
import { round, seeded } from "../random.mjs";
import { inTurns, timeEach, warmUp } from "../timing.mjs";

const COUNTS = [30, 100, 1000];
/** One query of each law and kind of shape is drawn for this many of --rows. */
const ROWS_PER_QUERY = 10;
/** The BigInt tier is much code, and the engine takes this many warm-ups to optimise it. */
const WARM_UPS = 10;
const SHAPES_OF = { t: ["df"], f: ["df1", "df2"], beta: ["a", "b"], gamma: ["shape"] };

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Shapes from 1 to 100, and x at a quantile: two at everyday probabilities for each one in a tail. */
function drawQueries(random, subject, isWhole, count) {
  return Array.from({ length: count }, (_, index) => {
    const shape = () => (isWhole ? Math.round(random.logUniform(1, 100)) : round(random.logUniform(1, 100), 6));
    const shapes = Object.fromEntries(SHAPES_OF[subject].map((name) => [name, shape()]));
    const p = index % 3 === 2 ? random.logUniform(1e-8, 1e-3) : random.uniform(0.001, 0.999);
    const [inverse, name] = random.chance(0.5) ? ["quantile", "cdf"] : ["isf", "sf"];
    const x = round(bind({ subject, name: inverse, values: { p, ...shapes } })().lo, 12);
    return { subject, name, values: { x, ...shapes } };
  });
}

/** Our time and Arb's. */
function timesOf(queries, count) {
  const withDigits = (query) => {
    const call = bind(query);
    return () => call().digits(count);
  };
  const [own, peer] = inTurns([
    () => timeEach(queries, withDigits),
    () => arb(queries, Math.ceil(count * Math.log2(10)) + 4)?.map(({ time }) => time) ?? queries.map(() => NaN),
  ]);
  return { own, peer };
}

export function run({ seed, rows }) {
  const random = seeded(seed, "digits");
  const groups = Object.keys(SHAPES_OF).flatMap((subject) =>
    [true, false].map((isWhole) => ({
      label: `${subject}, ${isWhole ? "whole" : "other"} shapes`,
      queries: drawQueries(random, subject, isWhole, Math.ceil(rows / ROWS_PER_QUERY)),
    })),
  );
  const all = { label: "all", queries: groups.flatMap(({ queries }) => queries) };
  for (let k = 0; k < WARM_UPS; k++) warmUp(() => all.queries.forEach((query) => bind(query)().digits(COUNTS[0])));
  for (const count of COUNTS) {
    const times = timesOf(all.queries, count);
    const row = ({ label, queries }) => {
      const meanOf = (list) => geometricMean(queries.map((query) => list[all.queries.indexOf(query)]));
      const [own, peer] = [times.own, times.peer].map(meanOf);
      return [label, duration(own), duration(peer), ratio(peer / own)];
    };
    printTable(`Tails to ${count} digits`, ["law", "surebound", "Arb", "speed-up"], [...groups, all].map(row));
  }
}
