// The recurrences of stepwise.ts on bare pairs of doubles, which is about four times as fast as on balls.
//
// Between j and j + 1 let g be the ratio of the weights and q that of z + j·x and a + j + 1, each in the direction of the step.
// The new rate is g·rate·q. The new tail is g·tail plus g·rate upward, and plus the new rate downward. Kernels are (a + j)·rate.
//
// Every quantity is positive, and steps only add, multiply and divide, so relative errors add up along each path to a result.
// A path through one step meets the relative radii of μ, of z + j·x and of a + j + 1, at most seven operations, and two
// readings. The tails are linear in the first one, so its radius is carried apart, by the product of the g alone.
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
  type Words,
} from "../../ball/paired/pair.js";
import { sumError } from "../../rounding/error-free.js";
import type { Mixture, Stepped, Terms } from "./terms.js";

/** A longer sum would lose too many bits. Larger indices have halves that are no heads. */
const MOST_STEPS = 2000;
const LARGEST_INDEX = 1e7;
/** A larger relative error is left to balls. So COMPOUNDING serves. */
const WIDEST = 1e-6;
/** With rates and weights above this, every size in a step is above 2^−900. */
const SMALLEST = 1e-150;

/** The midpoints of a mixture, and of the first tail and rate. All are positive, but x and the tail may be 0. */
type Start = Readonly<Record<"a" | "x" | "z" | "mean" | "tail" | "rate", Words>>;

/** The last terms and the sums, each in two parts. The moment is the sum of j·rate, and a weight is a product of the g. */
type Run = Readonly<
  Record<`${"tail" | "rate" | "tails" | "rates" | "moment"}${"" | "Tail"}` | "weight" | "weights", number>
>;

/** Undefined if a term grows too small. An engine inlines only so much into one function, so this holds the loop alone. */
function run(start: Start, from: number, to: number): Run | undefined {
  const { a, x, z, mean } = start;
  const isUp = from < to;
  const xHead = headOf(x.hi);
  const xTail = midpointTail(x, xHead);
  const mu = headOf(mean.hi);
  const muTail = midpointTail(mean, mu);
  let tail = headOf(start.tail.hi);
  let tailTail = midpointTail(start.tail, tail);
  let rate = headOf(start.rate.hi);
  let rateTail = midpointTail(start.rate, rate);
  let tails = 0;
  let tailsTail = 0;
  let rates = 0;
  let ratesTail = 0;
  let moment = 0;
  let momentTail = 0;
  let weight = 1;
  let weights = 0;
  for (let index = +from; isUp ? index < to : index > to;) {
    const j = isUp ? index++ : --index;
    const argument = headOf(z.hi + j * x.hi);
    const argumentTail = multiplyAddTail(xHead, xTail, j, 0, z.hi, z.lo, argument);
    const shape = headOf(a.hi + (j + 1));
    const shapeTail = shiftTail(a, j + 1, shape);
    const g = headOf(isUp ? mean.hi / (j + 1) : (j + 1) / mean.hi);
    const gTail = quotientTail(isUp ? mu : j + 1, isUp ? muTail : 0, isUp ? j + 1 : mu, isUp ? 0 : muTail, g);
    const above = isUp ? argument : shape;
    const aboveTail = isUp ? argumentTail : shapeTail;
    const below = isUp ? shape : argument;
    const belowTail = isUp ? shapeTail : argumentTail;
    const q = headOf((above + aboveTail) / (below + belowTail));
    const qTail = quotientTail(above, aboveTail, below, belowTail, q);

    const plainGain = (g + gTail) * (rate + rateTail);
    const gain = headOf(plainGain);
    const gainTail = productTail(g, gTail, rate, rateTail, gain);
    rate = headOf(plainGain * (q + qTail));
    rateTail = productTail(gain, gainTail, q, qTail, rate);
    const added = isUp ? gain : rate;
    const addedTail = isUp ? gainTail : rateTail;
    const next = headOf((g + gTail) * (tail + tailTail) + (added + addedTail));
    tailTail = multiplyAddTail(g, gTail, tail, tailTail, added, addedTail, next);
    tail = next;
    weight *= g + gTail;
    if (!(rate > SMALLEST && weight > SMALLEST)) return undefined;

    // The tails of a sum total at most 1.2·h times it, so their roundings cost under PAIR_ERROR / 4 of it in a step.
    tailsTail += sumError(tails, tail, tails + tail) + tailTail;
    tails += tail;
    ratesTail += sumError(rates, rate, rates + rate) + rateTail;
    rates += rate;
    momentTail += sumError(moment, index * rate, moment + index * rate) + index * rateTail;
    moment += index * rate;
    weights += weight;
  }
  return { tail, tailTail, rate, rateTail, tails, tailsTail, rates, ratesTail, moment, momentTail, weight, weights };
}

/** The relative radius of a ball that is 0 or has a positive midpoint, and else NaN. */
const blurOf = ({ hi, rad }: Words): number => (hi > 0 ? rad / hi : hi === 0 && rad === 0 ? 0 : NaN);

/** As `fixedSteps`, for indices ≥ 0 that are multiples of 1/2. Undefined if the numbers are too wide, large or small. */
export function pairedSteps(
  pairs: Pairs,
  mixture: Pick<Mixture, "a" | "x" | "z" | "mean">,
  first: Terms,
  from: number,
  to: number,
): Stepped | undefined {
  const count = Math.abs(to - from);
  const a = pairs.words(mixture.a);
  const x = pairs.words(mixture.x);
  const z = pairs.words(mixture.z);
  const mean = pairs.words(mixture.mean);
  const tail = pairs.words(first.tail);
  const rate = pairs.words(first.rate);
  if (!a || !x || !z || !mean || !tail || !rate || !(count > 0 && count <= MOST_STEPS && from + to < LARGEST_INDEX))
    return;
  // The readings take 1/8 of their 2 PAIR_ERROR. The rest covers those of the first terms, and the sums.
  const stepError = blurOf(mean) + blurOf(z) + blurOf(x) + blurOf(a) + 9 * PAIR_ERROR; // error term
  const error = (blurOf(rate) + count * stepError) * COMPOUNDING; // error term
  if (!(error < WIDEST && tail.hi >= 0 && a.hi > 0 && z.hi > 0 && mean.hi > 0 && rate.hi > 0)) return undefined;
  const end = run({ a, x, z, mean, tail, rate }, from, to);
  if (!end) return undefined;

  const carried = tail.rad * COMPOUNDING;
  const inTail = end.tail * error + end.weight * carried; // error term
  const inTails = end.tails * error + end.weights * carried; // error term
  const inRate = end.rate * error; // error term
  const inRates = end.rates * error; // error term
  const inMoment = end.moment * error; // error term
  const lastTail = pairs.ball(end.tail, end.tailTail, inTail);
  const tails = pairs.ball(end.tails, end.tailsTail, inTails);
  const lastRate = pairs.ball(end.rate, end.rateTail, inRate);
  const rates = pairs.ball(end.rates, end.ratesTail, inRates);
  const kernels = rates.mul(mixture.a).addBy(pairs.ball(end.moment, end.momentTail, inMoment));
  const last = { tail: lastTail, kernel: mixture.a.add(to).mulBy(lastRate), rate: lastRate };
  const sums = { tail: tails, kernel: kernels, rate: rates };
  // An overflow shows in these two.
  return sums.tail.isDeterminate() && kernels.isDeterminate() ? { sums, last } : undefined;
}
