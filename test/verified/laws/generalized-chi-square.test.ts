import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  chiSquare,
  DomainError,
  generalizedChiSquare as law,
  Interval,
  LimitError,
  normal,
  real,
  type Verified,
} from "../../../src/index.js";
import { logUniform, signed } from "../../ball/inside.js";
import { isNarrow } from "../../narrow.js";

function expectSame(value: Verified, truth: Interval) {
  expect(isNarrow(value), `${value} is wide`).toBe(true);
  expect(value.disjoint(truth), `${value} ≠ ${truth}`).toBe(false);
}

/** Ruben's mixture of chi-square laws for positive central summands. The weights that are left out bound its error. */
function ruben(weights: number[], df: number[], x: number, length: number): Interval {
  const least = Math.min(...weights);
  const ratios = weights.map((weight) => Interval.of(least).div(weight));
  const mix = [ratios.reduce((product, ratio, j) => product.mul(ratio.pow(df[j] / 2)), Interval.of(1))];
  const total = (items: Interval[]) => items.reduce((sum, item) => sum.add(item));
  const sums = Array.from({ length }, (_, k) =>
    total(
      ratios.map((r, j) =>
        r
          .neg()
          .add(1)
          .pown(k + 1)
          .mul(df[j] / 2),
      ),
    ),
  );
  for (let k = 1; k < length; k++) mix.push(total(mix.map((c, m) => c.mul(sums[k - 1 - m]))).div(k));
  const cdf = (k: number) => chiSquare({ df: df.reduce((a, b) => a + b) + 2 * k }).cdf(x / least);
  const rest = total(mix)
    .neg()
    .add(1)
    .mul(Interval.of(0, cdf(length).hi));
  return total(mix.map((c, k) => c.mul(cdf(k)))).add(rest);
}

