import type { Ball } from "./ball.js";
import { sqrtUp } from "../rounding/directed.js";
import { bigintOf, type FixedPoint, fixedPointOf, stepWork } from "./fixed/kernel.js";
import { acrossEnds, NARROW_BITS } from "./wide.js";
import { spend } from "./work.js";

/** A ball with a larger exponent is first scaled, so that a double can supply the guess. */
const LARGEST_MAGNITUDE = 200;

/** The bits of a guess from a double. It is improved to GUESS_GUARD past half of those of a tier. */
const FIRST_BITS = 52;
const GUESS_GUARD = 8;

/** √x by Newton's method from a guess, with the last step's error bounded. */
export function newtonSqrt(x: Ball): Ball {
  if (x.isZero()) return x.copy();
  if (!x.isPositive()) return x.tier.indeterminate();
  if (x.accuracy() < NARROW_BITS) return acrossEnds(x, newtonSqrt);
  const magnitude = x.magnitude();
  if (Math.abs(magnitude) > LARGEST_MAGNITUDE) {
    const half = Math.floor(magnitude / 2);
    return newtonSqrt(x.scale(-2 * half)).scaleBy(half);
  }
  let guess = x.tier.of(sqrtUp(x.approximate()));
  const fixed = fixedPointOf(x.tier);
  if (fixed) guess = betterGuess(fixed, x, guess);
  else if (x.tier.bits > 2 * FIRST_BITS) guess = x.div(guess).addBy(guess).scaleBy(-1).mid();
  if (!guess.isPositive()) return x.tier.indeterminate();
  // For s > 0 and d = (x − s²) / s: √x = s + d/2 − (√x − s)² / 2s, and |√x − s| = |x − s²| / (√x + s) ≤ |d|.
  const step = x.div(guess).subBy(guess);
  // The guess is a point, so it is at least 2^(magnitude − 3).
  const remainder = step.isZero() ? 0 : x.tier.of(1).scaleBy(2 * step.magnitude() - guess.magnitude() + 2);
  return step.scaleBy(-1).addBy(guess).widenBy(remainder);
}

/** A point with half the bits of a BigInt tier. Each step of Newton's method doubles the bits, and works with no more. */
function betterGuess(fixed: FixedPoint, x: Ball, guess: Ball): Ball {
  const wanted = x.tier.bits / 2 + GUESS_GUARD;
  const size = guess.magnitude();
  let bits = FIRST_BITS;
  let root = fixed.floor(guess, bits - size);
  while (bits < wanted && root > 0n) {
    const finer = Math.ceil(Math.min(2 * bits - 2, wanted));
    spend(2 * stepWork(finer, finer));
    root = (fixed.floor(x, bits + finer - 2 * size) / root + (root << bigintOf(finer - bits))) >> 1n;
    bits = finer;
  }
  return fixed.ball(root, 0, bits - size, bits + 2).mid();
}
