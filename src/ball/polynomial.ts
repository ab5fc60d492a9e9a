import { exponentOf, powerOfTwo } from "../rounding/binary.js";
import { type Ball, ROUND_UP, type Tier } from "./ball.js";
import { FixedHorner } from "./fixed/horner.js";
import { type FixedPoint, fixedPointOf } from "./fixed/kernel.js";
import { PairedHorner } from "./paired/horner.js";
import { PAIR_GOAL, type Pairs, pairsOf } from "./paired/pair.js";
import { estimateSqrt } from "../rounding/sqrt-estimate.js";

/** The relative accuracy that the part of a series summed in doubles is expected to keep. */
const DOUBLE_BITS = 50;
/** Sizes are rescaled by 2^this before they can underflow. */
const RESCALE = 300;
/** Ends the search for a small term in a series that has none. */
const mostTerms = (goal: number): number => 100 + 4 * goal;
/** Plans are kept for goals below this, and for sizes whose square is above 2^−KEPT_SMALLNESS. */
const KEPT_GOAL = 128;
const KEPT_SMALLNESS = 96;

/** Fixed point keeps this many bits past the goal, or more to fill a word. */
const FIXED_GUARD = 12;
const WORD = 64;
/** An x below 2^−this shares the fixed-point coefficients of that size. */
const MOST_SMALLNESS = 127;

/** How many terms to take, and how many of the first need balls. */
interface Plan {
  readonly count: number;
  readonly ballTerms: number;
}

/** The coefficients of a series on one tier, with c[k + 1] / c[k] as a double and a bound on that double's error. */
interface Table {
  readonly tier: Tier;
  readonly coefficients: Ball[];
  readonly ratios: number[];
  readonly ratioErrors: number[];
  readonly plans: (Plan | undefined)[][];
  /** The magnitude of each coefficient. */
  readonly magnitudes: number[];
  /** On a BigInt tier, the coefficients in fixed point, for each precision and smallness of x. */
  readonly horners: Map<number, FixedHorner>;
  /** On the first rung, the coefficients in pairs, for each goal and smallness of x; null where they do not fit. */
  readonly paired: ((PairedHorner | null | undefined)[] | undefined)[];
}

/**
 * A power series Σ c[k]·x^k with non-zero coefficients, for which the remainder from any term N on is at most
 * |c[N]·x^N| / (1 − |x|). That holds when |c[k]| does not increase, and when the first omitted term bounds the error.
 */
export class PowerSeries {
  private readonly tables = new WeakMap<Tier, Table>();
  private recent: Table | undefined;

  /** `coefficient` is asked for each k in order, once per tier, and is shown the earlier ones. */
  constructor(private readonly coefficient: (k: number, tier: Tier, earlier: readonly Ball[]) => Ball) {}

  /** The sum at x, for |x| < 1, truncated at 2^−goal · |c[0]|. */
  sum(x: Ball, goal: number): Ball {
    const size = x.bound();
    if (!(size < 1)) return x.tier.indeterminate();
    const table = this.tableFor(x.tier);
    const quick = this.quickSum(table, x, size, Math.max(goal, 1));
    if (quick) return quick;

    const { coefficients, ratios, ratioErrors } = table;
    const { count, ballTerms } = this.planFor(table, size, Math.max(Math.ceil(goal), 1));

    // rest ± error holds the remainder from term k on, divided by that term: rest[k] = 1 + ratio[k]·x·rest[k + 1].
    const point = x.approximate();
    const spread = x.deviation();
    let rest = 0;
    let error = ROUND_UP / (1 - size); // error term
    for (let k = count - 1; k >= ballTerms; k--) {
      const ratio = ratios[k];
      // 4u·(1 + |ratio·x·rest|), with u = ε/2, covers the three roundings and any underflow. The ROUND_UP in
      // `largest` covers 2 roundings before it and 3 in `error`, and that of `own` at most 6.
      const ratioError = ratioErrors[k] + 2 * Number.EPSILON * Math.abs(ratio);
      // Here `ratioError` is hidden by its own term in `own`, beside which it is of second order.
      const largest = (Math.abs(ratio) + ratioError) * ROUND_UP;
      const own = (largest * spread + ratioError * size) * Math.abs(rest) + 2 * Number.EPSILON;
      error = largest * size * error + own * ROUND_UP;
      rest = 1 + ratio * point * rest;
    }

    const sum = x.tier.around(rest, error).mulBy(coefficients[ballTerms]);
    for (let k = ballTerms - 1; k >= 0; k--) sum.mulBy(x).addBy(coefficients[k]);
    return sum;
  }

  /** The same sum by the kernel of the tier, if it has one that serves. */
  private quickSum(table: Table, x: Ball, size: number, goal: number): Ball | undefined {
    const pairs = pairsOf(x.tier);
    if (pairs) return goal <= PAIR_GOAL ? this.pairedSum(pairs, table, x, size, Math.ceil(goal) | 0) : undefined;
    const fixed = fixedPointOf(x.tier);
    return fixed && this.fixedSum(fixed, table, x, goal);
  }

