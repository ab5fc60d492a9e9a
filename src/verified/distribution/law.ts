// What a distribution has to say about itself. Its eight functions are built from this in continuous.ts and discrete.ts.
import type { Tier } from "../../ball/ball.js";
import type { Exact } from "../../rounding/exact.js";
import type { Scaled, Tail, Target } from "../../special/tail/tail.js";
import type { Rational } from "../../real/rational.js";
import type { Definition, Verified } from "../../real/verified.js";

interface CommonLaw {
  /** The least x with cdf(x) ≥ 1/2, if it is known exactly. */
  median?(): Verified | undefined;
  /** A point with the density monotone on each side of it: the mode, unless it is a minimum between two poles. */
  turningPoint?(): Verified | undefined;
  /** A tail at an x strictly inside the support; for a discrete law, at a point of the support but the last. */
  tail(x: Verified, tier: Tier): Tail;
  /** The density strictly inside the support, or the mass at a point of it. */
  density(x: Verified, tier: Tier): Scaled;
  /** The same as rationals, where they are rational and cheap. Refinement alone never settles a tie. */
  exactCdf?(x: Verified): Exact | undefined;
  /** Also at an end of the support, where the density is finite and positive. */
  exactDensity?(x: Verified): Exact | undefined;
  /** The logarithms in the same way, where they are rational but not 0. */
  exactLogTail?(x: Verified, upper: boolean): Exact | undefined;
  exactLogDensity?(x: Verified): Exact | undefined;
}

/** The x with the given tails. */
export type Inverse = Pick<Definition, "evaluate" | "complement">;

/** A law may be an instance of a class, whose methods a spread would drop. */
export interface ContinuousLaw extends CommonLaw {
  /** The cdf is 0 at the first, 1 at the second, and strictly increasing between. Equal ends make a point mass. */
  readonly support: readonly [Verified, Verified];
  /** Set if `density` also takes ranges that reach past an end of the support, and then holds for the points inside. */
  readonly reachesEnds?: boolean;
  /** Whether the density is infinite at this x, which is strictly inside the support. */
  isPole?(x: Verified): boolean;
  /** The limit of the density at a finite end of the support: 0, Infinity or a positive number. 0 by default. */
  edgeDensity?(upper: boolean): number | ((tier: Tier) => Scaled);
  inverse(target: (tier: Tier) => Target): Inverse;
  /** The x with cdf(x) = p, for 0 < p < 1, where it is rational and cheap. It keeps a chain of calls exact. */
  exactInverse?(p: Rational): Exact | undefined;
}

export interface DiscreteLaw extends CommonLaw {
  /** The least and the largest whole number with any mass. */
  readonly support: readonly [number, number];
  /** Roughly the mean, the variance, and the third central moment over the variance: for a guess at a quantile. */
  moments?(): readonly [number, number, number];
  /** A guess at a quantile, for a law that has a better one than its moments give. */
  guess?(target: Target): number;
}

export const isDiscrete = (law: ContinuousLaw | DiscreteLaw): law is DiscreteLaw => !("inverse" in law);
