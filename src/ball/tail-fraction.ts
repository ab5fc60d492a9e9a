import { exponentOf } from "../rounding/binary.js";
import { type Ball, ROUND_UP } from "./ball.js";
import { estimateFractionDepth } from "./estimates.js";
import { fixedFractionSteps } from "./fixed/fraction-steps.js";
import { fixedPointOf } from "./fixed/kernel.js";
import { pairedFractionSteps } from "./paired/fraction-steps.js";
import { PAIR_GOAL, pairsOf } from "./paired/pair.js";

/** 16u: covers at most 7 roundings on the way to an end of r, and a quotient that is barely subnormal (8u). */
const STEP_ERROR = 8 * Number.EPSILON;

/** A c past the doubles is scaled down to about this power of two. */
const SCALED_COUPLING = 900;

/** Fixed point keeps this many bits past the goal and the size of D[1]. It serves while p and c are below LARGEST. */
const FIXED_GUARD = 16;
const LARGEST = 1e30;

/**
 * The continued fraction behind the beta, gamma and normal tails: D[0] to about `goal` bits, where
 *
 *     D[n] = p + n·(1 + x) + (c − n·x)·r[n + 1],    r[n] = n / D[n].
 *
 * The caller proves that its r[n] satisfy this, with 0 < r[n] < 1 and 0 ≤ x ≤ 1. The recurrence is run backward from the
 * enclosure [0, 1] at an estimated depth, so it has no remainder: a poor depth gives a wide ball, never a wrong one.
 * Every step damps the errors of the deeper ones, so those run in intervals of doubles, and only the last few in balls.
 *
 * If c is near or past overflow, those steps enclose 2^shift·r[n] instead. That obeys the recurrence of p / 2^shift and
 * c / 4^shift, but for the terms in n, which change D[n] by less than 3n. It is below 1 if both of these exceed n.
 */
export function tailFraction(p: Ball, c: Ball, x: Ball, goal: number): Ball {
  const shift = c.approximate() > Number.MAX_VALUE / 2 ? Math.ceil((c.magnitude() - SCALED_COUPLING) / 2) : 0;
  const pScaled = shift === 0 ? p : p.scale(-shift);
  const cScaled = shift === 0 ? c : c.scale(-2 * shift);
  const pPoint = pScaled.approximate();
  const cPoint = cScaled.approximate();
  const xPoint = x.approximate();
  if (Number.isNaN(pPoint + cPoint + xPoint)) return p.tier.indeterminate();
  const { depth, ballSteps } = estimateFractionDepth(pPoint, cPoint, xPoint, goal);
  if (shift > 0 && !(Math.min(pScaled.lower(), cScaled.lower()) > depth + 1)) return p.tier.indeterminate();

  // D[n] as computed errs by at most fixedError + n·errorPerStep + couplingError·r[n + 1], since r ≤ 1 and the
  // terms in n total at most 3n. That needs x ≤ 1 of the true x alone: xPoint may pass 1 by the deviation of x, whose
  // error of n·(1 − r) times that deviation is counted twice over, which pays for its roundings. ROUND_UP covers 2
  // roundings here, at most 4 in the loop, and the quotient's 8u.
  const fixedError = (pScaled.deviation() + STEP_ERROR * Math.abs(pPoint)) * ROUND_UP;
  // `shift > 0…` is hidden by `fixedError`, since the fraction converges only if the scaled p is huge.
  const errorPerStep = (2 * x.deviation() + 3 * STEP_ERROR + (shift > 0 ? 3 : 0)) * ROUND_UP;
  // `STEP_ERROR…` is hidden by `fixedError`, since the fraction converges slowly where c·r is far above p.
  const couplingError = (cScaled.deviation() + STEP_ERROR * Math.abs(cPoint)) * ROUND_UP;
  // For the steps in fixed point, the intervals go on to the top, and bound each r[n] from above.
  const fixed = fixedPointOf(p.tier);
  const ceilings =
    fixed && ballSteps > 2 && p.bound() + c.bound() < LARGEST ? Array<number>(ballSteps + 1).fill(1) : undefined;
  const last = ceilings ? 1 : ballSteps;
  let low = 0;
  let high = 1;
  let start = 0;
  let width = 1;
  for (let n = depth; n >= last; n--) {
    const linear = pPoint + n * (1 + xPoint);
    const coupling = cPoint - n * xPoint;
    const weakest = coupling - couplingError;
    const strongest = coupling + couplingError;
    const error = fixedError + n * errorPerStep;
    const least = linear - error + weakest * (weakest < 0 ? high : low);
    const most = linear + error + strongest * (strongest < 0 ? low : high);
    // After an overflow or a NaN the comparisons fail, and the ends fall back to what is always true.
    low = most > 0 ? n / most : 0;
    high = least > n && least < Infinity ? n / least : 1;
    if (n === ballSteps) {
      start = low;
      width = high - low;
    }
    if (ceilings && n <= ballSteps) ceilings[n] = high;
  }

  const ratio = p.tier.around(start, width * ROUND_UP);
  if (shift > 0) ratio.scaleBy(-shift);
  if (fixed && ceilings) {
    const finest = Math.ceil(goal) + FIXED_GUARD - exponentOf(ceilings[1]);
    const top = fixedFractionSteps(fixed, [p, c, x], ratio, ceilings, finest);
    if (top) return top.mulBy(c).addBy(p);
  }
  const pairs = pairsOf(p.tier);
  const quick = pairs && goal <= PAIR_GOAL && pairedFractionSteps(pairs, p, c, x, ratio, ballSteps);
  if (quick) return quick;
  const step = x.add(1);
  const linear = step.mul(ballSteps - 1).addBy(p);
  const coupling = x.mul(1 - ballSteps).addBy(c);
  const denominator = p.copy();
  for (let n = ballSteps - 1; n > 0; n--) {
    denominator.set(coupling).mulBy(ratio).addBy(linear);
    ratio.set(n).divBy(denominator);
    linear.subBy(step);
    coupling.addBy(x);
  }
  return ratio.mulBy(c).addBy(p);
}
