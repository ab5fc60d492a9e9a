import { describe, expect, it } from "vitest";
import {
  beta,
  binomial,
  chiSquare,
  DomainError,
  f,
  gamma,
  hypergeometric,
  Interval,
  LimitError,
  negativeBinomial,
  noncentralBeta,
  noncentralChiSquare,
  noncentralF,
  noncentralT,
  normal,
  NoSolutionError,
  poisson,
  t,
  type Verified,
} from "../../src/index.js";

const label = <T extends [() => unknown, ...unknown[]]>(rows: T[]) =>
  rows.map(
    (row) =>
      [
        String(row[0])
          .replace(/\(0,\s?__\w+\.(\w+)\)|__\w+\./g, "$1")
          .slice(6),
        ...row,
      ] as [string, ...T],
  );

describe("exact results are points", () => {
  it.each(
    label<[() => Verified, number]>([
      [() => t({ df: 1.01 }).quantile(0.5), 0],
      [() => t({ df: 1.01 }).cdf(0), 0.5],
      [() => t({ df: 1 }).sf(-1), 0.75],
      [() => normal({ mean: 3, sd: "0.1" }).isf("1/2"), 3],
      [() => normal({ mean: "0.1" }).sf("0.1"), 0.5],
      [() => beta({ a: "0.3", b: "0.3" }).quantile(0.5), 0.5],
      [() => f({ df1: 7, df2: 7 }).cdf(1), 0.5],
      [() => noncentralT({ df: 3, ncp: 0 }).quantile(0.5), 0],
      [() => normal().cdf(-Infinity), 0],
      [() => normal().logsf(Infinity), -Infinity],
      [() => normal().pdf(Infinity), 0],
      [() => normal().quantile(1), Infinity],
      [() => normal().isf(1), -Infinity],
      [() => gamma({ shape: 2 }).cdf(-1), 0],
      [() => gamma({ shape: 2 }).logsf(0), 0],
      [() => gamma({ shape: 2 }).quantile(0), 0],
      [() => gamma({ shape: 2 }).pdf(0), 0],
      [() => gamma({ shape: 0.5 }).pdf(0), Infinity],
      [() => gamma({ shape: 1, scale: 4 }).pdf(0), 0.25],
      [() => gamma({ shape: 1 }).logpdf(0), 0],
      [() => chiSquare({ df: 2 }).pdf(0), 0.5],
      [() => f({ df1: 2, df2: 5 }).pdf(0), 1],
      [() => beta({ a: 2, b: 0.5 }).logpdf(1), Infinity],
      [() => beta({ a: 1, b: 1 }).logpdf(0.3), 0],
      [() => beta({ a: 2, b: 1 }).logpdf(0.5), 0],
      [() => beta({ a: 2, b: 3 }).cdf(2), 1],
      [() => noncentralBeta({ a: 2, b: 1, ncp: 6 }).pdf(1), 5],
      [() => f({ df1: Infinity, df2: Infinity }).cdf(1), 1],
      [() => f({ df1: Infinity, df2: Infinity }).quantile(0.3), 1],
      [() => binomial({ n: 1, prob: 0.5 }).quantile(0.5), 0],
      [() => binomial({ n: 1, prob: 0.5 }).isf(0.5), 0],
      [() => binomial({ n: 5, prob: 0.5 }).cdf(0.9), 1 / 32],
      [() => binomial({ n: 5, prob: 0.5 }).pmf(1.5), 0],
      [() => binomial({ n: 2, prob: "0.1" }).quantile("0.81"), 0],
      [() => binomial({ n: 2, prob: "0.1" }).quantile("0.8100000000000000000000000000000000000001"), 1],
      [() => binomial({ n: 1e15 + 1, prob: 0.5 }).quantile(0.5), 5e14],
      [() => binomial({ n: 2 ** 53, prob: 0.5 }).quantile(0.5), 2 ** 52],
      [() => binomial({ n: 7, prob: 1 }).pmf(7), 1],
      [() => binomial({ n: 7, prob: 1 }).cdf(6), 0],
      [() => binomial({ n: 7, prob: 0 }).quantile(1), 0],
      [() => binomial({ n: 0, prob: 0.3 }).logpmf(0), 0],
      [() => poisson({ mean: 0 }).sf(0), 0],
      [() => poisson({ mean: 3 }).quantile(1), Infinity],
      [() => poisson({ mean: 3 }).logpmf(0), -3],
      [() => poisson({ mean: 3 }).pmf("1.0000000000000000000001"), 0],
      [() => negativeBinomial({ size: 3, prob: 0.5 }).pmf(1), 0.1875],
      [() => negativeBinomial({ size: 1e9, prob: 0.5 }).quantile(0.5), 1e9 - 1],
      // The cdf there is 0.500000004203539964167447919314152031025…, a sum over 2^53 trials.
      [() => negativeBinomial({ size: 2 ** 52, prob: 0.5 }).quantile("0.500000004203539964167447919314152"), 2 ** 52],
      [() => negativeBinomial({ size: 3, prob: 1 }).isf(0.1), 0],
      [() => hypergeometric({ population: 10, successes: 8, draws: 7 }).quantile(0), 5],
      [() => hypergeometric({ population: 10, successes: 8, draws: 7 }).quantile("7/15"), 5],
      [() => hypergeometric({ population: 1e7, successes: 5e6, draws: 100001 }).quantile(0.5), 50000],
      [() => hypergeometric({ population: 10, successes: 10, draws: 7 }).pmf(7), 1],
      [() => noncentralF.ncp({ x: 1, p: 0.5, df1: 4, df2: 4 }), 0],
      [() => noncentralT.ncp({ x: 0, p: 0.5, df: 4 }), 0],
    ]),
  )("%s", (_, compute, value) => {
    const { lo, hi } = compute();
    expect([lo, hi]).toEqual([value, value]);
  });
});

