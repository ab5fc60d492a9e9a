// Claims on formulas at poles and at the edges of what a package defines.
import { expect, test } from "vitest";
import { check } from "../../../src/check/index.js";

test.each([
  // No precision shows that sin(pi) is 0.
  ["0 * (1 / sin(pi))", "0", "undecided"],
  ["0 * log(sin(pi))", "0", "undecided"],
  ["0^sin(pi)", "1", "undecided"],
  ["poisson.ppf(abs(sin(pi)), 2)", "0", "undecided"],
  ["tan(pi / 2)", "NaN", "undecided"],
  ["1 / exp(-800)", "Inf", "ok"],
  ["exp(800)", "NaN", "wrong"],
  ["=NORMSINV(0)", "#NUM!", "ok"],
  ["=FACT(171)", "#NUM!", "ok"],
  ["=FACT(170)", "#NUM!", "wrong"],
  ["=BINOMDIST(6, 5, 0.3, TRUE)", "#NUM!", "invalid"],
  ["=BINOMDIST(6, 5, 0.3, TRUE)", "1", "ok"],
  ["=BINOM.INV(100, 0.3, 0.5)", "#NUM!", "wrong"],
  ["=FACT(10)", "#VALUE!", "wrong"],
  ["=BINOM.INV(100, 0.3, 1)", "#NUM!", "invalid"],
  ["=BINOM.INV(100, A1, 0.5) A1=100%", "#NUM!", "invalid"],
  ["=BINOM.INV(100, A1, 0.5) A1=0.3", "#NUM!", "wrong"],
  ["=GAMMA.DIST(0, 1, 0.5, FALSE)", "#NUM!", "invalid"],
  ["=NORMSDIST(9)", "#NUM!", "wrong"],
  ["normal quantile p=0", "#NUM!", "wrong"],
  ["=CONFIDENCE(1.5, 2, 10)", "#NUM!", "invalid"],
  ["dpois(1000.00001, 1000)", "0.01261461", "invalid"],
  ["dpois(1000.5, 1000)", "0", "ok"],
  ["np.min(3, 0)", "3", "invalid"],
])("%s = %s is %s", (query, claimed, verdict) => {
  expect(check([{ query, claimed }]).results[0].verdict).toBe(verdict);
});

test("a law of SciPy's that we lack is refused by name", () => {
  expect(check("stats.loggamma.cdf(1, 2) = 0.75").results[0].reason).toMatch("there is no such law here");
});
