// A million points in one call, beside a C loop over R's library, and a million variates. Processor time, with panels built anew.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as surebound from "../../dist/index.js";
import { duration, printTable, ratio } from "../markdown.mjs";
import { runNative } from "../peers/native.mjs";
import { spell } from "../query.mjs";
import { bestOf, inTurns, processorTime } from "../timing.mjs";

const POINTS = 1_000_000;
/** As many in a turn as rmath.c makes. */
const CALLS = 3;
/** R's value must be this near, or the two were not asked the same. */
const AGREEMENT = 1e-6;

/** Each law with its parameters in the order of rmath.c. */
const LAWS = {
  normal: [surebound.normal, { mean: 0, sd: 1 }],
  t: [surebound.t, { df: 7.5 }],
  gamma: [surebound.gamma, { shape: 3.3, scale: 1 }],
  beta: [surebound.beta, { a: 2.5, b: 4.5 }],
  "noncentral-t": [surebound.noncentralT, { df: 10, ncp: 2 }],
  "noncentral-f": [surebound.noncentralF, { df1: 3, df2: 20, ncp: 10 }],
  "noncentral-beta": [surebound.noncentralBeta, { a: 2, b: 5, ncp: 10 }],
  "noncentral-chi-square": [surebound.noncentralChiSquare, { df: 4, ncp: 10 }],
};
const CENTRAL = ["normal", "t", "gamma", "beta"];

const create = (subject) => LAWS[subject][0](LAWS[subject][1]);

function timeCall(call) {
  const start = processorTime();
  call();
  return processorTime() - start;
}

/** Rmath's time for a point, and its value at one index. */
function timeRmath(subject, name, points) {
  const folder = new URL("../build/", import.meta.url);
  const path = fileURLToPath(new URL("points", folder));
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, points);
  const parameters = [...Object.values(LAWS[subject][1]), 0, 0].slice(0, 3);
  return runNative("rmath", [path], [[subject, name, 0, ...parameters]])?.[0];
}

/** Probabilities are uniform, and so are points, over all but a thousandth of each tail. */
function rowOf(subject, name) {
  const [min, max] = name === "cdf" ? [0.001, 0.999].map((p) => create(subject).quantile(p).lo) : [0, 1];
  const points = surebound.uniform({ min, max }).sample(POINTS, { seed: 1 });
  let results;
  const [[own], [peer]] = inTurns([
    () => [bestOf(CALLS, () => timeCall(() => (results = create(subject)[name](points)))) / POINTS],
    () => {
      const [time, index, value] = timeRmath(subject, name, points) ?? [NaN];
      if (Math.abs(value / results.lo[index] - 1) > AGREEMENT) throw new Error(`Rmath disagrees on ${subject} ${name}`);
      return [time];
    },
  ]);
  return [`${subject} ${name}`, duration(own), duration(peer), ratio(peer / own)];
}

/** Ordinary laws, and then tiny shapes and widely spread counts. */
const SAMPLED = [
  ...[...CENTRAL, "noncentral-t", "noncentral-f"].map((subject) => [subject, LAWS[subject][1]]),
  ["f", { df1: 3, df2: 10 }],
  ["binomial", { n: 100, prob: 0.3 }],
  ["poisson", { mean: 1000 }],
  ["t", { df: 1 }],
  ["gamma", { shape: 0.1 }],
  ["beta", { a: 0.1, b: 0.1 }],
  ["gamma", { shape: 0.01 }],
  ["binomial", { n: 1e9, prob: 0.3 }],
  ["geometric", { prob: 1e-6 }],
];

/** The times of two calls in a fresh process. */
function timeSamples(subject, parameters) {
  const script = `
    import { exportOf } from ${JSON.stringify(new URL("../query.mjs", import.meta.url))};
    import { timeOnce } from ${JSON.stringify(new URL("../timing.mjs", import.meta.url))};
    const law = exportOf("${subject}")(${JSON.stringify(parameters)});
    console.log(JSON.stringify([1, 2].map((seed) => timeOnce(() => law.sample(${POINTS}, { seed })))));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" }));
}

function printSamples() {
  const times = inTurns(SAMPLED.map((law) => () => timeSamples(...law)));
  const rows = SAMPLED.map(([subject, values], k) => [
    spell({ subject, name: "sample", values }),
    ...times[k].map(duration),
  ]);
  printTable("A million exact variates", ["law", "first call of a process", "second call"], rows);
}

export function run() {
  const rows = [
    ...Object.keys(LAWS).map((subject) => rowOf(subject, "cdf")),
    ...CENTRAL.map((subject) => rowOf(subject, "quantile")),
  ];
  printTable("Arrays of a million points", ["function", "a point", "Rmath, unproven", "speed over Rmath"], rows);
  printSamples();
}
