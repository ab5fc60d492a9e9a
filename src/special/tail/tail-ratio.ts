// The tails of the beta and gamma laws as multiples of their kernel K = x^a·y^b / B(a, b), where y = 1 − x.
// The gamma law is the limit b → ∞ at fixed z = (a + b)·x, with K = z^a·e^−z / Γ(a); it is the case x = 0, y = 1 here.
//
// Write the lower tail over the odds t/(1 − t) = v·x/y. Then it is K·J[0], where
//     J[n] = ∫₀¹ (1 − v)^n · v^(a−1) · (y + x·v)^(−a−b) dv.
// Integrating d/dv [(1 − v)^n · v^a · (y + x·v)^(1−a−b)] over (0, 1), with gap = a − z and c = x·(b − 1), gives
//     (gap + x + n·(1 + x))·J[n] + (c − n·x)·J[n + 1] = n·J[n − 1]   for n ≥ 1,   and = 1   for n = 0.
// So r[n] = J[n] / J[n − 1], which lies in (0, 1), obeys the recurrence of `tailFraction`, and the tail is K / D[0].
// The upper tail follows by exchanging (a, x) and (b, y). Both hold in the gamma limit, with v^(a−1)·e^(−zv) below and
// the weight ((t − z)/t)^n on the integral of Γ(a, z) above.
import { type Ball, ROUND_UP, type Tier } from "../../ball/ball.js";
import { fixedPointOf } from "../../ball/fixed/kernel.js";
import { PAIR_GOAL, pairsOf } from "../../ball/paired/pair.js";
import { pairedRatioSeries } from "../../ball/paired/ratio-terms.js";
import { ratioSeries } from "../../ball/ratio-series.js";
import { tailFraction } from "../../ball/tail-fraction.js";
import { log1pMinusSeries } from "../../ball/taylor.js";
import { finiteRatio } from "./finite-sum.js";
import { estimateSeriesLoss } from "./method-estimate.js";
import type { Point, TailRatio } from "./point.js";
import { smallShapeRatio } from "./small-shape.js";

/** Below this z the series is used: the upper fraction needs about (goal / 6)² / z steps. */
const seriesEnd = (goal: number): number => goal / 20;
/** Above this z the fractions are too slow near the mean, where they need about z^(1/3)·goal^(2/3) steps. */
const largeStart = (goal: number): number => 256 * goal;
/** The square of the distance from the mean, in standard deviations, at which a fraction needs about goal / 2 steps. */
const farSquared = (goal: number): number => goal / 4;

/** Below this shape the lower tail may be too near 1 for the upper one to follow by subtraction. */
const SMALL_SHAPE = 1 / 16;

/** The goal for the series and for the kernel: subtracting the series' tail from 1 can cancel by e^z / SMALL_SHAPE. */
export const guardedGoal = ({ goal }: Tier): number => goal + 3 + goal / 12;

/** A tail at `point` from which the other follows to the tier's goal. */
export function tailRatio(point: Point): TailRatio {
  const { a, x, z, gap } = point;
  const { goal } = a.tier;
  const spare = guardedGoal(a.tier) - goal - 2;
  const finite = finiteRatio(point, spare);
  if (finite) return finite;
  const size = z.approximate();
  if (size < seriesEnd(goal)) {
    // For a small a, the lower tail is about z^a · b / (a + b).
    const shape = a.approximate();
    if (shape < SMALL_SHAPE && shape * z.magnitude() > -2 * SMALL_SHAPE && a.mul(x).divBy(z).approximate() < 0.5) {
      return { upper: true, ratio: upperOfSmallShape(point, goal) };
    }
    return seriesRatio(point, goal + 2 * size + 2);
  }
  const loss = fixedPointOf(a.tier) && size < largeStart(goal) ? estimateSeriesLoss(point, goal, spare) : undefined;
  if (loss !== undefined) return seriesRatio(point, goal + loss + 2);
  const upper = gap.approximate() < 0;
  if (size < largeStart(goal)) return { upper, ratio: fractionRatio(point, upper, goal) };
  const distanceSquared = gap.sqr().divBy(z);
  if (distanceSquared.bound() < farSquared(goal) / 2) return { upper, ratio: centralRatio(point, upper, goal) };
  // A ball that spans standard deviations on both sides of the mean says nothing of the tails.
  return { upper, ratio: gap.accuracy() > 0 ? fractionRatio(point, upper, goal) : a.tier.indeterminate() };
}

/** DLMF 8.17.8 and 8.7.1. This is the one series that is hot enough for the kernel on pairs. */
function seriesRatio({ a, x, z }: Point, goal: number): TailRatio {
  const pairs = pairsOf(a.tier);
  const w = a.add(1);
  const quick = pairs && goal >= 1 && goal <= PAIR_GOAL ? pairedRatioSeries(pairs, z, x, w, goal) : undefined;
  return { upper: false, ratio: (quick ?? ratioSeries(z, x, w, goal)).divBy(a) };
}

function fractionRatio({ a, x, y, z, gap }: Point, upper: boolean, goal: number): Ball {
  if (upper) return tailFraction(y.sub(gap), a.sub(1).mulBy(y), y, goal).recip();
  if (x.isZero()) return tailFraction(gap, z, x, goal).recip();
  return tailFraction(gap.add(x), z.sub(a.add(1).mulBy(x)), x, goal).recip();
}

