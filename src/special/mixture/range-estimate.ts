// Which indices of a mixture matter. The terms outside are bounded in terms.ts, so any range is valid.
import type { Ball } from "../../ball/ball.js";
import { powerOfTwo } from "../../rounding/binary.js";
import { type Mixture, peakIndex } from "./terms.js";

/** About the index of the largest kernel. */
export function estimatePeak(mixture: Mixture): number {
  const a = mixture.a.approximate();
  const mean = mixture.mean.approximate();
  const half = (a - 1 - mean * mixture.x.approximate()) / 2;
  const product = mean * mixture.z.approximate();
  const root = Math.sqrt(half * half + product);
  if (!(root < 1e150 && product > 1e-150)) return peakIndex(mixture).approximate();
  return half > 0 ? product / (root + half) : root - half;
}

/** The bits by which the bound on the low rates, kernel / (a + first), overestimates them. */
function lowRateExcess({ a, first }: Mixture, peak: number): number {
  const least = Math.max(a.approximate() + first, 5e-324);
  return Math.log2(least + peak) - Math.log2(least);
}

/** No range that is summed term by term reaches further from its peak. */
const LONGEST_WALK = 2e6;

/** Walks up or down from index `from` while the terms are above 2^−bits of the largest so far. */
function walk({ a, x, z, mean, first }: Mixture, from: number, step: number, upper: boolean, bits: number): number {
  // ρ(j) = (start + j·slope) / ((j + 1)(shape + j·inverseUnit)), in a unit that keeps every part within the doubles.
  const inverseUnit = 1 / Math.max(a.approximate(), 1);
  const shape = a.approximate() * inverseUnit;
  const mu = mean.approximate();
  const plainStart = z.approximate() * mu * inverseUnit;
  const start = plainStart > 1e-150 && plainStart < 1e150 ? plainStart : z.mul(mean).mulBy(inverseUnit).approximate();
  const slope = x.approximate() * mu * inverseUnit;
  // In the direction of the recurrence, the tails may fall no faster than the weights.
  const followsWeights = upper === step > 0;
  const end = step > 0 ? from + LONGEST_WALK : Math.max(first, from - LONGEST_WALK);
  const firstRatio = (): Ball => z.mul(mean).divBy(a);
  // Ratios that underflow count as 1e-150 below, which must not add terms that are far smaller still.
  if (start < 1e-150 && step > 0 && !upper && firstRatio().magnitude() < -bits) return from;
  let j = from;
  // The terms are size · 2^(left − bits) of the largest; the split keeps them from underflow.
  for (let size = 1, left = Math.ceil(bits), cap = 1, small = powerOfTwo(-left); j !== end; j += step) {
    const k = step > 0 ? j : j - 1;
    const rise = start + k * slope;
    const fall = (k + 1) * (shape + k * inverseUnit);
    let factor = step > 0 ? rise / fall : fall / rise;
    // With a tiny shape, both may underflow at k = 0.
    if (k === 0 && shape < 1e-100) factor = firstRatio().pown(step).approximate();
    // A ratio may be beyond the doubles either way, and 0 · ∞ would end the walk.
    if (factor < 1e-150 || factor > 1e150) factor = factor < 1 ? 1e-150 : 1e150;
    if (followsWeights) {
      const weightRatio = step > 0 ? mu / (k + 1) : (k + 1) / mu;
      if (weightRatio > factor) factor = weightRatio;
    }
    if (!(size * factor > small * (1 - factor))) break;
    size = size * factor < cap ? size * factor : cap;
    while (size < 1e-100) {
      size *= powerOfTwo(300);
      small = powerOfTwo(-(left -= 300));
      cap = Infinity;
    }
  }
  return j;
}

/** The lowest and the highest index to sum term by term. */
export function estimateRange(mixture: Mixture, peak: number, upper: boolean, goal: number): [number, number] {
  const { first } = mixture;
  const start = first + Math.max(0, Math.ceil(peak - first - 1.001));
  // With a tiny shape, component 0 has an upper tail as small as that shape, and the later ones matter all the more.
  const excess = lowRateExcess(mixture, peak + 1);
  return [
    walk(mixture, start, -1, upper, goal + excess),
    walk(mixture, start, 1, upper, start === first ? goal + excess : goal),
  ];
}

/** How to sample a long mixture: `count` nodes, `stride` apart, of which `below` lie under the peak. */
export interface Strides {
  readonly stride: number;
  readonly below: number;
  readonly count: number;
}

/** The terms fall at least as fast as Poisson weights whose mean is the peak. Undefined if they reach far toward 0. */
export function estimateStrides(mixture: Mixture, goal: number): Strides | undefined {
  const nats = (goal + 8) * Math.LN2;
  // The peak itself may be past the doubles. Spans are counted in deviations.
  const deviation = peakIndex(mixture).sqrt().approximate();
  const excess = Math.max(lowRateExcess(mixture, deviation) + Math.log2(deviation), 0);
  const lowSpan = Math.sqrt(2 * (nats + excess * Math.LN2));
  const highSpan = Math.sqrt(2 * nats) + nats / deviation;
  if (!(lowSpan < deviation / 2 && deviation < Infinity)) return undefined;
  const stride = Math.max(1, Math.floor(deviation * Math.sqrt((1 - lowSpan / deviation) / nats) * Math.PI * 0.97));
  const below = Math.ceil(lowSpan * (deviation / stride));
  return { stride, below, count: below + Math.ceil(highSpan * (deviation / stride)) };
}
