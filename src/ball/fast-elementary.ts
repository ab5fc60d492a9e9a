// exp and log on the fast tier: a table reduces each to a short series.
import { exponentOf, powerOfTwo } from "../rounding/binary.js";
import type { Ball, Tier } from "./ball.js";
import { NEAR_LN2 } from "./estimates.js";
import { expByRange } from "./exp-range.js";
import { pairedExp } from "./paired/exp.js";
import { pairsOf } from "./paired/pair.js";
import { ARCTANGENT, expm1Series, log1pSeries } from "./taylor.js";
import { acrossEnds, NARROW_BITS } from "./wide.js";

const STEP_BITS = 10;
const STEPS = 1 << STEP_BITS;
/** About log(2) / STEPS. It picks a table entry, and any entry is valid. */
const STEP = NEAR_LN2 / STEPS;
/** Beyond this size, a table index would not fit 32 bits. */
const TABLE_RANGE = 1e6;
/** exp works this far past the goal, for the subtraction that often follows it. */
const EXP_GUARD = 8;
/** Below this, e^x − 1 comes from its own series. Above it, the subtraction cancels by fewer bits than EXP_GUARD. */
const SMALL_EXPM1 = 1 / 16;

/** log x is reduced by the nearest multiple of 1 / CENTRES, once x is scaled to between about √½ and √2. */
const CENTRES = 2048;
const NEAR_ROOT_TWO = 1.414;
/** log(1 + r) works this far past the goal. With |r| < 2^−11, log is absolutely accurate to 21 bits past it. */
const LOG_GUARD = 10;

const powers = new Array<Ball | undefined>(STEPS);

/** 2^(k/STEPS) for 0 ≤ k < STEPS, made on first use from square roots of 2. */
function tableEntry(tier: Tier, k: number): Ball {
  const known = powers[k];
  if (known) return known;
  const lowestBit = k & -k;
  if (k === 0) return (powers[k] = tier.of(1));
  if (k !== lowestBit) return (powers[k] = tableEntry(tier, k - lowestBit).mul(tableEntry(tier, lowestBit)));
  return (powers[k] = (2 * k === STEPS ? tier.of(2) : tableEntry(tier, 2 * k)).sqrt());
}

/** e^x = 2^(k/STEPS) · e^(x − k·log(2)/STEPS). */
function reducedExp(x: Ball): Ball {
  const k = Math.round(x.approximate() / STEP) | 0;
  const reduced = x.tier
    .ln2()
    .mulBy(-k / STEPS)
    .addBy(x);
  const growth = expm1Series(reduced, x.tier.goal + EXP_GUARD - STEP_BITS).addBy(1);
  return growth.mulBy(tableEntry(x.tier, k & (STEPS - 1))).scaleBy(k >> STEP_BITS);
}

export function tableExp(x: Ball): Ball {
  const pairs = pairsOf(x.tier);
  const quick = pairs && pairedExp(pairs, x, tableEntry);
  if (quick) return quick;
  return x.bound() < TABLE_RANGE && x.deviation() < STEP ? reducedExp(x) : expByRange(x, reducedExp);
}

export function tableExpm1(x: Ball): Ball {
  return x.bound() < SMALL_EXPM1 ? expm1Series(x, x.tier.goal + EXP_GUARD) : tableExp(x).subBy(1);
}

const logarithms = new Array<Ball | undefined>(1.5 * CENTRES);
/** 2^this is above 1e80, from where on x is scaled first. */
const MOST_TWOS = 270;
const logsOfTwos = new Array<Ball | undefined>(2 * MOST_TWOS);

/** log c = 2·atanh((c − 1) / (c + 1)), to all the bits of the arithmetic. */
function logOfCentre(tier: Tier, centre: number): Ball {
  const ratio = tier.of(centre - 1).divBy(centre + 1);
  return ARCTANGENT.sum(ratio.sqr(), tier.bits).mulBy(ratio).scaleBy(1);
}

/** log x = twos·log 2 + log(j / CENTRES) + log(1 + r), where x = centre·(1 + r) and centre = 2^twos·j / CENTRES. */
export function tableLog(x: Ball): Ball {
  const { tier } = x;
  if (!x.isPositive()) return tier.indeterminate();
  const point = x.approximate();
  if (!(point > 1e-80 && point < 1e80)) {
    const twos = x.magnitude();
    return x.accuracy() < NARROW_BITS
      ? acrossEnds(x, tableLog)
      : tableLog(x.scale(-twos)).addBy(tier.ln2().mulBy(twos));
  }
  if (x.deviation() > point * powerOfTwo(-NARROW_BITS)) return acrossEnds(x, tableLog);
  const twos = exponentOf(point * NEAR_ROOT_TWO) | 0;
  const unit = powerOfTwo(twos) / CENTRES;
  const j = Math.floor(point / unit + 0.5) | 0;
  const result = smallLog1p(x.sub(j * unit).divBy(j * unit));
  if (j !== CENTRES) result.addBy((logarithms[j] ??= logOfCentre(tier, j / CENTRES)));
  return twos === 0 ? result : result.addBy((logsOfTwos[twos + MOST_TWOS] ??= tier.ln2().mulBy(twos)));
}

const smallLog1p = (x: Ball): Ball => log1pSeries(x, x.tier.goal + LOG_GUARD);

export function tableLog1p(x: Ball): Ball {
  return x.bound() < STEP ? smallLog1p(x) : tableLog(x.add(1));
}
