// Each kernel against the same steps in balls of far more bits. The scales are coarse, so that every rounding shows.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Ball } from "../../../src/ball/ball.js";
import { bigTier } from "../../../src/ball/big-ball.js";
import { fixedFractionSteps } from "../../../src/ball/fixed/fraction-steps.js";
import { FixedHorner } from "../../../src/ball/fixed/horner.js";
import { type FixedPoint, fixedPointOf } from "../../../src/ball/fixed/kernel.js";
import { fixedRatioTerms } from "../../../src/ball/fixed/ratio-terms.js";
import { PowerSeries } from "../../../src/ball/polynomial.js";
import { expectHolds, logUniform, signed, uniform } from "../inside.js";

const WIDE = bigTier(1280);
const fixed = fixedPointOf(WIDE) as FixedPoint;
const RUNS = { numRuns: 150 };

type Three = [Ball, Ball, Ball];
const three = (make: (k: number) => Ball): Three => [make(0), make(1), make(2)];

/** Which of three parameters is fuzzy, if any, and at which of its ends the truth is taken. */
const fuzzes = fc.tuple(fc.integer({ min: -1, max: 2 }), fc.constantFrom(1, -1));

/** The parameters as balls, and a point in them. */
function fuzzy(values: number[], [which, side]: [number, number]): [Three, Three] {
  const radius = (k: number) => (k === which ? Math.abs(values[k]) * 2 ** -20 : 0);
  return [three((k) => WIDE.around(values[k], radius(k))), three((k) => WIDE.of(values[k]).addBy(side * radius(k)))];
}

describe("the passage to fixed point", () => {
  it("holds both ends of a ball, at any scale", () => {
    const property = fc.property(signed(logUniform(1e-9, 1e9)), fuzzes, fc.nat(90), (x, fuzz, scale) => {
      const [[ball], [point]] = fuzzy([x, 1, 1], fuzz);
      expectHolds(fixed.ball(fixed.floor(ball, scale), fixed.error(ball, scale), scale, scale + 31), point);
    });
    fc.assert(property, RUNS);
  });
});

describe("the terms of a ratio series", () => {
  function expectTerms([balls, [u, v, w]]: [Three, Three], scale: number) {
    const first = fixedRatioTerms(fixed, balls, { bits: scale - 12, scale, most: 5000 });
    if (!first) return expect.unreachable();
    const [term, sum] = [WIDE.of(1), WIDE.of(1)];
    for (let n = 0; n < first.count; n++) sum.addBy(term.mulBy(v.mul(n).addBy(u)).divBy(w.add(n)));
    expectHolds(first.term, term);
    expectHolds(first.sum, sum);
    return first.sum;
  }

  it("hold those of balls, for short, long and fuzzy parameters", () => {
    const short = fc.tuple(fc.nat(40), fc.constantFrom(0, 0.25, 0.5), fc.integer({ min: 1, max: 40 }));
    const long = fc.tuple(logUniform(0.01, 30), uniform(0, 0.6), logUniform(1, 50));
    fc.assert(
      fc.property(fc.oneof(short, long), fuzzes, (values, fuzz) => void expectTerms(fuzzy(values, fuzz), 36)),
      RUNS,
    );
  });

  it("end at a given term, if that comes first", () => {
    const balls = three((k) => WIDE.of([3, 0.5, 1][k]));
    const first = fixedRatioTerms(fixed, balls, { bits: Infinity, scale: 60, most: 9, last: 2 });
    expect([first?.count, first?.term.approximate(), first?.sum.approximate()]).toEqual([2, 5.25, 9.25]);
  });

  it("keep their accuracy while the parameters are read ever more coarsely", () => {
    const thirds = three((k) => WIDE.of([20, 1, 7][k]).divBy(3));
    expect(expectTerms([thirds, thirds], 900).accuracy()).toBeGreaterThan(880);
  });

  it("are declined if they are too many, or if a parameter is huge or may be negative", () => {
    const plan = { bits: 60, scale: 80, most: 10 };
    for (const values of [
      [30, 0.5, 1],
      [1e15, 0, 1e16],
      [-1e-9, 0, 1],
    ]) {
      expect(
        fixedRatioTerms(
          fixed,
          three((k) => WIDE.of(values[k])),
          plan,
        ),
      ).toBeUndefined();
    }
  });
});