describe("limits and special cases equal the law that they reduce to", () => {
  it.each(
    label<[() => Verified, () => Verified]>([
      [() => t({ df: Infinity }).sf(2), () => normal().sf(2)],
      [() => t({ df: 1e300 }).isf(1e-20), () => normal().isf(1e-20)],
      [() => noncentralT({ df: Infinity, ncp: 2 }).cdf(-1), () => normal().cdf(-3)],
      [() => noncentralT({ df: 5, ncp: 2 }).cdf(0), () => normal().cdf(-2)],
      [() => noncentralT({ df: 5, ncp: 2 }).pdf(0), () => noncentralT({ df: 5, ncp: 2 }).pdf(1e-50)],
      [() => noncentralT.ncp({ x: 0, p: 0.1, df: 5 }), () => normal().isf(0.1)],
      [() => noncentralT.ncp({ x: -2, p: 0.7, df: Infinity }), () => normal({ mean: -2 }).isf(0.7)],
      [() => f({ df1: 4, df2: Infinity }).sf(3), () => chiSquare({ df: 4 }).sf(12)],
      [() => f({ df1: Infinity, df2: 4 }).quantile(0.1), () => f({ df1: 1e300, df2: 4 }).quantile(0.1)],
      [() => f({ df1: Infinity, df2: 4 }).pdf(2), () => f({ df1: 1e300, df2: 4 }).pdf(2)],
      [
        () => noncentralF({ df1: 4, df2: Infinity, ncp: 3 }).cdf(3),
        () => noncentralChiSquare({ df: 4, ncp: 3 }).cdf(12),
      ],
      [
        () => noncentralF.ncp({ x: 3, p: 0.2, df1: 4, df2: Infinity }),
        () => noncentralChiSquare.ncp({ x: 12, p: 0.2, df: 4 }),
      ],
      [() => noncentralBeta({ a: 2, b: 3, ncp: 0 }).sf(0.3), () => beta({ a: 2, b: 3 }).sf(0.3)],
      [() => noncentralBeta({ a: 1, b: 3, ncp: 2 }).pdf(0), () => noncentralBeta({ a: 1, b: 3, ncp: 2 }).pdf(1e-60)],
      [() => beta({ a: 2, b: 3 }).sf(`0.${"9".repeat(3000)}`), () => beta({ a: 3, b: 2 }).cdf("1e-3000")],
      [() => normal().quantile(`0.${"9".repeat(5000)}`), () => normal().isf("1e-5000")],
    ]),
  )("%s", (_, left, right) => {
    const [value, other] = [left(), right()];
    // The digits come from a higher rung than the enclosures do.
    expect(value.disjoint(other), `${value} ≠ ${other}`).toBe(false);
    expect(value.digits(25)).toBe(other.digits(25));
  });
});

