import { exponentOf, powerOfTwo } from "../../rounding/binary.js";
import { type Ball, ROUND_UP } from "../ball.js";
import { spend } from "../work.js";
import { bigintOf, type FixedPoint, stepWork, TAPER } from "./kernel.js";

/** t[0] + … + t[count], and t[count], as new balls. */
export interface FirstTerms {
  readonly sum: Ball;
  readonly term: Ball;
  readonly count: number;
}

/** Parameters are read at no coarser scale than this, so reading w lowers it by less than 2^−30. */
const LEAST_SCALE = 32;
/** Larger parameters are left to balls. */
const LARGEST = 1e12;
/** Keeps the bound on a term from underflow. */
const LEAST_SIZE = 1e-200;

/**
 * The series of `ratioSeries` at a `scale` ≥ LEAST_SCALE, up to the first term that is 2^−bits of the largest, for
 * bits < scale, or else up to t[last]. Undefined if that takes more than `most` terms, or if the parameters are too large or too wide.
 *
 * Let ρ be a true ratio N / D, and ρ′ = N′ / D′ that of the parameters as they were read. A step is T ← ⌊T·ρ′⌋, and
 *     T·ρ′ − t·ρ = (T − t)·ρ′ + t·(ρ′ − ρ),    ρ′ − ρ = ((N′ − N) − ρ·(D′ − D)) / D′.
 */
export function fixedRatioTerms(
  fixed: FixedPoint,
  [u, v, w]: readonly [Ball, Ball, Ball],
  { bits, scale, most, last = Infinity }: { bits: number; scale: number; most: number; last?: number },
): FirstTerms | undefined {
  const uHigh = u.bound();
  const vHigh = v.bound();
  // Below w, and below w as it is read: 2^−10 covers that, and the two roundings of numbers below LARGEST.
  const wLow = w.approximate() - w.deviation() - 1 / 1024;
  if (!(uHigh < LARGEST && vHigh < 1 && wLow > 0.5 && w.bound() < LARGEST)) return undefined;

  let term = 1n << bigintOf(scale);
  let sum = term;
  let termError = 0;
  let sumError = 0;
  let n = 0;
  // The parameters are read at the scale `reading`, which falls with the terms. size ≥ t[n] · 2^(scale − reading).
  let size = 1;
  let peak = 1;
  for (let reading = scale; ; reading -= TAPER, size *= powerOfTwo(TAPER)) {
    // Parameters with few places are read as short numbers, with the same values.
    const below = Math.min(reading, Math.max(fixed.places(w), 0));
    const above = Math.min(reading, Math.max(fixed.places(u), fixed.places(v), below));
    const excess = bigintOf(above - below);
    const one = 1n << bigintOf(below);
    const step = fixed.floor(v, above);
    const isConstant = step === 0n;
    let numerator = fixed.floor(u, above);
    let denominator = fixed.floor(w, below);
    if (numerator < 0n || step < 0n) return undefined;
    if (n > 0) {
      numerator += step * bigintOf(n);
      denominator += one * bigintOf(n);
    }
    const uError = fixed.error(u, reading);
    const vError = fixed.error(v, reading);
    const wError = fixed.error(w, reading);
    const small = powerOfTwo(scale - reading - Math.ceil(bits));
    const coarser = reading - TAPER >= LEAST_SCALE ? powerOfTwo(-TAPER) : 0;
    const work = stepWork(reading, above + below);

    for (; size > peak * small && size >= coarser && n < last; n++) {
      if (n > most) return undefined;
      spend(work);
      // Two floors in a row are one floor.
      term = above === below ? (term * numerator) / denominator : ((term * numerator) >> excess) / denominator;
      sum += term;
      if (!isConstant) numerator += step;
      denominator += one;
      // At least ρ and ρ′.
      const ratio = ((uHigh + n * vHigh) / (wLow + n)) * ROUND_UP;
      const misread = (uError + n * vError + ratio * wError) / (wLow + n); // error term
      termError = (termError * ratio + size * misread + 1) * ROUND_UP;
      sumError = (sumError + termError) * ROUND_UP;
      // `LEAST_SIZE` is hidden by the unit that each floor adds to `termError`.
      size = (size * ratio + LEAST_SIZE) * ROUND_UP;
      peak = Math.max(peak, size);
    }
    if (!(sumError < Infinity && peak < Infinity)) return undefined;
    if (size <= peak * small || n === last) {
      // The terms as computed obey the bound `size` too, as they are only rounded down.
      const longest = scale + exponentOf(peak) + exponentOf(n + 1) + 2;
      return {
        sum: fixed.ball(sum, sumError, scale, longest),
        term: fixed.ball(term, termError, scale, reading + exponentOf(size) + 1),
        count: n,
      };
    }
  }
}
