import { exponentOf, powerOfTwo } from "../rounding/binary.js";
import type { Exact } from "../rounding/exact.js";

/** Binary exponents of balls stay within ±this, so that the sum of two is an exact double. It is past 10^±1e15. */
export const EXPONENT_LIMIT = 4e15;

/**
 * A bound that was computed from non-negative doubles with at most 14 roundings, each of relative size u = 2^−53, is a
 * true upper bound once multiplied by this: (1 − u)^15 · (1 + 16u) > 1. Roundings are counted along the longest path from
 * an input. Any other relative error of k·u that is left to this factor, such as a dropped low word, counts as k of them.
 *
 * A sum that is subnormal is exact, and this factor never lowers a double. But a product or a quotient that underflows errs
 * by up to 2^−1075, which no factor covers. Where one can, the bound needs a term that does, or a size that dwarfs it.
 */
export const ROUND_UP = 1 + 8 * Number.EPSILON;

/** A ball of the same tier, or a double that stands for exactly itself. */
export type Operand = Ball | number;

/** A kind of ball together with a precision: one rung of the ladder. */
export interface Tier {
  /** The bits that arithmetic keeps. */
  readonly bits: number;
  /** The relative accuracy, in bits, at which algorithms truncate. It steers cost and width, never validity. */
  readonly goal: number;
  /** A new ball that is exactly `x`; indeterminate if `x` is not finite. */
  of(x: number): Ball;
  /** A new ball that holds x ± radius, for a radius ≥ 0. */
  around(x: number, radius: number): Ball;
  /** A new ball around an exact number. */
  ofExact(x: Exact): Ball;
  /** A new ball of this tier around a ball of any tier. */
  adopt(x: Ball): Ball;
  /** A new ball that holds every real number. */
  indeterminate(): Ball;
  /** A new ball around π. */
  pi(): Ball;
  /** A new ball around log 2. */
  ln2(): Ball;
}

/** The reals within radius · 2^exponent of mantissa · 2^exponent, in whole numbers. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly radius: bigint;
  readonly exponent: number;
}

/**
 * A midpoint and a radius. Every operation returns a ball that holds the exact result for every choice of points in its
 * operands, or an indeterminate ball where that result may not exist (1/0, log −1). Only the meter of work.ts
 * throws. Below 2^−EXPONENT_LIMIT a ball becomes 0 ± that; above 2^EXPONENT_LIMIT it is indeterminate.
 *
 * `set` and the methods that end in `By` overwrite the receiver, which spares loops an allocation per operation. Call
 * them only on a ball that the calling function made itself. All other methods leave their operands alone and return a
 * new ball.
 */
export abstract class Ball {
  declare readonly tier: Tier;

  abstract copy(): Ball;
  abstract set(x: Operand): this;
  abstract addBy(x: Operand): this;
  abstract subBy(x: Operand): this;
  abstract mulBy(x: Operand): this;
  abstract divBy(x: Operand): this;
  /** Multiplies by 2^power, for a whole power. */
  abstract scaleBy(power: number): this;
  /** Grows the radius by the largest absolute value in `error`. */
  abstract widenBy(error: Operand): this;

  abstract neg(): Ball;
  abstract sqrt(): Ball;
  abstract exp(): Ball;
  /** e^x − 1, with relative accuracy near 0. */
  abstract expm1(): Ball;
  abstract log(): Ball;
  /** log(1 + x), with relative accuracy near 0. */
  abstract log1p(): Ball;

  /** The midpoint, as a ball of radius 0. That of an indeterminate ball is 0. */
  abstract mid(): Ball;
  /** A ball of radius 0 that is at least the radius. */
  abstract radius(): Ball;
  /** The ball in whole numbers, or undefined if it is indeterminate. */
  abstract toDyadic(): Dyadic | undefined;
  /** The lower end rounded down to a double; −∞ if indeterminate. */
  abstract lower(): number;
  /** The upper end rounded up to a double; ∞ if indeterminate. */
  abstract upper(): number;
  /** A double near the midpoint, for guesses; NaN if indeterminate. */
  abstract approximate(): number;
  /** A double that is at least |x − approximate()| on the ball. */
  abstract deviation(): number;
  /** A double that is at least |x| on the ball: cheaper than the two ends, and a few ulps looser. */
  abstract bound(): number;
  /** A whole e, at most 2 above the least, with |x| ≤ 2^e on the ball; −∞ for exactly 0, ∞ if indeterminate. */
  abstract magnitude(): number;
  /** About log2(|midpoint| / radius), to steer work: ∞ for a point, at most 0 if the ball holds 0. */
  abstract accuracy(): number;

  abstract isDeterminate(): boolean;
  /** True only if every point is above 0. */
  abstract isPositive(): boolean;
  /** True only if every point is below 0. */
  abstract isNegative(): boolean;
  /** True only if the ball is the point 0. */
  abstract isZero(): boolean;

  add(x: Operand): Ball {
    return this.copy().addBy(x);
  }

  sub(x: Operand): Ball {
    return this.copy().subBy(x);
  }

  mul(x: Operand): Ball {
    return this.copy().mulBy(x);
  }

  div(x: Operand): Ball {
    return this.copy().divBy(x);
  }

  /** x · 2^power, for a whole power. */
  scale(power: number): Ball {
    return this.copy().scaleBy(power);
  }

  /** The ball with its radius grown by the largest absolute value in `error`. */
  widen(error: Operand): Ball {
    return this.copy().widenBy(error);
  }

  sqr(): Ball {
    return this.copy().mulBy(this);
  }

  recip(): Ball {
    return this.tier.of(1).divBy(this);
  }

  oneMinus(): Ball {
    return this.tier.of(1).subBy(this);
  }

  abs(): Ball {
    if (this.isPositive()) return this.copy();
    return this.isNegative() ? this.neg() : this.tier.of(0).widenBy(this);
  }

  /** x^n for a whole n of at most 2^53 in size. */
  pown(n: number): Ball {
    if (n === 0) return this.tier.of(1);
    // From the leading bit of |n| down.
    const result = this.copy();
    let bit = powerOfTwo(exponentOf(n));
    for (let rest = Math.abs(n) - bit; bit > 1;) {
      result.mulBy(result);
      if (rest >= (bit /= 2)) {
        result.mulBy(this);
        rest -= bit;
      }
    }
    return n < 0 ? result.recip() : result;
  }

  /** The lower and the upper end, each as a narrow ball. */
  ends(): [Ball, Ball] {
    const radius = this.radius();
    return [this.mid().subBy(radius), this.mid().addBy(radius)];
  }

  /** A ball that holds both balls and all between them. */
  hull(other: Ball): Ball {
    // A point between x and y is within |x − y| / 2 of (x + y) / 2.
    return this.add(other).scaleBy(-1).widenBy(this.sub(other).scaleBy(-1));
  }
}
