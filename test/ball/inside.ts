// What the inside tests share: they check balls before any rounding to doubles can hide a missing error term.
import fc from "fast-check";
import { expect } from "vitest";
import type { Ball, Tier } from "../../src/ball/ball.js";
import { bigTier } from "../../src/ball/big-ball.js";
import { FAST, FAST_FULL } from "../../src/ball/fast-ball.js";
import { tripleTier } from "../../src/ball/triple-ball.js";

/** The oracle. */
export const PRECISE = bigTier(384, 300);

/** Wide arithmetic with early truncation, where a missing remainder shows. */
export const TRUNCATING = [bigTier(192, 12), bigTier(192, 25), bigTier(192, 40)];

/** Short arithmetic, where a missing rounding error shows. */
export const ROUNDING = [bigTier(24, 20), bigTier(40, 36)];

const WORD_TIERS = [FAST, FAST_FULL, tripleTier(112)];

/** A double whose logarithm is uniform. */
export const logUniform = (min: number, max: number) =>
  fc
    .integer({ min: 0, max: 1e9 })
    .map((k) => ((k * 0.6180339887498949) % 1) as number)
    .map((t) => Math.exp(Math.log(min) * (1 - t) + Math.log(max) * t));

/** A double that is uniform between min and max. */
export const uniform = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e9 }).map((k) => min + (max - min) * ((k * 0.6180339887498949) % 1));

export const signed = (size: fc.Arbitrary<number>) => fc.tuple(size, fc.boolean()).map(([x, flip]) => (flip ? -x : x));

/** Asserts that `ball` meets the far narrower `truth`. */
export function expectHolds(ball: Ball, truth: Ball, label = "") {
  expect(truth.isDeterminate(), `the oracle failed ${label}`).toBe(true);
  if (!ball.isDeterminate()) return;
  const tier = bigTier(2560);
  const distance = tier.adopt(ball.mid()).sub(tier.adopt(truth)).abs();
  const excess = distance.sub(tier.adopt(ball.radius()));
  expect(excess.isPositive(), `${ball.approximate()} misses ${truth.approximate()} ${label}`).toBe(false);
}

type BallFunction = (...args: Ball[]) => Ball;

/**
 * Checks `f` at `args` on every kind of tier against the oracle: containment always, and an accuracy within `loss` bits
 * of the goal where the arithmetic is wide enough. Then once more with fuzzy arguments, which must hold both corners.
 */
export function expectInside(f: BallFunction, args: number[], loss = 6) {
  const at = (tier: Tier) => f(...args.map((x) => tier.of(x)));
  const truth = at(PRECISE);
  expect(truth.accuracy()).toBeGreaterThan(200);
  for (const tier of [...TRUNCATING, ...ROUNDING, ...WORD_TIERS]) {
    const ball = at(tier);
    const label = `at ${tier.bits} bits, goal ${tier.goal}`;
    expectHolds(ball, truth, label);
    if (tier === FAST || TRUNCATING.includes(tier)) {
      expect(ball.accuracy(), label).toBeGreaterThanOrEqual(tier.goal - loss);
    }
  }
  const fuzz = 2 ** -40;
  const fuzzy = f(...args.map((x) => FAST.around(x, Math.abs(x) * fuzz)));
  const corner = args.map((x, k) => PRECISE.of(x).mul(k % 2 === 0 ? 1 + fuzz : 1 - fuzz));
  expectHolds(fuzzy, f(...corner), "with fuzzy arguments");
}