/** Moves up to where the upper fraction is quick enough: to half the end of the series, or to x = 1/2. */
function upperOfSmallShape(point: Point, goal: number): Ball {
  const { a, x, z } = point;
  const target = a.tier.of(seriesEnd(goal) / 2);
  const stretch = (x.div(z).bound() * seriesEnd(goal) > 1 ? x.scale(1).recip() : target.divBy(z)).mid();
  if (!(stretch.lower() > 1)) return upperRatio(point, goal);
  const [farX, farZ] = [x.mul(stretch), z.mul(stretch)];
  const far = { a, b: point.b, x: farX, y: farX.oneMinus(), z: farZ, gap: a.sub(farZ) };
  return smallShapeRatio(point, far, stretch, upperRatio(far, goal), guardedGoal(a.tier));
}

/** The upper fraction cancels when b is small as well. Then y is about 1/2, and the series serves the upper tail. */
function upperRatio(point: Point, goal: number): Ball {
  const { a, x, y, z } = point;
  if (!(z.div(x).approximate() < 1)) return fractionRatio(point, true, goal);
  const sum = z.div(x);
  const b = sum.sub(a);
  return ratioSeries(sum.mulBy(y), y, b.add(1), goal + 2).divBy(b);
}

/**
 * Near the mean of a law with large shapes, at a cost that does not grow with them: moves the odds outward by the factor
 * 1 + h to where the fraction is quick, and adds the mass between the two points.
 */
function centralRatio(point: Point, upper: boolean, goal: number): Ball {
  const { a, x, y, z, gap } = point;
  const variance = z.mul(y);
  const distance = variance.mul(farSquared(goal)).sqrt();
  const h = (upper ? gap.add(distance) : gap.sub(distance)).divBy(variance).mid();
  const xh = x.mul(h);
  const spread = xh.add(1);
  const stretch = h.add(1).divBy(spread);
  const bx = z.sub(a.mul(x));
  const farGap = gap.sub(bx.mul(h)).divBy(spread);
  const far = { a, b: point.b, x: x.mul(stretch), y: y.div(spread), z: z.mul(stretch), gap: farGap };

  // K(far) / K = (1 + h)^a · (1 + x·h)^(−a−b), where a + b = z / x; it is (1 + h)^a · e^(−zh) for x = 0.
  const kernelGoal = Math.min(goal + 12, a.tier.bits);
  const logKernel = log1pMinusSeries(h, kernelGoal).mulBy(a).addBy(gap.mul(h));
  if (!x.isZero()) logKernel.subBy(log1pMinusSeries(xh, kernelGoal).mulBy(z).divBy(x));

  const between = massBetween(gap, bx, x, h, goal);
  const farRatio = fractionRatio(far, upper, goal);
  return (upper ? farRatio.addBy(between) : farRatio.subBy(between)).mulBy(logKernel.exp());
}

/**
 * Y(h) = (cdf at the odds times 1 + h, minus cdf) / K(h), by its Taylor series. From dcdf/dh = K / (1 + h) and
 * K′/K = (gap − bx·h) / ((1 + h)(1 + x·h)):   (1 + h)(1 + x·h)·Y′ = 1 + x·h − (gap − bx·h)·Y.   So its terms obey
 *     (n + 1)·Y[n + 1] = −h·(gap + n·(1 + x))·Y[n] + h²·(bx − (n − 1)·x)·Y[n − 1]   for n ≥ 2.
 */
function massBetween(gap: Ball, bx: Ball, x: Ball, h: Ball, goal: number): Ball {
  const linearStep = x.add(1).mulBy(h);
  const linear = gap.mul(h).addBy(linearStep);
  const quadraticStep = h.sqr().mulBy(x);
  const quadratic = h.sqr().mulBy(bx);
  // `gap.mul(h).bound()` is hidden by the wait for negligible terms, and `quadratic.bound()` is hidden by the same.
  const growing = (gap.mul(h).bound() + quadratic.bound()) * ROUND_UP;
  const steady = 3 * h.bound();
  if (!(steady < 0.25 && growing < 100 * goal)) return h.tier.indeterminate();

  let previous = h.copy();
  let term = x.mul(h).subBy(linear).mulBy(h).scaleBy(-1);
  const sum = previous.add(term);
  const scratch = h.copy();
  for (let n = 2; ; n++) {
    // From here on |Y[k + 1]| ≤ (growing / (n + 1) + 2|h| + h²) · max(|Y[k]|, |Y[k − 1]|). If that factor is at most 1/2,
    // the maximum halves with every two terms, and the rest is at most twice the present maximum.
    const largest = Math.max(term.magnitude(), previous.magnitude());
    if (4 * growing <= n + 1 && (largest < sum.magnitude() - goal - 2 || n > 1000 * goal)) {
      return sum.widenBy(h.tier.of(2).scaleBy(largest));
    }
    if (!sum.isDeterminate()) return sum;
    linear.addBy(linearStep);
    quadratic.subBy(quadraticStep);
    previous
      .mulBy(quadratic)
      .subBy(scratch.set(term).mulBy(linear))
      .divBy(n + 1);
    [previous, term] = [term, previous];
    sum.addBy(term);
  }
}
