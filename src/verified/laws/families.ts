// The beta and gamma laws on one tier, central or not, behind one interface each.
import type { Ball } from "../../ball/ball.js";
import { type Split, splitInRatio, StandardBeta } from "../../special/beta/incomplete-beta.js";
import { StandardGamma } from "../../special/gamma/incomplete-gamma.js";
import { estimateNoncentralOffset, estimatePoissonMean } from "../../special/tail/inverse-estimate.js";
import { noncentralBetaTail, noncentralGammaTail } from "../../special/noncentral/noncentral.js";
import type { Scaled, SlopedTail, Target } from "../../special/tail/tail.js";
import type { InNoncentrality } from "../distribution/noncentrality.js";
import type { Peaks } from "../distribution/range/trend.js";
import { type Equation, offsetFrom } from "../distribution/root.js";
import { decide, type Verified } from "../../real/verified.js";

/** A law in its natural positive variable v: the odds for beta, the unscaled variable for gamma. */
export interface Family<Point> {
  tail(at: Point): SlopedTail;
  /** The derivative of the cdf in log v. */
  kernel(at: Point): Scaled;
  /** The equation for the v with the given tails. */
  equation(target: Target): Equation;
}

const kernelOf = ({ log, kernel }: SlopedTail): Scaled => ({ log, factor: kernel });

/** Either the `central` beta law, or the noncentral one with the Poisson `mean`. */
class OddsFamily implements Family<Split> {
  constructor(
    private readonly a: Ball,
    private readonly b: Ball,
    private readonly mean: Ball | undefined,
    private readonly central: StandardBeta | undefined,
  ) {}

  tail(at: Split): SlopedTail {
    return this.central?.tail(at) ?? noncentralBetaTail(this.a, this.b, this.mean as Ball, at);
  }

  kernel(at: Split): Scaled {
    return this.central?.kernel(at) ?? kernelOf(this.tail(at));
  }

  equation(target: Target): Equation {
    const { a, b, mean } = this;
    return {
      target,
      tailAt: (odds) => this.tail(splitInRatio(odds, odds.tier.of(1))),
      guess() {
        const offset = estimateNoncentralOffset(a.approximate(), b.approximate(), mean?.approximate() ?? 0, target);
        return offsetFrom((mean?.add(a) ?? a).div(b), offset);
      },
    };
  }
}

export const centralOdds = (beta: StandardBeta): Family<Split> => new OddsFamily(beta.a, beta.b, undefined, beta);

/** The beta law; noncentral with the Poisson mean λ/2, unless that is exactly 0. */
export function betaFamily(a: Ball, b: Ball, lambda: Ball): Family<Split> {
  return lambda.isZero() ? centralOdds(new StandardBeta(a, b)) : new OddsFamily(a, b, lambda.scale(-1), undefined);
}

class GammaFamily implements Family<Ball> {
  private readonly central: StandardGamma | undefined;

  constructor(
    private readonly a: Ball,
    private readonly mean: Ball,
  ) {
    this.central = mean.isZero() ? new StandardGamma(a) : undefined;
  }

  tail(z: Ball): SlopedTail {
    return this.central?.tail(z) ?? noncentralGammaTail(this.a, this.mean, z);
  }

  kernel(z: Ball): Scaled {
    return this.central?.kernel(z) ?? kernelOf(this.tail(z));
  }

  equation(target: Target): Equation {
    const { a, mean } = this;
    return {
      target,
      tailAt: (z) => this.tail(z),
      guess: () =>
        offsetFrom(mean.add(a), estimateNoncentralOffset(a.approximate(), Infinity, mean.approximate(), target)),
    };
  }
}

/** The gamma law of scale 1, in the same way. */
export function gammaFamily(a: Ball, lambda: Ball): Family<Ball> {
  return new GammaFamily(a, lambda.isZero() ? lambda : lambda.scale(-1));
}

/** The noncentral beta law at a fixed point, in λ. */
export function betaInLambda(a: Ball, b: Ball, at: Split): InNoncentrality {
  return {
    tailAt: (lambda) => noncentralBetaTail(a, b, lambda.scale(-1), at).inNoncentrality(),
    guess: (target) =>
      2 * estimatePoissonMean(a.approximate(), b.approximate(), b.mul(at.x).divBy(at.y).approximate(), target),
  };
}

/** The noncentral gamma law at a fixed point, in λ. */
export function gammaInLambda(a: Ball, z: Ball): InNoncentrality {
  return {
    tailAt: (lambda) => noncentralGammaTail(a, lambda.scale(-1), z).inNoncentrality(),
    guess: (target) => 2 * estimatePoissonMean(a.approximate(), Infinity, z.approximate(), target),
  };
}

/** The limit at 0 of a density that behaves as x^(shape / unit − 1): Infinity, 0, or `finite` if the power is 0. */
export function edgeOfPower<Finite>(shape: Verified, unit: number, finite: Finite): number | Finite {
  const sign = decide(shape, unit);
  return sign === 0 ? finite : sign < 0 ? Infinity : 0;
}

/**
 * The peaks of a Poisson mixture of gamma, beta or F densities with the first shapes a + j; `isBounded` says a ≥ 1.
 * By Descartes's rule a power series changes sign no more often than its coefficients. Up to a positive factor,
 * - the slope in λ is a series whose coefficients are the differences of the components, which are log-concave in j;
 * - the slope in x is a series in the gamma or beta variable whose first coefficient has the sign of a − 1. Coefficient j
 *   has that of λ/2j − r, which falls: r is 1 (gamma and F) or 1 − 2/(a + b + j − 1) (beta).
 * The likelihood ratio is monotone (power/rejection.ts, 1), so each peak moves with the other argument.
 */
export function mixturePeaks(isBounded: boolean): Peaks<"ncp"> {
  return isBounded ? { x: ["ncp"], ncp: ["x"] } : { ncp: ["x"] };
}
