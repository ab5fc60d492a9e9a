// With a whole shape, one tail of a beta or gamma law is a finite sum of positive terms. The notation is that of tail-ratio.ts.
import type { Ball } from "../../ball/ball.js";
import { fixedPointOf } from "../../ball/fixed/kernel.js";
import { fixedRatioTerms } from "../../ball/fixed/ratio-terms.js";
import { halvesOf } from "../gamma/half-shapes.js";
import { estimateFarSideBits, LEAST_SHAPE } from "./method-estimate.js";
import type { Point, TailRatio } from "./point.js";

/** A longer sum is slower than the series or the fraction. */
const mostTerms = (goal: number): number => (goal < 100 ? goal / 6 : goal / 3);

/** Fixed point pays from this many terms on. It keeps FIXED_GUARD bits past the goal and any loss to the other tail. */
const FEWEST_FIXED = 4;
const FIXED_GUARD = 32;

/** The shape if it is whole and small enough, and else 0. */
function termsFor(shape: Ball): number {
  const halves = shape.approximate() <= mostTerms(shape.tier.goal) ? halvesOf(shape) : 0;
  return halves % 2 === 0 ? halves / 2 : 0;
}

/**
 * R[count], where R[0] = 0 and R[k + 1] = (1 + k·R[k]) / (first + k·step).
 * R[k] is the upper tail over the kernel for the shapes k and b, with first = b·x and step = x: the tails of neighbours
 * differ by K[k] / k (DLMF 8.17.20, 8.8.6), and K[k + 1] = K[k]·(k + b)·x / k. The lower tail follows by exchange.
 *
 * With t[0] = 1 and t[k + 1] = t[k]·(first + k·step) / (k + 1), induction gives k·t[k]·R[k] = t[0] + … + t[k − 1]. These are
 * the terms of a ratio series, whose loop in fixed point is four times as fast as this one.
 */
function finiteSum(first: Ball, step: Ball, count: number, loss: number): Ball {
  const { tier } = first;
  const fixed = count >= FEWEST_FIXED && fixedPointOf(tier);
  const last = count - 1;
  const scale = Math.ceil(tier.goal + loss) + FIXED_GUARD;
  const terms =
    fixed && fixedRatioTerms(fixed, [first, step, tier.of(1)], { bits: Infinity, scale, most: count, last });
  // A last term far below 1 has lost its bits.
  if (terms && terms.count === last && terms.term.magnitude() > -FIXED_GUARD / 2) {
    return terms.sum.divBy(step.mul(last).addBy(first).mulBy(terms.term));
  }
  const numerator = tier.of(1);
  const denominator = first.copy();
  const factor = first.copy();
  for (let k = 1; k < count; k++) {
    numerator.mulBy(k).addBy(denominator);
    denominator.mulBy(factor.addBy(step));
  }
  return numerator.divBy(denominator);
}

/** A tail as a short sum, if there is one from which the other tail follows with a loss of at most about `spare` bits. */
export function finiteRatio({ a, b, x, y, z, gap }: Point, spare: number): TailRatio | undefined {
  const upperTerms = termsFor(a);
  const lowerTerms = b ? termsFor(b) : 0;
  if (upperTerms === 0 && lowerTerms === 0) return undefined;
  const isAbove = gap.approximate() < 0;
  const upper = isAbove ? upperTerms > 0 : lowerTerms === 0;
  const left = a.approximate();
  const right = b ? b.approximate() : Infinity;
  if (!(Math.min(left, right) >= LEAST_SHAPE)) return undefined;
  const loss = upper === isAbove ? 0 : Math.max(estimateFarSideBits(left, right, z.approximate(), y.approximate()), 0);
  if (!(loss <= spare)) return undefined;
  const ratio = upper ? finiteSum(b ? b.mul(x) : z, x, upperTerms, loss) : finiteSum(a.mul(y), y, lowerTerms, loss);
  return { upper, ratio };
}
