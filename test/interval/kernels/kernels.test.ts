import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Ball } from "../../../src/ball/ball.js";
import { bigTier } from "../../../src/ball/big-ball.js";
import { cosine, reduceAngle, sine } from "../../../src/ball/trigonometric.js";
import { powerKernel, quotientKernel } from "../../../src/interval/kernels/composite.js";
import { expKernel, POWERS } from "../../../src/interval/kernels/exp.js";
import { LN2_HIGH, LN2_LOW } from "../../../src/ball/split-ln2.js";
import { type Approximation, PairTable, roundKernel } from "../../../src/interval/kernels/kernel.js";
import { FIRST_CENTRE, LOGARITHMS, logKernel } from "../../../src/interval/kernels/log.js";
import { sineKernel, SINES, STEP_HIGH, STEP_LOW, STEP_MIDDLE } from "../../../src/interval/kernels/sine.js";

const PRECISE = bigTier(300);

const uniform = (lo: number, hi: number): fc.Arbitrary<number> =>
  fc.noBias(fc.bigInt(0n, 2n ** 53n)).map((n) => lo + (Number(n) / 2 ** 53) * (hi - lo));

/** Points halfway between two table entries, where the reduced argument is largest. */
const halfway = (step: number, min: number, max: number): fc.Arbitrary<number> =>
  fc.tuple(fc.integer({ min, max }), uniform(0.49, 0.51)).map(([k, part]) => (k + part) * step);

const angles = fc.oneof(
  uniform(-7, 7),
  uniform(-9e4, 9e4),
  halfway(Math.PI / 256, -3, 3),
  halfway(Math.PI / 256, 125, 130),
);

const KERNELS: [string, fc.Arbitrary<number>, (x: number) => Approximation | undefined, (x: number) => Ball][] = [
  ["exp", fc.oneof(uniform(-650, 650), halfway(Math.LN2 / 1024, -2000, 2000)), expKernel, (x) => PRECISE.of(x).exp()],
  [
    "log",
    fc.oneof(uniform(-690, 690).map(Math.exp), uniform(0.99, 1.01), halfway(1 / 512, 508, 515)),
    logKernel,
    (x) => PRECISE.of(x).log(),
  ],
  ["sin", angles, (x) => sineKernel(x, 0), (x) => sine(reduceAngle(PRECISE, x))],
  ["cos", angles, (x) => sineKernel(x, 1), (x) => cosine(reduceAngle(PRECISE, x))],
  [
    "tan",
    angles,
    (x) => quotientKernel(sineKernel(x, 0), sineKernel(x, 1)),
    (x) => sine(reduceAngle(PRECISE, x)).divBy(cosine(reduceAngle(PRECISE, x))),
  ],
  ["2^y", halfway(1 / 1024, 0, 1023), (y) => powerKernel(2, y), (y) => PRECISE.ln2().mulBy(y).exp()],
  ["10^y", uniform(-280, 280), (y) => powerKernel(10, y), (y) => PRECISE.of(10).log().mulBy(y).exp()],
  ["x^777.7", uniform(0.9, 1.1), (x) => powerKernel(x, 777.7), (x) => PRECISE.of(x).log().mulBy(777.7).exp()],
];

function expectWithin(truth: Ball, { high, low, error }: Approximation): void {
  expect(truth.sub(high).subBy(low).bound()).toBeLessThanOrEqual(error);
}

function expectTable(table: PairTable, truth: (index: number) => Ball, error: (high: number) => number): void {
  for (let index = 0; index < table.size; index++) {
    const high = table.high(index);
    expectWithin(truth(index), { high, low: table.low(index), error: error(high) });
  }
}

describe("kernels", () => {
  it.each(KERNELS)(
    "%s is within its bound of the 300-bit value, and the bound is small",
    (_, points, kernel, truth) => {
      const sample = fc.sample(points, 800);
      for (const x of sample) {
        const approximation = kernel(x) as Approximation;
        expectWithin(truth(x), approximation);
        expect(approximation.error).toBeLessThan(2 ** -57 * Math.abs(approximation.high));
      }
      expect(sample.filter((x) => !roundKernel(kernel(x))).length).toBeLessThan(sample.length / 20);
    },
  );

  it("sin keeps its bound at the doubles nearest the multiples of π", () => {
    const attempts = Array.from({ length: 300 }, (_, k) => (97 * k + 1) * Math.PI).filter((x) => sineKernel(x, 0));
    for (const x of attempts) expectWithin(sine(reduceAngle(PRECISE, x)), sineKernel(x, 0) as Approximation);
    expect(attempts.length).toBeGreaterThan(250);
  });

  it("a power keeps its bound where a large exponent magnifies the logarithm's error", () => {
    for (const x of fc.sample(uniform(1.0008, 1.0011), 100)) {
      expectWithin(PRECISE.of(x).log().mulBy(5e5).exp(), powerKernel(x, 5e5) as Approximation);
    }
  });

  it("a quotient of exact pairs keeps its bound", () => {
    for (const [x, y] of fc.sample(fc.tuple(uniform(1, 2), uniform(1, 2)), 100)) {
      const [a, b] = [x, y].map((high) => ({ high, low: high / 777, error: 0 }));
      const truth = PRECISE.of(x).addBy(a.low).divBy(PRECISE.of(y).addBy(b.low));
      expectWithin(truth, quotientKernel(a, b) as Approximation);
    }
  });

  it("have tables as accurate as their proofs assume", () => {
    expectTable(
      POWERS,
      (j) =>
        PRECISE.ln2()
          .mulBy(j / 1024)
          .exp(),
      (high) => high * 2 ** -85,
    );
    expectTable(
      LOGARITHMS,
      (j) => PRECISE.of((FIRST_CENTRE + j) / 512).log(),
      (high) => (high === 0 ? 0 : 2 ** -85),
    );
    const sineAt = (j: number): Ball => {
      const quarters = (j + 63) >> 7;
      return sine({ quarters, rest: PRECISE.pi().mulBy((j - 128 * quarters) / 256) });
    };
    expectTable(SINES, sineAt, (high) => Math.abs(high) * 2 ** -85);
  });

  it("leave out an entry whose ball is too wide", () => {
    const table = new PairTable(2, (j) => PRECISE.of(3).widenBy(PRECISE.of(2 ** (-84 + j))));
    expect([table.high(0), table.low(0), table.high(1), table.low(1)]).toEqual([3, 0, NaN, NaN]);
  });

  it("have constants as accurate and as short as their proofs assume", () => {
    expectWithin(PRECISE.ln2(), { high: LN2_HIGH, low: LN2_LOW, error: 2 ** -87 });
    expectWithin(PRECISE.pi().scaleBy(-8).subBy(STEP_HIGH), { high: STEP_MIDDLE, low: STEP_LOW, error: 2 ** -119 });
    expect([LN2_HIGH * 2 ** 32, STEP_HIGH * 2 ** 35, STEP_MIDDLE * 2 ** 65].every(Number.isInteger)).toBe(true);
    expect(
      [LN2_LOW * 2 ** 33, STEP_HIGH * 2 ** 6, STEP_MIDDLE * 2 ** 36, STEP_LOW * 2 ** 66].every((x) => Math.abs(x) < 1),
    ).toBe(true);
  });

  it("leave a value near a double undecided", () => {
    expect(roundKernel({ high: 1, low: 2 ** -70, error: 2 ** -70 })).toBeUndefined();
    expect(roundKernel({ high: 1, low: -(2 ** -69), error: 2 ** -70 })).toEqual({ lo: 1 - 2 ** -53, hi: 1 });
  });
});
