import { type Ball, EXPONENT_LIMIT } from "../ball/ball.js";
import { bitsForDigits, commonDigits, EXPANDED_EXPONENT, roundEnds } from "../ball/decimal.js";
import { SECOND_OF_WORK } from "../ball/work.js";
import { type Decimal, roundToDigits, scientific } from "../rounding/decimal.js";
import { DomainError, LimitError } from "../rounding/errors.js";
import { addExact, type Exact } from "../rounding/exact.js";
import type { Bounds } from "../interval/bounds.js";

/** What rounding needs of a number that refines itself. See the members of Verified. */
interface Refinable extends Bounds {
  readonly isRange: boolean;
  readonly isLiteral: boolean;
  readonly obstacle: string | undefined;
  exact(): Exact | undefined;
  provesEqual(candidate: Exact): boolean;
  refine<T>(accept: (ball: Ball) => T | undefined, goal: number, budget: number): T | undefined;
}

export const MAX_DIGITS = 1000;
const MAX_DECIMAL_EXPONENT = 1e15;
/** A power of two just past 10^MAX_DECIMAL_EXPONENT. */
const MAX_BINARY_EXPONENT = 0.84 * EXPONENT_LIMIT;

/** Up to this many digits the budget only stops a hang. Past it, a request may be refused as too much work. */
const PROMISED_DIGITS = 100;
const budgetFor = (count: number): number => (count <= PROMISED_DIGITS ? 60 : 10) * SECOND_OF_WORK;

/** A ball that is this many bits short of the goal spans a last digit, so its ends round differently. */
const HOPELESS_BITS = 10;

/** Whether a ball is too near 0 or too large for its digits to be given. */
export function isBeyondDigits(ball: Ball): boolean {
  return Math.abs(ball.magnitude()) > MAX_BINARY_EXPONENT;
}

const beyondLimit = (): LimitError => new LimitError("digits: the decimal exponent of the value is beyond ±1e15");

/** See Verified.digits. */
export function digitsOf(value: Refinable, count: number): string {
  if (!Number.isInteger(count) || count < 1) {
    throw new DomainError(`digits: the count must be a whole number of at least 1, not ${String(count)}`);
  }
  if (count > MAX_DIGITS) throw new LimitError(`digits: the count must be at most ${MAX_DIGITS}, not ${count}`);
  if (value.lo === value.hi && !Number.isFinite(value.lo)) return String(value.lo);
  if (value.lo > value.hi) throw new DomainError("digits: there is no value, as an operation was outside its domain");
  const decimal = nearestDecimal(value, count);
  if (Math.abs(decimal.exponent) > MAX_DECIMAL_EXPONENT) throw beyondLimit();
  return scientific(decimal, count);
}

/** The number halfway between two decimals of `count` digits. */
function halfway(low: Decimal, high: Decimal, count: number): Exact {
  const [from, to] = [low, high].map(({ significand, exponent }) => ({
    numerator: significand,
    denominator: 2n,
    twos: 0,
    tens: exponent - count + 1,
  }));
  return addExact(from, to);
}

function nearestDecimal(value: Refinable, count: number): Decimal {
  const goal = bitsForDigits(count) + 4;
  const round = (exact: Exact | undefined): Decimal | undefined =>
    exact && Math.abs(exact.twos) < EXPANDED_EXPONENT ? roundToDigits(exact, count, "nearest") : undefined;
  let tie: Exact | undefined;
  const accept = (ball: Ball): Decimal | undefined => {
    if (!ball.isDeterminate() || ball.accuracy() < goal - HOPELESS_BITS) return undefined;
    const common = commonDigits(ball, count);
    if (common) return common;
    // A ball that is short of the goal seldom passes the exact roundings below, and the next rung costs little more.
    if (ball.tier.bits < goal && ball.accuracy() < goal && !value.isRange) return undefined;
    // Rounding is monotone, so what both ends round to, the value between them rounds to.
    const [low, high] = roundEnds(ball, count, "nearest", "nearest");
    if (low.significand === high.significand && low.exponent === high.exponent) return low;
    if (ball.accuracy() < goal) return undefined;
    tie = halfway(low, high, count);
    return round(value.exact() ?? (value.provesEqual(tie) ? tie : undefined));
  };
  const decimal = (value.isLiteral ? round(value.exact()) : undefined) ?? value.refine(accept, goal, budgetFor(count));
  if (decimal) return decimal;
  if (tie && !value.isRange) {
    const point = scientific(roundToDigits(tie, count + 1, "nearest"), count + 1);
    throw new LimitError(
      `digits: the value is too near the rounding tie ${point} to prove a side; ask for one more digit`,
    );
  }
  if (!value.isRange) throw new LimitError(`digits: no precision within reach gives ${count} digits of ${value}`);
  if (value.obstacle) throw new LimitError(`digits: ${count} digits of ${value} are not known: ${value.obstacle}`);
  const isExtreme =
    Math.max(-value.lo, value.hi) <= Number.MIN_VALUE || Math.max(value.lo, -value.hi) >= Number.MAX_VALUE;
  throw isExtreme
    ? beyondLimit()
    : new LimitError(`digits: the ends of the range ${value} differ within ${count} digits`);
}
