import type { Ball } from "../../ball/ball.js";
import { logDecline, stirlingRemainder, stirlingSteps } from "./log-gamma.js";
import { risingBetween } from "./rising.js";

/**
 * Γ(a) as the kernels of the gamma and beta laws use it. With w = a + steps, where δ(w) needs no logarithm,
 *     1 / Γ(a) = √(w/2π) · w^−a · exp(w − δ(w)) · ratio,    ratio = a·(a + 1)···(w − 1) / w^steps.
 */
export class StirlingForm {
  readonly steps: number;
  readonly w: Ball;
  /** δ(w). It may be shared. */
  readonly remainder: Ball;
  /** Undefined stands for 1. */
  readonly ratio: Ball | undefined;

  /** For a > 0, with logarithms to an absolute accuracy of about `goal` bits. */
  constructor(
    private readonly a: Ball,
    private readonly goal: number,
  ) {
    const steps = (this.steps = stirlingSteps(a, goal));
    const w = (this.w = steps === 0 ? a : a.add(steps));
    this.remainder = stirlingRemainder(w, goal);
    this.ratio = steps === 0 ? undefined : risingBetween(a, w, steps).mulBy(a).divBy(w.pown(steps));
  }

  /** a·log(value / w) + w − value as a new ball, where value = a + excess > 0. */
  decline(value: Ball, excess: Ball): Ball {
    if (this.steps === 0) return logDecline(this.a, value, excess, this.goal);
    return value.div(this.w).log().mulBy(this.a).subBy(excess).addBy(this.steps);
  }
}
