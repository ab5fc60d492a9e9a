import { expect, test } from "vitest";
import { Baseline } from "../../src/check/baseline.js";
import { check } from "../../src/check/index.js";

function newlyWrong(before: string, now: string) {
  const baseline = new Baseline();
  baseline.remember(JSON.stringify(check(`${before} = 7`).results[0]));
  baseline.add(check(`${now} = 7`).results[0]);
  return baseline.newlyWrong.count;
}

test.each([
  ["t cdf x=1.50 df=100", "t  cdf df=1e2 x=+1.5", 0],
  ["t cdf x=0.0 df=.5", "pt q=0 df=5e-1", 0],
  ["pt(1.5,10)", "pt(1.5, 10)", 0],
  ["t cdf x=1.5 df=100", "t cdf x=1.5 df=10", 1],
  ["t cdf x=1.5 df=2", "t cdf x=-1.5 df=2", 1],
  ["t cdf x=0.1 df=2", "t cdf x=0.10000000000000000001 df=2", 1],
  ["t cdf x=1 df=2", "t cdf x=2 df=1", 1],
])("after %s was wrong, %s adds %d", (before, now, count) => {
  expect(newlyWrong(before, now)).toBe(count);
});