describe("results beyond the doubles", () => {
  it("keep their digits", () => {
    const tiny = noncentralChiSquare({ df: 1, ncp: 1e5 }).cdf(1e4);
    expect([tiny.lo, tiny.hi, tiny.digits(4)]).toEqual([0, Number.MIN_VALUE, "4.644e-10156"]);
    const huge = normal().logsf(1e300);
    expect([huge.lo, huge.hi, huge.digits(3)]).toEqual([-Infinity, -Number.MAX_VALUE, "-5.00e599"]);
    expect(t({ df: 1 }).isf("1e-5000").digits(5)).toBe("3.1831e4999");
  });

  it("may come from the largest shape, or from a mixture whose peak is past the doubles", () => {
    expect(gamma({ shape: Number.MAX_VALUE }).cdf(Number.MAX_VALUE).digits(20)).toBe("5.0000000000000000000e-1");
    expect(noncentralChiSquare({ df: 3, ncp: 1e10 }).logsf("1e700").digits(10)).toBe("-5.000000000e699");
  });

  it("are still enclosed past the exponents that have digits", () => {
    const tiny = gamma({ shape: 1e-300 }).quantile(0.5);
    expect([tiny.lo, tiny.hi]).toEqual([0, Number.MIN_VALUE]);
    expect(() => tiny.digits(5)).toThrow(/beyond ±1e15/);
    const huge = t({ df: 1e-300 }).quantile(0.1);
    expect([huge.lo, huge.hi]).toEqual([-Infinity, -Number.MAX_VALUE]);
    expect(() => huge.digits(5)).toThrow(/beyond ±1e15/);
    const nearOne = beta({ a: 1, b: 1e-300 }).quantile(0.5);
    expect([nearOne.lo, nearOne.hi]).toEqual([1 - 2 ** -53, 1]);
    expect(gamma({ shape: 1 }).logsf(1e300).digits(5)).toBe("-1.0000e300");
    expect(gamma({ shape: 1 }).logsf(1e-300).digits(5)).toBe("-1.0000e-300");
  });
});

describe("errors name the argument and the rule", () => {
  it.each(
    label<[() => unknown, typeof RangeError | typeof DomainError, RegExp]>([
      [() => t({ df: -1 }), DomainError, /t: df must be positive, not -1/],
      [() => t({ df: NaN }), DomainError, /df must be positive, not NaN/],
      [() => t({} as never), DomainError, /df is missing/],
      [() => t(5 as never), DomainError, /by name/],
      [() => t({ df: 1, dof: 2 } as never), DomainError, /"dof" is not one of its parameters \(df\)/],
      [() => t({ df: "one" }), DomainError, /t: df: .*"one"/],
      [() => t({ df: 1 }).cdf(undefined as never), DomainError, /x must be a number/],
      [() => t({ df: 1 }).cdf(Interval.EMPTY), DomainError, /x must be a number/],
      [() => t({ df: 1 }).isf("1.00000000000000000001"), DomainError, /p must be between 0 and 1/],
      [() => t({ df: "1e400" }), LimitError, /df must be at most/],
      [() => chiSquare({ df: Infinity }), DomainError, /finite/],
      [() => binomial({ n: 2.5, prob: 0.5 }), DomainError, /n must be a whole number/],
      [() => binomial({ n: "9007199254740991.5", prob: 0.5 }), DomainError, /n must be a whole number/],
      [() => binomial({ n: 2n ** 53n + 1n, prob: 0.5 }), LimitError, /at most 2\^53/],
      [() => negativeBinomial({ size: 1, prob: 0 }), DomainError, /prob must be above 0/],
      [() => negativeBinomial({ size: 1, prob: 1e-30 }).quantile(0.5), LimitError, /2\^53/],
      [() => hypergeometric({ population: 5, successes: 6, draws: 1 }), DomainError, /successes must be at most/],
      [() => hypergeometric({ population: 2e12, successes: 6, draws: 1 }), LimitError, /1e12/],
      [() => noncentralF({ df1: 1, df2: 1, ncp: 2e10 }), LimitError, /ncp must be at most 1e10/],
      [() => noncentralT({ df: 1, ncp: -2e5 }), LimitError, /1e5/],
      [() => noncentralF.ncp({ x: 1, p: 0.9, df1: 4, df2: 4 }), NoSolutionError, /only falls/],
      [() => noncentralF.ncp({ x: 1, p: 0, df1: 4, df2: 4 }), NoSolutionError, /no finite ncp/],
      [() => noncentralF.ncp({ x: -1, p: 0.5, df1: 4, df2: 4 }), NoSolutionError, /does not depend/],
      [() => noncentralChiSquare.ncp({ x: 1e12, p: 0.5, df: 4 }), LimitError, /past the limit/],
      [() => normal().cdf(1).digits(0), DomainError, /at least 1/],
      [() => normal().cdf(1).digits(1e9), LimitError, /at most 1000/],
    ]),
  )("%s", (_, call, Kind, message) => {
    expect(call).toThrow(Kind);
    expect(call).toThrow(message);
  });
});

