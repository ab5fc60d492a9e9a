import { expect, it } from "vitest";
import type { Tier } from "../../src/ball/ball.js";
import { FAST } from "../../src/ball/fast-ball.js";
import { verify } from "../../src/real/verified.js";

it("takes the digits of a number next to 1 from its first ball, if that is narrow enough", () => {
  const tiers: Tier[] = [];
  const nearOne = verify({
    evaluate(tier) {
      tiers.push(tier);
      return tier.around(1, 1e-200);
    },
  });
  expect(nearOne.digits(100)).toBe(`1.${"0".repeat(99)}e0`);
  expect(tiers).toEqual([FAST]);
});
