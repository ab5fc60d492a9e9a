// Variates from panels of the quantile. They draw the same words as `invert` does, and leave it what they cannot prove.
import { ROUND_UP } from "../../../ball/ball.js";
import type { Bounds } from "../../../interval/bounds.js";
import { sumError } from "../../../rounding/error-free.js";
import { type Atlas, NO_ROW } from "../arrays/atlas.js";
import { cover, FEWEST_POINTS, type Tolerance } from "../arrays/cover.js";
import { curveOf } from "../arrays/curve.js";
import { BEND, CENTRE, COEFFICIENTS, ERROR, evaluatePanel, SCALE } from "../arrays/panel.js";
import type { AnyInstance } from "../instance.js";
import { QUANTILE } from "../question.js";
import type { Source } from "./source.js";

/** 2^−32: the width that the first word leaves to U. */
export const WORD_UNIT = 1 / 4294967296;
/** Without a panel, a variate costs about as much as this many quantiles, so it counts as so many points. */
const VARIATE_COST = 3;
/** A relative error of ε / n leaves about three in n variates unsettled, so a panel for n aims at that. */
const toleranceFor: Tolerance = (points) => Number.EPSILON / Math.max(points / VARIATE_COST, 16);

/** The exact variate of a uniform number that starts with these words, given any proven bounds on it. */
export type Settle = (drawn: readonly number[], known?: Bounds) => number;

/** Panels of the quantile for so many variates, if they pay. */
export function quantilePanels(instance: AnyInstance, count: number): Atlas | undefined {
  const total = VARIATE_COST * count;
  const curve = total >= FEWEST_POINTS ? curveOf(instance, QUANTILE) : undefined;
  if (!curve) return undefined;
  const binades = Array.from({ length: 32 }, (_, k) => ({ sign: 1, exponent: -1 - k, depth: 0, index: 0 }));
  return cover(curve, { total, binades, between: (from, to) => total * (to - from) }, toleranceFor);
}

/** Whether the panel is so steep that no first word settles its variate. That word leaves U this `width` in s. */
function isSteep(table: Float64Array, row: number, width: number): boolean {
  const slope = Math.abs(table[row + COEFFICIENTS + 1]);
  // With |P′ − c[1]| ≤ |c[1]|/2, the quantile rises over the interval by at least width·|c[1]|/2 − 2·error. Its size is at
  // most |c[0]| + 2·|c[1]| + error, and numbers that round alike are within ε times that. The test asks for twice as much.
  const size = Math.abs(table[row + COEFFICIENTS]) + 2 * slope;
  return table[row + BEND] <= slope / 2 && width * slope > 10 * table[row + ERROR] + 4 * Number.EPSILON * size;
}

/**
 * Reads s, an offset and a half-width from `words`. Within that distance of s + offset, the quantile is strictly between two
 * numbers, which it writes there, rounded to nearest. Rounding is monotone, so a variate is between them or at one.
 */
function boundVariate(table: Float64Array, row: number, words: Float64Array): void {
  const offset = words[1];
  const half = words[2];
  evaluatePanel(table, row, words);
  const value = words[0];
  const slope = table[row + COEFFICIENTS + 1];
  const rest = words[1] + slope * offset;
  // By the mean value theorem, P moves from s by slope·offset, give or take `drift`.
  const drift = Math.abs(slope) * half + table[row + BEND] * (Math.abs(offset) + half);
  // `offset`, its product, `rest` and rest ± reach are rounded: by at most 4u times these sizes, and u times the reach.
  // `Math.abs(words[1])` is hidden by the panel's error, and `Math.abs(slope * offset)` is hidden by the same.
  const rounding = 4 * Number.EPSILON * (Math.abs(words[1]) + Math.abs(slope * offset));
  // `rounding` is hidden by the panel's error, which counts roundings of the same sizes.
  const reach = (table[row + ERROR] + drift + rounding) * ROUND_UP;
  words[0] = value + (rest - reach);
  words[1] = value + (rest + reach);
}

/** The same at the point s + offset. As its bounds are strict, they hold next to that point too. */
function boundAtPoint(table: Float64Array, row: number, s: number, offset: number, words: Float64Array): Bounds {
  words[0] = s;
  words[1] = offset;
  words[2] = 0;
  boundVariate(table, row, words);
  return { lo: words[0], hi: words[1] };
}

/** The variate that two words left open, with U from s + offset to `width` beyond. It goes on as after the first word. */
function afterTwoWords(
  table: Float64Array,
  row: number,
  [s, offset, width]: readonly number[],
  drawn: number[],
  source: Source,
  settle: Settle,
): number {
  const words = new Float64Array(3);
  const left = boundAtPoint(table, row, s, offset, words);
  const right = boundAtPoint(table, row, s, offset + width, words);
  if (left.hi >= right.lo) return left.lo === right.hi ? left.lo : settle(drawn, { lo: left.lo, hi: right.hi });
  drawn.push(source());
  const half = (width * WORD_UNIT) / 2;
  words[0] = s;
  words[1] = offset + (2 * drawn[2] + 1) * half;
  words[2] = half;
  boundVariate(table, row, words);
  return words[0] === words[1] ? words[0] : settle(drawn, { lo: words[0], hi: words[1] });
}

export function drawFromPanels(atlas: Atlas, source: Source, settle: Settle, variates: Float64Array): void {
  const { table } = atlas;
  const words = new Float64Array(3);
  for (let index = 0; index < variates.length; index++) {
    const first = source();
    const row = atlas.rowAt(first * WORD_UNIT);
    // In the panel's variable, U is between `start` and start + width. Both are exact, and in the panel unless it is narrower.
    const start = (first * WORD_UNIT - table[row + CENTRE]) * table[row + SCALE];
    const width = WORD_UNIT * table[row + SCALE];
    if (row === NO_ROW || width > 2) {
      variates[index] = settle([first]);
      continue;
    }
    if (!isSteep(table, row, width)) {
      // The quantile is monotone. A further word is needed if its two ends round differently, and not if they round alike.
      const left = boundAtPoint(table, row, start, 0, words);
      const right = boundAtPoint(table, row, start + width, 0, words);
      if (left.hi >= right.lo) {
        variates[index] = left.lo === right.hi ? left.lo : settle([first], { lo: left.lo, hi: right.hi });
        continue;
      }
    }
    const second = source();
    // Now U is from s + offset to 2·half beyond. The offset is at most 2^−54, and `half` is at least 2^−63. So points of
    // that interval that are multiples of half / 2^32 have offsets of at most 43 bits, which are exact.
    const half = (width * WORD_UNIT) / 2;
    const fine = second * 2 * half;
    const s = start + fine;
    const offset = sumError(start, fine, s);
    words[0] = s;
    words[1] = offset + half;
    words[2] = half;
    boundVariate(table, row, words);
    const lo = words[0];
    variates[index] =
      lo === words[1] ? lo : afterTwoWords(table, row, [s, offset, 2 * half], [first, second], source, settle);
  }
}
