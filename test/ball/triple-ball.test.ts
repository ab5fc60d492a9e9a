import fc from "fast-check";
import { expect, it } from "vitest";
import type { Tier } from "../../src/ball/ball.js";
import { bigTier } from "../../src/ball/big-ball.js";
import { climb } from "../../src/ball/ladder.js";
import { tripleRung, tripleTier } from "../../src/ball/triple-ball.js";
import { OutOfWork, withBudget } from "../../src/ball/work.js";
import { expectHolds, signed, uniform } from "./inside.js";

const U = Number.EPSILON / 2;
const TRIPLE = tripleTier(112);
const EXACT = bigTier(1024);

/** Points whose lesser words are each as large as they can be, or missing. */
const shares = fc.oneof(signed(uniform(0.5, 1)), signed(uniform(0.5, 1)), fc.constant(0));
const points = fc.tuple(uniform(1, 2), shares, shares).map(([first, second, third]) =>
  TRIPLE.of((third * U * U) / 2)
    .addBy(second * U)
    .addBy(first)
    .mid(),
);

it.each(["add", "sub", "mul", "div"] as const)("%s covers its roundings where they are largest", (name) => {
  for (const [x, y] of fc.sample(fc.tuple(points, points), { numRuns: 1500, seed: 1 })) {
    const result = x[name](y);
    expectHolds(result, EXACT.adopt(x)[name](EXACT.adopt(y)));
    expect(result.radius().bound()).toBeLessThan(2 ** -150);
  }
});

/** A point with these very words, which no operation need leave in this order. */
const ofWords = (first: number, second: number, third: number) => Object.assign(TRIPLE.of(first), { second, third });

/** Each has a lesser word that is far too large, so that what an operation leaves out is its largest error. */
const UNORDERED = [
  ofWords(1, 0.25, 0),
  ofWords(1, -0.25, 0),
  ofWords(1, 0, 0.25),
  ofWords(1, 0, -0.25),
  ofWords(1, 0.25, -0.25),
  ofWords(1, 0, 0),
];

it.each(["add", "sub", "mul", "div"] as const)("%s does not rest on the order of the words", (name) => {
  for (const x of UNORDERED) {
    for (const y of UNORDERED) expectHolds(x[name](y), EXACT.adopt(x)[name](EXACT.adopt(y)));
  }
});

it("bounds its points whatever the order of the words", () => {
  for (const x of UNORDERED) {
    const value = EXACT.adopt(x).approximate();
    expect(x.bound()).toBeGreaterThanOrEqual(value);
    expect(x.deviation()).toBeGreaterThanOrEqual(Math.abs(value - x.approximate()));
  }
});

it("covers a second word that underflows in a product or a quotient", () => {
  const x = ofWords(2 ** -299, 2 ** -1070, 0);
  expectHolds(x.mul(2 ** -299), EXACT.adopt(x).scale(-299));
  expectHolds(x.div(2 ** 299), EXACT.adopt(x).scale(-299));
});

it("keeps the sign of a difference that only the third words make", () => {
  const [x, y] = [1e-40, 2e-40].map((third) => TRIPLE.of(third).addBy(1e-20).addBy(1).mid());
  expect([y.sub(x).isPositive(), y.sub(x).approximate()]).toEqual([true, 1e-40]);
});

it("holds the largest double exactly, and is indeterminate past it", () => {
  const largest = TRIPLE.of(Number.MAX_VALUE);
  expect([largest.lower(), largest.upper()]).toEqual([Number.MAX_VALUE, Number.MAX_VALUE]);
  expect(TRIPLE.of(1).divBy(-Number.MAX_VALUE).isNegative()).toBe(true);
  expect(TRIPLE.around(1e308, 1e308).magnitude()).toBe(1025);
  for (const ball of [TRIPLE.of(Infinity), TRIPLE.around(1, Infinity)]) expect(ball.isDeterminate()).toBe(false);
});

it.each([0, 400, -400, 5000])("has a midpoint of radius 0 at the scale 2^%i", (power) => {
  const third = TRIPLE.of(1).divBy(3);
  for (const ball of [third, third.widen(1e100)]) expect(ball.scale(power).mid().radius().isZero()).toBe(true);
});

it("is metered", () => {
  expect(() => withBudget(1000, () => TRIPLE.of(3).pown(1e15))).toThrow(OutOfWork);
});

it("is the rung for 30 digits, unless the problem is ill-conditioned", () => {
  const firstRung = (guard: number) =>
    climb((tier: Tier) => tier, { goal: 104, guard: () => guard, quickerRung: tripleRung });
  expect(firstRung(10)).toBe(TRIPLE);
  expect(firstRung(100)?.bits).toBeGreaterThan(240);
});
