// Guesses. They steer work and width; no bound depends on them.
import { powerOfTwo } from "../rounding/binary.js";

/** The double nearest log 2. */
export const NEAR_LN2 = 0.6931471805599453;

export const estimateLog2 = (x: number): number => Math.log2(x);

/** Where to start the backward recurrence of a continued fraction, and from which step on doubles no longer serve. */
export interface FractionDepth {
  readonly depth: number;
  readonly ballSteps: number;
}

/** The relative accuracy that a run of steps in doubles is expected to keep. */
const DOUBLE_BITS = 45;
/** No fraction that the special functions choose for narrow balls is nearly this deep. */
const deepest = (goal: number): number => 1000 + 30 * goal;

/** No step is counted as damping by more than this, since its coupling may have underflowed. */
const STRONGEST_DAMPING = 1e-30;
/** Convergents and gaps are rescaled by 2^this before they can overflow or underflow. */
const RESCALE = 200;

/**
 * The depth at which the fraction of `tailFraction` has converged to `goal` bits. Its convergents A / B are run forward, which
 * takes no division. Neighbours differ by `gap` over the product of their B, and that shows how much r[n] still matters.
 */
export function estimateFractionDepth(p: number, c: number, x: number, goal: number): FractionDepth {
  if (!Number.isFinite(p)) return { depth: 2 + Math.ceil(goal / 16), ballSteps: 2 + Math.ceil(goal / 16) };
  const unit = 1 / (Math.abs(p) + Math.sqrt(Math.abs(c)) + 1);
  const last = deepest(goal);
  let above = p * unit;
  let aboveBefore = 1;
  let below = 1;
  let belowBefore = 0;
  let coupling = c * unit;
  // The true gap is this times 2^(bitsLeft − goal); the split keeps it from underflow.
  let gap = 1;
  let bitsLeft = Math.ceil(goal) + 2;
  let settled = powerOfTwo(-bitsLeft);
  let coarse = powerOfTwo(DOUBLE_BITS + 2 - bitsLeft);
  let ballSteps = 1;
  // Near a zero of c − n·x, the doubles do not tell how small it is.
  const blur = Math.abs(c) * unit * Number.EPSILON;
  for (let n = 1; ; n++) {
    const linear = (p + n * (1 + x)) * unit;
    const numerator = n * unit * coupling;
    const nextAbove = linear * above + numerator * aboveBefore;
    const nextBelow = linear * below + numerator * belowBefore;
    aboveBefore = above;
    belowBefore = below;
    above = nextAbove;
    below = nextBelow;
    gap *= n * unit * (Math.abs(coupling) + blur) + STRONGEST_DAMPING;
    coupling = (c - n * x) * unit;
    if (gap > coarse * Math.abs(above * belowBefore)) ballSteps = n + 1;
    // This is how far D[0] moves as r[n + 1] goes from 0 to 1.
    const spread = gap * (Math.abs(coupling) + blur + STRONGEST_DAMPING);
    if (!(spread > settled * above * (below + coupling * belowBefore) && n < last))
      return { depth: Math.max(n, ballSteps), ballSteps };
    if (below + above > 1e60) {
      const shrink = powerOfTwo(-RESCALE);
      above *= shrink;
      aboveBefore *= shrink;
      below *= shrink;
      belowBefore *= shrink;
      gap *= shrink * shrink;
    }
    while (gap < 1e-100 && gap > 0) {
      gap *= powerOfTwo(RESCALE);
      bitsLeft -= RESCALE;
      settled = powerOfTwo(-bitsLeft);
      coarse = powerOfTwo(DOUBLE_BITS + 2 - bitsLeft);
    }
  }
}
