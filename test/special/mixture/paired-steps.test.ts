import fc from "fast-check";
import { expect, it } from "vitest";
import type { Ball } from "../../../src/ball/ball.js";
import { FAST } from "../../../src/ball/fast-ball.js";
import { pairedSteps } from "../../../src/special/mixture/paired-steps.js";
import { TERM_NAMES } from "../../../src/special/mixture/terms.js";
import { expectHolds, logUniform, uniform } from "../../ball/inside.js";
import { fuzzy, pairs } from "../../ball/paired/operands.js";
import { reference } from "./reference.js";

/** a, x, z, μ, and the first tail and rate. */
function run([a, x, z, mean, tail, rate]: Ball[], from: number, to: number) {
  return pairedSteps(pairs, { a, x, z, mean }, { tail, kernel: a.add(from).mulBy(rate), rate }, from, to);
}

const NAMES = ["a", "x", "z", "the mean", "the tail", "the rate"];

it.each(["nothing", ...NAMES])("holds the steps of balls either way, with %s fuzzy", (fuzzyName) => {
  const fuzzes = fc.tuple(fc.constant(NAMES.indexOf(fuzzyName)), fc.constantFrom(1, -1));
  const size = logUniform(0.5, 30);
  const numbers = fc.tuple(size, fc.oneof(uniform(0.1, 1), fc.constant(0)), size, size, size, size);
  const range = fc.tuple(fc.constantFrom(0, 0.5, 3), fc.integer({ min: 1, max: 30 }), fc.boolean());
  const property = fc.property(numbers, range, fuzzes, (values, [low, count, isUp], fuzz) => {
    const [from, to] = isUp ? [low, low + count] : [low + count, low];
    const [balls, [a, x, z, mean, tail, rate]] = fuzzy(values, fuzz);
    const result = run(balls, from, to);
    const truth = reference([a, x, z, mean, tail, a.add(from).mulBy(rate), rate], from, to);
    if (!result) return expect.unreachable();
    for (const part of ["sums", "last"] as const) {
      for (const name of TERM_NAMES) {
        expectHolds(result[part][name], truth[part][name]);
        expect(result[part][name].accuracy()).toBeGreaterThanOrEqual(fuzz[0] < 0 ? 65 : 33);
      }
    }
  });
  fc.assert(property, { numRuns: 40 });
});

it("declines terms that fall or rise too far, or may be 0", () => {
  const balls = (values: number[]) => values.map((x) => FAST.of(x));
  expect(run(balls([1, 0, 1, 1e-40, 1, 1]), 0, 5)).toBeUndefined();
  expect(run(balls([1, 0, 1e40, 1e40, 1, 1]), 0, 5)).toBeUndefined();
  expect(run([...balls([1, 0, 1, 1, 1]), FAST.around(1, 2)], 0, 5)).toBeUndefined();
});
