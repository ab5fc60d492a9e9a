// These steer the choice of a method only. The notation is that of tail-ratio.ts.
import { estimateFractionDepth } from "../../ball/estimates.js";
import type { Point } from "./point.js";

/** With a smaller shape, either tail may be too near 1 for the other to follow. */
export const LEAST_SHAPE = 0.5;
/** On a BigInt tier a step of a fraction has a long division, and costs about this many terms of a series. */
const STEP_COST = 3.5;

/**
 * About the bits by which a tail of a beta law is below 1/2, on the side away from the mean; b = ∞ for a gamma law.
 * It is Chernoff's exponent, with the prefactor of a normal tail. NaN if the doubles cannot tell.
 */
export function estimateFarSideBits(a: number, b: number, z: number, y: number): number {
  const nats = a * Math.log(a / z) + (b > 1e9 ? z - a : b * Math.log(b / ((a + b) * y)));
  return Math.LOG2E * nats + Math.log2(1 + 2 * Math.abs(nats)) / 2;
}

/**
 * The bits that the series of the lower tail loses if the upper one is asked for, where that is at most `spare` and the series
 * is quicker than the fraction on a BigInt tier. Else undefined.
 */
export function estimateSeriesLoss(point: Point, goal: number, spare: number): number | undefined {
  const [a, x, y, z, gap] = [point.a, point.x, point.y, point.z, point.gap].map((ball) => ball.approximate());
  const b = point.b ? point.b.approximate() : Infinity;
  const loss = gap < 0 ? Math.max(estimateFarSideBits(a, b, z, y), 0) + 1 : 1;
  if (!(Math.min(a, b) >= LEAST_SHAPE && loss <= spare)) return undefined;
  const { ballSteps } =
    gap < 0
      ? estimateFractionDepth(y - gap, (a - 1) * y, y, goal)
      : estimateFractionDepth(gap + x, z - (a + 1) * x, x, goal);
  // The terms are multiplied in runs of at most 60 bits.
  let bits = 0;
  for (let n = 0, run = 1; n < Math.min(STEP_COST * ballSteps, 3 * goal); n++) {
    run *= (z + n * x) / (a + 1 + n);
    if (run < 1e-18) [bits, run] = [bits - Math.log2(run), 1];
    if (bits > goal - 60) return loss;
  }
  return undefined;
}
