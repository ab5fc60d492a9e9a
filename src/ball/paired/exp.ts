import { type Ball, ROUND_UP, type Tier } from "../ball.js";
import { LN2_HIGH, LN2_LOW } from "../split-ln2.js";
import { headOf, midpointTail, PAIR_ERROR, type Pairs, productTail, type Words } from "./pair.js";

/** Up to here |k| < 2^21. */
const LARGEST = 1400;
/** A smaller argument keeps more of its bits in balls. This is above 2^−12, so an argument is a multiple of 2^−64. */
const SMALLEST = 0.0004;
/** For a radius up to this, e^radius − 1 is at most radius·(1 + radius). */
const WIDEST = 1e-4;

/**
 * e^x = 2^(k/1024) · e^r, where r = x − k·log(2)/1024 and |r| < 2^−11.5. `powerAt(tier, j)` is a ball around 2^(j/1024).
 * Undefined if x is too large, too small or too wide.
 */
export function pairedExp(pairs: Pairs, ball: Ball, powerAt: (tier: Tier, j: number) => Ball): Ball | undefined {
  const x = pairs.words(ball);
  if (!(x && Math.abs(x.hi) < LARGEST && Math.abs(x.hi) > SMALLEST && x.rad < WIDEST)) return undefined;
  const k = Math.floor(x.hi * (1024 / (LN2_HIGH + LN2_LOW)) + 0.5) | 0;
  // The product has at most 53 bits. The difference is a multiple of 2^−64 below 2^−11, and so exact.
  const coarse = x.hi - k * (LN2_HIGH / 1024);
  const fine = x.lo - k * (LN2_LOW / 1024);
  const r = coarse + fine;
  const curve = r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120))));
  const growth = headOf(1 + r + curve);
  // |fine| < 2^−23.4 and |curve| < 2^−24. In units of 2^−76, `fine` errs by 2, the rounding of r costs 1 in the curve, whose
  // own roundings cost 3.1 and the omitted r⁶/720 + … 0.2, and the three rounded sums below cost 4.5. That is 5.4 PAIR_ERROR.
  const growthTail = 1 - growth + coarse + (fine + curve);

  const power = pairs.words(powerAt(ball.tier, k & 1023)) as Words;
  const powerHead = headOf(power.hi);
  const head = headOf((growth + growthTail) * power.hi);
  const tail = productTail(growth, growthTail, powerHead, midpointTail(power, powerHead), head);
  // The product and its reading cost 1 more, and 1 is spare. The entry is at least 1.
  const blur = 8 * PAIR_ERROR + 2 * power.rad; // error term
  const error = (head + tail) * (blur + (1 + blur) * x.rad * (1 + x.rad)) * ROUND_UP; // error term
  const result = pairs.ball(head, tail, error);
  return k >> 10 === 0 ? result : result.scaleBy(k >> 10);
}
