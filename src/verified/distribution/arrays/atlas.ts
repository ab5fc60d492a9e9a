// The panels of one function, and the way from a double to its panel: a trie on its sign and exponent, and then on its
// fraction, eight bits at a time.
import { MAX_EXPONENT, powerOfTwo } from "../../../rounding/binary.js";
import { ROW_LENGTH } from "./panel.js";

/** The doubles sign · 2^exponent · (1 + f), for f from index / 2^depth up to the next such fraction. */
export interface Cell {
  readonly sign: number;
  readonly exponent: number;
  readonly depth: number;
  readonly index: number;
}

/** Half the width of a cell. */
export const radiusOf = ({ exponent, depth }: Cell): number => powerOfTwo(exponent - depth - 1);

export const centreOf = (cell: Cell): number =>
  cell.sign * (powerOfTwo(cell.exponent) + (2 * cell.index + 1) * radiusOf(cell));

/** The 2^levels cells that a cell is made of. */
export function partsOf(cell: Cell, levels: number): Cell[] {
  const { sign, exponent, depth, index } = cell;
  const length = 1 << levels;
  return Array.from({ length }, (_, k) => ({ sign, exponent, depth: depth + levels, index: index * length + k }));
}

/** The values of the sign and exponent bits of a double. */
const BINADES = 4096;
const NODE_BITS = 8;
const NODE_LENGTH = 256;

/** What `rowAt` gives for a double in no panel. */
export const NO_ROW = 0;

export class Atlas {
  /** The rows of the panels, after an empty one. */
  readonly table: Float64Array;
  /** An entry is the offset of a row, or minus that of a further node. The root has one for each binade. */
  private readonly trie: Int32Array;
  /** sign / 2^exponent for each binade with a panel. */
  private readonly scales = new Float64Array(BINADES);
  private readonly view = new DataView(new ArrayBuffer(8));

  /** The cells must not overlap, and must hold normal doubles. */
  constructor(panels: readonly { readonly cell: Cell; readonly row: Float64Array }[]) {
    this.table = new Float64Array((panels.length + 1) * ROW_LENGTH);
    const trie = Array<number>(BINADES).fill(NO_ROW);
    for (const [k, { cell, row }] of panels.entries()) {
      const offset = (k + 1) * ROW_LENGTH;
      this.table.set(row, offset);
      let entry = (cell.sign < 0 ? BINADES / 2 : 0) + cell.exponent + MAX_EXPONENT;
      this.scales[entry] = cell.sign * powerOfTwo(-cell.exponent);
      let bitsLeft = cell.depth;
      let fraction = cell.index * powerOfTwo(-cell.depth);
      // A whole binade has a node too, so that the steps of `rowAt` are as many for most doubles, and can be predicted.
      do {
        if (trie[entry] === NO_ROW) trie[entry] = NODE_LENGTH - trie.push(...Array<number>(NODE_LENGTH).fill(NO_ROW));
        const digit = Math.floor(fraction * NODE_LENGTH);
        fraction = fraction * NODE_LENGTH - digit;
        entry = digit - trie[entry];
      } while ((bitsLeft -= NODE_BITS) > 0);
      trie.fill(offset, entry, entry + (1 << -bitsLeft));
    }
    this.trie = Int32Array.from(trie);
  }

  /** `rowAt` for each element. */
  findRows(xs: Float64Array, rows: Int32Array): void {
    for (let k = 0; k < xs.length; k++) rows[k] = this.rowAt(xs[k]);
  }

  /** The offset in `table` of the panel whose cell holds x, or NO_ROW. Every step is exact. */
  rowAt(x: number): number {
    const { trie, view } = this;
    view.setFloat64(0, x, true);
    const binade = view.getUint32(4, true) >>> 20;
    let entry = trie[binade];
    for (let fraction = x * this.scales[binade] - 1; entry < 0;) {
      const shifted = fraction * NODE_LENGTH;
      const digit = shifted | 0;
      fraction = shifted - digit;
      entry = trie[digit - entry];
    }
    return entry;
  }
}
