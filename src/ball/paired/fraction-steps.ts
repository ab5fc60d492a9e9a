import { type Ball, ROUND_UP } from "../ball.js";
import { headOf, midpointTail, multiplyAddTail, PAIR_ERROR, type Pairs, quotientTail, shiftTail } from "./pair.js";

/** A denominator that cancels by less than this has a tail within 1.1·h of itself, as a divisor must. */
const MOST_CANCELLATION = 1e6;
/** 1 + 2^−24: a pair of its own size is at most its head times this, and at least its head over this, with u to spare. */
const OVER_HEAD = 1.0000000596046448;

/**
 * D[0] of `tailFraction` from a ball `start` around r[steps], for 1 ≤ steps < 2^26. The caller proves 0 < r[n] < 1.
 * Undefined if the balls are too large, too small or too wide.
 *
 * With primes for the values as computed, C = c − n·x and r = r[n + 1], a step errs by
 *     D′ − D = (p′ − p) + n·(x′ − x)·(1 − r) + (c′ − c)·r + C′·(r′ − r) + rounding,    n/D′ − n/D = −(n/D′)·(D′ − D) / D.
 * D′ has the size |p| + n·(1 + |x|) + (|c| + n·|x|)·r′. No part of it meets more than four operations or readings.
 */
export function pairedFractionSteps(
  pairs: Pairs,
  pBall: Ball,
  cBall: Ball,
  xBall: Ball,
  startBall: Ball,
  steps: number,
): Ball | undefined {
  const p = pairs.words(pBall);
  const c = pairs.words(cBall);
  const x = pairs.words(xBall);
  const start = pairs.words(startBall);
  if (!p || !c || !x || !start || !(x.hi >= 0 && start.hi > 0 && start.lo === 0)) return undefined;
  const xHead = headOf(x.hi);
  const xTail = midpointTail(x, xHead);
  const step = headOf(1 + x.hi);
  const stepTail = shiftTail(x, 1, step);
  let ratio = headOf(start.hi);
  let ratioTail = start.hi - ratio;
  let error = start.rad;
  for (let n = steps - 1; ; n--) {
    const linear = headOf(p.hi + n * (1 + x.hi));
    const linearTail = multiplyAddTail(step, stepTail, n, 0, p.hi, p.lo, linear);
    const coupling = headOf(c.hi - n * x.hi);
    const couplingTail = multiplyAddTail(xHead, xTail, -n, 0, c.hi, c.lo, coupling);
    const denominator = headOf((coupling + couplingTail) * (ratio + ratioTail) + (linear + linearTail));
    const denominatorTail = multiplyAddTail(coupling, couplingTail, ratio, ratioTail, linear, linearTail, denominator);

    // The size is needed only to within the part of PAIR_ERROR that is spare. It must dwarf any underflow.
    const couplingSize = Math.abs(c.hi) + n * x.hi;
    const size = Math.abs(p.hi) + n * (1 + x.hi) + couplingSize * ratio;
    // C′ is the exact c′ − n·x′ here, which its pair misses by at most 2·PAIR_ERROR times its size.
    // `2 * PAIR_ERROR * couplingSize` is hidden by the share of `size` in `missed`, unless the error of r exceeds r.
    const carried = (Math.abs(coupling + couplingTail) + 2 * PAIR_ERROR * couplingSize) * error;
    const inputs = p.rad + n * x.rad + c.rad * (ratio * OVER_HEAD + error); // error term
    const missed = (inputs + carried + 4 * PAIR_ERROR * size) * ROUND_UP;
    if (!(size < MOST_CANCELLATION * denominator && denominator > 1e-200 && missed < denominator / 2)) return undefined;
    if (n === 0) return pairs.ball(denominator, denominatorTail, missed);
    ratio = headOf(n / (denominator + denominatorTail));
    ratioTail = quotientTail(n, 0, denominator, denominatorTail, ratio);
    // D is at least D′ − missed, a difference that at most triples the rounding before it.
    // `PAIR_ERROR` is hidden by the share of `size` in the next step, where c·r meets only three operations or readings.
    error = ratio * OVER_HEAD * (missed / (denominator + denominatorTail - missed) + PAIR_ERROR) * ROUND_UP; // error term
  }
}
