import type { Ball, Tier } from "../../ball/ball.js";
import { inverseRootTwoPi, perTier } from "../../ball/constants.js";
import { PowerSeries } from "../../ball/polynomial.js";
import { log1pMinusSeries } from "../../ball/taylor.js";
import { halvesOf } from "./half-shapes.js";
import { risingBetween } from "./rising.js";

const tangentNumbers = [0n, 1n];
/** The values that the latest tangent number took at the stages 1, 2, … of the recurrence. */
const stages = [0n, 1n];

/** The nth of 1, 2, 16, 272, …, counting from 1, by the recurrence of Knuth and Buckholtz (1967), one column at a time. */
function tangentNumber(n: number): bigint {
  for (let j = tangentNumbers.length; j <= n; j++) {
    stages[1] *= BigInt(j - 1);
    for (let k = 2; k < j; k++) stages[k] = BigInt(j - k) * stages[k] + BigInt(j - k + 2) * stages[k - 1];
    tangentNumbers.push((stages[j] = 2n * stages[j - 1]));
  }
  return tangentNumbers[n];
}

/** B[2n] / (2n·divisor), from B[2n] / 2n = ±T[n] / (4^n·(4^n − 1)). */
export function bernoulliOverIndex(tier: Tier, n: number, divisor: number): Ball {
  const numerator = n % 2 === 1 ? tangentNumber(n) : -tangentNumber(n);
  return tier.ofExact({ numerator, denominator: BigInt(divisor) * (4n ** BigInt(n) - 1n), twos: -2 * n, tens: 0 });
}

/**
 * z·δ(z) ~ Σ B[2n] / (2n·(2n − 1)) · z^(2 − 2n) as a series in 1/z².
 * For real z > 0 the error is at most the first omitted term (DLMF 5.11(ii)).
 */
const STIRLING = new PowerSeries((k, tier) => bernoulliOverIndex(tier, k + 1, 2 * k + 1));

/**
 * Stirling's series is used from here on. Its least term, about e^(−2πz), is then far below 2^−goal. At a high goal a later
 * start pays, since each term saved is a long multiplication.
 */
export const stirlingStart = (goal: number): number => (goal < 100 ? 2.5 + goal / 9 : goal < 500 ? goal / 6 : goal / 4);

/** Halves of whole degrees of freedom are the usual shapes, so δ is tabulated there, up to half of this. */
const TABULATED_HALVES = 4096;
const tableOfHalves = perTier(() => new Array<Ball | undefined>(TABULATED_HALVES));

const tabulatedGoal = ({ goal }: Tier): number => 1.1 * goal + 8;

function isTabulated(z: Ball, goal: number): boolean {
  return goal <= tabulatedGoal(z.tier) && halvesOf(z, TABULATED_HALVES) > 0;
}

/** How far z must be raised for δ to come from the table or the series alone; 0 unless z > 0. */
export function stirlingSteps(z: Ball, goal: number): number {
  const steps = Math.ceil(stirlingStart(goal) - z.approximate());
  return steps > 0 && z.isPositive() && !isTabulated(z, goal) ? steps : 0;
}

/**
 * δ(z) = log Γ(z) − (z − 1/2)·log z + z − log √(2π) for z > 0, to an absolute accuracy of about `goal` bits.
 * The result may be shared, so it must not be changed in place.
 */
export function stirlingRemainder(z: Ball, goal: number): Ball {
  if (!isTabulated(z, goal)) return shiftedRemainder(z, goal);
  return (tableOfHalves(z.tier)[(2 * z.approximate()) | 0] ??= shiftedRemainder(z, tabulatedGoal(z.tier)));
}

function shiftedRemainder(z: Ball, goal: number): Ball {
  if (!z.isPositive()) return z.tier.indeterminate();
  const steps = Math.ceil(stirlingStart(goal) - z.approximate());
  if (steps <= 0) {
    const inverse = z.recip();
    return STIRLING.sum(inverse.sqr(), goal - 2 + inverse.magnitude()).mulBy(inverse);
  }
  // With w = z + n, Γ(w) = z·(z + 1)···(w − 1)·Γ(z) gives δ(z) = δ(w) − n + (z + 1/2)·log(w/z) + log(w^(n−1) / rising).
  const w = z.add(steps);
  const sum = w.div(z).log().mulBy(z.add(0.5)).subBy(steps);
  if (steps > 1)
    sum.addBy(
      w
        .pown(steps - 1)
        .divBy(risingBetween(z, w, steps))
        .log(),
    );
  return sum.addBy(shiftedRemainder(w, goal - 1));
}

/** Below this relative excess, log(1 + u) − u comes from its series, since the subtraction would cancel. */
const SMALL_EXCESS = 1 / 64;

/** a·log(value / a) − excess, where value = a + excess > 0, to an absolute accuracy of about `goal` bits. */
export function logDecline(a: Ball, value: Ball, excess: Ball, goal: number): Ball {
  // Doubles decide, unless a is past them.
  const shape = a.approximate();
  const isLarge = shape < Infinity ? excess.bound() > SMALL_EXCESS * shape : excess.div(a).bound() > SMALL_EXCESS;
  if (isLarge) return value.div(a).log().mulBy(a).subBy(excess);
  const u = excess.div(a);
  const size = Math.max(0, excess.magnitude() + u.magnitude());
  return log1pMinusSeries(u, Math.min(goal + size, a.tier.bits)).mulBy(a);
}

const logRootTwoPi = perTier((tier: Tier) => inverseRootTwoPi(tier).recip().log());

/** log Γ(z) for z > 0. */
export function logGamma(z: Ball): Ball {
  const leading = z.log().mulBy(z.sub(0.5)).subBy(z).addBy(logRootTwoPi(z.tier));
  return leading.addBy(stirlingRemainder(z, z.tier.goal + 8));
}

/** log B(a, b) for a, b > 0, arranged so that a large shape does not cancel against itself. */
export function logBeta(a: Ball, b: Ball): Ball {
  const goal = a.tier.goal + 8;
  const sum = a.add(b);
  const declines = b.div(a).log1p().mulBy(a).addBy(a.div(b).log1p().mulBy(b));
  return sum
    .div(a.mul(b))
    .log()
    .scaleBy(-1)
    .subBy(declines)
    .addBy(logRootTwoPi(a.tier))
    .addBy(stirlingRemainder(a, goal))
    .addBy(stirlingRemainder(b, goal))
    .subBy(stirlingRemainder(sum, goal));
}
