// The normal tail Q(z) = P(Z > z) on the first rung, from Taylor polynomials that are made on first use. This needs no
// exponential, and takes under half the time of Mills's ratio times the density.
import type { Ball } from "./ball.js";
import { millsRatio, normalDensity } from "./erf.js";
import { FAST, FAST_FULL } from "./fast-ball.js";
import { PairedHorner } from "./paired/horner.js";
import { type Pairs, pairsOf, type Words } from "./paired/pair.js";

const TABLE_END = 12;
const CENTRES_PER_UNIT = 32;
/** A little over half the distance between centres, for the radius of z. */
const REACH = 0.016;
/** The relative accuracy that the terms in doubles are expected to keep. */
const DOUBLE_BITS = 50;

const polynomials = new Array<PairedHorner | undefined>(TABLE_END * CENTRES_PER_UNIT);

/**
 * Q(z₀ + δ) to about `goal` bits, for 0 ≤ z₀ ≤ TABLE_END. Its slope is −φ(z₀ + δ) = −Σ d[k]·δ^k, and φ′ = −z·φ gives
 * (k + 1)·d[k + 1] = −z₀·d[k] − d[k − 1]. Let t[k] = |d[k]|·REACH^k. As REACH·(z₀ + REACH) < 1/4, each t[k + 1] is below
 * a quarter of the larger of the two before it. So the t[k] from k = n on total at most twice t[n] + t[n + 1].
 */
export function tailPolynomial(centre: number, goal: number): PairedHorner {
  const pairs = pairsOf(FAST) as Pairs;
  const z = FAST_FULL.of(centre);
  let slope = normalDensity(z);
  let next = slope.mul(-centre);
  const coefficients = [millsRatio(z).mulBy(slope)];
  const size = coefficients[0].magnitude();
  const power = FAST_FULL.of(REACH);
  let pairTerms = 1;
  for (let n = 0; ; n++) {
    // The terms of Q that d[n] and the later ones give.
    const rest = next
      .abs()
      .mulBy(REACH)
      .addBy(slope.abs())
      .mulBy(power)
      .mulBy(2)
      .divBy(n + 1);
    if (rest.magnitude() < size - goal || !rest.isDeterminate()) {
      const words = coefficients.map((coefficient) => pairs.words(coefficient) as Words);
      const remainder = rest.bound(); // error term
      return new PairedHorner(pairs, words, pairTerms, REACH, remainder);
    }
    coefficients.push(slope.div(-(n + 1)));
    if (rest.magnitude() > size - goal + DOUBLE_BITS) pairTerms = coefficients.length;
    [slope, next] = [
      next,
      next
        .mul(centre)
        .addBy(slope)
        .divBy(-(n + 2)),
    ];
    power.mulBy(REACH);
  }
}

/** Q(side·z) for side = ±1, if that argument is in the table. */
export function tabulatedTail(z: Ball, side: number): Ball | undefined {
  const pairs = pairsOf(z.tier);
  const index = Math.floor(side * z.approximate() * CENTRES_PER_UNIT + 0.5);
  if (!(pairs && index >= 0 && index < polynomials.length)) return undefined;
  const centre = index / CENTRES_PER_UNIT;
  const offset = side > 0 ? z.sub(centre) : z.tier.of(-centre).subBy(z);
  const words = pairs.words(offset);
  if (!(words && offset.bound() <= REACH)) return undefined;
  return (polynomials[index | 0] ??= tailPolynomial(centre, FAST.goal + 1)).sum(words);
}
