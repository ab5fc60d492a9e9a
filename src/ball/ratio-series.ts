import { powerOfTwo } from "../rounding/binary.js";
import { type Ball, ROUND_UP } from "./ball.js";
import { fixedPointOf } from "./fixed/kernel.js";
import { fixedRatioTerms } from "./fixed/ratio-terms.js";

/** The relative accuracy that the part of the series summed in doubles is expected to keep. */
const DOUBLE_BITS = 43;
/** Fixed point keeps this many bits past the goal. */
const FIXED_GUARD = 16;
/** The mirror image of ROUND_UP. */
const ROUND_DOWN = 2 - ROUND_UP;
/** Covers every underflow in the part summed in doubles, whose terms start at 1. */
const UNDERFLOW = 1e-290;
/** No series that the special functions choose for narrow balls is nearly this long. */
const mostTerms = (goal: number): number => 1000 + 4 * Math.max(goal, 0);

/**
 * Σ t[n] with t[0] = 1 and t[n + 1] = t[n] · (u + n·v) / (w + n), to about `goal` bits, for u ≥ 0, 0 ≤ v < 1 and w ≥ 1.
 * All terms are positive. The first are summed in balls, and the small ones in doubles.
 */
export function ratioSeries(u: Ball, v: Ball, w: Ball, goal: number): Ball {
  const fixed = fixedPointOf(u.tier);
  if (fixed && goal > DOUBLE_BITS) {
    const plan = { bits: goal - DOUBLE_BITS, scale: Math.ceil(goal) + FIXED_GUARD, most: mostTerms(goal) };
    const first = fixedRatioTerms(fixed, [u, v, w], plan);
    if (first) {
      const { sum, term, count } = first;
      const later = laterTerms(v.mul(count).addBy(u), v, w.add(count), goal - (sum.magnitude() - term.magnitude()));
      return sum.addBy(later.mulBy(term));
    }
  }
  const term = u.tier.of(1);
  const sum = u.tier.of(1);
  const numerator = u.copy();
  const denominator = w.copy();
  const isConstant = v.isZero();
  let smallness = 0;
  for (let n = 0; smallness < goal - DOUBLE_BITS; n++) {
    if (n > mostTerms(goal) || sum.accuracy() < 0) return u.tier.indeterminate();
    sum.addBy(term.mulBy(numerator).divBy(denominator));
    if (!isConstant) numerator.addBy(v);
    denominator.addBy(1);
    smallness = sum.magnitude() - term.magnitude();
  }
  return sum.addBy(laterTerms(numerator, v, denominator, goal - smallness).mulBy(term));
}

/** A double from 0 to x, for an x ≥ 0: cheaper than the lower end, and a few ulps looser. */
function floorOf(x: Ball): number {
  const low = (x.approximate() - x.deviation()) * ROUND_DOWN;
  return low > 1e-300 && low < Infinity ? low : x.isZero() ? 0 : Math.max(x.lower(), 0);
}

/** The same series without its first term, in doubles rounded outward. */
function laterTerms(u: Ball, v: Ball, w: Ball, goal: number): Ball {
  const uLow = floorOf(u);
  const vLow = floorOf(v);
  const wLow = floorOf(w);
  const uHigh = u.bound();
  const vHigh = v.bound();
  const wHigh = w.bound();
  if (!(uHigh < Infinity && vHigh < 1 && wLow > 0.5)) return u.tier.indeterminate();
  const negligible = powerOfTwo(-Math.max(Math.min(Math.ceil(goal), 60), 0));
  let low = 1;
  let high = 1;
  let lowSum = 0;
  let highSum = 0;
  for (let n = 0; n < mostTerms(goal); n++) {
    // ROUND_UP covers 4 roundings here and 1 in the next term, and so does ROUND_DOWN below. A term that underflows comes
    // after a ratio below 1. All later ratios are below 1 too, so its error does not grow.
    const ratio = ((uHigh + n * vHigh) / (wLow + n)) * ROUND_UP;
    // The ratio moves monotonically to its limit v, so no later one exceeds `largest`: a geometric series bounds the rest.
    const largest = Math.max(ratio, vHigh);
    if (high * largest <= negligible * (1 - largest)) {
      const rest = ((high * largest) / (1 - largest)) * ROUND_UP;
      // Each sum has n roundings, of at most u = ε/2 times its final value.
      const rounding = n * Number.EPSILON * highSum;
      // `rounding` is hidden by the gap between the sums, which grows by 32u a term.
      return u.tier.around(lowSum, (highSum - lowSum + rest + rounding + UNDERFLOW) * ROUND_UP);
    }
    high *= ratio;
    low *= ((uLow + n * vLow) / (wHigh + n)) * ROUND_DOWN;
    highSum += high;
    lowSum += low;
  }
  return u.tier.indeterminate();
}
