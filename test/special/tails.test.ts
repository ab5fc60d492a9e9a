import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Ball } from "../../src/ball/ball.js";
import { bigTier } from "../../src/ball/big-ball.js";
import { FAST } from "../../src/ball/fast-ball.js";
import { binomialMass } from "../../src/special/beta/binomial-mass.js";
import { integrateLowerTail } from "../../src/special/hypergeometric/integral.js";
import { hypergeometricTail } from "../../src/special/hypergeometric/tail.js";
import { splitInRatio, StandardBeta } from "../../src/special/beta/incomplete-beta.js";
import { StandardGamma } from "../../src/special/gamma/incomplete-gamma.js";
import { logBeta, logDecline, logGamma, stirlingRemainder } from "../../src/special/gamma/log-gamma.js";
import { smallShapeRatio } from "../../src/special/tail/small-shape.js";
import { normalSlopedTail, StandardT } from "../../src/special/beta/student.js";
import { probability, valueOf } from "../../src/special/tail/tail.js";
import { tailRatio } from "../../src/special/tail/tail-ratio.js";
import type { Point } from "../../src/special/tail/point.js";
import { expectHolds, expectInside, logUniform, PRECISE, signed, TRUNCATING, uniform } from "../ball/inside.js";
import { expectSlopes } from "./slopes.js";

const RUNS = { numRuns: 25 };
const gammaTail = (upper: boolean) => (a: Ball, z: Ball) => probability(new StandardGamma(a).tail(z), upper);
const betaAt = (a: Ball, b: Ball, odds: Ball) => new StandardBeta(a, b).tail(splitInRatio(odds, a.tier.of(1)));
const betaTail = (upper: boolean) => (a: Ball, b: Ball, odds: Ball) => probability(betaAt(a, b, odds), upper);

describe("log-gamma", () => {
  it("bounds Stirling's remainder", () => {
    const f = (z: Ball) => stirlingRemainder(z, z.tier.goal).add(1);
    fc.assert(fc.property(logUniform(1e-3, 1e3), (z) => expectInside(f, [z])));
  });

  it("holds the 300-bit values of log Γ, log B and the decline of a kernel", () => {
    fc.assert(
      fc.property(logUniform(3, 1e300), logUniform(3, 1e6), signed(logUniform(1e-6, 0.9)), (a, b, u) => {
        expectInside(logGamma, [a]);
        expectInside(logBeta, [a, b]);
        expectInside((a, u) => logDecline(a, u.add(1).mul(a), u.mul(a), a.tier.goal), [b, u]);
      }),
      RUNS,
    );
  });

  it("gives Γ(11) = 10! and Γ(1/2)² = π", () => {
    expectHolds(logGamma(PRECISE.of(11)).exp(), PRECISE.of(3628800));
    expectHolds(logGamma(PRECISE.of(0.5)).mul(2).exp(), PRECISE.pi());
  });
});

// Each zone is that of one method; both tails must be accurate in it.
const nearMean = (shape: fc.Arbitrary<number>, scores: fc.Arbitrary<number>) =>
  fc.tuple(shape, scores).map(([a, z]) => [a, a * Math.exp(z / Math.sqrt(a))]);
const ZONES: [string, fc.Arbitrary<number[]>][] = [
  ["the series", fc.tuple(logUniform(0.1, 20), logUniform(1e-3, 3))],
  ["a small shape", fc.tuple(logUniform(1e-300, 0.05), logUniform(1e-5, 3))],
  ["the fractions", nearMean(logUniform(4, 2000), uniform(-6, 6))],
  ["a large shape near its mean", nearMean(logUniform(1e5, 1e20), uniform(-2, 2))],
  ["a large shape far from its mean", nearMean(logUniform(1e5, 1e20), signed(uniform(3, 30)))],
];

describe.each(ZONES)("in the zone of %s", (_, zone) => {
  it("the incomplete gamma holds the 300-bit value", () => {
    fc.assert(
      fc.property(zone, fc.boolean(), (point, upper) => expectInside(gammaTail(upper), point, 8)),
      RUNS,
    );
  });

  it("the incomplete beta holds the 300-bit value", () => {
    fc.assert(
      fc.property(zone, logUniform(1, 1e4), fc.boolean(), fc.boolean(), ([a, z], times, upper, exchange) => {
        const b = Math.max(a, 0.5) * times;
        expectInside(betaTail(upper), exchange ? [b, a, b / z] : [a, b, z / b], 8);
      }),
      RUNS,
    );
  });

  it("the slopes that Newton's method uses hold within their reach", () => {
    fc.assert(
      fc.property(zone, ([a, z]) => {
        expectSlopes((v) => new StandardGamma(PRECISE.of(a)).tail(v), z);
        expectSlopes((v) => betaAt(PRECISE.of(a), PRECISE.of(3 * a + 1), v), z / (3 * a + 1));
      }),
      { numRuns: 3 },
    );
  });
});

it("finds the tail that is small when both shapes are tiny", () => {
  for (const upper of [false, true]) {
    expectInside(betaTail(upper), [1e-3, 1e-200, 1e-9], 8);
    expectInside(betaTail(upper), [1e-200, 1e-3, 1e-9], 8);
    expectInside(betaTail(upper), [1e-290, 1e-220, 0.01], 8);
  }
});