  /** The same sum in pairs, if x is below about 1/2. */
  private pairedSum(pairs: Pairs, table: Table, x: Ball, size: number, goal: number): Ball | undefined {
    const smallness = -exponentOf(size * size + powerOfTwo(1 - KEPT_SMALLNESS)) | 0;
    const row = (table.paired[goal] ??= Array.from({ length: KEPT_SMALLNESS }));
    if (row[smallness] === undefined) row[smallness] = this.pairedHorner(pairs, table, smallness, goal);
    const horner = row[smallness];
    const words = pairs.words(x);
    return horner && words && size <= horner.reach ? horner.sum(words) : undefined;
  }

  private pairedHorner(pairs: Pairs, table: Table, smallness: number, goal: number): PairedHorner | null {
    const reach = estimateSqrt(powerOfTwo(1 - smallness));
    if (!(reach <= 0.5)) return null;
    const { count, ballTerms } = this.plan(table, reach, goal);
    const words = table.coefficients.slice(0, count).map((coefficient) => pairs.words(coefficient));
    if (!words.every((each) => each !== undefined)) return null;
    const remainder = table.tier
      .of(reach)
      .pown(count)
      .mulBy(table.coefficients[count])
      .divBy(table.tier.of(reach).oneMinus()); // error term
    return new PairedHorner(pairs, words, ballTerms, reach, remainder.bound());
  }

  /** The same sum in fixed point, if x is below 1/2 and not too wide. */
  private fixedSum(fixed: FixedPoint, table: Table, x: Ball, goal: number): Ball | undefined {
    const { coefficients, magnitudes, horners } = table;
    // |x| ≤ 2^−decay, in quarters of a bit unless the fourth power could underflow.
    const size = x.bound();
    const fourth = size * size * (size * size) * ROUND_UP;
    const decay = size > 1e-70 ? -(exponentOf(fourth) + 1) / 4 : Math.min(-x.magnitude(), Math.ceil(goal) + WORD);
    if (decay < 1) return undefined;
    let count = 0;
    do {
      if (++count === magnitudes.length) this.extend(table);
    } while (magnitudes[count] - count * decay > magnitudes[0] - goal - 2 && count < mostTerms(goal));
    // The remainder is at most twice the first omitted term.
    const rest = Math.ceil(magnitudes[count] - count * decay) + 1;

    const smallness = Math.min(Math.floor(decay), MOST_SMALLNESS);
    const words = Math.ceil((goal + FIXED_GUARD) / WORD);
    const key = words * (MOST_SMALLNESS + 1) + smallness;
    let horner = horners.get(key);
    if (!horner) horners.set(key, (horner = new FixedHorner(fixed, coefficients, smallness, words * WORD)));
    return horner.sum(x, count, rest);
  }

  /** Any plan is valid. One serves all sizes with the same leading bits, and is kept for the fast tier's usual sizes. */
  private planFor(table: Table, size: number, goal: number): Plan {
    const smallness = -exponentOf(size * size);
    if (!(smallness < KEPT_SMALLNESS && goal < KEPT_GOAL)) return this.plan(table, size, goal);
    const plans = (table.plans[goal] ??= Array.from({ length: KEPT_SMALLNESS }));
    return (plans[smallness] ??= this.plan(table, estimateSqrt(powerOfTwo(1 - smallness)), goal));
  }

  private plan(table: Table, size: number, goal: number): Plan {
    let count = 0;
    let ballTerms = 0;
    for (let term = 1, bitsLeft = goal; term > powerOfTwo(-bitsLeft) && count < mostTerms(goal); count++) {
      if (term > powerOfTwo(DOUBLE_BITS - bitsLeft)) ballTerms++;
      if (count === table.ratios.length) this.extend(table);
      term *= Math.abs(table.ratios[count]) * Math.max(size, 1e-150);
      while (term < 1e-100 && term > 0) {
        term *= powerOfTwo(RESCALE);
        bitsLeft -= RESCALE;
      }
    }
    return { count, ballTerms };
  }

  private tableFor(tier: Tier): Table {
    if (this.recent?.tier === tier) return this.recent;
    let table = this.tables.get(tier);
    if (!table) {
      const first = this.coefficient(0, tier, []);
      const magnitudes = [first.magnitude()];
      const kernels = {
        horners: new Map<number, FixedHorner>(),
        paired: Array.from<undefined>({ length: PAIR_GOAL + 1 }),
      };
      table = { tier, coefficients: [first], ratios: [], ratioErrors: [], plans: [], magnitudes, ...kernels };
      this.tables.set(tier, table);
    }
    return (this.recent = table);
  }

  private extend({ tier, coefficients, ratios, ratioErrors, magnitudes }: Table): void {
    const next = this.coefficient(coefficients.length, tier, coefficients);
    const ratio = next.div(coefficients[coefficients.length - 1]);
    coefficients.push(next);
    magnitudes.push(next.magnitude());
    ratios.push(ratio.approximate());
    ratioErrors.push(ratio.deviation());
  }
}
