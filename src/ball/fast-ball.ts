import { exponentOf, powerOfTwo, scaleDown, scaleUp } from "../rounding/binary.js";
import { addDown, addUp } from "../rounding/directed.js";
import { productError, sumError } from "../rounding/error-free.js";
import type { Exact } from "../rounding/exact.js";
import { Ball, type Dyadic, EXPONENT_LIMIT, type Operand, ROUND_UP, type Tier } from "./ball.js";
import { ballOfDyadic, ballOfExact, ballOfWhole, dyadicOfWords } from "./conversion.js";
import { estimateSqrt } from "../rounding/sqrt-estimate.js";
import { tableExp, tableExpm1, tableLog, tableLog1p } from "./fast-elementary.js";
import { PAIR_GOAL, type Pairs, type Words } from "./paired/pair.js";
import { newtonSqrt } from "./square-root.js";

/** The unit roundoff u. */
const U = Number.EPSILON / 2;
/** 16u²: a bound on the relative rounding error of a product or a quotient, derived beside each. */
const WORD_ERROR = 16 * U * U;
/** Sizes stay within 2^±RANGE, so that products and quotients of two stay far from overflow and underflow. */
const RANGE = 300;
const LARGEST = powerOfTwo(RANGE);
const SMALLEST = 1 / LARGEST;
/** Above 2^−770: covers what is lost to underflow when a ball of size 2^RANGE is scaled by a factor that underflows. */
const UNDERFLOW = 1e-230;

/**
 * The double-double ball (hi + lo ± rad) · 2^exponent.
 *
 * Invariants:
 * - |lo| is at most half an ulp of hi, and so at most u·|hi|. Rounding is monotone, so this survives an underflow.
 * - The size |hi| + rad is 0, or ∞ (indeterminate), or within 2^±RANGE but for a few ulps: `settle` tests a rounded size,
 *   and `rescale` rounds the radius up after its test. No bound needs more than 2^±(RANGE + 1).
 * - The exponent is 0 whenever the value itself is within that range, so the usual case never touches it.
 *
 * The fast two-sum, hi = a + b and lo = b − (hi − a), is exact if |b| ≤ |a|, or if both are below 2^−1022.
 */
class FastBall extends Ball {
  declare tier: Tier;
  declare hi: number;
  declare lo: number;
  declare rad: number;
  declare exponent: number;

  copy(): FastBall {
    return fastBall(this.tier, this.hi, this.lo, this.rad, this.exponent);
  }

  set(x: Operand): this {
    if (typeof x === "number") {
      this.hi = x;
      this.lo = this.rad = this.exponent = 0;
      return this.settle();
    }
    const y = x as FastBall;
    this.hi = y.hi;
    this.lo = y.lo;
    this.rad = y.rad;
    this.exponent = y.exponent;
    return this;
  }

  addBy(x: Operand): this {
    return this.addSigned(operand(x), 1);
  }

  subBy(x: Operand): this {
    return this.addSigned(operand(x), -1);
  }

  private addSigned(y: FastBall, sign: number): this {
    if (this.exponent !== y.exponent) return this.addUnaligned(y, sign);
    const other = sign * y.hi;
    const high = this.hi + other;
    const low = this.lo + sign * y.lo;
    const rest = sumError(this.hi, other, high) + low;
    // Only `low` and `rest` are rounded, each by at most u times itself; when `low` is 0, neither is.
    // ROUND_UP covers 3 roundings. Only the product with U can lose to underflow.
    // `UNDERFLOW` is hidden by that product, since the error of a sum is itself a multiple of 2^−1074.
    const rounding = low === 0 ? 0 : U * (Math.abs(low) + Math.abs(rest)) + UNDERFLOW; // error term
    this.hi = high + rest;
    this.lo = sumError(high, rest, this.hi);
    this.rad = (this.rad + y.rad + rounding) * ROUND_UP;
    return this.settle();
  }

  private addUnaligned(y: FastBall, sign: number): this {
    if (y.isZero()) return this;
    if (this.isZero()) this.exponent = y.exponent;
    else if (this.exponent < y.exponent) this.raiseExponent(y.exponent);
    else y = ALIGNED.set(y).raiseExponent(this.exponent);
    return this.addSigned(y, sign);
  }

