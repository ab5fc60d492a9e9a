// A panel is a polynomial P of degree 11 that stands for g(centre + radius · s), for s from −1 to 1. It is a row of doubles in
// a table, at these offsets.
import { productError, sumError } from "../../../rounding/error-free.js";

export const DEGREE = 11;

export const CENTRE = 0;
/** 1 / radius, a power of two. */
export const SCALE = 1;
/** At least max |g − P| plus the rounding error of `evaluatePanel`. */
export const ERROR = 2;
/** At least max |P′ − c[1]|. */
export const BEND = 3;
/** The low words of the first two coefficients, each at most u = 2^−53 times the high one. */
export const LOW_WORDS = 4;
/** c[0] to c[11]. Each is below 1e270 in size, so nothing overflows. */
export const COEFFICIENTS = 6;
export const ROW_LENGTH = COEFFICIENTS + DEGREE + 1;

/**
 * Reads s, with |s| ≤ 1, from `words`, and writes P(s) there as a double and the rest that rounding to it leaves. (A double that
 * is an argument would cost an allocation.) The sum of the two errs by at most
 * Σ (2k + 2)·u·|c[k]| over k ≥ 2, plus 16u²·(|c[0]| + |c[1]|), plus 1e−300 for underflow. The first holds since c[k] meets at
 * most 2k + 1 roundings, and (1 + u)^(2k + 1) − 1 ≤ (2k + 2)·u.
 */
export function evaluatePanel(table: Float64Array, row: number, words: Float64Array): void {
  const s = words[0];
  const c = row + COEFFICIENTS;
  const c0 = table[c];
  const c1 = table[c + 1];
  // Horner's rule, two steps at a time so that fewer wait for each other. A coefficient meets one rounding as it enters, and at
  // most two for each later power of s: by r2, c[k] has met 2k − 3. An underflow of the square is far below u·|c[k]|.
  const square = s * s;
  const r9 = table[c + 9] + (s * table[c + 10] + square * table[c + 11]);
  const r7 = table[c + 7] + (s * table[c + 8] + square * r9);
  const r5 = table[c + 5] + (s * table[c + 6] + square * r7);
  const r2 = table[c + 2] + s * (table[c + 3] + (s * table[c + 4] + square * r5));
  // Three more for each c[k]: 2k. The low word of c[1] meets two.
  const curved = s * (table[row + LOW_WORDS + 1] + s * r2);
  // With their two errors, which are found exactly, these make c0 + c1·s.
  const product = c1 * s;
  const sum = c0 + product;
  // Two roundings of parts that add up to at most u·(2|c0| + 2|c1|)·(1 + u).
  const small = table[row + LOW_WORDS] + (productError(c1, s, product) + sumError(c0, product, sum));
  // One more for all: 2k + 1 for c[k], and three for the low words and errors, which cost under 10u²·(|c0| + |c1|).
  const rest = small + curved;
  const high = sum + rest;
  words[0] = high;
  words[1] = sumError(sum, rest, high);
}
