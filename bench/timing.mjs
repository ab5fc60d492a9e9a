// All times are in nanoseconds.
import Benchmark from "benchmark";
import { vary } from "./query.mjs";

/** Each query is timed once a pass. The fastest pass counts: it is the one that other processes disturbed least. */
export const PASSES = 9;
/** Peers take so many turns each, since the speed of a shared machine drifts within seconds. */
const TURNS = 5;
/** Processor time for the engine to optimise a path before it is timed. */
const WARM_UP = 2e8;

export function percentile(values, share) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}

export const median = (values) => percentile(values, 0.5);

export const bestOf = (runs, measure) => Math.min(...Array.from({ length: runs }, (_, run) => measure(run)));

/**
 * Each of `measures` gives a list of times. This runs them in turn, and gives the median of each time. The least would go to
 * whichever peer met the machine's one fast moment.
 */
export function inTurns(measures) {
  const turns = Array.from({ length: TURNS }, () => measures.map((measure) => measure()));
  return turns[0].map((times, k) => times.map((_, index) => median(turns.map((turn) => turn[k][index]))));
}

export function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1e3;
}

export function warmUp(call) {
  const end = processorTime() + WARM_UP;
  while (processorTime() < end) call();
}

export function timeOnce(call) {
  const start = performance.now();
  call();
  return (performance.now() - start) * 1e6;
}

/**
 * The time of each query, less that of reading the clock. A pass calls every query once, so no call follows its like,
 * and moves every argument.
 */
export function timeEach(queries, bind) {
  let step = 0;
  const pass = () => {
    step++;
    return queries.map((query) => bind(vary(query, step))).map(timeOnce);
  };
  warmUp(pass);
  const passes = Array.from({ length: PASSES }, pass);
  const clock = bestOf(1000, () => timeOnce(() => {}));
  return queries.map((_, index) => Math.min(...passes.map((times) => times[index])) - clock);
}

/** The time of `call` in a steady loop: the fastest of the samples that Benchmark.js takes. */
export function timeLoop(call) {
  warmUp(call);
  const run = new Benchmark(() => call(), { minTime: 0.001, maxTime: 0.1, minSamples: PASSES }).run();
  if (run.error) throw run.error;
  return Math.min(...run.stats.sample) * 1e9;
}
