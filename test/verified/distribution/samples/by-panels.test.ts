import { expect, test } from "vitest";
import type { Bounds } from "../../../../src/interval/bounds.js";
import { Atlas } from "../../../../src/verified/distribution/arrays/atlas.js";
import {
  BEND,
  CENTRE,
  COEFFICIENTS,
  ERROR,
  ROW_LENGTH,
  SCALE,
} from "../../../../src/verified/distribution/arrays/panel.js";
import { drawFromPanels } from "../../../../src/verified/distribution/samples/by-panels.js";

/** What a panel on [1/2, 1) makes of a U that starts with `words`: a variate, or what it hands on. */
function outcome(coefficients: number[], error: number, bend: number, words: number[]) {
  const row = new Float64Array(ROW_LENGTH);
  [row[CENTRE], row[SCALE], row[ERROR], row[BEND]] = [0.75, 4, error, bend];
  row.set(coefficients, COEFFICIENTS);
  const atlas = new Atlas([{ cell: { sign: 1, exponent: -1, depth: 0, index: 0 }, row }]);
  const [left, variates] = [[...words], new Float64Array(1)];
  let handed: { drawn: readonly number[]; known?: Bounds } | undefined;
  drawFromPanels(
    atlas,
    () => left.shift()!,
    (drawn, known) => ((handed = { drawn, known }), NaN),
    variates,
  );
  return handed ?? variates[0];
}

// At this first word s is 1/2, and each step of the second adds 2^−62.
const FIRST = 0xe0000000;
const ULP = 2 ** -52;

test("a variate is settled only if the whole interval, with the panel's error, rounds alike", () => {
  expect(outcome([1, 1], 1e-300, 0, [FIRST, 510])).toBe(1.5);
  expect(outcome([1, 1], 1e-300, 0, [FIRST, 513])).toBe(1.5 + ULP);
  const open = { drawn: [FIRST, 510], known: { lo: 1.5, hi: 1.5 + ULP } };
  expect(outcome([1, 1], 2 ** -61, 0, [FIRST, 510])).toEqual(open);
});

test("a third word is drawn only if a border is proven to be within the interval of the second", () => {
  // The border is three quarters of the way through that interval.
  const steeper = (rest: number[], error = 1e-300) =>
    outcome([1 - 2 ** -12, 1 + 2 ** -11], error, 0, [FIRST, 511, ...rest]);
  expect([steeper([0xb0000000]), steeper([0xd0000000])]).toEqual([1.5, 1.5 + ULP]);
  const known = { lo: 1.5, hi: 1.5 + ULP };
  expect(steeper([0xc1000000], 2 ** -66)).toEqual({ drawn: [FIRST, 511, 0xc1000000], known });
  expect(steeper([], 2 ** -63)).toEqual({ drawn: [FIRST, 511], known });
});

test("the part of U that s cannot hold moves the variate by an uncertain slope", () => {
  expect(outcome([1, 1], 1e-300, 0, [FIRST, 256 + 128])).toBe(1.5);
  expect(outcome([1, 2], 1e-300, 0, [FIRST, 530])).toBe(2 + 2 * ULP);
  expect(outcome([0.5, 1.5], 1e-300, 0, [FIRST, 300])).toBe(1.25);
  expect(outcome([0.5, 1.5], 1e-300, 0.75, [FIRST, 300])).toHaveProperty("known");
});

test("a flat panel draws a second word only if a border is within the interval of the first", () => {
  // Each step of the first word adds 2^−60, so the border is reached after 127.5 steps from s = 0.
  const flat = (steps: number, rest: number[], error = 1e-300) =>
    outcome([1, 2 ** -30 * (128 / 127.5)], error, 0, [0xc0000000 + steps, ...rest]);
  expect([flat(126, []), flat(128, [])]).toEqual([1, 1 + ULP]);
  expect([flat(127, [2 ** 30]), flat(127, [3 * 2 ** 30])]).toEqual([1, 1 + ULP]);
  expect(flat(127, [], 2 ** -60)).toEqual({ drawn: [0xc000007f], known: { lo: 1, hi: 1 + ULP } });
});

test.each([
  ["inexact", [1, 1], 1e-9, 0],
  // Its slope is 0 at s = 1/2.
  ["bent", [1, 1, -2, 4 / 3], 1e-15, 8],
])("a panel that is too %s draws no second word", (_, coefficients, error, bend) => {
  expect(outcome(coefficients, error, bend, [FIRST, 1])).toHaveProperty("drawn", [FIRST]);
});
