import { describe, expect, it } from "vitest";
import type { Ball, Tier } from "../../../src/ball/ball.js";
import { ComplexBall } from "../../../src/ball/complex/complex-ball.js";
import { FAST } from "../../../src/ball/fast-ball.js";
import { OutOfWork, withBudget } from "../../../src/ball/work.js";
import { excessOver, invertFaint } from "../../../src/special/quadratic-form/faint.js";
import type { Transform } from "../../../src/special/quadratic-form/form.js";
import { formDensity, formTail } from "../../../src/special/quadratic-form/inversion.js";
import { boundBeyond, powerBeyond } from "../../../src/special/quadratic-form/remainder.js";
import { modulusWithin, surveyAt, valueAt } from "../../../src/special/quadratic-form/transform.js";
import { probability, valueOf } from "../../../src/special/tail/tail.js";
import { beta, noncentralChiSquare, normal } from "../../../src/index.js";
import { expectHolds, PRECISE, ROUNDING, TRUNCATING } from "../../ball/inside.js";

/** A rate, a shape and a mean. */
type Row = [number, number, number];

const transformOf = (tier: Tier, rows: Row[], point = 0, variance = 0): Transform => ({
  terms: rows.map(([rate, shape, mean]) => ({ rate: tier.of(rate), shape: tier.of(shape), mean: tier.of(mean) })),
  variance: tier.of(variance),
  point: tier.of(point),
});
const complex = (re: number, im: number) => new ComplexBall(FAST.of(re), FAST.of(im));

function expectOnEveryTier(f: (tier: Tier) => Ball, truth: Ball) {
  for (const tier of [...TRUNCATING, ...ROUNDING, FAST]) {
    const ball = f(tier);
    expectHolds(ball, truth, `at ${tier.bits} bits, goal ${tier.goal}`);
    if (!ROUNDING.includes(tier)) expect(ball.accuracy()).toBeGreaterThanOrEqual(tier.goal - 7);
  }
}

const sfOf =
  (rows: Row[], y: number, variance = 0) =>
  (tier: Tier) =>
    probability(formTail(transformOf(tier, rows, 0, variance), tier.of(y)), true);
const pdfOf = (rows: Row[], y: number) => (tier: Tier) => valueOf(formDensity(transformOf(tier, rows), tier.of(y)));

function expectNoncentralChiSquare(shape: number, mean: number, y: number) {
  const law = noncentralChiSquare({ df: 4 * shape, ncp: 2 * mean });
  const rows: Row[] = [
    [2, shape, mean],
    [2, shape, 0],
  ];
  expectOnEveryTier(sfOf(rows, y), law.sf(y).enclose(100));
  expectOnEveryTier(pdfOf(rows, y), law.pdf(y).enclose(100));
}

describe("the inversion integral holds", () => {
  it.each([0, 2 ** -70, 0.5, 700])("the difference of two exponential variables at %s", (y) => {
    const rows: Row[] = [
      [3, 1, 0],
      [-1, 1, 0],
    ];
    const density = PRECISE.of(-y).divBy(3).exp().divBy(4);
    expectOnEveryTier(sfOf(rows, y), density.mul(3));
    expectOnEveryTier(pdfOf(rows, y), density);
  });

  it.each([
    [0.25, 3, 9],
    [0.3, 0, 2 ** -200],
    [40, 1e6, 2.001e6],
  ])("a noncentral chi-square: %s, %s, %s", expectNoncentralChiSquare);

  it("an exponential variable plus a normal one", () => {
    const truth = normal()
      .sf(-2)
      .add(
        normal()
          .cdf(-3)
          .mul(normal().pdf(2).div(normal().pdf(3))),
      );
    expectOnEveryTier(sfOf([[1, 1, 0]], -2, 1), truth.enclose(100));
  });

  it("a beta cdf at 0, where the transform falls as a slow power", () => {
    const truth = beta({ a: 0.125, b: 0.0625 }).sf(0.75).enclose(100);
    expectOnEveryTier(
      sfOf(
        [
          [1, 0.125, 0],
          [-3, 0.0625, 0],
        ],
        0,
      ),
      truth,
    );
  });
});

describe("faint terms", () => {
  it.each([
    [2 ** -28, 0, 1],
    [2 ** -300, 0, 40],
    [2 ** -30, 2 ** -27, 0.01],
  ])("hold a noncentral chi-square: %s, %s, %s", expectNoncentralChiSquare);

  it.each([0.3, 0.45, 0.6, 0.8, 1, 1.3])("need not be faint for the rest of the path to be bounded, at %s", (y) => {
    for (const goal of [3, 5, 8, 11]) {
      expectHolds(invertFaint(transformOf(FAST, [[1, 1, 0]], y), [], goal), PRECISE.of(-y).exp(), `at goal ${goal}`);
    }
  });

  it.each<[string, Row, number]>([
    ["a shape", [1, 1e-6, 0], 0],
    ["a mean", [1, 1e-12, 1e-6], 0],
    ["a shape, away from 0", [1, 1e-6, 0], 0.875],
  ])("are bounded on a disc with %s", (_, row, centre) => {
    const f = transformOf(FAST, [row], 1e-3);
    const excess = excessOver({ ...f, terms: [] }, f.terms, 0);
    const radius = 0.25 * (1 - centre);
    const bound = excess.around(complex(centre, 0))(FAST.of(radius)).upper();
    const largest = excess
      .value(complex(centre + radius, 0))
      .abs()
      .lower();
    expect(bound).toBeGreaterThanOrEqual(largest);
    expect(bound).toBeLessThan(1.2 * largest);
  });
});

