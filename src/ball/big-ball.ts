import { bitLength, decompose, exponentOf, powerOfTwo, scaleUp } from "../rounding/binary.js";
import { addUp } from "../rounding/directed.js";
import { type Exact, roundExact } from "../rounding/exact.js";
import { Ball, type Dyadic, EXPONENT_LIMIT, type Operand, ROUND_UP, type Tier } from "./ball.js";
import { bigExp, bigExpm1, bigLog, bigLog1p, computeLn2, computePi } from "./big-elementary.js";
import { ballOfDyadic, ballOfExact } from "./conversion.js";
import { bigintOf, type FixedPoint } from "./fixed/kernel.js";
import { newtonSqrt } from "./square-root.js";
import { spend } from "./work.js";

/** Bits of the mantissa that lie more than this far below the radius are dropped. */
const RADIUS_BITS = 30;
/** A mantissa this long changes by less than u = 2^−53 of itself when lower bits are dropped. */
const LONG = 62;

/**
 * The ball (mantissa ± rad) · 2^exponent.
 *
 * Invariants: rad is a whole number up to about 2^RADIUS_BITS, or ∞ (indeterminate). The mantissa is at most 2^length in
 * size, and is lead · 2^length within a relative 2u, where 1/2 ≤ |lead| ≤ 1 unless it is 0.
 */
class BigBall extends Ball {
  declare readonly tier: Tier;
  private mantissa = 0n;
  private rad = 0;
  private exponent = 0;
  private length = 0;
  private lead = 0;

  constructor(tier: Tier) {
    super();
    this.tier = tier;
  }

  copy(): BigBall {
    return new BigBall(this.tier).set(this);
  }

  set(x: Operand): this {
    if (typeof x !== "number") {
      const y = x as BigBall;
      this.mantissa = y.mantissa;
      this.rad = y.rad;
      this.exponent = y.exponent;
      this.length = y.length;
      this.lead = y.lead;
      return this;
    }
    if (x === 0 || !Number.isFinite(x)) return this.reset(x === 0 ? 0 : Infinity, 0);
    const magnitude = exponentOf(x) + 1;
    this.rad = 0;
    this.lead = scaleUp(x, -magnitude);
    // Whole numbers and halves get short mantissas, which are cheaper to multiply and divide by.
    if (Number.isSafeInteger(2 * x)) {
      this.exponent = Number.isInteger(x) ? 0 : -1;
      this.mantissa = bigintOf(this.exponent === 0 ? x : 2 * x);
    } else ({ mantissa: this.mantissa, exponent: this.exponent } = decompose(x));
    this.length = magnitude - this.exponent;
    return this;
  }

  /** Becomes 0 ± radius · 2^exponent. */
  private reset(radius: number, exponent: number): this {
    this.mantissa = 0n;
    this.length = this.lead = 0;
    this.rad = radius;
    this.exponent = exponent;
    return this;
  }

  /** Takes a mantissa of at most `longest` bits, and finds its length and lead. */
  private measure(mantissa: bigint, longest: number): this {
    let shift = Math.max(0, longest - 1000);
    let top = Number(shift === 0 ? mantissa : mantissa >> bigintOf(shift));
    while (shift > 0 && Math.abs(top) < powerOfTwo(LONG)) {
      shift = Math.max(0, shift - 900);
      top = Number(mantissa >> bigintOf(shift));
    }
    const topLength = top === 0 ? 0 : exponentOf(top) + 1;
    this.mantissa = mantissa;
    this.length = topLength + shift;
    this.lead = top * powerOfTwo(-topLength);
    return this;
  }

