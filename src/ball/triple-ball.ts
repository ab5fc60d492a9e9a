// Balls of three doubles, for about 26 to 34 digits, which take twice as long on BigInt balls.
// Each bound is computed from the sizes of the terms that were rounded or left out. So none rests on how small the second
// and third words are: that only decides the width. Throughout, u = 2^−53.
import { exponentOf, powerOfTwo } from "../rounding/binary.js";
import { productError, sumError } from "../rounding/error-free.js";
import type { Exact } from "../rounding/exact.js";
import { Ball, type Dyadic, EXPONENT_LIMIT, type Operand, ROUND_UP, type Tier } from "./ball.js";
import { bigTier } from "./big-ball.js";
import { bigExp, bigExpm1, bigLog, bigLog1p } from "./big-elementary.js";
import { ballOfDyadic, ballOfExact, ballOfWhole, dyadicOfWords } from "./conversion.js";
import { FAST } from "./fast-ball.js";
import { newtonSqrt } from "./square-root.js";
import { spend } from "./work.js";

const TRIPLE_BITS = 154;
/** The tier serves as a rung if it keeps this many bits for rounding errors. */
const ROUNDING_GUARD = 16;

const U = Number.EPSILON / 2;
/** Sizes stay within 2^±RANGE, so that products and quotients of two stay far from overflow and underflow. */
const RANGE = 300;
const LARGEST = powerOfTwo(RANGE);
const SMALLEST = 1 / LARGEST;
/** Above 2^−770: covers what is lost to underflow when a ball of size 2^RANGE is scaled by a factor that underflows. */
const UNDERFLOW = 1e-230;
/** 2^−400. Times the size of one ball it is above 2^−702, and times those of two above 2^−1004. */
const TINY = powerOfTwo(-400);
/** The work of a product or a quotient, with that of the sums between them. */
const WORK = 100;

/**
 * The ball (first + second + third ± rad) · 2^exponent. The sum of the four absolute values, its size, is 0, or ∞
 * (indeterminate), or within 2^±RANGE but for a few ulps. The exponent is 0 whenever the value itself is within that range.
 */
class TripleBall extends Ball {
  declare tier: Tier;
  declare first: number;
  declare second: number;
  declare third: number;
  declare rad: number;
  declare exponent: number;

  copy(): TripleBall {
    return tripleBall(this.tier, this.first, this.second, this.third, this.rad, this.exponent);
  }

