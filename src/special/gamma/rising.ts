// The product that carries Γ from z up to w = z + n. Its factors go in pairs: (z + k)·(z + n − k) = z·w + k·(n − k).
import { type Ball, ROUND_UP } from "../../ball/ball.js";
import { bigintOf, type FixedPoint, fixedPointOf, stepWork } from "../../ball/fixed/kernel.js";
import { spend } from "../../ball/work.js";
import { exponentOf, powerOfTwo } from "../../rounding/binary.js";

/** Fixed point pays from this n on. */
const FEWEST_FIXED = 12;
/** A larger z·w is left to balls. */
const LARGEST = 1e15;

/** (z + 1)···(w − 1) as a new ball, for w = z + n and a whole n ≥ 1. */
export function risingBetween(z: Ball, w: Ball, n: number): Ball {
  const base = z.mul(w);
  const fixed = n >= FEWEST_FIXED && fixedPointOf(z.tier);
  const quick = fixed && fixedPairs(fixed, base, n, z.tier.bits);
  if (quick) return n % 2 === 0 ? quick.mulBy(z.add(n / 2)) : quick;
  const pair = z.copy();
  const rising = n % 2 === 0 ? z.add(n / 2) : z.tier.of(1);
  for (let k = 1; 2 * k < n; k++) rising.mulBy(pair.set(base).addBy(k * (n - k)));
  return rising;
}

/**
 * ∏ (base + k·(n − k)) over 0 < k < n/2 on bare BigInts, three times as fast as on balls. Undefined unless the base is
 * positive and narrow, and n is below a million.
 *
 * A step drops no more bits than its factor adds, so the product stays at or above 2^precision, and each floor has a relative
 * error below 2^−precision. Each factor is above 1, so its relative error is below the absolute one of the base. All these add
 * up to some η < 1/4, and then the truth is within 1 ± 2η of the result.
 */
export function fixedPairs(fixed: FixedPoint, base: Ball, n: number, precision: number): Ball | undefined {
  if (!(base.isPositive() && base.bound() < LARGEST && n < 1e6)) return undefined;
  // A base with few places is read as a short number, with the same value.
  const scale = Math.min(precision, Math.max(fixed.places(base), 0));
  const one = 1n << bigintOf(scale);
  const two = one + one;
  const first = fixed.floor(base, scale);
  const whole = Number(first >> bigintOf(scale));
  let factor = first;
  let rise = bigintOf(n - 1) * one;
  let product = 1n << bigintOf(precision);
  let twos = -precision;
  const count = (n - 1) >> 1;
  spend(count * stepWork(precision, scale));
  for (let k = 1; k <= count; k++) {
    factor += rise;
    rise -= two;
    const length = exponentOf(whole + k * (n - k));
    product = (product * factor) >> bigintOf(scale + length);
    twos += length;
  }
  // `scale` is below `precision` only where the reading drops nothing.
  const units = count * (1 + fixed.error(base, precision)); // error term
  // `1` is hidden by the factor 2, which a small η leaves almost whole to a product that is under twice its floor.
  const error = 2 * units * (Number(product >> bigintOf(precision)) + 1) * ROUND_UP;
  // A step at most doubles the product.
  const isNarrow = units < powerOfTwo(precision - 2) && error < Infinity;
  return isNarrow ? fixed.ball(product, error, -twos, precision + count + 1) : undefined;
}