  /** Becomes (mantissa ± radius · 2^radiusShift) · 2^exponent, rounded to the tier's bits. */
  store(mantissa: bigint, longest: number, exponent: number, radius: number, radiusShift: number): this {
    if (!(radius < Infinity)) return this.reset(Infinity, 0);
    this.measure(mantissa, longest);
    const blurred = radius === 0 ? 0 : exponentOf(radius) + radiusShift - RADIUS_BITS;
    const drop = Math.max(0, this.length - this.tier.bits, blurred);
    this.rad = radius === 0 ? 0 : Math.ceil(scaleUp(radius, radiusShift - drop));
    this.exponent = exponent + drop;
    if (drop > 0) {
      const kept = this.truncated(drop);
      this.rad = this.truncationRadius(this.rad, kept, drop); // error term
      if (this.length - drop < LONG) this.measure(kept, LONG);
      else {
        this.mantissa = kept;
        this.length -= drop;
      }
    }
    if (this.rad === 0 && this.lead === 0) return this.reset(0, 0);
    if (Math.abs(this.exponent) < EXPONENT_LIMIT / 2) return this;
    const magnitude = this.magnitude();
    if (!(magnitude <= EXPONENT_LIMIT)) return this.reset(Infinity, 0);
    return magnitude < -EXPONENT_LIMIT ? this.reset(1, -EXPONENT_LIMIT) : this;
  }

  /** ⌊mantissa / 2^drop⌋, for drop > 0. */
  private truncated(drop: number): bigint {
    return this.mantissa >> bigintOf(Math.min(drop, this.length + 1));
  }

  /** `radius` plus the error of `kept` = truncated(drop), which is below 1. */
  private truncationRadius(radius: number, kept: bigint, drop: number): number {
    if (radius > 0) return Math.ceil(radius) + 1;
    return this.lead === 0 || (drop <= this.length && kept << bigintOf(drop) === this.mantissa) ? 0 : 1;
  }

  addBy(x: Operand): this {
    return this.addSigned(operand(x), false);
  }

  subBy(x: Operand): this {
    return this.addSigned(operand(x), true);
  }

  private addSigned(y: BigBall, subtract: boolean): this {
    if (y.isZero()) return this;
    if (this.isZero()) return this.set(subtract ? y.neg() : y);
    spend(250 + this.tier.bits / 8);
    const top = Math.max(this.exponent + this.length, y.exponent + y.length);
    // The common unit: nothing finer than the tier keeps, or than either radius leaves meaningful.
    const unit = Math.max(Math.min(this.exponent, y.exponent), top - this.tier.bits - 8, this.grain(), y.grain());
    const left = this.mantissaAt(unit);
    const right = y.mantissaAt(unit);
    const radius = addUp(this.radiusAt(unit, left), y.radiusAt(unit, right));
    return this.store(subtract ? left - right : left + right, Math.max(top - unit, 0) + 2, unit, radius, 0);
  }

  /** See FixedPoint. */
  floorAt(scale: number): bigint {
    return this.mantissaAt(-scale);
  }

  errorAt(scale: number): number {
    const radius = scaleUp(this.rad, this.exponent + scale);
    return scale < this.places() ? addUp(radius, 1) : radius;
  }

  places(): number {
    return -this.exponent;
  }

  /** A new ball of another BigInt tier around this one. */
  roundedTo(tier: Tier): BigBall {
    return new BigBall(tier).store(this.mantissa, this.length + 1, this.exponent, this.rad, 0);
  }

  private grain(): number {
    return this.rad > 0 ? this.exponent - RADIUS_BITS : -Infinity;
  }

  private mantissaAt(unit: number): bigint {
    if (unit === this.exponent) return this.mantissa;
    return unit < this.exponent
      ? this.mantissa << bigintOf(this.exponent - unit)
      : this.truncated(unit - this.exponent);
  }

  private radiusAt(unit: number, mantissa: bigint): number {
    const radius = this.rad === 0 || this.rad === Infinity ? this.rad : scaleUp(this.rad, this.exponent - unit);
    return unit <= this.exponent ? radius : this.truncationRadius(radius, mantissa, unit - this.exponent);
  }

  mulBy(x: Operand): this {
    const y = operand(x);
    if (!this.isDeterminate() || !y.isDeterminate()) return this.reset(Infinity, 0);
    spend(250 + this.length / 8 + (this.length * y.length) / 2000);
    // |ab − mn| ≤ |m|·rad(b) + |n|·rad(a) + rad(a)·rad(b), here divided by 2^shift.
    const shift = Math.max(y.rad > 0 ? this.length : 0, this.rad > 0 ? y.length : 0);
    const radius =
      scaleUp(Math.abs(this.lead) * y.rad, this.length - shift) +
      scaleUp(Math.abs(y.lead) * this.rad, y.length - shift) +
      scaleUp(this.rad * y.rad, -shift);
    const longest = this.length + y.length + 1;
    return this.store(this.mantissa * y.mantissa, longest, this.exponent + y.exponent, radius * ROUND_UP, shift);
  }

