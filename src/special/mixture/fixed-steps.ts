// The recurrences of stepwise.ts on bare BigInts, which is about twice as fast as on BigInt balls.
//
// Every quantity is positive, and steps only add, multiply and divide. So if each number that is read or rounded is off by
// a factor 1 + θ, and the |θ| on any path to a result add up to at most η ≤ 1/4, the truth is within 1 ± 2η of the result.
// All |θ| are counted in units of 2^−precision. Terms are kept above 2^precision, so a floor counts 1.
import { type Ball, ROUND_UP } from "../../ball/ball.js";
import { bigintOf, type FixedPoint, stepWork } from "../../ball/fixed/kernel.js";
import { spend } from "../../ball/work.js";
import { bitLength, powerOfTwo } from "../../rounding/binary.js";
import type { Mixture, Stepped, Terms } from "./terms.js";

/** Numbers that differ in size by more bits than this are left to balls. */
const WIDEST_SPAN = 256;
/** The terms are rescaled by this many bits when the least comes within so many of 2^precision, or is 3 times as far. */
const RESCALE = 28;

/** Positive numbers at one scale, each with a |θ| of at most `error`. */
interface Reading {
  readonly wholes: bigint[];
  readonly scale: number;
  readonly error: number;
}

/** Reads balls that are 0, or positive and narrow. Short numbers stay short, unless `isFull`. */
function read(fixed: FixedPoint, balls: readonly Ball[], precision: number, isFull = false): Reading | undefined {
  const positive = balls.filter((x) => !x.isZero());
  const magnitudes = positive.map((x) => x.magnitude());
  const least = Math.min(...magnitudes);
  const isUsable = positive.every((x) => x.isPositive() && x.accuracy() >= 8);
  if (!(isUsable && Math.max(...magnitudes) - least < WIDEST_SPAN && (isFull || Math.abs(least) < WIDEST_SPAN))) return;
  // Such a ball lies above 2^(magnitude − 4).
  const full = precision - least + 4;
  const errors = positive.map((x, k) => fixed.error(x, full) * powerOfTwo(least - magnitudes[k]));
  const scale = isFull ? full : Math.max(Math.min(full, Math.max(...positive.map((x) => fixed.places(x)))), 0);
  return { wholes: balls.map((x) => fixed.floor(x, scale)), scale, error: Math.max(...errors) };
}

/**
 * Steps from the terms `start` at index `from` to index `to`, either way. Gives the sums of the terms after `start`, and
 * the last terms. Undefined if the numbers are too wide, or too far apart in size.
 */
export function fixedSteps(
  fixed: FixedPoint,
  { a, x, z, mean }: Pick<Mixture, "a" | "x" | "z" | "mean">,
  start: Terms,
  { from, to, precision }: { from: number; to: number; precision: number },
): Stepped | undefined {
  const isUp = from < to;
  const low = Math.min(from, to);
  const count = Math.abs(to - from);
  // Between j and j + 1 a step uses μ, μ·(z + j·x), j + 1, and a + j + 1 upward or a + j downward.
  const state = read(fixed, [start.tail, start.kernel, start.rate], precision + 2 * RESCALE, true);
  const means = read(fixed, [mean], precision);
  const rises = read(fixed, [x.mul(low).addBy(z).mulBy(mean), x.mul(mean)], precision);
  const shapes = read(fixed, [a.add(isUp ? low + 1 : low), a.tier.of(1)], precision);
  if (!state || !means || !rises || !shapes) return undefined;
  // A path through one step meets two floors, and a rescaling of the terms and of the sums. It meets μ or the rise,
  // whose error holds the radius of μ too. So `means.error` is hidden by `rises.error`.
  const stepError = means.error + rises.error + shapes.error + 4;
  const error = (state.error * powerOfTwo(-2 * RESCALE) + count * stepError) * ROUND_UP;
  if (!(error < powerOfTwo(precision - 2))) return undefined;

  // j + 1 is counted in halves, for which the shifts of μ and of the rise make up.
  const [mu] = means.wholes;
  const [meanShift, riseShift] = [means, rises].map(({ scale }) => bigintOf(scale) - 1n);
  const shapeShift = bigintOf(shapes.scale);
  const offset = bigintOf(isUp ? 0 : count - 1);
  const sign = isUp ? 1n : -1n;
  let rise = rises.wholes[0] + offset * rises.wholes[1];
  let shape = shapes.wholes[0] + offset * shapes.wholes[1];
  let halves = bigintOf(2 * low + 2) + 2n * offset;
  const [riseStep, shapeStep, halvesStep] = [rises.wholes[1] * sign, shapes.wholes[1] * sign, 2n * sign];

  const [floor, roomy, long] = [0, RESCALE, 3 * RESCALE].map((bits) => 1n << bigintOf(precision + bits));
  const longest = 1n << bigintOf(3 * precision + 2 * WIDEST_SPAN);
  const rescale = bigintOf(RESCALE);
  const work = 4 * stepWork(precision, precision);
  let [tail, kernel, rate] = state.wholes;
  let [tails, kernels, rates] = [0n, 0n, 0n];
  let { scale } = state;
  for (let k = 0; k < count; k++) {
    spend(work);
    // Two floors in a row are one floor. A negative shift goes the other way.
    if (isUp) {
      tail = (((tail + rate) * mu) >> meanShift) / halves;
      kernel = ((rate * rise) >> riseShift) / halves;
      rate = (kernel << shapeShift) / shape;
    } else {
      rate = ((kernel * halves) << riseShift) / rise;
      tail = ((tail * halves) << meanShift) / mu + rate;
      kernel = (rate * shape) >> shapeShift;
    }
    tails += tail;
    kernels += kernel;
    rates += rate;
    rise += riseStep;
    shape += shapeStep;
    halves += halvesStep;
    const lesser = rate < kernel ? rate : kernel;
    const least = lesser < tail ? lesser : tail;
    if (tails > longest) return undefined;
    if (least >= roomy && least <= long) continue;
    if (least < floor || kernels > longest) return undefined;
    const shift = least < roomy ? rescale : -rescale;
    [tail, kernel, rate, tails, kernels, rates] = [tail, kernel, rate, tails, kernels, rates].map((n) => n << shift);
    scale += Number(shift);
  }

  const spread = a.tier.of(2 * error).scaleBy(-precision);
  const ball = (whole: bigint): Ball => {
    const point = fixed.ball(whole, 0, scale, bitLength(whole));
    return point.widenBy(point.mul(spread));
  };
  return {
    sums: { tail: ball(tails), kernel: ball(kernels), rate: ball(rates) },
    last: { tail: ball(tail), kernel: ball(kernel), rate: ball(rate) },
  };
}
