// From the description of a distribution to the object that users call.
import type { Real } from "../../interval/interval.js";
import { continuousDensity, continuousQuantile, continuousTail } from "./continuous.js";
import type { Description } from "./description.js";
import { discreteMass, discreteQuantile, discreteTail } from "./discrete.js";
import { type AnyInstance, type Evaluators, Instance } from "./instance.js";
import { encloseEach, isFloat64Array } from "./arrays/enclose.js";
import type { Enclosures } from "./arrays/enclosures.js";
import { answer, CDF, DENSITY, ISF, LOG_CDF, LOG_DENSITY, LOG_SF, QUANTILE, type Question, SF } from "./question.js";
import { sample } from "./samples/sample.js";
import type { SampleOptions } from "./samples/source.js";
import type { ContinuousLaw, DiscreteLaw } from "./law.js";
import { readParameters } from "./parameters.js";
import { readPlainParameters } from "./plain-parameters.js";
import { withoutStandIns } from "./recorded/recorded-law.js";
import type { Verified } from "../../real/verified.js";

export type { Enclosures, SampleOptions };

// The form for one number comes last, since TypeScript gives that type to a function that is passed around.

/**
 * What continuous and discrete distributions share. Each function throws a DomainError for NaN or a p outside [0, 1]. In an
 * array, the error names the index.
 */
export interface Distribution {
  /** `cdf` at each element. */
  cdf(xs: Float64Array): Enclosures;
  /** P(X ≤ x). */
  cdf(x: Real): Verified;
  /** `sf` at each element. */
  sf(xs: Float64Array): Enclosures;
  /** P(X > x), computed directly. */
  sf(x: Real): Verified;
  /** `logcdf` at each element. */
  logcdf(xs: Float64Array): Enclosures;
  /** log P(X ≤ x). */
  logcdf(x: Real): Verified;
  /** `logsf` at each element. */
  logsf(xs: Float64Array): Enclosures;
  /** log P(X > x). */
  logsf(x: Real): Verified;
  /** P(a < X ≤ b), without the cancellation of cdf(b) − cdf(a). It throws a DomainError if a is above b. */
  between(a: Real, b: Real): Verified;
  /** `quantile` at each element. */
  quantile(ps: Float64Array): Enclosures;
  /** The least x of the support with cdf(x) ≥ p. */
  quantile(p: Real): Verified;
  /** `isf` at each element. */
  isf(ps: Float64Array): Enclosures;
  /** The least x of the support with sf(x) ≤ p. */
  isf(p: Real): Verified;
  /**
   * `count` independent variates. Each is the true quantile, rounded to nearest, of a uniform number whose bits are drawn as
   * far as that needs.
   * @throws DomainError for a bad count, seed or result of `random`, or a parameter that is a range.
   * @throws LimitError past 2^30 variates, or if a variate is past the limits of `quantile`.
   * @example poisson({ mean: 4 }).sample(3, { seed: 1 }).length; // 3
   */
  sample(count: number, options?: SampleOptions): Float64Array;
}

/** A distribution with a density. */
export interface ContinuousDistribution extends Distribution {
  /** `pdf` at each element. */
  pdf(xs: Float64Array): Enclosures;
  /** The density; at an end of the support, its limit from inside, which may be Infinity. */
  pdf(x: Real): Verified;
  /** `logpdf` at each element. */
  logpdf(xs: Float64Array): Enclosures;
  /** The logarithm of the density. */
  logpdf(x: Real): Verified;
}

/** A distribution on the whole numbers. */
export interface DiscreteDistribution extends Distribution {
  /** `pmf` at each element. */
  pmf(xs: Float64Array): Enclosures;
  /** P(X = x), which is 0 between the whole numbers. */
  pmf(x: Real): Verified;
  /** `logpmf` at each element. */
  logpmf(xs: Float64Array): Enclosures;
  /** log P(X = x). */
  logpmf(x: Real): Verified;
}

const CONTINUOUS = {
  isDiscrete: false,
  tail: continuousTail,
  density: continuousDensity,
  quantile: continuousQuantile,
};
const DISCRETE = { isDiscrete: true, tail: discreteTail, density: discreteMass, quantile: discreteQuantile };

/** A function of a law, in both its forms. */
type Call = Distribution["cdf"];
type Argument = Real | Float64Array;

function ask(instance: AnyInstance, question: Question, x: Argument): Verified | Enclosures {
  return isFloat64Array(x) ? encloseEach(instance, question, x) : answer(instance, question, x);
}

function instanceOf<
  Name extends string,
  Law extends ContinuousLaw | DiscreteLaw,
  Choice extends string,
  Lists extends string,
>(
  description: Description<Name, Law, Choice, Lists>,
  parameters: object | undefined,
  evaluators: Evaluators<Law>,
): Instance<string, Law> {
  const plain = readPlainParameters(description as object as Description<string, Law>, parameters);
  if (plain) return new Instance(plain, evaluators);
  const { given, standIns } = withoutStandIns(description.parameters, parameters);
  return new Instance(readParameters(description, given), evaluators, standIns);
}

/** A continuous distribution. Its functions need no receiver, so they may be passed around. */
export function continuous<Name extends string, Choice extends string = never, Lists extends string = never>(
  description: Description<Name, ContinuousLaw, Choice, Lists>,
  parameters: object | undefined,
): ContinuousDistribution {
  const instance = instanceOf(description, parameters, CONTINUOUS);
  return {
    cdf: ((x: Argument) => ask(instance, CDF, x)) as Call,
    sf: ((x: Argument) => ask(instance, SF, x)) as Call,
    logcdf: ((x: Argument) => ask(instance, LOG_CDF, x)) as Call,
    logsf: ((x: Argument) => ask(instance, LOG_SF, x)) as Call,
    pdf: ((x: Argument) => ask(instance, DENSITY, x)) as Call,
    logpdf: ((x: Argument) => ask(instance, LOG_DENSITY, x)) as Call,
    between: (a, b) => instance.between(a, b),
    quantile: ((x: Argument) => ask(instance, QUANTILE, x)) as Call,
    isf: ((x: Argument) => ask(instance, ISF, x)) as Call,
    sample: (count, options) => sample(instance, count, options),
  };
}

/** A discrete distribution, in the same way. */
export function discrete<Name extends string, Choice extends string = never, Lists extends string = never>(
  description: Description<Name, DiscreteLaw, Choice, Lists>,
  parameters: object | undefined,
): DiscreteDistribution {
  const instance = instanceOf(description, parameters, DISCRETE);
  return {
    cdf: ((x: Argument) => ask(instance, CDF, x)) as Call,
    sf: ((x: Argument) => ask(instance, SF, x)) as Call,
    logcdf: ((x: Argument) => ask(instance, LOG_CDF, x)) as Call,
    logsf: ((x: Argument) => ask(instance, LOG_SF, x)) as Call,
    pmf: ((x: Argument) => ask(instance, DENSITY, x)) as Call,
    logpmf: ((x: Argument) => ask(instance, LOG_DENSITY, x)) as Call,
    between: (a, b) => instance.between(a, b),
    quantile: ((x: Argument) => ask(instance, QUANTILE, x)) as Call,
    isf: ((x: Argument) => ask(instance, ISF, x)) as Call,
    sample: (count, options) => sample(instance, count, options),
  };
}
