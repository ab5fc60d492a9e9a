// The kernel against the defining recurrence in balls of far more bits. The precision is low, so that roundings show.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Ball } from "../../../src/ball/ball.js";
import { type FixedPoint, fixedPointOf } from "../../../src/ball/fixed/kernel.js";
import { fixedSteps } from "../../../src/special/mixture/fixed-steps.js";
import { TERM_NAMES } from "../../../src/special/mixture/terms.js";
import { expectHolds, logUniform, PRECISE, uniform } from "../../ball/inside.js";
import { reference } from "./reference.js";

const fixed = fixedPointOf(PRECISE) as FixedPoint;

/** a, x, z, μ, and the first tail, kernel and rate. */
function run([a, x, z, mean, tail, kernel, rate]: Ball[], from: number, to: number, precision = 30) {
  return fixedSteps(fixed, { a, x, z, mean }, { tail, kernel, rate }, { from, to, precision });
}

describe("the steps of a mixture in fixed point", () => {
  const size = fc.oneof(logUniform(2, 30), fc.integer({ min: 2, max: 30 }));
  const numbers = fc.tuple(size, fc.oneof(uniform(0.1, 1), fc.constantFrom(0, 0.5)), size, size, size, size, size);
  const range = fc.tuple(fc.constantFrom(0, 0.5, 3), fc.integer({ min: 1, max: 40 }), fc.boolean());

  it("hold those of balls either way, for short, long and fuzzy numbers", () => {
    const property = fc.property(
      numbers,
      range,
      fc.nat(9),
      fc.boolean(),
      (values, [low, count, isUp], fuzzy, isHigh) => {
        const [from, to] = isUp ? [low, low + count] : [low + count, low];
        const radius = (k: number) => (k === fuzzy ? values[k] * 2 ** -20 : 0);
        const result = run(
          values.map((x, k) => PRECISE.around(x, radius(k))),
          from,
          to,
        );
        const truth = reference(
          values.map((x, k) => PRECISE.of(x).addBy(isHigh ? radius(k) : -radius(k))),
          from,
          to,
        );
        if (!result) return expect.unreachable();
        for (const part of ["sums", "last"] as const) {
          for (const name of TERM_NAMES) {
            expectHolds(result[part][name], truth[part][name]);
            expect(result[part][name].accuracy()).toBeGreaterThanOrEqual(fuzzy < 7 ? 8 : 20);
          }
        }
      },
    );
    fc.assert(property, { numRuns: 120 });
  });

  it("are declined where the terms fall too fast, lie too far apart, or may be 0", () => {
    const balls = (values: number[]) => values.map((x) => PRECISE.of(x));
    expect(run(balls([1, 0, 1, 1e-40, 1, 1, 1]), 0, 5)).toBeUndefined();
    expect(run(balls([1, 0, 1, 1, 1e200, 1, 1]), 0, 5)).toBeUndefined();
    expect(run([...balls([1, 0, 1, 1, 1, 1]), PRECISE.around(1, 2)], 0, 5)).toBeUndefined();
  });
});
