import fc from "fast-check";
import { expect, it } from "vitest";
import type { Ball } from "../../../src/ball/ball.js";
import { FAST } from "../../../src/ball/fast-ball.js";
import { type FixedPoint, fixedPointOf } from "../../../src/ball/fixed/kernel.js";
import { fixedPairs, risingBetween } from "../../../src/special/gamma/rising.js";
import { expectHolds, logUniform, PRECISE } from "../../ball/inside.js";

const fixed = fixedPointOf(PRECISE) as FixedPoint;

it("is the product of the factors between its ends, in balls and in fixed point", () => {
  const property = fc.property(logUniform(1e-9, 500), fc.integer({ min: 1, max: 80 }), (z, n) => {
    const truth = PRECISE.of(1);
    for (let k = 1; k < n; k++) truth.mulBy(PRECISE.of(z).addBy(k));
    for (const tier of [FAST, PRECISE]) {
      const rising = risingBetween(tier.of(z), tier.of(z).addBy(n), n);
      expectHolds(rising, truth);
      expect(rising.accuracy()).toBeGreaterThan(tier.bits - 14);
    }
  });
  fc.assert(property, { numRuns: 60 });
});

it("counts the floors and the radius of the base at a low precision", () => {
  const bases = fc.oneof(logUniform(0.01, 300), fc.integer({ min: 1, max: 300 }));
  const shifts = fc.constantFrom(0, 2 ** -12, -(2 ** -12));
  const property = fc.property(bases, shifts, fc.integer({ min: 3, max: 40 }), (base, shift, n) => {
    const truth = PRECISE.of(1);
    for (let k = 1; 2 * k < n; k++)
      truth.mulBy(
        PRECISE.of(base)
          .addBy(shift)
          .addBy(k * (n - k)),
      );
    expectHolds(fixedPairs(fixed, PRECISE.around(base, Math.abs(shift)), n, 30) as Ball, truth);
  });
  fc.assert(property, { numRuns: 200 });
});

it("declines a base that is wide, or not positive", () => {
  for (const base of [PRECISE.around(9, 1), PRECISE.of(-1)]) expect(fixedPairs(fixed, base, 20, 30)).toBeUndefined();
});
