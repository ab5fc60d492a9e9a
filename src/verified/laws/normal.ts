import type { Ball, Tier } from "../../ball/ball.js";
import type { Real } from "../../interval/interval.js";
import type { Verified } from "../../real/verified.js";
import { is } from "../../real/known.js";
import { normalScaledDensity, normalTailAt } from "../../special/beta/student.js";
import type { Scaled, Tail, Target } from "../../special/tail/tail.js";
import type { Description } from "../distribution/description.js";
import { continuous, type ContinuousDistribution } from "../distribution/distribution.js";
import type { ContinuousLaw, Inverse } from "../distribution/law.js";
import { MONOTONE } from "../distribution/range/trend.js";
import { FINITE, POSITIVE } from "../domains.js";
import { STANDARD_NORMAL } from "./standard/normal.js";
import { REAL_LINE } from "./supports.js";
import { NORMAL_FORMULAS } from "../distribution/recorded/classical.js";

export { halfNormalInverse } from "./standard/normal.js";

/** This is `affine(mean, sd)` of the standard variable, written out: the commonest law is a fifth quicker so. */
class Normal implements ContinuousLaw {
  readonly support = REAL_LINE;
  private readonly isStandard: boolean;

  constructor(
    private readonly mean: Verified,
    private readonly sd: Verified,
  ) {
    this.isStandard = is(mean, 0) && is(sd, 1);
  }

  median(): Verified {
    return this.mean;
  }

  turningPoint(): Verified {
    return this.mean;
  }

  tail(x: Verified, tier: Tier): Tail {
    return normalTailAt(this.score(x, tier));
  }

  density(x: Verified, tier: Tier): Scaled {
    const { log, factor } = normalScaledDensity(this.score(x, tier));
    return { log, factor: factor.div(this.sd.at(tier)) };
  }

  inverse(targetAt: (tier: Tier) => Target): Inverse {
    const solve = STANDARD_NORMAL.inverse();
    return {
      evaluate: (tier) => {
        const z = solve(targetAt(tier)).ball;
        return this.isStandard ? z : z.mulBy(this.sd.at(tier)).addBy(this.mean.at(tier));
      },
    };
  }

  private score(x: Verified, tier: Tier): Ball {
    return this.isStandard ? x.at(tier) : x.at(tier).sub(this.mean.at(tier)).divBy(this.sd.at(tier));
  }
}

export const normalLaw = (mean: Verified, sd: Verified): ContinuousLaw => new Normal(mean, sd);

export const NORMAL: Description<"mean" | "sd", ContinuousLaw> = {
  name: "normal",
  summary: "the normal distribution",
  parameters: [
    { name: "mean", domain: FINITE, default: 0, samples: [0, 100] },
    { name: "sd", domain: POSITIVE, default: 1, samples: [1, 15] },
  ],
  // The cdf is Φ((x − mean) / sd).
  trends: { mean: MONOTONE, sd: MONOTONE },
  // The density is largest at x = mean, and at sd = |x − mean|.
  peaks: () => ({ x: ["mean", "sd"], mean: ["x", "sd"], sd: [] }),
  formulas: NORMAL_FORMULAS,
  law: ({ mean, sd }) => normalLaw(mean, sd),
};

/** The commonest law of all is made once, since making it takes a third as long as a cdf. Each caller gets a copy. */
let standard: ContinuousDistribution | undefined;

function isEmpty(parameters: { mean?: Real; sd?: Real } | undefined): boolean {
  if (parameters === undefined) return true;
  if (typeof parameters !== "object" || parameters === null) return false;
  return parameters.mean === undefined && parameters.sd === undefined && Object.keys(parameters).length === 0;
}

/**
 * The normal distribution, by default the standard one.
 * @throws DomainError unless `mean` is finite and `sd` positive.
 * @example normal().quantile("0.975").digits(7); // "1.959964e0"
 */
export function normal(parameters?: { mean?: Real; sd?: Real }): ContinuousDistribution {
  if (!isEmpty(parameters)) return continuous(NORMAL, parameters);
  return { ...(standard ??= continuous(NORMAL, undefined)) };
}
