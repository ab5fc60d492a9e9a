// The long loops of the first rung run on bare pairs of doubles, with their errors bounded afterwards. A ball keeps its
// parts in memory and pays for its radius and its range at every operation, which makes the same loop six times slower.
// Each kernel in this folder repeats a loop over balls, which remains its fallback and the oracle of its tests.
//
// Let u = 2^−53 and h = 2^−26. A pair stands for head + tail, where the head has at most 26 bits, so that the product of two
// heads is exact. It has the size M if |head + tail| ≤ M and |tail| ≤ 1.1·h·M. An operation takes two calls: `headOf` its
// result in plain doubles, and then the function that gives the tail for that head. The plain result must be right to
// h/16 times the size of the result, which is millions of roundings. Then the new pair has that size.
//
// Errors below are counted in units of h·u times the size of the result. At most 14 of the 16 in PAIR_ERROR are used. The
// rest covers underflow if that size is above 2^−900, and the factor 1 + PAIR_ERROR by which each step may raise a size.
// An overflow leaves an infinity or NaN in the head or the tail, and so in all that follows from them.
import { SPLITTER, sumError } from "../../rounding/error-free.js";
import type { Ball, Tier } from "../ball.js";

/** 16·h·u = 2^−75: the error of one operation, over the size of its result. */
export const PAIR_ERROR = 2.6469779601696886e-23;

/**
 * Relative errors with the sum η ≤ 2e−6 compound to under η·(1 + 2η), and a kernel reads its sizes from values that are off by
 * as much, or from heads, which are off by h. With u for each of fewer than a million roundings, that leaves a first-order
 * bound short by under 1e−5 of itself. So this factor makes it a true one.
 */
export const COMPOUNDING = 1.001;

/** Pairs serve no higher goal. */
export const PAIR_GOAL = 72;

/** The ball hi + lo ± rad, where |lo| ≤ u·|hi|, and |hi| + rad is 0, or ∞, or within 2^±301. */
export interface Words {
  readonly hi: number;
  readonly lo: number;
  readonly rad: number;
}

/** The passage between balls and pairs. */
export interface Pairs {
  /** The parts of a ball, unless it is too large or too small. They change with the ball. */
  words(x: Ball): Words | undefined;
  /** A new ball that holds head + tail ± error, for any two doubles; indeterminate unless all three are finite. */
  ball(head: number, tail: number, error: number): Ball;
}

/** Only the first rung has them. */
export const pairsOf = (tier: Tier & { readonly pairs?: Pairs }): Pairs | undefined => tier.pairs;

/** The number of 26 bits that is nearest to x, and so within h·|x| of it (Veltkamp). */
export function headOf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

/** For the midpoint of a ball, where `head` is that of its `hi`. It errs by 1 unit. */
export function midpointTail(x: Words, head: number): number {
  return x.hi - head + x.lo;
}

/** For the midpoint of a ball plus a double, of the size |hi| + |n|. It errs by 1.1 units twice. */
export function shiftTail(x: Words, n: number, head: number): number {
  const sum = x.hi + n;
  return sum - head + (sumError(x.hi, n, sum) + x.lo);
}

/** For a·b, of the size A·B. It errs by 1.1 in each cross product and in b + bTail, and then by 2.2, 3.3 and 1.1. */
export function productTail(a: number, aTail: number, b: number, bTail: number, head: number): number {
  return a * b - head + (a * bTail + aTail * (b + bTail));
}

/**
 * For a·b + c, of the size A·B + C, where c may have any number of bits. It errs by 5.5 in the cross products as above,
 * by 2.2 in adding cTail, by 3.3 in sum − head, and by 1.1 in each of the last two sums.
 */
export function multiplyAddTail(
  a: number,
  aTail: number,
  b: number,
  bTail: number,
  c: number,
  cTail: number,
  head: number,
): number {
  const product = a * b;
  const sum = product + c;
  return sum - head + (a * bTail + aTail * (b + bTail) + cTail) + sumError(product, c, sum);
}

/**
 * For a / b, of the size A / |b|, where b has the size |b|, and A is above 2^−900 too. The residual a − head·b errs by 3.3
 * in its first difference, by 1.1 and 2.2 in the second, and by 1.1 each in their sum, the divisor and the division.
 */
export function quotientTail(a: number, aTail: number, b: number, bTail: number, head: number): number {
  return (a - head * b + (aTail - head * bTail)) / (b + bTail);
}
