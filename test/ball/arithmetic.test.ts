import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Ball, EXPONENT_LIMIT, type Tier } from "../../src/ball/ball.js";
import { bigTier } from "../../src/ball/big-ball.js";
import { FAST } from "../../src/ball/fast-ball.js";
import { tripleTier } from "../../src/ball/triple-ball.js";
import { addExact, compareExact, divExact, type Exact, exactOf, mulExact, subExact } from "../../src/rounding/exact.js";
import { parseNumeral } from "../../src/rounding/numeral.js";
import { logUniform, signed } from "./inside.js";

function corners(ball: Ball): Exact[] {
  const { mantissa, radius, exponent } = ball.toDyadic()!;
  return [mantissa - radius, mantissa + radius].map((numerator) => ({
    numerator,
    denominator: 1n,
    twos: exponent,
    tens: 0,
  }));
}

function holds(ball: Ball, x: Exact) {
  const [low, high] = corners(ball);
  return compareExact(low, x) <= 0 && compareExact(x, high) <= 0;
}

const recipe = fc.record({
  high: fc.oneof(
    signed(logUniform(0.1, 10)),
    fc.integer({ min: -3, max: 3 }),
    fc.double({ noNaN: true, min: -1e308, max: 1e308 }),
  ),
  low: fc.oneof(fc.constant(0), signed(logUniform(1e-18, 1e-15)), signed(logUniform(1e-320, 1e-15))),
  fuzz: fc.oneof(fc.constant(0), fc.constant(0), logUniform(1e-40, 10)),
  twos: fc.oneof(fc.constant(0), fc.constant(0), fc.integer({ min: -1500, max: 1500 })),
});

function build(tier: Tier, { high, low, fuzz, twos }: { high: number; low: number; fuzz: number; twos: number }) {
  const x = tier.of(high);
  // The second sum fills a third word.
  return x
    .add(x.mul(low))
    .add(x.mul(low * low * 0.37))
    .widenBy(x.mul(fuzz))
    .scaleBy(twos);
}

describe.each([FAST, tripleTier(120), bigTier(12), bigTier(70), bigTier(1200)])("balls of $bits bits", (tier) => {
  it.each([
    ["add", addExact],
    ["sub", subExact],
    ["mul", mulExact],
    ["div", divExact],
  ] as const)("%s holds the exact result at every corner", (name, exact) => {
    fc.assert(
      fc.property(recipe, recipe, (left, right) => {
        const [x, y] = [build(tier, left), build(tier, right)];
        const result = x[name](y);
        if (!result.isDeterminate()) return name === "div" && y.accuracy() < 2 !== y.isZero();
        const narrow = name === "add" || name === "sub" || result.isZero();
        const expected = Math.min(x.accuracy(), y.accuracy(), tier.bits) - 5;
        if (!narrow && expected > 0 && result.accuracy() < expected) return false;
        return corners(x).every((a) => corners(y).every((b) => holds(result, exact(a, b))));
      }),
      { numRuns: 1500 },
    );
  });

  it("reports bounds that hold both ends", () => {
    fc.assert(
      fc.property(recipe, (parts) => {
        const ball = build(tier, parts);
        const atMost = (x: Exact, bound: number) => bound === Infinity || compareExact(x, exactOf(bound)) <= 0;
        const abs = (x: Exact) => (x.numerator < 0n ? { ...x, numerator: -x.numerator } : x);
        for (const end of corners(ball)) {
          expect(atMost(end, ball.upper()) && atMost(subExact(exactOf(0), end), -ball.lower())).toBe(true);
          expect(atMost(abs(end), ball.bound())).toBe(true);
          if (ball.deviation() < Infinity) {
            expect(atMost(abs(subExact(end, exactOf(ball.approximate()))), ball.deviation())).toBe(true);
          }
          if (!ball.isZero()) expect(compareExact(abs(end), { ...exactOf(1), twos: ball.magnitude() })).toBeLessThan(1);
          if (ball.isPositive()) expect(end.numerator > 0n).toBe(true);
          if (ball.isNegative()) expect(end.numerator < 0n).toBe(true);
          expect(holds(FAST.adopt(ball), end) && holds(bigTier(50).adopt(ball), end)).toBe(true);
          expect(holds(ball.abs(), abs(end)) && holds(tier.of(0).widen(ball), end)).toBe(true);
          expect(holds(ball.scale(-290), { ...end, twos: end.twos - 290 })).toBe(true);
        }
      }),
      { numRuns: 500 },
    );
  });

  it.each(["0.05", "-1/3", "1e-5000", "0x1.8p1", "0.12345678901234567890123456789012345678901", "9".repeat(400)])(
    "encloses %s",
    (text) => {
      const exact = parseNumeral(text) as Exact;
      const ball = tier.ofExact(exact);
      expect(holds(ball, exact)).toBe(true);
      expect(ball.accuracy()).toBeGreaterThan(tier.bits - 12);
    },
  );

  it("keeps exact results exact", () => {
    expect(tier.of(3).div(4).mul(8).sub(6).isZero()).toBe(true);
    expect(tier.of(0).mul(tier.pi()).isZero()).toBe(true);
  });

  it("saturates at the exponent limit", () => {
    const tiny = tier.of(3).scale(-0.75 * EXPONENT_LIMIT);
    expect(tiny.isPositive()).toBe(true);
    expect([tiny.sqr().lower(), tiny.sqr().upper()]).toEqual([-Number.MIN_VALUE, Number.MIN_VALUE]);
    expect(tier.of(-1e17).exp().upper()).toBe(Number.MIN_VALUE);
    expect(tiny.recip().sqr().isDeterminate()).toBe(false);
    expect(tier.indeterminate().mul(0).add(1).isDeterminate()).toBe(false);
  });
});

it("divides by a double-double ball whose low word brings it nearer to 0", () => {
  const divisor = FAST.around(1, 1 - 2 ** -45).subBy(2 ** -55);
  for (const end of corners(divisor)) expect(holds(divisor.recip(), divExact(exactOf(1), end))).toBe(true);
});