  divBy(x: Operand): this {
    const y = operand(x);
    const lead = Math.abs(y.lead);
    const blur = y.relativeRadius();
    if (!(blur < 1) || !this.isDeterminate()) return this.reset(Infinity, 0);
    spend(400 + this.tier.bits / 2 + (this.tier.bits * y.length) / 1000);
    const lift = Math.max(0, this.tier.bits + y.length - this.length + 1);
    const dividend = this.mantissa << bigintOf(lift);
    const quotient = dividend / y.mantissa;
    const longest = this.length + lift - y.length + 2;
    // |a/b − m/n| ≤ (rad(a)/|n| + |m|·rad(b)/n²) / (1 − rad(b)/|n|), here divided by 2^shift. Truncation adds below 1.
    const own = lift - y.length;
    const inherited = own + this.length - y.length;
    const shift = Math.max(0, this.rad > 0 ? own : 0, y.rad > 0 ? inherited : 0);
    const spread =
      scaleUp(this.rad / lead, own - shift) + scaleUp((Math.abs(this.lead) * y.rad) / lead / lead, inherited - shift);
    const isExact = spread === 0 && quotient * y.mantissa === dividend;
    const radius = isExact ? 0 : ((spread * ROUND_UP) / (1 - blur) + scaleUp(1, -shift)) * ROUND_UP;
    return this.store(quotient, longest, this.exponent - y.exponent - lift, radius, shift);
  }

  /** At least rad / |mantissa|. */
  private relativeRadius(): number {
    if (this.lead === 0) return Infinity;
    return scaleUp((this.rad / Math.abs(this.lead)) * ROUND_UP, -this.length);
  }

  scaleBy(power: number): this {
    if (this.isZero() || !this.isDeterminate()) return this;
    this.exponent += power;
    if (Math.abs(this.exponent) < EXPONENT_LIMIT / 2) return this;
    return this.store(this.mantissa, this.length + 1, this.exponent, this.rad, 0);
  }

  widenBy(error: Operand): this {
    const y = operand(error);
    if (!y.isDeterminate()) return this.reset(Infinity, 0);
    if (y.isZero()) return this;
    const magnitude = y.magnitude();
    const radius = Math.ceil(y.sizeAt(magnitude - RADIUS_BITS));
    return this.addSigned(ERROR.reset(radius, magnitude - RADIUS_BITS), false);
  }

  /** At least (|mantissa| + rad) · 2^(exponent − unit). */
  private sizeAt(unit: number): number {
    const shift = this.exponent - unit;
    return addUp(scaleUp(Math.abs(this.lead) * ROUND_UP, this.length + shift), scaleUp(this.rad, shift));
  }

  neg(): BigBall {
    const result = this.copy();
    result.mantissa = -this.mantissa;
    result.lead = -this.lead;
    return result;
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
    const result = this.copy();
    result.rad = 0;
    return result;
  }

  radius(): Ball {
    return this.tier.of(this.rad).scaleBy(this.exponent);
  }

  toDyadic(): Dyadic | undefined {
    if (!this.isDeterminate()) return undefined;
    return { mantissa: this.mantissa, radius: BigInt(this.rad), exponent: this.exponent };
  }

  lower(): number {
    return this.isDeterminate() ? roundExact(this.end(-1n), "down") : -Infinity;
  }

  upper(): number {
    return this.isDeterminate() ? roundExact(this.end(1n), "up") : Infinity;
  }

  private end(side: bigint): Exact {
    const numerator = this.mantissa + side * BigInt(this.rad);
    return { numerator, denominator: 1n, twos: this.exponent, tens: 0 };
  }

  approximate(): number {
    if (!this.isDeterminate()) return NaN;
    return this.lead === 0 ? 0 : 2 * this.lead * powerOfTwo(this.length + this.exponent - 1);
  }

  deviation(): number {
    if (!this.isDeterminate()) return Infinity;
    // approximate() errs by the 2u of the lead, and by at most the least subnormal on underflow.
    const rounding = addUp(Math.abs(this.approximate()) * Number.EPSILON * ROUND_UP, 2 * Number.MIN_VALUE);
    return addUp(rounding, scaleUp(this.rad, this.exponent));
  }