describe("the bound on a disc", () => {
  it.each<[string, Row[], number, number]>([
    ["a slope", [[1e-3, 1, 0]], 5, 0],
    ["a variance", [[1e-3, 1, 0]], 0, 8],
    ["a shape", [[1, 20, 0]], 20, 0],
    ["a mean", [[1, 0.5, 20]], 20.5, 0],
  ])("holds with %s, and is close", (_, rows, point, variance) => {
    const f = transformOf(FAST, rows, point, variance);
    const bound = modulusWithin(surveyAt(f, complex(0, 0), 0), FAST.of(0.7))
      .log()
      .upper();
    const largest = Math.max(...[-0.7, 0.7].map((x) => valueAt(f, complex(x, 0)).abs().log().lower()));
    expect(bound).toBeGreaterThanOrEqual(largest);
    expect(bound).toBeLessThan(1.7 * largest);
  });

  it("has the value and the slope of the transform off the axis", () => {
    const f = transformOf(
      FAST,
      [
        [1, 2.5, 3],
        [-4, 0.3, 0],
      ],
      2,
      0.5,
    );
    const { log, slope } = surveyAt(f, complex(2, 3), 0);
    expect(log.approximate()).toBeCloseTo(valueAt(f, complex(2, 3)).abs().log().approximate(), 12);
    const quotient = valueAt(f, complex(2 + 2 ** -30, 3))
      .div(valueAt(f, complex(2, 3)))
      .log()
      .scale(30);
    expect(slope.sub(quotient).abs().bound()).toBeLessThan(1e-7);
  });

  it("refuses a disc with a singularity", () => {
    const survey = surveyAt(transformOf(FAST, [[1, 1, 0]]), complex(1, 1), 0);
    expect(modulusWithin(survey, FAST.of(1.5)).isDeterminate()).toBe(false);
  });
});

/** The integral from `end` along a ray, to about 8 digits, by the trapezoid rule in the logarithm of the distance. */
function alongRay(f: Transform, end: ComplexBall, lean: number): ComplexBall {
  let sum = complex(0, 0);
  for (let t = -20; t < 70; t += 1 / 8) {
    const step = complex(lean, 1).mul(Math.exp(t));
    const term = valueAt(f, end.add(step)).mul(step);
    if (t > 0 && term.abs().bound() < 1e-12 * sum.abs().bound()) break;
    sum = sum.add(term);
  }
  return sum.scale(-3);
}

describe("the rest of the path", () => {
  it.each<[string, Row[], number, number, [number, number], number]>([
    ["a power", [[1, 1.5, 0]], 0, 0, [0, 100], 0],
    ["a variance", [[1e-3, 0.5, 0]], 0, 1, [0, 3], 0],
    ["a mean that gains past its singularity", [[1, 3, 40]], 0, 0, [2, 2], 0],
    ["an oscillation", [[1, 0.25, 0]], 1, 0, [0, 50], 0.5],
    [
      "an oscillation that a mean cancels",
      [
        [1e-4, 1e-3, 1e4],
        [1e3, 0.01, 0],
      ],
      1,
      0,
      [0, 1],
      0,
    ],
    ["an oscillation that a shape cancels", [[1e-4, 1e4, 0]], 1, 0, [0, 1], 0],
  ])("is bounded with %s", (_, rows, point, variance, [re, im], lean) => {
    const [f, end] = [transformOf(FAST, rows, point, variance), complex(re, im)];
    const bound = boundBeyond(f, end, surveyAt(f, end, 0).log);
    expect(bound.isDeterminate()).toBe(true);
    expect(bound.upper()).toBeGreaterThan(0.9999 * alongRay(f, end, lean).abs().approximate());
  });

  it.each<[string, Row[], number]>([
    [
      "0",
      [
        [1, 0.75, 2],
        [-2, 0.75, 0],
      ],
      0,
    ],
    [
      "a small positive point",
      [
        [1e6, 0.25, 0],
        [-2e6, 0.25, 0],
      ],
      1e-4,
    ],
    [
      "a small negative point",
      [
        [1, 1, 1],
        [-2, 0.25, 0],
      ],
      -1e-7,
    ],
  ])("is near its leading term at %s", (_, rows, point) => {
    const [f, end] = [transformOf(FAST, rows, point), complex(300, 1000)];
    const { value, error } = powerBeyond(f, end)!;
    const miss = Math.abs(value.approximate() - alongRay(f, end, Math.sign(point)).im.approximate());
    expect(miss).toBeLessThan(error.upper());
    expect(miss).toBeGreaterThan(error.upper() / 1000);
  });

  it("has no leading term before the last singularity, with a variance, or where it diverges", () => {
    const end = complex(0, 100);
    expect(powerBeyond(transformOf(FAST, [[1e-3, 1.5, 0]]), end)).toBeUndefined();
    expect(powerBeyond(transformOf(FAST, [[1, 1.5, 0]], 0, 1e-9), end)).toBeUndefined();
    expect(powerBeyond(transformOf(FAST, [[1, 0.5, 0]]), end)).toBeUndefined();
  });
});

it("charges more for a logarithm far out on the path", () => {
  const f = transformOf(FAST, [[1, 1e-300, 0]]);
  const atHeight = (twos: number) => withBudget(10_000, () => valueAt(f, complex(0, 1).scale(twos)));
  expect(atHeight(10).re.approximate()).toBe(1);
  expect(() => atHeight(1000)).toThrow(OutOfWork);
});
