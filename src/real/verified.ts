import type { Ball, Tier } from "../ball/ball.js";
import { FAST } from "../ball/fast-ball.js";
import { climb } from "../ball/ladder.js";
import { tripleRung } from "../ball/triple-ball.js";
import { OutOfWork, SECOND_OF_WORK, withBudget } from "../ball/work.js";
import type { Bounds } from "../interval/bounds.js";
import { Interval, type Real } from "../interval/interval.js";
import { LimitError } from "../rounding/errors.js";
import { compareExact, type Exact, exactOf, ONE, mulExact, roundExact, subExact } from "../rounding/exact.js";
import { nextUp } from "../rounding/neighbours.js";
import { parseNumeral } from "../rounding/numeral.js";
import type { Definition } from "./definition.js";
import { derive, isNarrow, LONGEST_CHAIN } from "./derive.js";
import { digitsOf, isBeyondDigits } from "./digits.js";
import { Expression } from "./expression.js";
import { Forward } from "./forward.js";
import type { ForwardOperation } from "./operations.js";
import type { Source } from "./source.js";

export type { Definition };

/** The ladder ended before it could settle a question. Exact ties end this way, unless they are recognised. */
export class Undecided extends LimitError {}

/** The work allowed for a first enclosure, for one comparison, and for a refinement. They stop hangs, not slow cases. */
const ENCLOSURE_BUDGET = 8 * SECOND_OF_WORK;
const COMPARISON_BUDGET = 2 * SECOND_OF_WORK;
const REFINEMENT_BUDGET = 20 * SECOND_OF_WORK;

/** A comparison gives up this many bits past double precision: enough for any claim of a thousand digits. */
const COMPARISON_REACH = 3600;
/** What the first rung could not tell apart needs more than its bits, so the ladder starts at the second. */
const COMPARISON_GOAL = 80;

/** An argument is refined to this many bits short of the goal of the tier that uses it. */
const ARGUMENT_SLACK = 6;
/** Above this, 1 − x loses too much to the subtraction. */
const NEAR_ONE = 0.9;

/** A number that is beyond all balls is far above 2^this in size. */
const ORDINARY_MAGNITUDE = 1e6;

/** A definition refines its arguments by recursion, so it counts as this many operations of a chain. */
const NESTED_DEPTH = LONGEST_CHAIN / 200;
/** The greatest depth among the numbers that the running `verify` has read. */
let deepestRead = 0;

type Sign = -1 | 0 | 1;

/**
 * A real number with proof: an interval at most 2 ulps wide around it, that can refine itself. As an argument it stands
 * for the number, not the interval, so chained calls stay as narrow. So do its arithmetic and elementary functions, which
 * return a `Verified` unless an operand is a plain `Interval`. An infinite result has `lo` = `hi` = ±Infinity.
 * When an argument was a plain `Interval`, the result holds the whole range, and is as wide as that.
 * @example normal().cdf(1).digits(20); // "8.4134474606854294859e-1"
 */
export class Verified extends Forward<Verified> {
  readonly #definition: Definition | undefined;
  /** The narrowest ball so far. */
  #ball: Ball | undefined;
  #latestTier: Tier | undefined;
  #exact: Exact | undefined | null = null;
  #complement: Verified | undefined;
  readonly #obstacle: string | undefined;
  #depth = 0;
  /** Whether it is proven larger in size than every ordinary number. */
  #isBeyondBalls = false;

  /** @internal Without a definition, it is the double `lo`, or a range if `hi` differs. See `obstacle`. */
  constructor(lo: number, hi: number, definition?: Definition, ball?: Ball, obstacle?: string) {
    super(lo, hi);
    this.#definition = definition;
    this.#ball = ball;
    this.#obstacle = lo < hi ? obstacle : undefined;
  }

  /** @internal A finite number of this sign that is proven to be beyond all balls. */
  static beyondBalls(sign: number): Verified {
    const result = sign > 0 ? new Verified(Number.MAX_VALUE, Infinity) : new Verified(-Infinity, -Number.MAX_VALUE);
    result.#isBeyondBalls = true;
    return result;
  }

