// The shortcut of a continuous law: polynomials with a proven error, where the elements are dense enough to repay them.
import type { Bounds } from "../../../interval/bounds.js";
import { exponentOf, powerOfTwo } from "../../../rounding/binary.js";
import { nextUpIf } from "../../../rounding/neighbours.js";
import type { AnyInstance } from "../instance.js";
import type { Question } from "../question.js";
import { type Atlas, type Cell, NO_ROW } from "./atlas.js";
import { cover, type Demand, FEWEST_POINTS } from "./cover.js";
import { curveOf, limitsOf } from "./curve.js";
import type { Enclosures, Shortcut } from "./enclosures.js";
import { CENTRE, ERROR, evaluatePanel, SCALE } from "./panel.js";

/** 2^−54: times |x|, it is at most half the gap to either neighbour of a normal double x. */
const HALF_GAP = Number.EPSILON / 4;
/** Panels aim at half of that, since they are planned from estimates. */
const TOLERANCE = HALF_GAP / 2;
/** One element in this many is looked at to see where they lie, up to MOST_PROBES. */
const PROBE_SPACING = 16;
const MOST_PROBES = 16_384;
/** Panels are first found for so many elements and then evaluated. Short loops let the processor overlap their steps. */
const BLOCK = 1024;
/** Its multiples are spread evenly, and follow no period of the data. */
const GOLDEN = 0.6180339887498949;

function demandOf(xs: Float64Array): Demand {
  const probes = new Float64Array(Math.min(Math.ceil(xs.length / PROBE_SPACING), MOST_PROBES));
  for (let k = 0; k < probes.length; k++) {
    const turns = k * GOLDEN;
    probes[k] = xs[Math.floor((turns - Math.floor(turns)) * xs.length)];
  }
  probes.sort();
  /** How many probes are below x, or for a negative x not above it: a cell has the end that is nearer to 0. */
  function rank(x: number): number {
    let [low, high] = [0, probes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (probes[middle] < x || (x < 0 && probes[middle] === x)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  const binades: Cell[] = [];
  for (let k = 0; k < probes.length;) {
    const [sign, exponent] = [Math.sign(probes[k]), exponentOf(probes[k])];
    if (sign !== 0) binades.push({ sign, exponent, depth: 0, index: 0 });
    k = Math.max(k + 1, sign === 0 ? 0 : rank(sign > 0 ? powerOfTwo(exponent + 1) : -powerOfTwo(exponent)));
  }
  return { total: xs.length, binades, between: (from, to) => ((rank(to) - rank(from)) * xs.length) / probes.length };
}

/** Encloses the function at each x in a panel whose error is small enough there. No true value passes the `limits`. */
export function readPanels(atlas: Atlas, limits: Bounds, xs: Float64Array, results: Enclosures): void {
  const rows = new Int32Array(BLOCK);
  const ends = Float64Array.of(limits.lo, limits.hi);
  for (let start = 0; start < xs.length; start += BLOCK) {
    const block = xs.subarray(start, start + BLOCK);
    atlas.findRows(block, rows);
    readBlock(atlas.table, rows, ends, block, start, results);
  }
}

const WORDS = new Float64Array(2);

function readBlock(
  table: Float64Array,
  rows: Int32Array,
  ends: Float64Array,
  xs: Float64Array,
  start: number,
  { lo, hi }: Enclosures,
): void {
  const least = ends[0];
  const most = ends[1];
  const words = WORDS;
  for (let k = 0; k < xs.length; k++) {
    const index = (start + k) | 0;
    // The mask changes nothing, but tells the engine that no offset from the row overflows.
    const row = rows[k] & 0xfffffff;
    lo[index] = NaN;
    if (row === NO_ROW) continue;
    // x and the centre share a binade, so the difference is exact.
    words[0] = (xs[k] - table[row + CENTRE]) * table[row + SCALE];
    evaluatePanel(table, row, words);
    const value = words[0];
    const rest = words[1];
    const error = table[row + ERROR];
    // The error is at least 1e−300, so a value that passes is normal, and large enough for `nextUpIf`.
    if (!(error <= HALF_GAP * Math.abs(value))) continue;
    // A short double may be the exact result, which the scalar path returns as a point.
    if (Math.fround(value) === value && Math.abs(rest) <= error && value !== most) continue;
    // The rest and the error are each at most half a gap, so the truth is within the neighbours of the value.
    const below = -nextUpIf(rest < error, -value);
    const above = nextUpIf(rest > -error, value);
    lo[index] = below;
    hi[index] = above;
    if (below < least) lo[index] = least;
    if (above > most) hi[index] = most;
  }
}

export function byPanels(instance: AnyInstance, question: Question, xs: Float64Array): Shortcut | undefined {
  const curve = xs.length >= FEWEST_POINTS ? curveOf(instance, question) : undefined;
  const atlas = curve && cover(curve, demandOf(xs), () => TOLERANCE);
  return atlas && ((points, results) => readPanels(atlas, limitsOf(curve), points, results));
}
