// Each kernel against the same steps in balls of far more bits. Goals are low where a remainder should show, and past the
// pairs' own accuracy where a rounding should.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Ball, Tier } from "../../../src/ball/ball.js";
import { FAST } from "../../../src/ball/fast-ball.js";
import { pairedExp } from "../../../src/ball/paired/exp.js";
import { pairedFractionSteps } from "../../../src/ball/paired/fraction-steps.js";
import { PairedHorner } from "../../../src/ball/paired/horner.js";
import type { Words } from "../../../src/ball/paired/pair.js";
import { pairedRatioSeries } from "../../../src/ball/paired/ratio-terms.js";
import { PowerSeries } from "../../../src/ball/polynomial.js";
import { ratioSeries } from "../../../src/ball/ratio-series.js";
import { expectHolds, logUniform, PRECISE, signed, uniform } from "../inside.js";
import { fuzzes, fuzzy, pairs } from "./operands.js";

const RUNS = { numRuns: 300 };
const wordsOf = (x: Ball) => pairs.words(x) as Words;

describe("Horner's rule", () => {
  const lists = fc.array(signed(logUniform(0.01, 1)), { minLength: 1, maxLength: 9 });

  it("holds that of balls, for any split between pairs and doubles, and fuzzy numbers", () => {
    const property = fc.property(lists, signed(uniform(0, 0.49)), fc.nat(9), fuzzes(3), (list, at, split, fuzz) => {
      const [[x, ...coefficients], [point, ...truths]] = fuzzy([at, ...list], fuzz);
      const pairTerms = Math.min(split, list.length);
      const sum = new PairedHorner(pairs, coefficients.map(wordsOf), pairTerms, 0.5, 0).sum(wordsOf(x));
      expectHolds(
        sum,
        truths.reduceRight((rest, c) => rest.mul(point).addBy(c)),
      );
      if (fuzz[0] < 0) expect(sum.radius().bound()).toBeLessThan(2 ** (pairTerms === list.length ? -72 : -49));
    });
    fc.assert(property, RUNS);
  });

  it("is given a remainder that holds the worst case, a geometric series", () => {
    const series = new PowerSeries((_, tier) => tier.of(1));
    const near = fc.integer({ min: 2, max: 20 }).map((halves) => 2 ** (-halves / 2) * (1 - 2 ** -30));
    const property = fc.property(fc.oneof(near, logUniform(1e-80, 0.5)), fc.nat(72), (x, goal) => {
      const sum = series.sum(FAST.of(x), goal);
      expectHolds(sum, PRECISE.of(x).oneMinus().recip());
      expect(sum.accuracy()).toBeGreaterThanOrEqual(goal - 5);
    });
    fc.assert(property, RUNS);
  });
});

describe("a ratio series", () => {
  const parameters = fc.tuple(logUniform(1e-3, 40), fc.oneof(uniform(0.01, 0.7), fc.constant(0)), logUniform(1, 50));

  it.each([8, 30, 44, 60, 72, 130])("holds that of balls at a goal of %d bits", (goal) => {
    const property = fc.property(parameters, fuzzes(3), (values, fuzz) => {
      const [[u, v, w], [uPoint, vPoint, wPoint]] = fuzzy(values, fuzz);
      const sum = pairedRatioSeries(pairs, u, v, w, goal) as Ball;
      expectHolds(sum, ratioSeries(uPoint, vPoint, wPoint, 200));
      if (fuzz[0] < 0) expect(sum.accuracy()).toBeGreaterThanOrEqual(Math.min(goal - 6, 63));
    });
    fc.assert(property, { numRuns: 80 });
  });

  it("counts the rounding of a term that falls wholly into the tail of the sum", () => {
    const at = (tier: Tier): [Ball, Ball, Ball] => [tier.of(1e-20), tier.of(0), tier.of(3)];
    expectHolds(pairedRatioSeries(pairs, ...at(FAST), 150) as Ball, ratioSeries(...at(PRECISE), 250));
  });

  it("is declined if it is too long, overflows, or has a parameter that is wide or tiny", () => {
    const [one, zero] = [FAST.of(1), FAST.of(0)];
    for (const [u, v] of [
      [one, FAST.of(0.999)],
      [FAST.of(1e4), zero],
      [FAST.around(1, 1e-3), zero],
      [one, FAST.around(0, 1e-30)],
      [FAST.of(1e-200), zero],
    ]) {
      expect(pairedRatioSeries(pairs, u, v, one, 62)).toBeUndefined();
    }
  });
});

describe("the steps of a fraction", () => {
  it("hold those of balls, for fuzzy parameters and a fuzzy start", () => {
    const parameters = fc.tuple(logUniform(0.1, 9), logUniform(0.01, 300), uniform(0, 1));
    const starts = fc.constantFrom(0, 2 ** -12, -(2 ** -12));
    const property = fc.property(parameters, fuzzes(3), fc.nat(8), starts, (values, fuzz, more, shift) => {
      const [[p, c, x], [pPoint, cPoint, xPoint]] = fuzzy(values, fuzz);
      const stepAt = (n: number, ratio: Ball) =>
        cPoint.sub(xPoint.mul(n)).mulBy(ratio).addBy(xPoint.add(1).mulBy(n)).addBy(pPoint);
      let ratio = PRECISE.of(0.5).addBy(shift);
      for (let n = more; n > 0; n--) ratio = PRECISE.of(n).divBy(stepAt(n, ratio));
      const top = pairedFractionSteps(pairs, p, c, x, FAST.around(0.5, Math.abs(shift)), more + 1) as Ball;
      expectHolds(top, stepAt(0, ratio));
      if (fuzz[0] < 0 && shift === 0) expect(top.accuracy()).toBeGreaterThanOrEqual(68);
    });
    fc.assert(property, { numRuns: 600 });
  });

  it("are declined where a denominator may vanish, or cancels", () => {
    const [half, one, zero] = [0.5, 1, 0].map((x) => FAST.of(x));
    expect(pairedFractionSteps(pairs, FAST.around(1, 5), one, zero, half, 2)).toBeUndefined();
    expect(pairedFractionSteps(pairs, one, FAST.of(-2 + 1e-9), zero, half, 1)).toBeUndefined();
  });
});

describe("the exponential", () => {
  const powerOf = (j: number) =>
    PRECISE.ln2()
      .mulBy(j / 1024)
      .exp();

  it("holds that of balls to 70 bits, and at both ends of a fuzzy argument", () => {
    const property = fc.property(signed(logUniform(0.0005, 1399)), fuzzes(1), (at, fuzz) => {
      const [[x], [point]] = fuzzy([at], fuzz);
      const result = pairedExp(pairs, x, (tier, j) => tier.adopt(powerOf(j))) as Ball;
      expectHolds(result, point.exp());
      if (fuzz[0] < 0) expect(result.accuracy()).toBeGreaterThanOrEqual(70);
    });
    fc.assert(property, RUNS);
  });

  it("allows for the curvature over a wide argument, and for the radius of its table", () => {
    const wide = pairedExp(pairs, FAST.around(1, 2 ** -14), (tier, j) => tier.adopt(powerOf(j))) as Ball;
    expectHolds(wide, PRECISE.of(1 + 2 ** -14).exp());
    const blurred = pairedExp(pairs, FAST.of(1), (tier, j) => tier.adopt(powerOf(j).addBy(1e-12)).widenBy(1e-12));
    expectHolds(blurred as Ball, PRECISE.of(1).exp());
  });
});
