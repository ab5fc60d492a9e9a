// The normal tail and the error functions, through Mills's ratio R(z) = P(Z > z) / φ(z) = ∫₀^∞ exp(−zt − t²/2) dt.
import type { Ball } from "./ball.js";
import { inverseRootTwoPi, rootTwo } from "./constants.js";
import { FAST, FAST_FULL } from "./fast-ball.js";
import { PowerSeries } from "./polynomial.js";
import { ratioSeries } from "./ratio-series.js";
import { tailFraction } from "./tail-fraction.js";
import { acrossEnds } from "./wide.js";

/** On the first rung, R below this comes from a Taylor series around the nearest multiple of 1 / CENTRES_PER_UNIT. */
const TABLE_END = 12;
const CENTRES_PER_UNIT = 16;
/** A ball with a larger radius, and fewer accurate bits, is taken at its two ends. */
const WIDEST = 1 / 64;
const FEWEST_BITS = 16;

/** Below this, erf comes from its own series, since 1 − erfc would cancel. */
const SMALL_ERF = 0.25;

/** Whether the series of `centralRatio` is quicker than the fraction, whose depth grows as (goal / z)². */
const prefersSeries = (z: Ball): boolean => z.bound() * z.bound() < z.tier.goal / 8;

/** φ(z), the normal density. */
export function normalDensity(z: Ball): Ball {
  return z.sqr().mulBy(-0.5).exp().mulBy(inverseRootTwoPi(z.tier));
}

/** (Φ(z) − 1/2) / φ(z) = z · Σ (z²/2)^n / (3/2)_n (DLMF 7.6.2). */
function centralRatio(z: Ball, goal: number): Ball {
  return ratioSeries(z.sqr().scaleBy(-1), z.tier.of(0), z.tier.of(1.5), goal).mulBy(z);
}

const taylorSeries: PowerSeries[] = [];

/**
 * R around the centre z₀ ≥ 0. From R′ = zR − 1: c[1] = z₀·c[0] − 1 and k·c[k] = z₀·c[k − 1] + c[k − 2].
 * The |c[k]| decrease: |c[k]| = M[k] / k! with M[k] = ∫ t^k exp(−z₀t − t²/2) dt; by parts M[k + 1] ≤ k·M[k − 1], and by
 * Cauchy–Schwarz M[k]² ≤ M[k + 1]·M[k − 1], so M[k] ≤ √k·M[k − 1].
 */
function seriesAround(centre: number): PowerSeries {
  return new PowerSeries((k, tier, earlier) => {
    if (k === 0) return tier.adopt(millsRatio(FAST_FULL.of(centre)));
    return earlier[k - 1]
      .mul(centre)
      .addBy(k === 1 ? -1 : earlier[k - 2])
      .divBy(k);
  });
}

/** R(z). Accurate for z ≥ 0 and for small negative z; far below 0 it is valid but slow. */
export function millsRatio(z: Ball): Ball {
  const { tier } = z;
  const index = Math.round(z.approximate() * CENTRES_PER_UNIT);
  if (tier === FAST && index >= 0 && index < TABLE_END * CENTRES_PER_UNIT) {
    const centre = index / CENTRES_PER_UNIT;
    return (taylorSeries[index] ??= seriesAround(centre)).sum(z.sub(centre), tier.goal + 2);
  }
  if (!z.isDeterminate()) return z.copy();
  const half = z.sqr().scaleBy(-1);
  if (prefersSeries(z) || !z.isPositive()) {
    // The subtraction cancels by about exp(z²/2).
    const goal = tier.goal + 4 + Math.min(1.5 * half.bound(), tier.goal);
    return normalDensity(z).recip().scaleBy(-1).subBy(centralRatio(z, goal));
  }
  // P(Z > z) = Q(1/2, z²/2) / 2, with the fraction for Q that special/tail-ratio.ts derives.
  return z.scale(-1).divBy(tailFraction(half.add(0.5), tier.of(-0.5), tier.of(1), tier.goal + 2));
}

/** P(Z > z), for any z. */
export function normalTail(z: Ball): Ball {
  if (z.deviation() > WIDEST && z.radius().bound() > WIDEST && z.accuracy() < FEWEST_BITS)
    return acrossEnds(z, normalTail);
  if (z.approximate() < 0) return normalTail(z.neg()).oneMinus();
  return millsRatio(z).mulBy(normalDensity(z));
}

export function erfc(x: Ball): Ball {
  return normalTail(x.mul(rootTwo(x.tier))).scaleBy(1);
}

export function erf(x: Ball): Ball {
  if (!(x.bound() < SMALL_ERF)) return erfc(x).oneMinus();
  const z = x.mul(rootTwo(x.tier));
  return centralRatio(z, x.tier.goal + 2)
    .mulBy(normalDensity(z))
    .scaleBy(1);
}
