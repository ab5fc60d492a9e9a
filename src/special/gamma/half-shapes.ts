// Halves of whole degrees of freedom are the usual shapes. Their kernels are products of a few powers and factorials, and
// need neither logarithms nor Stirling's series.
import type { Ball, Tier } from "../../ball/ball.js";
import { perTier } from "../../ball/constants.js";

/** Shapes are taken as halves below half of this. */
const MOST_HALVES = 1024;

/** 2a if that is exactly a whole number from 1 to below `most`, and else 0. */
export function halvesOf(a: Ball, most = MOST_HALVES): number {
  const halves = 2 * a.approximate();
  const isWhole = halves > 0 && halves < most && Number.isInteger(halves);
  return isWhole && (a.deviation() === 0 || a.sub(halves / 2).isZero()) ? halves : 0;
}

/** Whether x is positive, so narrow that its powers are, and of a size whose powers are far within the balls. */
export function suitsPowers(x: Ball): boolean {
  const point = x.approximate();
  return point > 1e-300 && point < 1e300 && x.deviation() < 1e-6 * point;
}

/** x^(halves/2), as a new ball. */
export function halfPower(x: Ball, halves: number): Ball {
  if (halves % 2 === 0) return x.pown(halves / 2);
  return halves === 1 ? x.sqrt() : x.sqrt().mulBy(x.pown((halves - 1) / 2));
}

/** Entry k is (k − 2)·(k − 4)···, down to 1 or 2. */
const doubleFactorials = [1n, 1n, 1n];
const gammas = /* @__PURE__ */ perTier(() => new Array<Ball | undefined>(MOST_HALVES));

/** Γ(k/2) = (k − 2)!! / 2^⌊(k − 1)/2⌋, times √π for an odd k. */
function computeGamma(tier: Tier, k: number): Ball {
  for (let n = doubleFactorials.length; n <= k; n++) doubleFactorials.push(doubleFactorials[n - 2] * BigInt(n - 2));
  const gamma = tier.ofExact({ numerator: doubleFactorials[k], denominator: 1n, twos: -((k - 1) >> 1), tens: 0 });
  return k % 2 === 0 ? gamma : gamma.mulBy(tier.pi().sqrt());
}

/** Γ(halves/2) for 0 < halves < MOST_HALVES. It is shared, so it must not be changed in place. */
export const gammaOfHalves = (tier: Tier, halves: number): Ball =>
  (gammas(tier)[halves] ??= computeGamma(tier, halves));
