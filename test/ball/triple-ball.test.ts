import fc from "fast-check";
import { expect, it } from "vitest";
import type { Tier } from "../../src/ball/ball.js";
import { bigTier } from "../../src/ball/big-ball.js";
import { climb } from "../../src/ball/ladder.js";
import { tripleTier } from "../../src/ball/triple-ball.js";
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

it("keeps the sign of a difference that only the third words make", () => {
  const [x, y] = [1e-40, 2e-40].map((third) => TRIPLE.of(third).addBy(1e-20).addBy(1).mid());
  expect([y.sub(x).isPositive(), y.sub(x).approximate()]).toEqual([true, 1e-40]);
});

it("is metered", () => {
  expect(() => withBudget(1000, () => TRIPLE.of(3).pown(1e15))).toThrow(OutOfWork);
});

it("is the rung for 30 digits, unless the problem is ill-conditioned", () => {
  const firstRung = (guard: number) => climb((tier: Tier) => tier, { goal: 104, guard: () => guard });
  expect(firstRung(10)).toBe(TRIPLE);
  expect(firstRung(100)?.bits).toBeGreaterThan(240);
});
