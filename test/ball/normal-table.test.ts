import fc from "fast-check";
import { expect, it } from "vitest";
import type { Ball } from "../../src/ball/ball.js";
import { normalTail } from "../../src/ball/erf.js";
import { FAST, FAST_FULL } from "../../src/ball/fast-ball.js";
import { tabulatedTail, tailPolynomial } from "../../src/ball/normal-table.js";
import type { Words } from "../../src/ball/paired/pair.js";
import { expectHolds, PRECISE, uniform } from "./inside.js";
import { fuzzes, fuzzy, pairs } from "./paired/operands.js";

it("holds the tail on either side, to 60 bits", () => {
  const property = fc.property(uniform(0, 11.98), fc.constantFrom(1, -1), fuzzes(1), (size, side, fuzz) => {
    const [[z], [point]] = fuzzy([side * size], fuzz);
    const tail = tabulatedTail(z, side) as Ball;
    expectHolds(tail, normalTail(point.mul(side)));
    if (fuzz[0] < 0) expect(tail.accuracy()).toBeGreaterThanOrEqual(60);
  });
  fc.assert(property, { numRuns: 300 });
});

// At 0 and 1, a Hermite polynomial and so a coefficient vanishes.
it.each([0, 1, 3, 12])("bounds the omitted terms around %d at every goal", (centre) => {
  for (const offset of [-0.016, 0.016]) {
    const truth = normalTail(PRECISE.of(centre).addBy(offset));
    for (let goal = 2; goal < 48; goal++) {
      expectHolds(tailPolynomial(centre, goal).sum(pairs.words(FAST.of(offset)) as Words), truth);
    }
  }
});

it("leaves out a wide or far argument, and the other tiers", () => {
  for (const z of [FAST.around(1, 0.1), FAST.of(12.5), FAST.indeterminate(), FAST_FULL.of(1), PRECISE.of(1)]) {
    expect(tabulatedTail(z, 1)).toBeUndefined();
  }
});
