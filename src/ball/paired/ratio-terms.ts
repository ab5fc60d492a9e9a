import { powerOfTwo } from "../../rounding/binary.js";
import { sumError } from "../../rounding/error-free.js";
import { type Ball, ROUND_UP } from "../ball.js";
import {
  COMPOUNDING,
  headOf,
  midpointTail,
  multiplyAddTail,
  PAIR_ERROR,
  type Pairs,
  productTail,
  quotientTail,
  shiftTail,
} from "./pair.js";

/** The relative accuracy that the terms in doubles are expected to keep. */
const DOUBLE_BITS = 44;
/** Longer series, and parameters with a larger relative radius, are left to balls. So η < 2e−6 for COMPOUNDING. */
const MOST_TERMS = 1000;
const WIDEST = 1e-9;

/**
 * The series of `ratioSeries` to about `goal` bits, for 1 ≤ goal ≤ PAIR_GOAL. Undefined if it does not suit pairs.
 *
 * All terms are positive, so the relative errors of the ratios add up. Each ratio errs by the relative radii of u, v and w.
 * In pairs it errs by 5 PAIR_ERROR more: four operations, and the reading of v. In doubles it errs by 7u more: five
 * roundings, and a low word above and below. No ratio is below 2^−603, and no term that is multiplied below 2^−700.
 */
export function pairedRatioSeries(pairs: Pairs, uBall: Ball, vBall: Ball, wBall: Ball, goal: number): Ball | undefined {
  const u = pairs.words(uBall);
  const v = pairs.words(vBall);
  const w = pairs.words(wBall);
  if (!u || !v || !w || !(u.hi > 0 && v.hi >= 0 && w.hi > 0)) return undefined;
  const blur = u.rad / u.hi + (v.rad === 0 ? 0 : v.rad / v.hi) + w.rad / w.hi; // error term
  if (!(blur < WIDEST)) return undefined;
  const negligible = powerOfTwo(-Math.ceil(goal));
  const small = negligible * powerOfTwo(DOUBLE_BITS);
  const vHead = headOf(v.hi);
  const vTail = midpointTail(v, vHead);

  let plain = 1;
  let term = 1;
  let termTail = 0;
  let sum = 1;
  let sumTail = 0;
  // Σ n·t[n], which weighs the errors of the ratios.
  let moment = 0;
  let n = 0;
  while (plain > small * sum && n < MOST_TERMS) {
    const above = headOf(u.hi + n * v.hi);
    const aboveTail = multiplyAddTail(vHead, vTail, n, 0, u.hi, u.lo, above);
    const below = headOf(w.hi + n);
    const belowTail = shiftTail(w, n, below);
    const plainRatio = (u.hi + n * v.hi) / (w.hi + n);
    const ratio = headOf(plainRatio);
    const ratioTail = quotientTail(above, aboveTail, below, belowTail, ratio);
    const next = headOf((plain *= plainRatio));
    termTail = productTail(term, termTail, ratio, ratioTail, next);
    term = next;
    // The tails add up to at most 1.2·h times the sum, so three roundings cost under PAIR_ERROR / 4 of it: two here, and one
    // when `later` is added.
    const total = sum + term;
    sumTail += sumError(sum, term, total) + termTail;
    sum = total;
    moment += ++n * term;
  }

  const first = n;
  // `v.rad` is hidden by COMPOUNDING, unless v is so near 1 that a series which ends in time is far below its bound.
  const limit = (v.hi + v.rad) * ROUND_UP;
  let later = 0;
  for (term += termTail; n < MOST_TERMS; moment += ++n * term) {
    const ratio = (u.hi + n * v.hi) / (w.hi + n);
    // The true ratio moves monotonically to its limit v, so no later one exceeds `largest`.
    const bound = ratio * (1 + 2 * WIDEST);
    const largest = bound > limit ? bound : limit;
    if (term * largest <= negligible * sum * (1 - largest)) {
      const rest = (term * largest) / (1 - largest);
      // Each step in doubles costs 7u and a rounding of `later`. Its first term and the sum with `sumTail` cost u each.
      // `1` is hidden by the share of the first step, whose sum with 0 is exact and whose other roundings are not all large.
      const inDoubles = (4 * (n - first) + 1) * Number.EPSILON * later;
      const inSums = (first * PAIR_ERROR * sum) / 4;
      // `5 * PAIR_ERROR * moment` is hidden by `inSums`, which allows each step more than its roundings come to in practice.
      const error = (blur * moment + 5 * PAIR_ERROR * moment + inDoubles + inSums + rest) * COMPOUNDING;
      return error < Infinity ? pairs.ball(sum, sumTail + later, error) : undefined;
    }
    term *= ratio;
    later += term;
  }
  return undefined;
}
