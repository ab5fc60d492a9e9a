import { FAST_FULL } from "../../ball/fast-ball.js";
import { LN2_HIGH, LN2_LOW } from "../../ball/split-ln2.js";
import { powerOfTwo } from "../../rounding/binary.js";
import { type Approximation, PairTable } from "./kernel.js";

/** Up to here |k| < 2^20, and all three parts of the result are normal doubles or negligible. */
const LARGEST = 650;
/** 2^−61. */
const RELATIVE_ERROR = 4.336808689942018e-19;

/** 2^(j/1024), to within 2^−85 of itself. */
export const POWERS = new PairTable(1024, (j) =>
  FAST_FULL.ln2()
    .mulBy(j / 1024)
    .exp(),
);

/** e^x = 2^(k/1024) · e^r, where r = x − k·log(2)/1024 and |r| < 2^−11.5. */
export function expKernel(x: number): Approximation | undefined {
  if (!(Math.abs(x) < LARGEST)) return undefined;
  const k = Math.floor(x * (1024 / (LN2_HIGH + LN2_LOW)) + 0.5) | 0;
  // The roundings of numbers below 2^20 leave k within 1/2 + 2^−31 of x·1024/log 2, so |r| < 0.50001·log(2)/1024.
  // The first product has at most 52 bits. Unless k = 0, |x| > 2^−12, so the first difference is a multiple of 2^−64.
  // It is within 2^−23 of r, so below 2^−11, and exact.
  const r = x - k * (LN2_HIGH / 1024) - k * (LN2_LOW / 1024);
  const growth = r + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24)));
  const power = POWERS.high(k & 1023);
  const low = POWERS.low(k & 1023) + power * growth;
  // In units of 2^−64 · power, each of these costs less than 1: rounding r; the omitted r⁵/120 + …; rounding `growth`;
  // the product and the sum in `low`; and the omitted product of `growth` with the entry's low part. All else together
  // costs less than 1 more, which makes 7 of the 8 allowed.
  const scale = powerOfTwo(k >> 10);
  const high = power * scale;
  return { high, low: low * scale, error: high * RELATIVE_ERROR };
}
