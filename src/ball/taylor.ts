// The Taylor series at 0 that every tier reduces exp and log to. In each, |c[k]| does not increase.
import type { Ball } from "./ball.js";
import { PowerSeries } from "./polynomial.js";

/** (e^x − 1) / x = Σ x^k / (k + 1)! */
const EXPM1 = new PowerSeries((k, tier, earlier) => (k === 0 ? tier.of(1) : earlier[k - 1].div(k + 1)));

/** log(1 + x) / x = Σ (−1)^k x^k / (k + 1) */
const LOG1P = new PowerSeries((k, tier) => tier.of(k % 2 === 0 ? 1 : -1).divBy(k + 1));

/** (log(1 + x) − x) / x² = Σ (−1)^(k + 1) x^k / (k + 2) */
const LOG_CURVATURE = new PowerSeries((k, tier) => tier.of(k % 2 === 0 ? -1 : 1).divBy(k + 2));

/** atanh(√x) / √x = Σ x^k / (2k + 1), which is atan(√−x) / √−x for a negative x. */
export const ARCTANGENT = new PowerSeries((k, tier) => tier.of(1).divBy(2 * k + 1));

/** e^x − 1 for a small x, to about `goal` bits. */
export function expm1Series(x: Ball, goal: number): Ball {
  return EXPM1.sum(x, goal).mulBy(x);
}

/** log(1 + x) for a small x, to about `goal` bits. */
export function log1pSeries(x: Ball, goal: number): Ball {
  return LOG1P.sum(x, goal).mulBy(x);
}

/** log(1 + x) − x for a small x, to about `goal` bits. */
export function log1pMinusSeries(x: Ball, goal: number): Ball {
  return LOG_CURVATURE.sum(x, goal).mulBy(x).mulBy(x);
}