  bound(): number {
    return this.isDeterminate() ? this.sizeAt(0) : Infinity;
  }

  magnitude(): number {
    if (this.rad === 0) return this.lead === 0 ? -Infinity : this.length + this.exponent;
    if (!this.isDeterminate()) return Infinity;
    const unit = this.exponent + this.length;
    return exponentOf(this.sizeAt(unit)) + 1 + unit;
  }

  accuracy(): number {
    if (this.rad === 0) return Infinity;
    return this.lead === 0 ? -Infinity : this.length - 1 - exponentOf(this.rad);
  }

  isDeterminate(): boolean {
    return this.rad < Infinity;
  }

  isPositive(): boolean {
    return this.lead > 0 && this.relativeRadius() < 1;
  }

  isNegative(): boolean {
    return this.lead < 0 && this.relativeRadius() < 1;
  }

  isZero(): boolean {
    return this.lead === 0 && this.rad === 0;
  }
}

/** Constants are computed this far past the tier's bits, and at a multiple of it, so that tiers can share them. */
const CONSTANT_GUARD = 64;

/** A constant at the highest precision asked so far. */
function sharedConstant(compute: (tier: Tier) => Ball): (tier: Tier) => Ball {
  let best: Ball | undefined;
  return (tier) => {
    if (!best || best.tier.bits < tier.bits + 16) {
      best = compute(bigTier((Math.ceil(tier.bits / CONSTANT_GUARD) + 1) * CONSTANT_GUARD));
    }
    return tier.adopt(best);
  };
}

const sharedPi = sharedConstant(computePi);
const sharedLn2 = sharedConstant(computeLn2);

class BigTier implements Tier {
  private piBall: Ball | undefined;
  private ln2Ball: Ball | undefined;
  readonly fixed: FixedPoint = {
    floor: (x, scale) => (x as BigBall).floorAt(scale),
    error: (x, scale) => (x as BigBall).errorAt(scale),
    places: (x) => (x as BigBall).places(),
    ball: (value, error, scale, longest) => new BigBall(this).store(value, longest, -scale, error, 0),
  };

  constructor(
    readonly bits: number,
    readonly goal: number,
  ) {}

  of(x: number): Ball {
    return new BigBall(this).set(x);
  }

  around(x: number, radius: number): Ball {
    return this.of(x).widenBy(radius);
  }

  ofExact(x: Exact): Ball {
    return ballOfExact(this, x, (n) => this.ofWhole(n));
  }

  adopt(x: Ball): Ball {
    if (x instanceof BigBall) return x.roundedTo(this);
    return ballOfDyadic(this, x.toDyadic(), (n) => this.ofWhole(n));
  }

  private ofWhole(n: bigint): Ball {
    return new BigBall(this).store(n, bitLength(n), 0, 0, 0);
  }

  indeterminate(): Ball {
    return this.of(NaN);
  }

  pi(): Ball {
    return (this.piBall ??= sharedPi(this)).copy();
  }

  ln2(): Ball {
    return (this.ln2Ball ??= sharedLn2(this)).copy();
  }
}

/** Tiers are reused, since series keep a table per tier. Beyond this many, the oldest is forgotten with its tables. */
const TIERS_KEPT = 48;
const tiers = new Map<string, Tier>();

/** The BigInt tier that keeps `bits` bits and truncates algorithms at `goal` bits. */
export function bigTier(bits: number, goal: number = bits - Math.min(24, bits >> 2)): Tier {
  const key = `${bits} ${goal}`;
  let tier = tiers.get(key);
  if (!tier) {
    if (tiers.size >= TIERS_KEPT) tiers.delete(tiers.keys().next().value as string);
    tier = new BigTier(bits, goal);
    tiers.set(key, tier);
  }
  return tier;
}

// Scratch balls, each live only within one method.
const NUMBER = new BigBall(bigTier(64));
const ERROR = new BigBall(bigTier(64));

function operand(x: Operand): BigBall {
  return typeof x === "number" ? NUMBER.set(x) : (x as BigBall);
}
