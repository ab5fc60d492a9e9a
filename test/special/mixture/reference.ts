import type { Ball } from "../../../src/ball/ball.js";
import { TERM_NAMES, type Terms } from "../../../src/special/mixture/terms.js";
import { PRECISE } from "../../ball/inside.js";

/** The defining recurrence of a mixture in precise balls, from a, x, z, μ, and the first tail, kernel and rate. */
export function reference([a, x, z, mean, tail, kernel, rate]: Ball[], from: number, to: number) {
  const sums: Terms = { tail: PRECISE.of(0), kernel: PRECISE.of(0), rate: PRECISE.of(0) };
  let last: Terms = { tail, kernel, rate };
  for (let j = from; j !== to; j += Math.sign(to - from)) {
    if (from < to) {
      const weight = mean.div(j + 1);
      const next = last.rate.mul(weight).mulBy(x.mul(j).addBy(z));
      last = { tail: last.tail.add(last.rate).mulBy(weight), kernel: next, rate: next.div(a.add(j + 1)) };
    } else {
      const weight = mean.recip().mulBy(j);
      const next = last.kernel.mul(weight).divBy(x.mul(j - 1).addBy(z));
      last = { tail: last.tail.mul(weight).addBy(next), kernel: next.mul(a.add(j - 1)), rate: next };
    }
    for (const name of TERM_NAMES) sums[name].addBy(last[name]);
  }
  return { sums, last };
}
