// A kernel is a first attempt at a function, in plain doubles and to about 61 bits, with a proven bound on its error.
// That decides the rounding at all but about one point in a hundred; the ladder takes the rest. Throughout, u = 2^−53.

import type { Ball } from "../../ball/ball.js";
import { nextDown, nextUp } from "../../rounding/neighbours.js";
import { between, type Bounds } from "../bounds.js";

/** A value within `error` of high + low, where |low| ≤ |high|. */
export interface Approximation {
  readonly high: number;
  readonly low: number;
  readonly error: number;
}

/** The two doubles around the value, if the approximation decides them. */
export function roundKernel(approximation: Approximation | undefined): Bounds | undefined {
  if (!approximation) return undefined;
  const { high, low, error } = approximation;
  const nearest = high + low;
  // A fast two-sum, exact as |low| ≤ |high|. The rest is at most half the gap on its side, so a smaller error reaches
  // neither end of that gap.
  const rest = low - (nearest - high);
  if (rest > error) return between(nearest, nextUp(nearest));
  return rest < -error ? between(nextDown(nearest), nearest) : undefined;
}

/** 2^−85, the accuracy of the tables that the kernels' proofs assume. */
export const TABLE_ERROR = 2.5849394142282115e-26;

/**
 * Constants as pairs high + low, each made from a ball when it is first used. The width of a ball depends on the engine's
 * guesses, so an entry that is not proven accurate enough stays NaN, and a kernel that reads it decides nothing.
 */
export class PairTable {
  private readonly parts: Float64Array;

  /** `allowed` is the error that an entry may have, and `shorten` picks its high part from a double near the constant. */
  constructor(
    readonly size: number,
    private readonly enclose: (index: number) => Ball,
    private readonly allowed = (high: number): number => Math.abs(high) * TABLE_ERROR,
    private readonly shorten = (near: number): number => near,
  ) {
    this.parts = new Float64Array(2 * size).fill(NaN);
  }

  high(index: number): number {
    if (Number.isNaN(this.parts[2 * index])) this.fill(index);
    return this.parts[2 * index];
  }

  /** Valid once `high` has been read at the same index. */
  low(index: number): number {
    return this.parts[2 * index + 1];
  }

  private fill(index: number): void {
    const ball = this.enclose(index);
    const high = this.shorten(ball.approximate());
    const low = ball.sub(high);
    if (low.deviation() <= this.allowed(high)) this.parts.set([high, low.approximate()], 2 * index);
  }
}
