// Operands for the kernels on pairs: they have low words, and one of them may have a radius.
import fc from "fast-check";
import type { Ball } from "../../../src/ball/ball.js";
import { FAST } from "../../../src/ball/fast-ball.js";
import { type Pairs, pairsOf } from "../../../src/ball/paired/pair.js";
import { PRECISE } from "../inside.js";

export const pairs = pairsOf(FAST) as Pairs;

/** Which of so many operands is fuzzy, or −1, and at which of its ends the truth is taken. */
export const fuzzes = (count: number) => fc.tuple(fc.oneof(fc.constant(-1), fc.nat(count - 1)), fc.constantFrom(1, -1));

/** Fast balls near the values, and a precise point in each. */
export function fuzzy(values: number[], [which, side]: [number, number]): [Ball[], Ball[]] {
  const lowOf = (k: number) => values[k] * 0.7 * 2 ** -54;
  const radiusOf = (k: number) => (k === which ? Math.abs(values[k]) * 2 ** -40 : 0);
  return [
    values.map((x, k) => pairs.ball(x, lowOf(k), radiusOf(k))),
    values.map((x, k) =>
      PRECISE.of(x)
        .addBy(lowOf(k))
        .addBy(side * radiusOf(k)),
    ),
  ];
}