  set(x: Operand): this {
    if (typeof x === "number") {
      this.first = x;
      this.second = this.third = this.rad = this.exponent = 0;
      return this.settle();
    }
    const y = x as TripleBall;
    this.first = y.first;
    this.second = y.second;
    this.third = y.third;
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

  private addSigned(y: TripleBall, sign: number): this {
    if (this.exponent !== y.exponent) return this.addUnaligned(y, sign);
    const top = this.first + sign * y.first;
    const topError = sumError(this.first, sign * y.first, top);
    const seconds = this.second + sign * y.second;
    const middle = seconds + topError;
    const errors = sumError(this.second, sign * y.second, seconds) + sumError(seconds, topError, middle);
    const thirds = this.third + sign * y.third;
    const low = errors + thirds;
    // Only these three are rounded, each by at most u times itself. ROUND_UP covers 4 roundings.
    const rounded = Math.abs(errors) + Math.abs(thirds) + Math.abs(low);
    // `UNDERFLOW` is hidden by the product before it, since the error of a sum is itself a multiple of 2^−1074.
    const rounding = rounded === 0 ? 0 : U * rounded + UNDERFLOW; // error term
    this.rad = (this.rad + y.rad + rounding) * ROUND_UP;
    this.first = top;
    this.second = middle;
    this.third = low;
    // If the first words cancel, one pass does not order the others.
    return (Math.abs(top) > Math.abs(middle) * 1024 ? this : this.carry()).carry().settle();
  }

  private addUnaligned(y: TripleBall, sign: number): this {
    if (y.isZero()) return this;
    if (this.isZero()) this.exponent = y.exponent;
    else if (this.exponent < y.exponent) this.moveTo(y.exponent);
    else y = ALIGNED.set(y).moveTo(this.exponent);
    return this.addSigned(y, sign);
  }

  /** Moves as much as fits into the leading words, by three exact sums. */
  private carry(): this {
    const lower = this.second + this.third;
    const lowerError = sumError(this.second, this.third, lower);
    const top = this.first + lower;
    const topError = sumError(this.first, lower, top);
    const middle = topError + lowerError;
    this.first = top;
    this.second = middle;
    this.third = sumError(topError, lowerError, middle);
    return this;
  }

  mulBy(x: Operand): this {
    const y = operand(x);
    spend(WORK);
    const { first: a0, second: a1, third: a2, rad } = this;
    const { first: b0, second: b1, third: b2 } = y;
    const top = a0 * b0;
    const topError = productError(a0, b0, top);
    const left = a0 * b1;
    const right = a1 * b0;
    const cross = left + right;
    const middle = cross + topError;
    const ofProducts = productError(a0, b1, left) + productError(a1, b0, right);
    const ofSums = sumError(left, right, cross) + sumError(cross, topError, middle);
    // Each of the five parts of `third` meets at most 4 roundings. The products of a2 or b2 with a lesser word are left out.
    const rounded = Math.abs(ofProducts) + Math.abs(ofSums) + Math.abs(a0 * b2) + Math.abs(a1 * b1) + Math.abs(a2 * b0);
    const omitted = Math.abs(a1 * b2) + Math.abs(a2) * (Math.abs(b1) + Math.abs(b2)); // error term
    const own = Math.abs(a0) + Math.abs(a1) + Math.abs(a2);
    const other = Math.abs(b0) + Math.abs(b1) + Math.abs(b2) + y.rad;
    // Underflow costs a few 2^−1074, also in `productError`. Two plain doubles of ordinary size meet none.
    const isPlain = a1 === 0 && a2 === 0 && rad === 0 && b1 === 0 && b2 === 0 && y.rad === 0;
    const rounding = isPlain ? 0 : 4 * U * rounded + omitted + TINY * (own + rad) * other; // error term
    // ROUND_UP covers 9 roundings, and 4 for taking (1 + u)⁴ − 1 as 4u.
    this.rad = (own * y.rad + rad * other + rounding) * ROUND_UP;
    this.first = top;
    this.second = middle;
    this.third = ofProducts + ofSums + (a0 * b2 + a1 * b1 + a2 * b0);
    this.exponent += y.exponent;
    return this.carry().settle();
  }

  /** Long division. With q for its result and any a and b of the two balls, |a/b − q| = |a − q·b| / |b|. */
  divBy(x: Operand): this {
    const y = operand(x);
    spend(WORK);
    const { first: a0, second: a1, third: a2, rad } = this;
    const { first: b0, second: b1, third: b2 } = y;
    const lesser = Math.abs(b1) + Math.abs(b2);
    // Up to its own rounding, at most the least absolute value in y.
    const clearance = Math.abs(b0) - (lesser + y.rad) * ROUND_UP;
    if (!(clearance > 0)) return this.set(NaN);
    // The remainder of a rounded quotient is a double, so `left` and `leftAgain` are exact.
    const q0 = a0 / b0;
    const left = a0 - q0 * b0 - productError(q0, b0, q0 * b0);
    const taken = q0 * b1;
    const sum = left + a1;
    const middle = sum - taken;
    const ofSums = sumError(left, a1, sum) + sumError(sum, -taken, middle);
    const ofThirds = a2 - productError(q0, b1, taken);
    const q1 = middle / b0;
    const leftAgain = middle - q1 * b0 - productError(q1, b0, q1 * b0);
    const q2 = (ofSums + ofThirds + (leftAgain - q0 * b2 - q1 * b1)) / b0;
    // Each of the five parts of q2 meets at most 5 roundings, with its division. Three products are left out.
    const rounded = Math.abs(ofSums) + Math.abs(ofThirds) + Math.abs(leftAgain) + Math.abs(q0 * b2) + Math.abs(q1 * b1);
    const omitted = Math.abs(q1 * b2) + Math.abs(q2) * lesser; // error term
    // A step that underflows is one with a remainder below 2^−720, and errs by less than a few times that.
    const isExact = left === 0 && a1 === 0 && a2 === 0 && rad === 0 && lesser === 0 && y.rad === 0;
    const size = Math.abs(a0) + Math.abs(a1) + Math.abs(a2) + rad;
    const rounding = isExact ? 0 : 5.001 * U * rounded + omitted + TINY * size; // error term
    const quotient = Math.abs(q0) + Math.abs(q1) + Math.abs(q2);
    // ROUND_UP covers 10 roundings.
    this.rad = ((rad + quotient * y.rad + rounding) / clearance) * ROUND_UP;
    this.first = q0;
    this.second = q1;
    this.third = q2;
    this.exponent -= y.exponent;
    return this.carry().settle();
  }

  scaleBy(power: number): this {
    this.exponent += power;
    return this.settle();
  }

  widenBy(error: Operand): this {
    const y = operand(error);
    ERROR.rad = y.size();
    ERROR.exponent = y.exponent;
    return this.addSigned(ERROR, 1);
  }

  /** At least the distance of every point from the first word, before the exponent. ROUND_UP covers 2 roundings, and 1 more. */
  private spread(): number {
    return (Math.abs(this.second) + Math.abs(this.third) + this.rad) * ROUND_UP;
  }

  /** At least the size. */
  private size(): number {
    return (Math.abs(this.first) + Math.abs(this.second) + Math.abs(this.third) + this.rad) * ROUND_UP;
  }

  /** Restores the invariant on the size. */
  settle(): this {
    const size = this.size();
    if (size >= SMALLEST && size <= LARGEST && this.exponent === 0) return this;
    if (size === 0) return this.reset(0, 0);
    // The size of finite words can overflow, as that of the largest double does.
    if (size === Infinity && Number.isFinite(this.first) && this.rad < size)
      return this.moveTo(this.exponent + 2).settle();
    const total = exponentOf(size) + this.exponent;
    if (!(size < Infinity && total <= EXPONENT_LIMIT)) return this.reset(Infinity, 0);
    if (total < -EXPONENT_LIMIT) return this.reset(2, -EXPONENT_LIMIT);
    return this.moveTo(total >= -RANGE && total < RANGE ? 0 : total);
  }

  /** Rewrites the ball at another exponent, where its size is finite. That is exact but for underflow. */
  private moveTo(exponent: number): this {
    // Two factors, since their product need not be a double.
    const half = Math.floor((this.exponent - exponent) / 2);
    const one = powerOfTwo(half);
    const other = powerOfTwo(this.exponent - exponent - half);
    const isPlain = this.second === 0 && this.third === 0 && this.rad === 0;
    this.first = this.first * one * other;
    this.second = this.second * one * other;
    this.third = this.third * one * other;
    this.rad = this.rad * one * other;
    // Words that grow do not underflow, so `mid` keeps a radius of 0.
    const isExact = exponent <= this.exponent || (isPlain && Math.abs(this.first) > UNDERFLOW);
    if (!isExact) this.rad = (this.rad + UNDERFLOW) * ROUND_UP;
    this.exponent = exponent;
    return this;
  }

  /** Becomes 0 ± radius · 2^exponent. */
  private reset(radius: number, exponent: number): this {
    this.first = this.second = this.third = 0;
    this.rad = radius;
    this.exponent = exponent;
    return this;
  }

  /** A fast ball around this one, which answers where the exponent matters or doubles must be rounded. */
  private rough(): Ball {
    const rest = FAST.around(this.second, this.rad).addBy(this.third);
    return rest.addBy(this.first).scaleBy(this.exponent);
  }

  neg(): Ball {
    return tripleBall(this.tier, -this.first, -this.second, -this.third, this.rad, this.exponent);
  }

  sqrt(): Ball {
    return newtonSqrt(this);
  }

  exp(): Ball {
    return bigExp(this);
  }

  expm1(): Ball {
    return bigExpm1(this);
  }

  log(): Ball {
    return bigLog(this);
  }

  log1p(): Ball {
    return bigLog1p(this);
  }

  mid(): Ball {
    return tripleBall(this.tier, this.first, this.second, this.third, 0, this.exponent).settle();
  }

  radius(): Ball {
    return tripleBall(this.tier, this.rad, 0, 0, 0, this.exponent).settle();
  }

  toDyadic(): Dyadic | undefined {
    return this.isDeterminate()
      ? dyadicOfWords([this.first, this.second, this.third], this.rad, this.exponent)
      : undefined;
  }

  lower(): number {
    return this.rough().lower();
  }

  upper(): number {
    return this.rough().upper();
  }

  approximate(): number {
    return this.exponent === 0 && this.rad < Infinity ? this.first : this.rough().approximate();
  }

  deviation(): number {
    return this.exponent === 0 ? this.spread() : this.rough().deviation();
  }

  bound(): number {
    return this.exponent === 0 ? this.size() : this.rough().bound();
  }

  magnitude(): number {
    const size = this.size();
    if (size === 0) return -Infinity;
    return size === Infinity ? size : exponentOf(size) + 1 + this.exponent;
  }

  accuracy(): number {
    if (this.rad === 0) return Infinity;
    return this.first === 0 ? -Infinity : exponentOf(this.first) - exponentOf(this.rad);
  }

  isDeterminate(): boolean {
    return this.rad < Infinity;
  }

  isPositive(): boolean {
    return this.first > this.spread();
  }

  isNegative(): boolean {
    return -this.first > this.spread();
  }

  isZero(): boolean {
    return this.size() === 0;
  }
}

/** It has no constructor, for the reason that `fastBall` gives. */
function tripleBall(
  tier: Tier,
  first: number,
  second: number,
  third: number,
  rad: number,
  exponent: number,
): TripleBall {
  const ball = new TripleBall();
  ball.tier = tier;
  ball.first = first;
  ball.second = second;
  ball.third = third;
  ball.rad = rad;
  ball.exponent = exponent;
  return ball;
}

class TripleTier implements Tier {
  readonly bits = TRIPLE_BITS;
  private piBall: Ball | undefined;
  private ln2Ball: Ball | undefined;