  /** Rewrites the ball at a larger exponent. The products are exact but for underflow. */
  private raiseExponent(exponent: number): this {
    const factor = powerOfTwo(this.exponent - exponent);
    this.hi *= factor;
    this.lo *= factor;
    this.rad = (this.rad * factor + UNDERFLOW) * ROUND_UP;
    this.exponent = exponent;
    return this;
  }

  mulBy(x: Operand): this {
    const y = operand(x);
    const product = this.hi * y.hi;
    const rest = productError(this.hi, y.hi, product) + (this.hi * y.lo + this.lo * y.hi);
    // In units of u²·|product|: 1 for the omitted lo·lo, 1 for each cross product, 2 for their sum, 3 for `rest`. That
    // is half of WORD_ERROR. Underflow costs a few 2^−1074, also in `productError`. The other half covers that, as both
    // sizes are about 2^−RANGE or more. ROUND_UP covers 4 roundings, and 1 for the low word that each radius also meets.
    const size = Math.abs(y.hi) + y.rad;
    const isExact = this.lo === 0 && y.lo === 0 && this.rad === 0 && y.rad === 0;
    const rounding = isExact ? 0 : WORD_ERROR * (Math.abs(this.hi) + this.rad) * size;
    this.rad = (Math.abs(this.hi) * y.rad + this.rad * size + rounding) * ROUND_UP;
    // A fast two-sum: |rest| ≤ 4u·|product| + 2^−1070.
    this.hi = product + rest;
    this.lo = rest - (this.hi - product);
    this.exponent += y.exponent;
    return this.settle();
  }

  divBy(x: Operand): this {
    const y = operand(x);
    // Up to its own rounding, at most the least absolute value in y.
    const clearance = Math.abs(y.hi) * (1 - 4 * U) - y.rad;
    if (!(clearance > 0)) return this.set(NaN);
    const quotient = this.hi / y.hi;
    const product = quotient * y.hi;
    const residual = this.hi - product - productError(quotient, y.hi, product) + this.lo - quotient * y.lo;
    const rest = residual / y.hi;
    // hi − quotient·y.hi is found exactly. In units of u²·|quotient|, the three other steps of `residual` cost 2, 1 and
    // 3; dividing by y.hi for y costs 3, and rounding `rest` 3. That is 12 of 16; the rest covers underflow as in mulBy.
    const isExact = residual === 0 && this.lo === 0 && y.lo === 0 && this.rad === 0 && y.rad === 0;
    const rounding = isExact ? 0 : WORD_ERROR * (Math.abs(this.hi) + this.rad);
    // |a/b − m/n| ≤ (|a − m| + |m/n|·|b − n|) / |b|. ROUND_UP covers 4 roundings here, the last one of `clearance`,
    // and 3 for taking `quotient` for m/n.
    this.rad = ((this.rad + Math.abs(quotient) * y.rad + rounding) / clearance) * ROUND_UP;
    // A fast two-sum: |rest| ≤ 4u·|quotient|. Under underflow, rounding still moves no number further than its distance
    // from any double, such as hi, `product` or 0. That leaves |rest| ≤ 2^−19·|quotient| + 2^−1069.
    this.hi = quotient + rest;
    this.lo = rest - (this.hi - quotient);
    this.exponent -= y.exponent;
    return this.settle();
  }

  scaleBy(power: number): this {
    const factor = powerOfTwo(power);
    // A part that is 0 or above UNDERFLOW / u does not underflow when scaled by 2^±RANGE.
    const isExact =
      Math.abs(power) <= RANGE &&
      (this.rad === 0 || this.rad > UNDERFLOW / U) &&
      Math.abs(this.lo === 0 ? this.hi : this.lo) > UNDERFLOW / U;
    if (isExact) {
      this.hi *= factor;
      this.lo *= factor;
      this.rad *= factor;
    } else this.exponent += power;
    return this.settle();
  }

