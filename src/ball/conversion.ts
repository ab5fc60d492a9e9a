import { decompose } from "../rounding/binary.js";
import { type Exact, TENS } from "../rounding/exact.js";
import type { Ball, Dyadic, Tier } from "./ball.js";
import { bigintOf } from "./fixed/kernel.js";

/** 10^22 is the largest power of ten that is a double. */
const EXACT_TENS = TENS.length - 1;

/** A ball around 10^n, for a whole n ≥ 0. It loses about log2(n / 22) bits. */
export function powerOfTen(tier: Tier, n: number): Ball {
  const power = tier.of(TENS[n % EXACT_TENS]);
  if (n < EXACT_TENS) return power;
  return power.mulBy(tier.of(TENS[EXACT_TENS]).pown((n - (n % EXACT_TENS)) / EXACT_TENS));
}

/** A ball around an exact number, given the tier's way to enclose a whole number. */
export function ballOfExact(tier: Tier, x: Exact, ofWhole: (n: bigint) => Ball): Ball {
  const ball = ofWhole(x.numerator);
  if (x.denominator !== 1n) ball.divBy(ofWhole(x.denominator));
  if (x.tens > 0) ball.mulBy(powerOfTen(tier, x.tens));
  if (x.tens < 0) ball.divBy(powerOfTen(tier, -x.tens));
  return x.twos === 0 ? ball : ball.scaleBy(x.twos);
}

/** A ball around a whole number, on a tier whose balls have so many doubles. */
export function ballOfWhole(tier: Tier, n: bigint, words: number): Ball {
  const high = Number(n);
  if (Math.abs(high) <= Number.MAX_SAFE_INTEGER) return tier.of(high);
  if (!Number.isFinite(high)) {
    // Drops all but about 900 bits; the shift errs by less than 1.
    const shift = 4 * n.toString(16).length - 900;
    return ballOfWhole(tier, n >> BigInt(shift), words)
      .widenBy(1)
      .scaleBy(shift);
  }
  const rest = n - BigInt(high);
  if (words > 1) return ballOfWhole(tier, rest, words - 1).addBy(high);
  return tier.around(high, rest === 0n ? 0 : (Math.abs(high) * Number.EPSILON) / 2);
}

/** A ball around one in whole numbers; indeterminate without one. */
export function ballOfDyadic(tier: Tier, x: Dyadic | undefined, ofWhole: (n: bigint) => Ball): Ball {
  return x ? ofWhole(x.mantissa).widenBy(ofWhole(x.radius)).scaleBy(x.exponent) : tier.indeterminate();
}

/** (The sum of the words ± radius) · 2^exponent in whole numbers, for finite doubles. */
export function dyadicOfWords(words: readonly number[], radius: number, exponent: number): Dyadic {
  const parts = [radius, ...words].map(decompose);
  const least = parts.reduce((lowest, part) => Math.min(lowest, part.exponent), 0);
  const wholes = parts.map((part) => part.mantissa << bigintOf(part.exponent - least));
  return {
    mantissa: wholes.slice(1).reduce((sum, whole) => sum + whole),
    radius: wholes[0],
    exponent: least + exponent,
  };
}
