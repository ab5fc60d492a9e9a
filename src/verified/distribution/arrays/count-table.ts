// The quantiles of a discrete law at many probabilities, by bisection in a table of the tails that have been needed.
import { addDown, addUp } from "../../../rounding/directed.js";
import { unlessRefused } from "../../../solve/formula/midpoint-value.js";
import type { AnyInstance } from "../instance.js";

/** With fewer probabilities, the two quantiles that bound a table would not pay. */
const FEWEST_USES = 64;
/** A table takes 16 bytes for each count. */
const MOST_COUNTS = 1 << 20;
/** A law with a wider table has slow tails. A tail then comes from a near one, by adding at most MOST_MASSES masses. */
const NARROW = 4096;
const MOST_MASSES = 16;
const UNKNOWN = { lo: 0, hi: 1 };

export class CountTable {
  /** The two bounds of the cdf, or of −sf, at each count from `first` on; NaN until they are needed. */
  private readonly bounds: Float64Array;

  private constructor(
    private readonly instance: AnyInstance,
    private readonly upper: boolean,
    private readonly least: number,
    private readonly most: number,
    private readonly first: number,
    private readonly width: number,
  ) {
    this.bounds = new Float64Array(2 * width).fill(NaN);
  }

  /** A table for so many probabilities from `least` to `most`, if it has at most one tail for each. */
  static spanning(
    instance: AnyInstance,
    upper: boolean,
    least: number,
    most: number,
    uses: number,
  ): CountTable | undefined {
    if (uses < FEWEST_USES || !(least <= most)) return undefined;
    const ends = unlessRefused(() => [least, most].map((p) => instance.quantile(p, upper)));
    if (!ends || ends.some(({ lo, hi }) => lo !== hi)) return undefined;
    const [first, last] = (upper ? ends.reverse() : ends).map(({ lo }) => lo);
    if (!(last - first <= Math.min(uses, MOST_COUNTS))) return undefined;
    return new CountTable(instance, upper, least, most, first, last - first);
  }

  /** The quantile of every p from `from` to `to`, or NaN unless the table proves them to have the same one. */
  quantile(from: number, to: number): number {
    if (from < this.least || to > this.most) return NaN;
    const { bounds, upper } = this;
    const bottom = upper ? -to : from;
    const top = upper ? -from : to;
    // The quantile is monotone, so it lies between those of the ends of the table.
    let low = 0;
    let high = this.width;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (Number.isNaN(bounds[2 * middle])) this.fill(low, middle);
      if (bounds[2 * middle] >= top) high = middle;
      else if (bounds[2 * middle + 1] < bottom) low = middle + 1;
      else return NaN;
    }
    return this.first + low;
  }

  /** Fills the entry `index`, given that the one before `low` is filled if there is one. */
  private fill(low: number, index: number): void {
    const { bounds, instance, first } = this;
    if (this.width > NARROW && low > 0 && index - low < MOST_MASSES) {
      // Both the cdf and −sf rise by the mass.
      for (let k = low; k <= index; k++) {
        const mass = unlessRefused(() => instance.density(first + k, false)) ?? UNKNOWN;
        bounds[2 * k] = addDown(bounds[2 * k - 2], mass.lo);
        bounds[2 * k + 1] = addUp(bounds[2 * k - 1], mass.hi);
      }
      return;
    }
    const { lo, hi } = unlessRefused(() => instance.tail(first + index, this.upper, false)) ?? UNKNOWN;
    bounds.set(this.upper ? [-hi, -lo] : [lo, hi], 2 * index);
  }
}