describe("digits", () => {
  it("round to nearest, and pad exact values", () => {
    expect(normal().cdf(1).digits(20)).toBe("8.4134474606854294859e-1");
    expect(normal().cdf(1).digits(1)).toBe("8e-1");
    expect(normal().cdf(10).digits(5)).toBe("1.0000e0");
    expect([0, 0.5, 1].map((p) => beta({ a: 2, b: 2 }).quantile(p).digits(3))).toEqual(["0.00e0", "5.00e-1", "1.00e0"]);
    expect(normal().quantile(0).digits(3)).toBe("-Infinity");
  });

  it("give either neighbour at a tie", () => {
    expect(binomial({ n: 2, prob: "0.15" }).pmf(2).digits(2)).toMatch(/^2\.[23]e-2$/);
    expect(beta({ a: 0.5, b: 1 }).quantile("0.95").digits(3)).toMatch(/^9\.0[23]e-1$/);
  });

  it("tell a near tie from a tie", () => {
    expect(gamma({ shape: 1 }).cdf("2.5e-400").digits(1)).toBe("2e-400");
    expect(gamma({ shape: 1 }).quantile("2.5e-400").digits(1)).toBe("3e-400");
    expect(normal({ mean: 0.25, sd: "1e-2000" }).quantile(0.6).digits(1)).toBe("3e-1");
  });

  it("are refused where a near tie is too near to tell", () => {
    // It is 1/4 + 0.25·sd, which rounds up.
    expect(() => normal({ mean: 0.25, sd: "1e-9000" }).quantile(0.6).digits(1)).toThrow(LimitError);
  });

  it("come from mixtures whose term ratios underflow", () => {
    const [law, x] = [noncentralChiSquare({ df: 1e-300, ncp: 1e-300 }), 1e-100];
    expect(law.pdf(x).digits(300)).toMatch(/^5\.0{15}\d{284}e-201$/);
    expect(noncentralChiSquare({ df: 5e-324, ncp: 5e-324 }).sf(1e-3).digits(3)).toBe("1.98e-323");
  });

  it("reach a thousand", () => {
    // P(T > 1) = 1/4 with one degree of freedom.
    expect(t({ df: 1 }).isf(0.25).digits(1000)).toBe(`1.${"0".repeat(999)}e0`);
  });
});

describe("a Verified argument is the number that it stands for", () => {
  it("keeps a chain 2 ulps wide, however ill-conditioned", () => {
    const p = "1e-30";
    expect(
      gamma({ shape: 1e200 })
        .sf(gamma({ shape: 1e200 }).isf(p))
        .digits(20),
    ).toBe("1.0000000000000000000e-30");
    expect(
      beta({ a: 2, b: 1e-3 })
        .sf(beta({ a: 2, b: 1e-3 }).isf("0.01"))
        .digits(20),
    ).toBe("1.0000000000000000000e-2");
    expect(normal().quantile(normal().cdf(100)).digits(20)).toBe("1.0000000000000000000e2");
  });

  it("may be a zero that no precision recognises", () => {
    const zero = normal({ mean: -1 }).quantile(normal().cdf(1));
    expect(noncentralT({ df: 3, ncp: 20 }).cdf(zero).digits(20)).toBe(normal().cdf(-20).digits(20));
  });

  it("is undone exactly by the same discrete law", () => {
    const law = poisson({ mean: 3.7 });
    expect(String(law.quantile(law.cdf(4)))).toBe("[4, 4]");
    expect(String(poisson({ mean: "3.7" }).isf(poisson({ mean: "37/10" }).sf(4)))).toBe("[4, 4]");
    expect(String(poisson({ mean: 9 }).quantile(law.cdf(4)))).toBe("[10, 10]");
  });

  it("falls back to its interval at a tie that nothing can settle", () => {
    expect(String(poisson({ mean: 3.7 }).quantile(gamma({ shape: 5 }).sf(3.7)))).toBe("[4, 5]");
  });
});