  widenBy(error: Operand): this {
    const y = operand(error);
    // ROUND_UP covers 1 rounding and the low word, as in `bound`, `magnitude`, `isPositive` and `isNegative`.
    ERROR.rad = (Math.abs(y.hi) + y.rad) * ROUND_UP;
    ERROR.exponent = y.exponent;
    return this.addSigned(ERROR, 1);
  }

  /** Restores the invariant on the size. */
  settle(): this {
    const size = Math.abs(this.hi) + this.rad;
    return size >= SMALLEST && size <= LARGEST && this.exponent === 0 ? this : this.rescale();
  }

  private rescale(): this {
    const size = Math.abs(this.hi) + this.rad;
    if (size === 0) return this.reset(0, 0);
    if (!(size < Infinity) || this.lo !== this.lo) return this.reset(Infinity, 0);
    const total = exponentOf(size) + this.exponent;
    if (!(total <= EXPONENT_LIMIT)) return this.reset(Infinity, 0);
    if (total < -EXPONENT_LIMIT) return this.reset(2, -EXPONENT_LIMIT);
    const exponent = total >= -RANGE && total < RANGE ? 0 : total;
    const shift = this.exponent - exponent;
    // Two factors, since 2^shift need not be a double. Scaling is exact unless a part ends as a subnormal or 0.
    const first = powerOfTwo(shift >> 1);
    const second = powerOfTwo(shift - (shift >> 1));
    const isPoint = this.lo === 0 && this.rad === 0;
    this.hi = this.hi * first * second;
    this.lo = this.lo * first * second;
    this.rad = isPoint ? 0 : (this.rad * first * second + UNDERFLOW) * ROUND_UP;
    this.exponent = exponent;
    return this;
  }

  /** Becomes 0 ± radius · 2^exponent. */
  private reset(radius: number, exponent: number): this {
    this.hi = this.lo = 0;
    this.rad = radius;
    this.exponent = exponent;
    return this;
  }

  neg(): Ball {
    return fastBall(this.tier, -this.hi, -this.lo, this.rad, this.exponent);
  }

  sqrt(): Ball {
    const guess = estimateSqrt(this.hi);
    const square = guess * guess;
    const rest = (this.hi - square - productError(guess, guess, square) + this.lo) / guess;
    const spread = this.rad / guess;
    const isUsual = this.exponent === 0 && Math.abs(rest) <= 8 * U * guess && spread <= U * guess;
    if (!isUsual) return newtonSqrt(this);
    // The step of square-root.ts, with |d| ≤ 9u·guess: its remainder is below 41u²·guess, and half the three roundings
    // of `rest` below 14u²·guess. (hi − square is exact, as the two are so near.) ROUND_UP covers 2 roundings.
    // hi is near guess², so only `spread` or `rest` can underflow, by far less than the 9u²·guess to spare. The sum is a
    // fast two-sum, as |rest| ≤ 8u·guess.
    const hi = guess + rest / 2;
    const rad = rest === 0 && this.lo === 0 && this.rad === 0 ? 0 : (spread / 2 + 4 * WORD_ERROR * guess) * ROUND_UP;
    return fastBall(this.tier, hi, rest / 2 - (hi - guess), rad, 0);
  }

  exp(): Ball {
    return tableExp(this);
  }

  expm1(): Ball {
    return tableExpm1(this);
  }

  log(): Ball {
    return tableLog(this);
  }

  log1p(): Ball {
    return tableLog1p(this);
  }

  mid(): Ball {
    return fastBall(this.tier, this.hi, this.lo, 0, this.exponent).settle();
  }

  radius(): Ball {
    return fastBall(this.tier, this.rad, 0, 0, this.exponent).settle();
  }

  toDyadic(): Dyadic | undefined {
    return this.isDeterminate() ? dyadicOfWords([this.hi, this.lo], this.rad, this.exponent) : undefined;
  }

  lower(): number {
    if (!this.isDeterminate()) return -Infinity;
    const end = addDown(this.hi, addDown(this.lo, -this.rad));
    return this.exponent === 0 ? end : scaleDown(end, this.exponent);
  }

  upper(): number {
    if (!this.isDeterminate()) return Infinity;
    const end = addUp(this.hi, addUp(this.lo, this.rad));
    return this.exponent === 0 ? end : scaleUp(end, this.exponent);
  }