  constructor(readonly goal: number) {}

  of(x: number): Ball {
    return tripleBall(this, x, 0, 0, 0, 0).settle();
  }

  around(x: number, radius: number): Ball {
    return tripleBall(this, x, 0, 0, radius, 0).settle();
  }

  ofExact(x: Exact): Ball {
    return ballOfExact(this, x, (n) => ballOfWhole(this, n, 3));
  }

  adopt(x: Ball): Ball {
    return x instanceof TripleBall
      ? this.of(0).set(x)
      : ballOfDyadic(this, x.toDyadic(), (n) => ballOfWhole(this, n, 3));
  }

  indeterminate(): Ball {
    return this.of(NaN);
  }

  pi(): Ball {
    return (this.piBall ??= this.adopt(bigTier(2 * TRIPLE_BITS).pi())).copy();
  }

  ln2(): Ball {
    return (this.ln2Ball ??= this.adopt(bigTier(2 * TRIPLE_BITS).ln2())).copy();
  }
}

const tiers: Tier[] = [];

/** The tier of three doubles that truncates algorithms at a whole `goal`. */
export const tripleTier = (goal: number): Tier => (tiers[goal] ??= new TripleTier(goal));

/** That tier as the `quickerRung` of the ladder. */
export function tripleRung(goal: number, guard: number): Tier | undefined {
  return goal + guard + ROUNDING_GUARD <= TRIPLE_BITS ? tripleTier(goal) : undefined;
}

// Scratch balls, each live only within one method.
const NUMBER = tripleBall(FAST, 0, 0, 0, 0, 0);
const ALIGNED = tripleBall(FAST, 0, 0, 0, 0, 0);
const ERROR = tripleBall(FAST, 0, 0, 0, 0, 0);

function operand(x: Operand): TripleBall {
  return typeof x === "number" ? NUMBER.set(x) : (x as TripleBall);
}
