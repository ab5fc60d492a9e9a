import { type Ball, ROUND_UP } from "../ball.js";
import { headOf, midpointTail, multiplyAddTail, PAIR_ERROR, type Pairs, type Words } from "./pair.js";

/** The unit roundoff u. */
const U = Number.EPSILON / 2;

/**
 * Horner's rule for a series at |x| ≤ reach ≤ 1/2: the first `pairTerms` terms in pairs, and the others in
 * doubles. The error is bounded once, for all such x, as a multiple of each |c[k]|·reach^k.
 *
 * In doubles, with j = k − pairTerms, a term meets at most 2j + 1 roundings and j + 1 dropped low words: under (3j + 3)·u.
 * Then it is part of the size of at most k + 1 steps in pairs, and has k factors x, each read with an error below PAIR_ERROR.
 */
export class PairedHorner {
  private readonly highs: number[];
  private readonly lows: number[];
  /** At least the error at the midpoint of x, and the remainder. */
  private readonly error: number;
  /** At least the slope of the terms that are kept. */
  private readonly slope: number;

  /** The omitted terms total at most `remainder`. The first coefficient is not 0, so every underflow is small beside it. */
  constructor(
    private readonly pairs: Pairs,
    coefficients: readonly Words[],
    private readonly pairTerms: number,
    readonly reach: number,
    remainder: number,
  ) {
    // In each bound, ROUND_UP covers at most 7 roundings and a low word.
    let error = 0;
    let slope = 0;
    for (let k = coefficients.length - 1; k >= 0; k--) {
      const size = Math.abs(coefficients[k].hi) + coefficients[k].rad;
      const inDoubles = k < pairTerms ? 0 : 3 * (k - pairTerms + 1) * U * size;
      error = (error * reach + coefficients[k].rad + inDoubles + (2 * k + 1) * PAIR_ERROR * size) * ROUND_UP;
      if (k > 0) slope = (slope * reach + k * size) * ROUND_UP;
    }
    this.error = (error + remainder) * ROUND_UP;
    this.slope = slope;
    this.highs = coefficients.map(({ hi }) => hi);
    this.lows = coefficients.map(({ lo }) => lo);
  }

  /** The sum on a ball within the reach. */
  sum(x: Words): Ball {
    const { highs, lows, pairTerms } = this;
    const point = x.hi;
    let plain = 0;
    for (let k = highs.length - 1; k >= pairTerms; k--) plain = plain * point + highs[k];
    const xHead = headOf(point);
    const xTail = midpointTail(x, xHead);
    let sum = headOf(plain);
    let sumTail = plain - sum;
    for (let k = pairTerms - 1; k >= 0; k--) {
      plain = plain * point + highs[k];
      const next = headOf(plain);
      sumTail = multiplyAddTail(sum, sumTail, xHead, xTail, highs[k], lows[k], next);
      sum = next;
    }
    return this.pairs.ball(sum, sumTail, (this.error + this.slope * x.rad) * ROUND_UP);
  }
}