  approximate(): number {
    if (!this.isDeterminate()) return NaN;
    return this.exponent === 0 || this.hi === 0 ? this.hi : this.hi * powerOfTwo(this.exponent);
  }

  deviation(): number {
    const spread = (Math.abs(this.lo) + this.rad) * ROUND_UP;
    if (this.exponent === 0) return spread;
    // approximate() is exact but for overflow and underflow; |hi| ≤ 2 here.
    return this.exponent > 1022 && !Number.isFinite(this.approximate())
      ? Infinity
      : addUp(scaleUp(spread, this.exponent), Number.MIN_VALUE);
  }

  bound(): number {
    const size = (Math.abs(this.hi) + this.rad) * ROUND_UP;
    return this.exponent === 0 ? size : scaleUp(size, this.exponent);
  }

  magnitude(): number {
    const size = (Math.abs(this.hi) + this.rad) * ROUND_UP;
    if (size === 0) return -Infinity;
    return size === Infinity ? size : exponentOf(size) + 1 + this.exponent;
  }

  accuracy(): number {
    if (this.rad === 0) return Infinity;
    return this.hi === 0 ? -Infinity : exponentOf(this.hi) - exponentOf(this.rad);
  }

  isDeterminate(): boolean {
    return this.rad < Infinity;
  }

  isPositive(): boolean {
    return this.hi > this.rad * ROUND_UP;
  }

  isNegative(): boolean {
    return -this.hi > this.rad * ROUND_UP;
  }

  isZero(): boolean {
    return this.hi === 0 && this.rad === 0;
  }
}

/** A constructor that calls `super` is too long for an engine to inline everywhere, and cost a twentieth of a cdf. */
function fastBall(tier: Tier, hi: number, lo: number, rad: number, exponent: number): FastBall {
  const ball = new FastBall();
  ball.tier = tier;
  ball.hi = hi;
  ball.lo = lo;
  ball.rad = rad;
  ball.exponent = exponent;
  return ball;
}

class FastPairs implements Pairs {
  constructor(private readonly tier: Tier) {}

  words(x: Ball): Words | undefined {
    return (x as FastBall).exponent === 0 ? (x as FastBall) : undefined;
  }

  ball(head: number, tail: number, error: number): Ball {
    const hi = head + tail;
    return fastBall(this.tier, hi, sumError(head, tail, hi), error, 0).settle();
  }
}

class FastTier implements Tier {
  readonly bits = 102;
  readonly pairs: Pairs | undefined;

  constructor(readonly goal: number) {
    this.pairs = goal < PAIR_GOAL ? new FastPairs(this) : undefined;
  }

  of(x: number): Ball {
    return fastBall(this, x, 0, 0, 0).settle();
  }

  around(x: number, radius: number): Ball {
    return fastBall(this, x, 0, radius, 0).settle();
  }

  ofExact(x: Exact): Ball {
    return ballOfExact(this, x, (n) => ballOfWhole(this, n, 2));
  }

  adopt(x: Ball): Ball {
    if (x instanceof FastBall) return this.of(0).set(x);
    return ballOfDyadic(this, x.toDyadic(), (n) => ballOfWhole(this, n, 2));
  }

  indeterminate(): Ball {
    return this.of(NaN);
  }

  pi(): Ball {
    return fastBall(this, 3.141592653589793, 1.2246467991473532e-16, 4e-33, 0);
  }

  ln2(): Ball {
    return fastBall(this, 0.6931471805599453, 2.3190468138462996e-17, 1e-33, 0);
  }
}

/** The first rung: enough for a result of 2 ulps, with a few bits to spare. */
export const FAST: Tier = new FastTier(62);

/** The same arithmetic with algorithms truncated as late as it can use. */
export const FAST_FULL: Tier = new FastTier(92);

// Scratch balls, each live only within one method.
const NUMBER = fastBall(FAST, 0, 0, 0, 0);
const ALIGNED = fastBall(FAST, 0, 0, 0, 0);
const ERROR = fastBall(FAST, 0, 0, 0, 0);

function operand(x: Operand): FastBall {
  return typeof x === "number" ? NUMBER.set(x) : (x as FastBall);
}