it("bounds the series that carry the tail of a small shape from a farther point", () => {
  // The shapes are 1/64 and 1/2.
  const at = (x: number): Point => {
    const [a, z] = [PRECISE.of(1 / 64), PRECISE.of((33 / 64) * x)];
    return { a, x: PRECISE.of(x), y: PRECISE.of(1 - x), z, gap: a.sub(z) };
  };
  const [near, far] = [at(0.125), at(0.5)];
  const ratio = smallShapeRatio(near, far, PRECISE.of(4), tailRatio(far).ratio, 12);
  expectHolds(ratio, tailRatio(near).ratio);
  expect(ratio.accuracy()).toBeGreaterThan(10);
});

it("encloses the mean of a gamma law too large for the coupling of its fraction to be a double", () => {
  expectInside(gammaTail(false), [1e34, 1e34], 8);
});

it("holds the t law's tail and density, and the normal slope", () => {
  fc.assert(
    fc.property(logUniform(0.1, 1e6), signed(logUniform(0.01, 30)), (df, x) => {
      expectInside((df, x) => valueOf(new StandardT(df).tail(x)), [df, x], 8);
      expectInside((df, x) => valueOf(new StandardT(df).density(x)), [df, x], 8);
    }),
    RUNS,
  );
  for (const z of [0.1, 1, 5]) expectSlopes(normalSlopedTail, z);
  expectHolds(valueOf(new StandardT(FAST.of(1)).tail(FAST.around(0, 0.1))), PRECISE.of(0.53));
});

describe("counts", () => {
  it("gives a binomial mass", () => {
    expectHolds(valueOf(binomialMass(2, 5, splitInRatio(PRECISE.of(1), PRECISE.of(3)))), PRECISE.of(270 / 1024));
  });

  it("keeps the accuracy of a log mass near 0", () => {
    const { log, factor } = binomialMass(0, 12, splitInRatio(FAST.of(1e-100), FAST.of(1)));
    expect([log.approximate() / -1.2e-99, factor.lower()]).toEqual([expect.closeTo(1, 14), 1]);
  });

  it("integrates a hypergeometric tail to what its sum gives, also with a long step or a short range", () => {
    const [urn, k] = [{ population: 4e5, successes: 2e5, draws: 1e5 }, 49_900];
    const truth = valueOf(hypergeometricTail(PRECISE, urn, k));
    for (const [step, count, accuracy] of [
      [0.0018, 35, 60],
      [0.008, 10, 1],
      [0.0005, 20, 1],
    ]) {
      const ball = valueOf(integrateLowerTail(FAST, urn, k, { step, count }));
      expectHolds(ball, truth);
      expect(ball.accuracy()).toBeGreaterThanOrEqual(accuracy);
    }
  });

  it.each([
    [{ population: 52, successes: 13, draws: 20 }, 4],
    [{ population: 1e5, successes: 3e4, draws: 2e4 }, 6010],
    [{ population: 1e12, successes: 1e8, draws: 1e7 }, 900],
    [{ population: 1e12, successes: 7e11, draws: 6e11 }, 420_000_100_000],
  ])("holds the hypergeometric tail of %o at %i", (urn, k) => {
    const truth = valueOf(hypergeometricTail(PRECISE, urn, k));
    for (const tier of [...TRUNCATING, FAST]) {
      const ball = valueOf(hypergeometricTail(tier, urn, k));
      expectHolds(ball, truth);
      expect(ball.accuracy()).toBeGreaterThan(tier.goal - 6);
    }
  });
});

describe("whole shapes and their halves", () => {
  // Past the halves of a shape by 2^−250, the general methods serve, and the tail moves by far less than is tested.
  const nudged = (shape: number) => PRECISE.of(shape).addBy(2 ** -250);
  const halves = fc.oneof(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 1100 })).map((k) => k / 2);
  const expectClose = (ball: Ball, general: Ball) => expect(ball.div(general).subBy(1).magnitude()).toBeLessThan(-230);

  it("give the gamma tails of the general methods", () => {
    const property = fc.property(halves, uniform(-7, 7), fc.boolean(), (a, score, upper) => {
      const z = a * Math.exp(score / Math.sqrt(a));
      expectInside((z) => gammaTail(upper)(z.tier.of(a), z), [z], 8);
      expectClose(gammaTail(upper)(PRECISE.of(a), PRECISE.of(z)), gammaTail(upper)(nudged(a), PRECISE.of(z)));
    });
    fc.assert(property, { numRuns: 60 });
  });

  it("give the beta tails of the general methods", () => {
    const shapes = fc.oneof(halves, halves, logUniform(0.01, 1e12));
    const property = fc.property(shapes, shapes, uniform(-7, 7), fc.boolean(), (a, b, score, upper) => {
      const odds = (a / b) * Math.exp(score * Math.sqrt(1 / a + 1 / b));
      const tail = betaTail(upper);
      expectInside((odds) => tail(odds.tier.of(a), odds.tier.of(b), odds), [odds], 8);
      const truth = tail(PRECISE.of(a), PRECISE.of(b), PRECISE.of(odds));
      expectClose(truth, tail(nudged(a), nudged(b), PRECISE.of(odds)));
    });
    fc.assert(property, { numRuns: 100 });
  });

  it("keep the bits that a sum on the far side loses to the other tail", () => {
    const tier = bigTier(1184, 1016);
    expect(gammaTail(false)(tier.of(175), tier.of(76)).accuracy()).toBeGreaterThanOrEqual(tier.goal - 6);
  });
});
