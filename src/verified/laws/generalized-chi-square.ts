import type { Real } from "../../interval/interval.js";
import { is } from "../../real/known.js";
import { decide, Verified } from "../../real/verified.js";
import { alignLists, type List, type Values } from "../arguments.js";
import type { Description } from "../distribution/description.js";
import { continuous, type ContinuousDistribution } from "../distribution/distribution.js";
import type { ContinuousLaw } from "../distribution/law.js";
import { type Carry, MONOTONE, type Trend, type Trends } from "../distribution/range/trend.js";
import { FINITE, LAMBDA, NON_NEGATIVE, SHAPE } from "../domains.js";
import { gammaLaw } from "./gamma.js";
import { normalLaw } from "./normal.js";
import { moved } from "./quadratic-form/moved.js";
import { sumLaw } from "./quadratic-form/sum.js";
import { summandsOf } from "./quadratic-form/summands.js";

const NAME = "generalized-chi-square";
const MOST_TERMS = 10_000;

type Numbers = "sd" | "offset";
type Lists = "weights" | "df" | "ncp";

const itemsOf = (list: List): readonly Verified[] => (list instanceof Verified ? [list] : list);

function generalizedLaw({ weights, df, ncp, sd, offset }: Values<Numbers, never, Lists>): ContinuousLaw {
  const summands = summandsOf(alignLists(NAME, { weights, df, ncp }));
  if (summands.length === 0) {
    const law = normalLaw(offset, sd);
    // Only the ends and the mode of a point mass are ever asked for. A spread would drop the methods of the law.
    return decide(sd, 0) > 0 ? law : Object.assign(law, { support: [offset, offset], edgeDensity: () => Infinity });
  }
  const [only] = summands;
  const isGamma =
    summands.length === 1 && is(sd, 0) && only.df.hi < Infinity && only.ncp.hi <= (LAMBDA.limit as number);
  if (!isGamma) return moved(sumLaw(summands, sd), offset, 1);
  return moved(gammaLaw(only.df, 2, only.weight.mul(2 * only.sign), only.ncp), offset, only.sign);
}

/** If the weights have one sign, (X − offset) / sd = Σ weight·χ² / sd + Z moves one way as a positive sd grows. */
const CARRY_SD: Carry = (x, from, to, { offset }) => x.sub(offset).mul(to.div(from)).add(offset);

function trendsWithin({ weights, df, ncp, sd }: Values<Numbers, never, Lists>): Trends<Numbers | Lists> {
  const items = itemsOf(weights);
  const hasOneSign = items.every(({ lo }) => lo >= 0) || items.every(({ hi }) => hi <= 0);
  // A larger df or ncp adds an independent summand with the sign of its weight. One number may serve weights of both signs.
  const trendOf = (list: List): Trend | undefined =>
    list instanceof Verified && items.length > 1 && !hasOneSign ? undefined : MONOTONE;
  return { df: trendOf(df), ncp: trendOf(ncp), sd: hasOneSign && sd.lo > 0 ? CARRY_SD : undefined };
}

export const GENERALIZED_CHI_SQUARE: Description<Numbers, ContinuousLaw, never, Lists> = {
  name: NAME,
  summary: "the generalized chi-square distribution: Σ weight·χ²(df, ncp) + sd·Z + offset",
  parameters: [
    {
      name: "weights",
      domain: FINITE,
      longest: MOST_TERMS,
      samples: [
        [0.6, 0.3, 0.1],
        [1, 0.001, 1e-6],
        [2, 0.5, -1],
      ],
    },
    { name: "df", domain: SHAPE, longest: MOST_TERMS, default: 1, samples: [1, [6, 4, 2]] },
    { name: "ncp", domain: NON_NEGATIVE, longest: MOST_TERMS, default: 0, samples: [0, [6, 2, 0.5]] },
    { name: "sd", domain: NON_NEGATIVE, default: 0, samples: [0, 1] },
    { name: "offset", domain: FINITE, default: 0, samples: [0] },
  ],
  // The variable itself rises with each weight and with the offset.
  trends: { weights: MONOTONE, offset: MONOTONE },
  trendsWithin,
  // The central summands add up to a self-decomposable law, which has one peak (Yamazato 1978). One with df ≥ 2 is
  // log-concave, as Z is, and adding such a variable keeps that so (Ibragimov 1956).
  peaks({ weights, df, ncp }) {
    const lists = alignLists(NAME, { weights, df, ncp });
    return lists.ncp.every((item, j) => is(item, 0) || lists.df[j].lo >= 2) ? { x: ["offset"], offset: ["x"] } : {};
  },
  law: generalizedLaw,
};

/**
 * The law of Σ weight·χ²(df, ncp) + sd·Z + offset, with independent summands and a standard normal Z: that of any quadratic
 * function of a normal vector. Weights have any sign. One number in place of a list stands for that number throughout.
 * By default `df` is 1, and `ncp`, `sd` and `offset` are 0.
 * @throws DomainError if the lists differ in length, a `df` is not positive, or `sd` or an `ncp` is negative.
 * @throws LimitError past 10,000 terms.
 * @example generalizedChiSquare({ weights: ["0.6", "0.3", "0.1"] }).sf(2).digits(4); // "1.240e-1"
 */
export function generalizedChiSquare(parameters: {
  weights: Real | readonly Real[] | Float64Array;
  df?: Real | readonly Real[] | Float64Array;
  ncp?: Real | readonly Real[] | Float64Array;
  sd?: Real;
  offset?: Real;
}): ContinuousDistribution {
  return continuous(GENERALIZED_CHI_SQUARE, parameters);
}
