// A Poisson mixture of beta or gamma laws, and the bounds on its two ends.
//
// Component j has the first shape a + j, the tail C[j], the kernel K[j] and the weight w[j] = e^−μ·μ^j / Γ(j + 1).
// Three sums are taken together, over j = first, first + 1, …:
//     tail[j] = w[j]·C[j],    kernel[j] = w[j]·K[j],    rate[j] = kernel[j] / (a + j).
// The lower tails of neighbours differ by K[j] / (a + j) (DLMF 8.17.20, 8.8.5), so Σ rate is −d cdf / dμ.
//
// The density of component j + 1 over that of component j is (z + j·x) / (a + j) at the argument, and increases with the
// argument. So K[j + 1] / K[j] is that ratio, lower tails grow by no more than it, and upper tails by no less. Hence
//     ρ(j) = kernel[j + 1] / kernel[j] = μ·(z + j·x) / ((j + 1)(a + j)),   which decreases in j.
import type { Ball, Tier } from "../../ball/ball.js";
import { geometricBound } from "../tail/geometric.js";
import { StandardGamma } from "../gamma/incomplete-gamma.js";
import { onSide, type SlopedTail } from "../tail/tail.js";

export interface Mixture {
  readonly a: Ball;
  /** The argument of a beta law; 0 for a gamma law. */
  readonly x: Ball;
  /** 1 − x, with its own relative accuracy. */
  readonly y: Ball;
  /** (a + b)·x for a beta law; the argument of a gamma law. */
  readonly z: Ball;
  /** z − a·x, formed without that subtraction. */
  readonly bx: Ball;
  /** The Poisson mean μ > 0. */
  readonly mean: Ball;
  /** The first index: 0, or 1/2 when a = 1/2. */
  readonly first: number;
  /** A tail of the component with the given first shape. */
  component(shape: Ball): SlopedTail;
}

/** The three terms at an index, or three sums. Each is to be multiplied by a common e^log. */
export interface Terms {
  readonly tail: Ball;
  readonly kernel: Ball;
  readonly rate: Ball;
}

export interface ScaledTerms extends Terms {
  readonly log: Ball;
}

/** What a run of steps gives: the sums of the terms after its start, and the last terms. */
export interface Stepped {
  readonly sums: Terms;
  readonly last: Terms;
}

export const TERM_NAMES = ["tail", "kernel", "rate"] as const;

/** The sums where a tier can prove nothing. */
export function unknownTerms(tier: Tier): ScaledTerms {
  return {
    log: tier.indeterminate(),
    tail: tier.indeterminate(),
    kernel: tier.indeterminate(),
    rate: tier.indeterminate(),
  };
}

/** Terms beyond 2^±this give their size to the logarithm, since the fast tier is slower on numbers that need an exponent. */
const ORDINARY_MAGNITUDE = 100;

/** The terms at any real index j ≥ 0, as new balls. */
export function termsAt({ a, mean, component }: Mixture, j: Ball, upper: boolean): ScaledTerms {
  const shape = a.add(j);
  const tail = onSide(component(shape), upper);
  // w[j] is the gamma kernel of shape j + 1 at μ, divided by μ.
  const weight = j.isZero() ? { log: mean.neg(), factor: mean } : new StandardGamma(j.add(1)).kernel(mean);
  const factor = weight.factor.div(mean);
  const log = tail.log.add(weight.log);
  const twos = factor.magnitude() + tail.kernel.magnitude();
  if (Math.abs(twos) > ORDINARY_MAGNITUDE && Math.abs(twos) < 1e9) {
    factor.scaleBy(-twos);
    log.addBy(j.tier.ln2().mulBy(twos));
  }
  const kernel = tail.kernel.mul(factor);
  return { log, tail: tail.factor.mul(factor), kernel, rate: kernel.div(shape) };
}

/** ρ(j) */
function kernelRatio({ a, x, z, mean }: Mixture, j: Ball): Ball {
  return x
    .mul(j)
    .addBy(z)
    .mulBy(mean)
    .divBy(j.add(1).mulBy(a.add(j)));
}

/** q + q² + …, or an indeterminate ball unless q < 1. */
const geometric = (q: Ball): Ball => geometricBound(q, q);

/** Widens `sums` by all the terms above index j, given the terms at j. */
export function addTermsAbove(sums: Terms, mixture: Mixture, j: Ball, last: Terms, upper: boolean): void {
  // Kernels, rates and lower tails shrink by ρ(j) or more at each step.
  const factor = geometric(kernelRatio(mixture, j));
  const rates = last.rate.mul(factor);
  sums.kernel.widenBy(last.kernel.mul(factor));
  sums.rate.widenBy(rates);
  // For upper tails, tail[k + 1] ≤ α·(tail[k] + rate[k]) with α = μ / (j + 1). Sum this over k ≥ j and solve.
  if (upper) sums.tail.widenBy(geometric(mixture.mean.div(j.add(1))).mulBy(rates.add(last.rate).addBy(last.tail)));
  else sums.tail.widenBy(last.tail.mul(factor));
}

/** Widens `sums` by all the terms below index j ≥ first + 1, given the terms at j. */
export function addTermsBelow(sums: Terms, mixture: Mixture, j: Ball, last: Terms, upper: boolean): void {
  // Kernels and upper tails shrink by 1 / ρ(j − 1) or more at each step.
  const factor = geometric(kernelRatio(mixture, j.sub(1)).recip());
  const kernels = last.kernel.mul(factor);
  const rates = kernels.div(mixture.a.add(mixture.first));
  sums.kernel.widenBy(kernels);
  sums.rate.widenBy(rates);
  if (upper) {
    sums.tail.widenBy(last.tail.mul(factor));
    return;
  }
  // For lower tails, tail[k − 1] ≤ α·tail[k] + rate[k − 1] with α = j / μ. Sum this over k ≤ j and solve.
  const carried = geometric(j.div(mixture.mean));
  sums.tail.widenBy(last.tail.add(rates).mulBy(carried).addBy(rates));
}

/**
 * The positive root M of M·(a + M − 1) = μ·(z + M·x). The largest kernel is near the index M, and M is at least the mean
 * index under the weights kernel[j]: summing (j + 1)(a + j)·kernel[j + 1] = μ·(z + j·x)·kernel[j] gives
 * E[j·(a + j − 1)] = μ·(z + x·E[j]), and E[j²] ≥ E[j]².
 */
export function peakIndex({ a, x, z, mean }: Mixture): Ball {
  const half = a.sub(1).subBy(mean.mul(x)).scaleBy(-1);
  const product = mean.mul(z);
  const root = half.sqr().addBy(product).sqrt();
  return half.isPositive() ? product.divBy(root.addBy(half)) : root.subBy(half);
}
