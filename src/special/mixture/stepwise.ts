import type { Ball } from "../../ball/ball.js";
import { fixedPointOf } from "../../ball/fixed/kernel.js";
import { pairsOf } from "../../ball/paired/pair.js";
import { fixedSteps } from "./fixed-steps.js";
import { pairedSteps } from "./paired-steps.js";
import {
  addTermsAbove,
  addTermsBelow,
  type Mixture,
  type ScaledTerms,
  type Stepped,
  TERM_NAMES,
  type Terms,
  termsAt,
  unknownTerms,
} from "./terms.js";

/** Fixed point pays from this many steps on. It keeps FIXED_GUARD bits past the goal, for a million steps. */
const FEWEST_FIXED_STEPS = 12;
const FIXED_GUARD = 24;
/** It gives all terms the error of the worst of the first three, so none may be more than this many bits short. */
const START_SLACK = 6;

/**
 * Sums a mixture from index `low` to `high` by recurrence, in the direction in which the tails grow by addition, and
 * bounds the rest.
 */
export function sumStepwise(mixture: Mixture, low: number, high: number, upper: boolean): ScaledTerms {
  const { tier } = mixture.a;
  const terms = termsAt(mixture, tier.of(upper ? low : high), upper);
  const sums = { log: terms.log, tail: terms.tail.copy(), kernel: terms.kernel.copy(), rate: terms.rate.copy() };
  if (!sums.tail.isDeterminate()) return unknownTerms(tier);
  if (!upper) {
    addTermsAbove(sums, mixture, tier.of(high), terms, upper);
    step(mixture, terms, sums, high, low);
  }
  if (low > mixture.first) addTermsBelow(sums, mixture, tier.of(low), terms, upper);
  if (upper) {
    step(mixture, terms, sums, low, high);
    addTermsAbove(sums, mixture, tier.of(high), terms, upper);
  }
  return sums;
}

/** Moves `terms` from one index to another, and adds all that follow the first to `sums`. */
function step(mixture: Mixture, terms: Terms, sums: Terms, from: number, to: number): void {
  const quick = stepByKernel(mixture, terms, from, to);
  if (!quick) return (from < to ? stepUp : stepDown)(mixture, terms, sums, from, to);
  terms.tail.set(quick.last.tail);
  terms.kernel.set(quick.last.kernel);
  terms.rate.set(quick.last.rate);
  accumulate(sums, quick.sums);
}

/** The steps by the kernel of the tier, if it has one that serves. */
function stepByKernel(mixture: Mixture, terms: Terms, from: number, to: number): Stepped | undefined {
  const { tier } = mixture.a;
  const pairs = pairsOf(tier);
  if (pairs) return pairedSteps(pairs, mixture, terms, from, to);
  const fixed = fixedPointOf(tier);
  if (!fixed || Math.abs(to - from) < FEWEST_FIXED_STEPS) return undefined;
  if (TERM_NAMES.some((name) => terms[name].accuracy() < tier.goal - START_SLACK)) return undefined;
  return fixedSteps(fixed, mixture, terms, { from, to, precision: Math.ceil(tier.goal) + FIXED_GUARD });
}

function accumulate(sums: Terms, terms: Terms): void {
  sums.tail.addBy(terms.tail);
  sums.kernel.addBy(terms.kernel);
  sums.rate.addBy(terms.rate);
}

/** z + j·x, written into `target`. It is computed afresh: stepping down to z by subtraction could cancel. */
function argumentAt({ x, z }: Mixture, j: number, target: Ball): Ball {
  return x.isZero() ? z : target.set(x).mulBy(j).addBy(z);
}

/** With g = w[j + 1] / w[j]: tail[j + 1] = g·(tail[j] + rate[j]) and kernel[j + 1] = g·rate[j]·(z + j·x). */
function stepUp(mixture: Mixture, terms: Terms, sums: Terms, from: number, to: number): void {
  const { a, mean } = mixture;
  const { tail, kernel, rate } = terms;
  const weightRatio = mean.copy();
  const scratch = mean.copy();
  for (let j = from; j < to; j++) {
    weightRatio.set(mean).divBy(j + 1);
    tail.addBy(rate).mulBy(weightRatio);
    kernel
      .set(rate)
      .mulBy(weightRatio)
      .mulBy(argumentAt(mixture, j, scratch));
    rate.set(kernel).divBy(scratch.set(j + 1).addBy(a));
    accumulate(sums, terms);
  }
}

/** With g = w[j] / w[j + 1]: rate[j] = g·kernel[j + 1] / (z + j·x) and tail[j] = g·tail[j + 1] + rate[j]. */
function stepDown(mixture: Mixture, terms: Terms, sums: Terms, from: number, to: number): void {
  const { a } = mixture;
  const { tail, kernel, rate } = terms;
  const inverseMean = mixture.mean.recip();
  const weightRatio = a.copy();
  const scratch = a.copy();
  for (let j = from - 1; j >= to; j--) {
    weightRatio.set(j + 1).mulBy(inverseMean);
    rate
      .set(kernel)
      .mulBy(weightRatio)
      .divBy(argumentAt(mixture, j, scratch));
    tail.mulBy(weightRatio).addBy(rate);
    kernel.set(j).addBy(a).mulBy(rate);
    accumulate(sums, terms);
  }
}
