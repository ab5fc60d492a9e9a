// Variates of a distribution. Tables and panels only hasten `invert`: the variates, and the words drawn, are the same.
import { DomainError, LimitError } from "../../../rounding/errors.js";
import { CountTable } from "../arrays/count-table.js";
import type { AnyInstance } from "../instance.js";
import { type ContinuousLaw, type DiscreteLaw, isDiscrete } from "../law.js";
import { drawFromPanels, quantilePanels, type Settle, WORD_UNIT } from "./by-panels.js";
import { COUNTS, DOUBLES, type Grid, invert } from "./invert.js";
import { type SampleOptions, shown, type Source, sourceOf } from "./source.js";
import { LazyUniform } from "./uniform.js";

/** These take 8 GB. */
const MOST_VARIATES = 1 << 30;

function drawOneByOne(table: CountTable | undefined, source: Source, settle: Settle, variates: Float64Array): void {
  for (let index = 0; index < variates.length; index++) {
    const first = source();
    const count = table ? table.quantile(first * WORD_UNIT, (first + 1) * WORD_UNIT) : NaN;
    variates[index] = Number.isNaN(count) ? settle([first]) : count;
  }
}

/**
 * `invert`, with a memory for the many variates of a tiny shape that round to an end of the support. The quantile is monotone,
 * so if one word settles a variate at an end, then so does every word beyond it.
 */
function settlerOf(
  instance: AnyInstance,
  grid: Grid,
  law: ContinuousLaw | DiscreteLaw,
  uniformOf: (drawn: readonly number[]) => LazyUniform,
): Settle {
  const [least, most] = isDiscrete(law) ? law.support : [law.support[0].lo, law.support[1].hi];
  let [leastUntil, mostFrom] = [-1, Infinity];
  return (drawn, known) => {
    const [first] = drawn;
    if (first <= leastUntil) return least + 0;
    if (first >= mostFrom) return most + 0;
    const uniform = uniformOf(drawn);
    const variate = invert(instance, grid, uniform, known);
    if (uniform.words === 1 && variate === least) leastUntil = first;
    if (uniform.words === 1 && variate === most) mostFrom = first;
    return variate;
  };
}

/** @throws DomainError, LimitError */
export function sample(instance: AnyInstance, count: number, options: SampleOptions | undefined): Float64Array {
  const owner = `${instance.description.name}.sample`;
  if (!Number.isInteger(count) || count < 0) {
    throw new DomainError(`${owner}: count must be a whole number that is at least 0, not ${shown(count)}`);
  }
  if (count > MOST_VARIATES) throw new LimitError(`${owner}: count must be at most 2^30, not ${count}`);
  if (!instance.bound) throw new DomainError(`${owner}: each parameter must be one number, not a range or a variable`);
  const source = sourceOf(owner, options);
  const grid = isDiscrete(instance.bound.law) ? COUNTS : DOUBLES;
  const settle = settlerOf(instance, grid, instance.bound.law, (drawn) => new LazyUniform(owner, source, drawn));
  const variates = new Float64Array(count);
  // About two variates fall outside the table.
  const table = grid === COUNTS ? CountTable.spanning(instance, false, 1 / count, 1 - 1 / count, count) : undefined;
  const atlas = quantilePanels(instance, count);
  if (atlas) drawFromPanels(atlas, source, settle, variates);
  else drawOneByOne(table, source, settle, variates);
  return variates;
}
