import { FAST_FULL } from "../../ball/fast-ball.js";
import { LN2_HIGH, LN2_LOW } from "../../ball/split-ln2.js";
import { exponentOf, powerOfTwo } from "../../rounding/binary.js";
import { sumError } from "../../rounding/error-free.js";
import { type Approximation, PairTable, TABLE_ERROR } from "./kernel.js";

/** Between these, scaling by the exponent is exact. */
const SMALLEST = 1e-300;
const LARGEST = 1e300;
/** About √2. */
const ROOT_TWO = 1.4142135623730951;
/** 8u and 2^−68. */
const CURVE_ERROR = 8.881784197001252e-16;
const RELATIVE_ERROR = 3.3881317890172014e-21;

/** The index of the first centre j/512: √½ · 512 rounded. The last is 724. */
export const FIRST_CENTRE = 362;

/** log(j/512) to within 2^−85, and exactly 0 at j = 512. The high part is a multiple of 2^−32. */
export const LOGARITHMS = new PairTable(
  FIRST_CENTRE + 1,
  (index) => FAST_FULL.of((FIRST_CENTRE + index) / 512).log(),
  (high) => (high === 0 ? 0 : TABLE_ERROR),
  (near) => Math.round(near * powerOfTwo(32)) * powerOfTwo(-32),
);

/** log x = e·log 2 + log c + log(1 + r), where x = 2^e · c · (1 + r), c = j/512, and |r| < 2^−9.4. */
export function logKernel(x: number): Approximation | undefined {
  if (!(x > SMALLEST && x < LARGEST)) return undefined;
  const e = exponentOf(x * ROOT_TWO);
  const significand = x * powerOfTwo(-e);
  // The significand is from √½ to √2 but for rounding, so 362 ≤ j ≤ 724. With one rounding in j,
  // |offset| ≤ 2^−10 + 2^−52, and |r| is at most that over 362/512: below 2^−9.49. It is 0 or above 2^−54, so nothing
  // underflows.
  const j = Math.floor(significand * 512 + 0.5) | 0;
  const centre = j / 512;
  // Both differences are of numbers within a factor 2, and rHigh · centre has at most 34 bits: only `rLow` is rounded.
  const offset = significand - centre;
  const rHigh = Math.fround(offset / centre);
  const rLow = (offset - rHigh * centre) / centre;
  const r = rHigh + rLow;
  const square = r * r;
  const curve = square * (-1 / 2 + r * (1 / 3 + r * (-1 / 4 + r * (1 / 5 + r * (-1 / 6 + r * (1 / 7))))));
  // A multiple of 2^−32 below 2^10: exact.
  const base = e * LN2_HIGH + LOGARITHMS.high(j - FIRST_CENTRE);
  const high = base + rHigh;
  const small = sumError(base, rHigh, high) + rLow + (e * LN2_LOW + LOGARITHMS.low(j - FIRST_CENTRE));
  // |curve| < 0.51·r². It errs by 2u of that from r, and by u each from the square, the last step of the polynomial,
  // the product, and the sum below; the earlier steps and the omitted r⁸/8 add under u. That is under 4u·r².
  // Unless `base` is 0, |high| > 2^−10.1 and |high| > |e|/3. So the terms of `small` total under 2^−21·|high|, and
  // their six roundings and the constants' errors cost under 2^−70·|high|.
  return { high, low: small + curve, error: square * CURVE_ERROR + Math.abs(high) * RELATIVE_ERROR };
}
