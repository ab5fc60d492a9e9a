// exp, log and the constants past the fast tier. Tables of the powers of 2 reduce exp and log to short series.
import type { Ball, Tier } from "./ball.js";
import { perTier } from "./constants.js";
import { estimateLog2, NEAR_LN2 } from "./estimates.js";
import { expByRange } from "./exp-range.js";
import { ARCTANGENT, expm1Series, log1pMinusSeries } from "./taylor.js";
import { acrossEnds, NARROW_BITS } from "./wide.js";

/** A power 2^(k/STEPS) is the product of one table entry for each byte of k. */
const STEP_BITS = 24;
const STEPS = 1 << STEP_BITS;
/** Below this size, the steps in an argument of exp are counted exactly by a double. */
const TABLE_RANGE = 1e6;
/** Below this, e^x − 1 and log(1 + x) come from their own series. Above it they cancel by at most 8 bits. */
const SMALL = 1 / 256;

const powersOf = perTier(() => new Map<number, Ball>());

/** 2^(k/STEPS) for 0 < k < STEPS, made on first use from square roots of 2. It is shared. */
function tableEntry(tier: Tier, k: number): Ball {
  const powers = powersOf(tier);
  let power = powers.get(k);
  if (power) return power;
  const lowestBit = k & -k;
  if (k !== lowestBit) power = tableEntry(tier, k - lowestBit).mul(tableEntry(tier, lowestBit));
  else power = (2 * k === STEPS ? tier.of(2) : tableEntry(tier, 2 * k)).sqrt();
  powers.set(k, power);
  return power;
}

/** Multiplies `x` by 2^(k/STEPS) in place, for a whole k. */
function scaleBySteps(x: Ball, k: number): Ball {
  const twos = Math.floor(k / STEPS);
  const rest = k - twos * STEPS;
  for (let byte = 0xff; byte < STEPS; byte *= 256) if (rest & byte) x.mulBy(tableEntry(x.tier, rest & byte));
  return x.scaleBy(twos);
}

/** k·log(2)/STEPS, as a new ball. */
const logOfSteps = (tier: Tier, k: number): Ball => tier.ln2().mulBy(k).scaleBy(-STEP_BITS);

/** e^x = 2^(k/STEPS) · e^(x − k·log(2)/STEPS). */
function reducedExp(x: Ball): Ball {
  const { tier } = x;
  const k = Math.round((x.approximate() / NEAR_LN2) * STEPS);
  const reduced = k === 0 ? x : logOfSteps(tier, -k).addBy(x);
  return scaleBySteps(expm1Series(reduced, tier.bits + Math.max(reduced.magnitude(), -STEP_BITS)).addBy(1), k);
}

export function bigExp(x: Ball): Ball {
  return x.bound() < TABLE_RANGE && x.deviation() < SMALL ? reducedExp(x) : expByRange(x, reducedExp);
}

export function bigExpm1(x: Ball): Ball {
  return x.bound() < SMALL ? expm1Series(x, x.tier.bits) : bigExp(x).subBy(1);
}

/** log(1 + x) to the tier's bits: the part after x is smaller than x by the factor x. */
function smallLog1p(x: Ball): Ball {
  return log1pMinusSeries(x, x.tier.bits + Math.max(x.magnitude(), -STEP_BITS)).addBy(x);
}

export function bigLog1p(x: Ball): Ball {
  return x.bound() < SMALL ? smallLog1p(x) : bigLog(x.add(1));
}

/** log x = k·log(2)/STEPS + log(1 + r), where 1 + r = x · 2^(−k/STEPS). */
export function bigLog(x: Ball): Ball {
  const { tier } = x;
  if (!x.isPositive()) return tier.indeterminate();
  if (x.accuracy() < NARROW_BITS) return acrossEnds(x, bigLog);
  const point = x.approximate();
  if (!(point > 1e-300 && point < 1e300)) {
    const twos = x.magnitude();
    return bigLog(x.scale(-twos)).addBy(tier.ln2().mulBy(twos));
  }
  if (Math.abs(point - 1) < SMALL) return smallLog1p(x.sub(1));
  const k = Math.round(estimateLog2(point) * STEPS);
  const reduced = scaleBySteps(x.copy(), -k).subBy(1);
  return log1pMinusSeries(reduced, tier.bits - 2 * STEP_BITS + 8)
    .addBy(reduced)
    .addBy(logOfSteps(tier, k));
}

/** atanh(1/n) for sign = 1, atan(1/n) for sign = −1. */
function inverseArctangent(tier: Tier, n: number, sign: number): Ball {
  return ARCTANGENT.sum(tier.of(sign).divBy(n * n), tier.bits).divBy(n);
}

/** Machin's formula: π = 16·atan(1/5) − 4·atan(1/239). */
export function computePi(tier: Tier): Ball {
  return inverseArctangent(tier, 5, -1)
    .mulBy(16)
    .subBy(inverseArctangent(tier, 239, -1).mulBy(4));
}

/** log 2 = 4·atanh(1/7) + 2·atanh(1/17), since 2·atanh(1/n) = log((n + 1)/(n − 1)) and (4/3)²·(9/8) = 2. */
export function computeLn2(tier: Tier): Ball {
  return inverseArctangent(tier, 7, 1)
    .mulBy(4)
    .addBy(inverseArctangent(tier, 17, 1).mulBy(2));
}
