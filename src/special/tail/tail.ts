import type { Ball, Tier } from "../../ball/ball.js";

/** The positive number e^log · factor. Its logarithm is within reach even where the number itself is not. */
export interface Scaled {
  readonly log: Ball;
  readonly factor: Ball;
  /** Set if even the logarithm is below −10^1e15. The two balls then only bound the number. */
  readonly vanishes?: boolean;
}

/** A positive number whose logarithm is proven to be below −10^1e15. */
export function vanishing(tier: Tier): Scaled {
  return { log: tier.of(-Number.MAX_VALUE), factor: tier.around(0, 1), vanishes: true };
}

/** One tail of a law, e^log · factor: the smaller one, or one so accurate that 1 minus it is accurate too. */
export interface Tail extends Scaled {
  /** Whether it is P(X > x) rather than P(X ≤ x). */
  readonly upper: boolean;
}

/** A tail at the value v of a positive variable that the cdf increases with, and what Newton's method needs there. */
export interface SlopedTail extends Tail {
  /** e^log · kernel is the derivative of the cdf in log v. */
  readonly kernel: Ball;
  /**
   * A new ball that holds the derivative of log(e^log · kernel) in log v, wherever log v is within `reach` of its value
   * here. `reach` is at most 1/4.
   */
  bend(reach: Ball): Ball;
}

export const valueOf = ({ log, factor }: Scaled): Ball => (log.isZero() ? factor : log.exp().mulBy(factor));

export const logOf = ({ log, factor }: Scaled): Ball => factor.log().addBy(log);

/** The logarithm as a result: −Infinity stands for a finite one that is beyond all balls. */
export const logValueOf = (x: Scaled): Ball | number => (x.vanishes ? -Infinity : logOf(x));

/** P(X > x) if `upper`, else P(X ≤ x). */
export function probability(tail: Tail, upper: boolean): Ball {
  return tail.upper === upper ? valueOf(tail) : valueOf(tail).oneMinus();
}

export function logProbability(tail: Tail, upper: boolean): Ball | number {
  return tail.upper === upper ? logValueOf(tail) : valueOf(tail).neg().log1p();
}

/** The same tail, or the other one by subtraction from 1. */
export function onSide(tail: SlopedTail, upper: boolean): SlopedTail {
  if (tail.upper === upper) return tail;
  if (tail.log.isZero()) {
    return { upper, log: tail.log.copy(), factor: tail.factor.oneMinus(), kernel: tail.kernel.copy(), bend: tail.bend };
  }
  const scale = tail.log.exp();
  const factor = scale.mul(tail.factor).oneMinus();
  return { upper, log: scale.tier.of(0), factor, kernel: scale.mulBy(tail.kernel), bend: tail.bend };
}

/** The tail of −X, or of 1/X. */
export const mirrored = ({ upper, log, factor, vanishes }: Tail): Tail => ({ upper: !upper, log, factor, vanishes });

/** At least e^reach − 1, for a reach of at most 1/2. */
export const growth = (reach: Ball): Ball => reach.mul(1.3);

/** A probability strictly between 0 and 1 as the two tails that it asks for, each with its own relative accuracy. */
export interface Target {
  readonly lower: Ball;
  readonly upper: Ball;
}
