// Probabilities and densities of a law, as Verified numbers.
import type { Ball, Tier } from "../../ball/ball.js";
import { compareExact, type Exact, exactOf, ONE, subExact } from "../../rounding/exact.js";
import { logProbability, logValueOf, probability, type Scaled, valueOf } from "../../special/tail/tail.js";
import { guardFor } from "../arguments.js";
import { rational } from "../../real/rational.js";
import { areEqual } from "../../real/known.js";
import type { ContinuousLaw, DiscreteLaw } from "./law.js";
import { type Definition, exactly, type Verified, verify } from "../../real/verified.js";

/** A law with the parameters that it was made from. */
export interface Bound<Law> {
  readonly law: Law;
  readonly parameters: readonly Verified[];
  /** The subject that has exactly these parameters, in its own order. */
  readonly subject?: string;
}

/** A tail probability or a quantile of a law, remembered so that the other of the two can undo it exactly. */
export class Origin {
  constructor(
    readonly kind: "tail" | "quantile",
    readonly bound: Bound<unknown>,
    readonly argument: Verified,
    readonly upper: boolean,
  ) {}
}

function isSameLaw(left: Bound<unknown>, right: Bound<unknown>): boolean {
  if (left.law === right.law) return true;
  const isSameSubject = left.subject !== undefined && left.subject === right.subject;
  return isSameSubject && left.parameters.every((parameter, k) => areEqual(parameter, right.parameters[k]));
}

function originOf({ origin }: Verified, kind: Origin["kind"], bound: Bound<unknown>): Origin | undefined {
  return origin instanceof Origin && origin.kind === kind && isSameLaw(origin.bound, bound) ? origin : undefined;
}

/** The x from which `p` was computed as this tail of this law, if it was. */
export function undo(bound: Bound<unknown>, p: Verified, upper: boolean): Verified | undefined {
  const origin = originOf(p, "tail", bound);
  return origin?.upper === upper ? origin.argument : undefined;
}

/** A tail at an x strictly inside the support, if it is known to be rational. */
export function exactTail(bound: Bound<ContinuousLaw | DiscreteLaw>, x: Verified, upper: boolean): Exact | undefined {
  const origin = originOf(x, "quantile", bound);
  const [tail, isUpper] = origin ? [origin.argument.exact(), origin.upper] : [bound.law.exactCdf?.(x), false];
  if (!tail || isUpper === upper) return tail;
  // The p of a quantile may be too small to subtract.
  return origin ? rational(tail).oneMinus().exact : subExact(ONE, tail);
}

/** 0 or 1, or its logarithm. */
export function certain(isOne: boolean, log: boolean): Verified {
  return exactly(log ? (isOne ? 0 : -Infinity) : isOne ? 1 : 0);
}

/** The commonest result of all. As a class, it is made without a closure for each method. */
class TailProbability implements Definition {
  readonly above = 0;
  readonly below = 1;

  constructor(
    private readonly bound: Bound<ContinuousLaw | DiscreteLaw>,
    private readonly x: Verified,
    private readonly upper: boolean,
  ) {}

  get origin(): Origin {
    return new Origin("tail", this.bound, this.x, this.upper);
  }

  evaluate(tier: Tier): Ball {
    return probability(this.bound.law.tail(this.x, tier), this.upper);
  }

  complement(tier: Tier): Ball {
    return probability(this.bound.law.tail(this.x, tier), !this.upper);
  }

  exact(): Exact | undefined {
    return exactTail(this.bound, this.x, this.upper);
  }

  guard(): number {
    return guardFor([...this.bound.parameters, this.x]);
  }
}

/** P(X > x) if `upper`, else P(X ≤ x), or its logarithm, where it is strictly between 0 and 1. */
export function tailValue(
  bound: Bound<ContinuousLaw | DiscreteLaw>,
  x: Verified,
  upper: boolean,
  log: boolean,
): Verified {
  if (!log) return verify(new TailProbability(bound, x, upper));
  const { law, parameters } = bound;
  return verify({
    evaluate: (tier) => logProbability(law.tail(x, tier), upper),
    exact: () => law.exactLogTail?.(x, upper),
    guard: () => guardFor([...parameters, x]),
    below: 0,
  });
}

/** A positive density or its logarithm. `exact` gives either one as a rational, if it can. */
export function densityValue(
  density: (tier: Tier) => Scaled,
  exact: (log: boolean) => Exact | undefined,
  inputs: () => readonly Verified[],
  log: boolean,
): Verified {
  const guard = (): number => guardFor(inputs());
  if (!log) return verify({ evaluate: (tier) => valueOf(density(tier)), exact: () => exact(false), guard, above: 0 });
  // The only rational with a rational logarithm is 1.
  const exactLog = (): Exact | undefined => {
    const value = exact(false);
    return value && compareExact(value, ONE) === 0 ? exactOf(0) : exact(true);
  };
  return verify({ evaluate: (tier) => logValueOf(density(tier)), exact: exactLog, guard });
}