describe("generalized chi-square", () => {
  it.each([1e-30, 0.5, 12])("agrees with Ruben's series at %s", (x) => {
    const [weights, df] = [
      [1, 1.5, 3],
      [1, 0.5, 5],
    ];
    const truth = ruben(weights, df, x, 40);
    expect(truth.wid()).toBeLessThan(1e-13 * truth.lo);
    expectSame(law({ weights, df }).cdf(x), truth);
  });

  it("agrees with the closed form for df = 2, over 12 decades and both signs", () => {
    const weight = signed(logUniform(1e-12, 1));
    const property = fc.property(
      fc.uniqueArray(weight, { minLength: 1, maxLength: 5 }),
      logUniform(1e-14, 1e5),
      (more, x) => {
        const weights = [2, ...more];
        const term = (w: number) =>
          weights.reduce(
            (p, v) => (v === w ? p : p.mul(w).div(real(w).sub(v))),
            real(-x)
              .div(2 * w)
              .exp(),
          );
        const truth = weights
          .filter((w) => w > 0)
          .map(term)
          .reduce((a, b) => a.add(b));
        expectSame(law({ weights, df: 2 }).logsf(x), truth.log());
      },
    );
    fc.assert(property, { numRuns: 8 });
  });

  it("reaches 1e-100000 at both ends", () => {
    // Here cdf(x) = (1 − exp(−x/4))², so sf(x) is about 2·exp(−x/4).
    const [positive, negative] = [1, -1].map((sign) => law({ weights: [sign, 2 * sign], df: 2, offset: 0 }));
    expect(positive.quantile("1e-100000").digits(12)).toBe("4.00000000000e-50000");
    expect(negative.isf("1e-100000").digits(12)).toBe("-4.00000000000e-50000");
    expectSame(positive.isf("1e-100000"), real("2e100000").log().mul(4));
    expectSame(positive.logsf(1e300), real(1e300).div(-4));
  });

  it("gives digits of tails and quantiles", () => {
    const form = law({ weights: [1, 2], df: 2, offset: "0.1" });
    expect(form.cdf("4.1").digits(40)).toBe(real(-1).expm1().sqr().digits(40));
    expect(form.quantile(0.25).digits(20)).toBe(real(2).log().mul(4).add("0.1").digits(20));
  });

  it.each<[string, Parameters<typeof law>[0]]>([
    ["tiny df", { weights: [1, 2], df: 1e-3 }],
    ["a large ncp", { weights: [1, -2], ncp: [3e10, 1e10] }],
    ["a small weight that acts as a shift", { weights: [-1, 1e-6], df: [1, 1e7] }],
    ["a normal part", { weights: [1, 2], sd: 0.001, offset: 3 }],
  ])("has quantiles with %s", (_, parameters) => {
    const { lo, hi } = law(parameters).quantile(0.3);
    expect(isNarrow({ lo, hi })).toBe(true);
    expect(law(parameters).cdf(lo).lo).toBeLessThanOrEqual(0.3);
    expect(law(parameters).cdf(hi).hi).toBeGreaterThanOrEqual(0.3);
  });

  it("takes many terms", () => {
    // The weights are within 1e-13 of 1, on both sides alike, so the tail is that of a chi-square to the second order.
    const weights = Array.from({ length: 400 }, (_, j) => 1 + (j - 199.5) * 2 ** -51);
    expect(law({ weights }).sf(600).digits(14)).toBe(chiSquare({ df: 400 }).sf(600).digits(14));
    expect(law({ weights: Array(10_000).fill(2) }).sf(21_000)).toEqual(chiSquare({ df: 10_000 }).sf(10_500));
  });

  it("drops zero weights, down to a normal law and a constant", () => {
    expectSame(law({ weights: [0, -3], df: [5, 4], offset: 1 }).cdf(-5), chiSquare({ df: 4 }).sf(2));
    expectSame(law({ weights: 0, sd: 2, offset: 1 }).cdf(3), normal().cdf(1));
    const constant = law({ weights: [0, 0], offset: 2 });
    const values = [constant.cdf(1.5), constant.cdf(2), constant.pdf(2), constant.pdf(3), constant.quantile(0.3)];
    expect(values.map(({ lo }) => lo)).toEqual([0, 1, Infinity, 0, 2]);
    expect(String(constant.pdf(new Interval(1, 3)))).toBe("[0, Infinity]");
  });

  it("has the limits of the density at the offset", () => {
    const at = (weights: number[], df: number, ncp = 0) => law({ weights, df, ncp, offset: "0.1" }).pdf("0.1");
    expect([at([1, -2], 1), at([1, 2], 0.5), at([-1, -2], 3)].map(({ lo }) => lo)).toEqual([Infinity, Infinity, 0]);
    expectSame(at([-1, -2], 1, 3), real(-3).exp().div(real(8).sqrt()));
  });

  it("decides exact ties", () => {
    const ties: [Verified, string][] = [
      [law({ weights: [1, -1, 3, -3], ncp: 2, sd: 1, offset: 5 }).cdf(5), "0.5"],
      [law({ weights: [1, -1], offset: "0.7" }).quantile(0.5), "0.7"],
      [law({ weights: [1, -4], df: 2 }).cdf(0), "0.8"],
      [law({ weights: [1, -4], df: 2, offset: 3 }).isf("0.2"), "3"],
      [law({ weights: [1, -4], df: 2 }).pdf(0), "0.1"],
      [law({ weights: [2, 1, -3], df: 2 }).sf(0), "0.55"],
      [law({ weights: [1, -3, -15], df: [4, 1, 1] }).sf(0), "0.23046875"],
      [law({ weights: ["2.5", 10] }).pdf(0), "0.1"],
    ];
    expect(ties.map(([value, tie]) => value.compare(real(tie)))).toEqual(ties.map(() => 0));
  });

  it("has exact values that agree with the integral beside them", () => {
    const form = law({ weights: [2, 1, -3, -1], df: [6, 4, 2, 4] });
    for (const name of ["cdf", "pdf"] as const) {
      const { numerator, denominator, twos, tens } = form[name](0).exact()!;
      expect((Number(numerator) / Number(denominator)) * 2 ** twos * 10 ** tens).toBeCloseTo(form[name](1e-20).lo, 14);
    }
  });

  it("holds every value over intervals", () => {
    const range = law({ weights: [Interval.of(-1, 1), 2], df: [Interval.of(1, 2), 1] }).cdf(1);
    expect(range.lo).toBe(law({ weights: [1, 2], df: [2, 1] }).cdf(1).lo);
    expect(range.hi).toBe(law({ weights: [-1, 2], df: [2, 1] }).cdf(1).hi);
    expect(law({ weights: [1, -2] }).pdf(Interval.of(-1, 1)).hi).toBe(Infinity);
  });

  it("bounds a tail over an interval of sd, if the weights have one sign", () => {
    const sf = (sd: number | Interval) => law({ weights: [-1, -2], sd, offset: 1 }).sf(-3);
    const [over, ends] = [sf(Interval.of(1, 1.001)), sf(1).convexHull(sf(1.001))];
    expect(ends.subset(over)).toBe(true);
    expect(over.hi - over.lo).toBeLessThan(2 * (ends.hi - ends.lo));
  });

  it("keeps a tail as small as a tiny df", () => {
    // To first order it is df/2 times Σ E₁(x / 2·weight) over the positive weights.
    expect(
      law({ weights: [1, 2, -3], df: "1e-300" })
        .sf(1)
        .digits(18),
    ).toBe("8.02028114609949503e-301");
  });

  it("finds a quantile where huge parameters leave the integrand no accurate bit on the first tiers", () => {
    const huge = law({ weights: [3, 1], df: ["4e98", 66], ncp: [84, "4e24"], sd: "1e-14" });
    expect(huge.isf("1e-5000").hi).toBeCloseTo(1.2e99, -84);
    const faint = law({ weights: [1e-19, 1e69], df: [1e-129, 1e-29], sd: 1e-3 });
    expect(faint.quantile(0.25).hi).toBeCloseTo(-0.000674489750196, 14);
    const opposed = law({
      weights: [-1.7e91, -1.57e15, 143],
      df: [852, 1.5e-7, 2.78e37],
      ncp: [2.97, 0, 9.01],
      sd: 29000,
    });
    expect(opposed.logsf(-0.0231).hi).toBeCloseTo(-53100, -2);
  });

  it("claims no trend for one df that serves both signs", () => {
    const cdf = (df: number | Interval) => law({ weights: [2, -1], df }).cdf(-1);
    const [inside, ends] = [cdf(1).lo, Math.max(cdf(0.01).hi, cdf(40).hi)];
    expect(inside).toBeGreaterThan(ends);
    expect(cdf(Interval.of(0.01, 40)).hi).toBeGreaterThan(inside);
  });

  it("refuses bad parameters", () => {
    expect(() => law({ weights: [1, 2], df: [1, 2, 3] })).toThrow("weights has 2 items, but df has 3");
    expect(() => law({ weights: [1, 2], ncp: [1, -1] })).toThrow(DomainError);
    expect(() => law({ weights: Array(10_001).fill(1) })).toThrow(LimitError);
  });

  it("finds one value of Das's Table 2 wrong", () => {
    const rows = readFileSync("vectors/das.txt", "utf8")
      .split("\n")
      .filter((line) => line.startsWith("generalized"));
    const wrong = rows.flatMap((row) => {
      const [x, weights, df, ncp] = row.match(/(?<==)\S+/g)!.map((text) => text.match(/[\d.]+/g)!);
      const printed = row.split(" = ")[1];
      const { lo } = law({ weights, df, ncp }).sf(x[0]);
      return lo.toFixed(printed.length - 2) === printed ? [] : [printed];
    });
    expect([rows.length, wrong]).toEqual([30, ["0.9936"]]);
  });
});