  /** @internal Encloses a definition, and notes in the result how deep the numbers were that it read. */
  static nested(definition: Definition): Verified | undefined {
    const outer = deepestRead;
    deepestRead = 0;
    try {
      const result = attemptEnclosure(definition, FAST) ?? climbFurther(definition);
      if (result && (result.#ball || !result.isLiteral)) result.#depth = deepestRead + NESTED_DEPTH;
      return result;
    } finally {
      deepestRead = Math.max(outer, deepestRead);
    }
  }

  /**
   * Why the enclosure is more than 2 ulps wide, in words for people; undefined if it is not.
   * @example real(2).sqrt().whyWide; // undefined
   */
  get whyWide(): string | undefined {
    return isNarrow(this) ? undefined : (this.#obstacle ?? "an argument was a range, or was taken as one");
  }

  /**
   * The true value rounded to nearest at `count` significant digits, like "4.563e-1". At a tie either neighbour may come.
   * @throws DomainError unless `count` is a positive whole number.
   * @throws LimitError past 1000 digits, a decimal exponent of ±1e15 or the work budget, or if a range has no such digits.
   * Also if the value is neither proven to be a tie nor told from one: ask for one more digit.
   */
  digits(count: number): string {
    return digitsOf(this, count);
  }

  /** @internal Whether it is known only as the interval [lo, hi]. */
  get isRange(): boolean {
    return this.#obstacle !== undefined || !this.isRefinable;
  }

  /** @internal */
  private get isRefinable(): boolean {
    return this.lo === this.hi || (this.#definition !== undefined && !(this.#ball && isBeyondDigits(this.#ball)));
  }

  /** @internal What kept one real number from being enclosed more closely. Functions take such a number as a range. */
  get obstacle(): string | undefined {
    return this.#obstacle;
  }

  /** @internal The number as an operand, unless it is known only by its enclosure. */
  get source(): Source | undefined {
    if (this.#definition instanceof Expression) return this.#definition;
    return this.#definition || this.lo === this.hi ? this : undefined;
  }

  /** @internal Whether `at` knows more than the doubles do. */
  get hasBall(): boolean {
    return this.#ball !== undefined || this.source !== undefined;
  }

  /** @internal */
  get depth(): number {
    return this.#definition instanceof Expression ? this.#definition.depth : this.#depth;
  }

  /** @internal */
  deficit(unit: 1 | -1): Source | undefined {
    if (this.isLiteral) return exactly(subExact(ONE, mulExact(this.exact() as Exact, exactOf(unit))));
    try {
      return unit === 1 && this.hi <= 1 && this.#definition?.complement ? this.oneMinus() : undefined;
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  /** @internal */
  protected single(y: Real): Verified | undefined {
    if (y instanceof Interval) return y instanceof Verified ? y : undefined;
    if (typeof y === "bigint") return ofRational(exactOf(y));
    if (typeof y !== "string") return Number.isFinite(y) ? exactly(y) : undefined;
    const value = parseNumeral(y);
    return typeof value === "number" ? this.single(value) : ofRational(value);
  }

  /** @internal */
  protected refined(operation: ForwardOperation, y: Verified, range: Interval): Verified {
    const result = derive(operation, this, y, range);
    if ("numerator" in result) return ofRational(result);
    return new Verified(result.lo, result.hi, result.expression, result.ball, result.obstacle);
  }

  /** @internal Whether it is a double or a numeral, rather than the result of a computation. */
  get isLiteral(): boolean {
    return !this.isRange && this.#ball === undefined;
  }

  /** @internal */
  get origin(): unknown {
    return this.#definition?.origin;
  }

  /** @internal The number as a rational, if that is known. */
  exact(): Exact | undefined {
    if (this.#exact === null) {
      this.#exact =
        this.lo === this.hi && Number.isFinite(this.lo) ? exactOf(this.lo) : ifShort(() => this.#definition?.exact?.());
    }
    return this.#exact;
  }

  /** @internal Whether a test of its definition proves the number to be this rational. */
  provesEqual(candidate: Exact | undefined): boolean {
    if (!candidate || !this.#definition?.equals || this.isRange) return false;
    const isNear = roundExact(candidate, "up") >= this.lo && roundExact(candidate, "down") <= this.hi;
    return isNear && this.#definition.equals(candidate);
  }

  /** @internal The number as an argument of a computation on `tier`. The ball may be shared: do not change it. */
  at(tier: Tier): Ball {
    if (this.lo === this.hi) return tier.of(this.lo);
    if (!this.#definition) return this.#ball ? tier.adopt(this.#ball) : tier.of(this.lo).hull(tier.of(this.hi));
    if (!this.#ball) return asBall(this.#definition.evaluate(tier), tier);
    deepestRead = Math.max(deepestRead, this.depth);
    if (tier !== FAST && tier !== this.#latestTier && this.#ball.accuracy() < tier.bits) {
      // The caller's own tier has the guard bits that its use of the number needs.
      this.#latestTier = tier;
      this.improve(tier);
      // A ball around 0 may be 0, which has no accurate bits at any precision.
      if (!this.#obstacle && this.#ball.accuracy() > 0) this.enclose(tier.goal - ARGUMENT_SLACK);
    }
    return tier.adopt(this.#ball);
  }

  /** @internal 1 minus the number, in the same way. */
  complementAt(tier: Tier): Ball {
    if (this.hi <= NEAR_ONE || !this.#definition?.complement) return this.at(tier).oneMinus();
    const complement = this.oneMinus();
    if (complement.isRange) throw new Undecided("an argument is nearer to 1 than any precision can tell");
    return complement.at(tier);
  }

  /** @internal 1 minus a number that is at most 1. */
  oneMinus(): Verified {
    const definition = this.#definition;
    if (this.isLiteral && this.lo >= 0.5) return (this.#complement ??= exactly(subExact(ONE, this.exact() as Exact)));
    return (this.#complement ??= verify({
      evaluate: (tier) => definition?.complement?.(tier) ?? this.at(tier).oneMinus(),
      exact: () => {
        const exact = this.exact();
        return exact && subExact(ONE, exact);
      },
      guard: () => guardOf(definition),
      above: definition?.below === 1 ? 0 : undefined,
    }));
  }

  /** @internal Runs the ladder for this number until `accept` returns a value. */
  refine<T>(accept: (ball: Ball) => T | undefined, goal: number, budget: number): T | undefined {
    const known = this.#ball && accept(this.#ball);
    if (known !== undefined) return known;
    if (!this.isRefinable) return this.#ball ? undefined : accept(this.at(FAST));
    return climb((tier) => accept(this.improve(tier)), {
      goal,
      budget,
      guard: () => guardOf(this.#definition),
      quickerRung: tripleRung,
    });
  }

  /** @internal Computes the number on `tier`, and keeps the ball if it is the narrowest so far. */
  private improve(tier: Tier): Ball {
    const ball = this.#definition ? asBall(this.#definition.evaluate(tier), tier) : this.at(tier);
    if (this.#ball && ball.accuracy() > this.#ball.accuracy()) this.#ball = ball;
    return ball;
  }

  /** @internal A ball of about `bits` accurate bits, or the best that the ladder reaches. @throws LimitError */
  enclose(bits: number): Ball {
    const accept = (ball: Ball): Ball | undefined => (ball.accuracy() >= bits ? ball : undefined);
    return this.refine(accept, bits, REFINEMENT_BUDGET) ?? this.#ball ?? this.at(FAST);
  }

  /** @internal The proven sign of this number minus `other`, or undefined if the ladder cannot tell. */
  compare(other: number | Exact | Verified): Sign | undefined {
    if (typeof other === "number") {
      if (other < this.lo || other > this.hi) return other < this.lo ? 1 : -1;
      if (this.lo === this.hi) return 0;
    }
    const y = other instanceof Verified ? other : exactly(other);
    if (y === this || (this.lo === this.hi && y.lo === this.lo && y.hi === this.lo)) return 0;
    if (this.exceeds(y)) return 1;
    if (y.exceeds(this)) return -1;
    try {
      return this.compareClosely(y);
    } catch (error) {
      if (error instanceof OutOfWork) return undefined;
      throw error;
    }
  }

  /** @internal Whether the doubles at hand prove this number to be the larger. Only an infinite result is infinite. */
  private exceeds(y: Verified): boolean {
    if (this.lo > y.hi || this.lo === Infinity || y.hi === -Infinity) return true;
    if (this.#isBeyondBalls && this.lo > 0 && isOrdinary(y)) return true;
    if (y.#isBeyondBalls && y.hi < 0 && isOrdinary(this)) return true;
    return (this.#definition?.above ?? NaN) >= y.hi || this.lo >= (y.#definition?.below ?? NaN);
  }

  /** @internal */
  private compareClosely(y: Verified): Sign | undefined {
    const signAt = (tier: Tier): Sign | undefined => {
      const difference = this.at(tier).sub(y.at(tier));
      return difference.isPositive() ? 1 : difference.isNegative() ? -1 : undefined;
    };
    const quick = signAt(FAST);
    if (quick !== undefined || this.isRange || y.isRange) return quick;
    const [left, right] = [this.exact(), y.exact()];
    const order = left && right && ifShort(() => compareExact(left, right));
    if (order !== undefined) return order;
    if (this.provesEqual(right) || y.provesEqual(left)) return 0;
    return climb(signAt, {
      goal: COMPARISON_GOAL,
      budget: COMPARISON_BUDGET,
      reach: COMPARISON_REACH,
      quickerRung: tripleRung,
    });
  }
}

const guardOf = (definition: Definition | undefined): number => definition?.guard?.() ?? 0;

const isOrdinary = (x: Verified): boolean => x.at(FAST).magnitude() < ORDINARY_MAGNITUDE;

/** The result of exact arithmetic, unless its numbers grow too long. */
function ifShort<T>(compute: () => T | undefined): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError && !(error instanceof OutOfWork)) return undefined;
    throw error;
  }
}

const asBall = (value: Ball | number, tier: Tier): Ball => (typeof value === "number" ? tier.indeterminate() : value);

/** A double, an infinity or a rational, as a Verified. */
export function exactly(x: number | Exact): Verified {
  return typeof x === "number" ? new Verified(x, x) : ofRational(x);
}

function ofRational(x: Exact, origin?: unknown): Verified {
  const lo = roundExact(x, "down");
  const hi = roundExact(x, "up");
  if (lo === hi) return new Verified(lo, hi);
  const evaluate = (tier: Tier): Ball => tier.ofExact(x);
  // A rational that is not a double lies strictly between its roundings.
  return new Verified(lo, hi, {
    evaluate,
    exact: () => x,
    complement: (tier) => evaluate(tier).oneMinus(),
    above: lo,
    below: hi,
    origin,
  });
}

function ofKnownRational(definition: Definition): Verified | undefined {
  return ifShort(() => {
    const exact = definition.exact?.();
    return exact && ofRational(exact, definition.origin);
  });
}

/** The result of one rung, if it is narrow enough or known exactly. */
function attemptEnclosure(definition: Definition, tier: Tier): Verified | undefined {
  const ball = definition.evaluate(tier);
  if (typeof ball === "number") return Verified.beyondBalls(ball);
  const lo = Math.max(ball.lower(), definition.above ?? -Infinity);
  const hi = Math.min(ball.upper(), definition.below ?? Infinity);
  const middle = nextUp(lo);
  const isClose = hi <= nextUp(middle);
  // A short double inside the ball, or a first ball around 0, may be the exact value.
  const mayBeExact = isClose ? middle < hi && Math.fround(middle) === middle : tier === FAST && lo < 0 && hi > 0;
  const known = mayBeExact ? ofKnownRational(definition) : undefined;
  if (known) return known;
  if (!isClose) return undefined;
  if (mayBeExact && definition.equals?.(exactOf(middle))) return exactly(middle);
  return lo === hi ? new Verified(lo, hi) : new Verified(lo, hi, definition, ball);
}

/** The ladder from its second rung on. The first nearly always serves, and is tried without these closures. */
function climbFurther(definition: Definition): Verified | undefined {
  const options = {
    goal: FAST.goal,
    guard: () => guardOf(definition),
    budget: ENCLOSURE_BUDGET,
    quickerRung: tripleRung,
  };
  return climb((tier) => attemptEnclosure(definition, tier), options);
}

/**
 * Climbs the ladder until the number is enclosed within 2 ulps.
 * @throws LimitError if the ladder or the work budget ends first.
 */
export function verify(definition: Definition): Verified {
  const result = Verified.nested(definition);
  if (result) return result;
  throw new Undecided("no precision within reach encloses the result to 2 ulps: the arguments are too extreme");
}

/**
 * A number that is known only to lie from `lo` to `hi`, and in `ball` if one is given. `reason` completes "it is wide
 * because …", and is told by `whyWide` and by the error of `digits`.
 */
export function wide(lo: number, hi: number, reason: string, ball?: Ball): Verified {
  return new Verified(lo, hi, undefined, ball, reason);
}

/**
 * `verify` for a number that is known to lie in `known`. If `budget` or the ladder ends first, the result is `known`
 * with the `reason`, and `digits` may still try with more work.
 */
export function verifyWithin(definition: Definition, known: Bounds, reason: string, budget: number): Verified {
  try {
    return withBudget(budget, () => verify(definition));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const ball = FAST.of(known.lo).hull(FAST.of(known.hi));
    if (!ball.isDeterminate()) return wide(known.lo, known.hi, reason);
    return new Verified(known.lo, known.hi, definition, ball, reason);
  }
}

/** The sign of x − y. @throws LimitError if the ladder cannot tell. */
export function decide(x: Verified, y: number | Exact | Verified): Sign {
  const sign = x.compare(y);
  if (sign === undefined)
    throw new Undecided(`no precision within reach tells ${String(x)} from a value that it may equal`);
  return sign;
}