describe("the steps of a fraction", () => {
  function expectSteps([balls, [p, c, x]]: [Three, Three], depth: number, startRadius: number, scale: number) {
    let ratio = WIDE.of(0.5).addBy(startRadius);
    const ceilings = Array<number>(depth + 1).fill(ratio.upper());
    for (let n = depth - 1; n > 0; n--) {
      ratio = WIDE.of(n).divBy(c.sub(x.mul(n)).mulBy(ratio).addBy(x.add(1).mulBy(n)).addBy(p));
      ceilings[n] = ratio.upper();
    }
    const top = fixedFractionSteps(fixed, balls, WIDE.around(0.5, startRadius), ceilings, scale);
    if (!top) return expect.unreachable();
    expectHolds(top, ratio);
    return top;
  }

  it("hold those of balls, for short, long and fuzzy parameters", () => {
    const short = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(30), fc.constantFrom(0, 0.5, 1));
    const long = fc.tuple(logUniform(0.1, 9), logUniform(0.01, 300), uniform(0, 1));
    const starts = fc.constantFrom(0, 2 ** -12);
    const property = fc.property(fc.oneof(short, long), fuzzes, fc.nat(8), starts, (values, fuzz, depth, start) => {
      expectSteps(fuzzy(values, fuzz), depth + 2, start, 36);
    });
    fc.assert(property, { numRuns: 600 });
  });

  it("keep their accuracy while the scale rises, also where one step damps by 40 bits", () => {
    const gentle = three((k) => WIDE.of([20, 7, 1][k]).divBy(3));
    expect(expectSteps([gentle, gentle], 620, 2 ** -45, 900).accuracy()).toBeGreaterThan(890);
    const steep = three((k) => WIDE.of([20, 1e-12, 1e-12][k]).divBy(3));
    expect(expectSteps([steep, steep], 24, 2 ** -45, 900).accuracy()).toBeGreaterThan(890);
  });

  it("carry the error of the start across a rise of the scale", () => {
    const steep = three((k) => WIDE.of([20, 1e-12, 0][k]).divBy(3));
    for (let depth = 5; depth < 16; depth++) expectSteps([steep, steep], depth, 2 ** -45, 900);
  });

  it("carry it through a coupling that is 0 only in doubles", () => {
    const balls: Three = [WIDE.of(1), WIDE.of(1).addBy(2 ** -60), WIDE.of(1)];
    expectSteps([balls, balls], 2, 0.25, 100);
  });

  it("are declined where a denominator may vanish", () => {
    const balls: Three = [WIDE.around(1, 5), WIDE.of(1), WIDE.of(0)];
    expect(fixedFractionSteps(fixed, balls, WIDE.of(0.5), [1, 0.4, 0.5], 40)).toBeUndefined();
  });
});

describe("Horner's rule", () => {
  it("holds that of balls, for short, long and fuzzy coefficients and arguments", () => {
    const numbers = fc.oneof(signed(uniform(0.5, 1)), fc.constantFrom(1, -1, 0.75));
    const lists = fc.array(numbers, { minLength: 1, maxLength: 9 });
    const property = fc.property(lists, numbers, fc.nat(3), fuzzes, (list, y, smallness, fuzz) => {
      const [[x, first], [point, firstPoint]] = fuzzy([y / 2 ** smallness, list[0], 1], fuzz);
      const later = list.slice(1).map((c) => WIDE.of(c));
      const truth = [firstPoint, ...later].reduceRight((sum, c) => sum.mul(point).addBy(c));
      const sum = new FixedHorner(fixed, [first, ...later], smallness, 30).sum(x, list.length, -Infinity);
      expectHolds(sum as Ball, truth);
    });
    fc.assert(property, { numRuns: 400 });
  });

  it("is given a remainder that holds the worst case, a geometric series", () => {
    const coefficient = 1 - 2 ** -30;
    const series = new PowerSeries((_, tier) => tier.of(coefficient));
    const near = fc.integer({ min: 4, max: 40 }).map((quarters) => 2 ** (-quarters / 4) * coefficient);
    const property = fc.property(fc.oneof(near, logUniform(1e-90, 0.5)), fc.nat(400), (x, goal) => {
      const sum = series.sum(WIDE.of(x), goal);
      expectHolds(sum, WIDE.of(coefficient).divBy(WIDE.of(x).oneMinus()));
      expect(sum.accuracy()).toBeGreaterThanOrEqual(goal - 2);
    });
    fc.assert(property, RUNS);
  });
});
