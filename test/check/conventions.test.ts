import { expect, test } from "vitest";
import { certify, check } from "../../src/check/index.js";

test.each([
  ["t isf p=0.1 df=11 = .363", "invalid"],
  ["t quantile p=0.1 df=11 = .363", "invalid"],
  ["t quantile p=0.1 df=11 = -.363", "invalid"],
  ["t isf p=0.1 df=11 = -.363", "wrong"],
  ["t isf p=0.1 df=11 = .364", "wrong"],
  ["t isf p=0.1 df=11 = 0.363", "wrong"],
  ["exp(0.69314) = .000", "invalid"],
  ["normal cdf x=1 = .841", "ok"],
  ["normal cdf x=1 = .842", "wrong"],
])("an entry that may have left its whole part to the reader: %s is %s", (line, verdict) => {
  expect(certify(line).results[0].verdict).toBe(verdict);
});

test("a package never leaves out a whole part", () => {
  expect(check("t isf p=0.1 df=11 = .363430318").results[0].verdict).toBe("wrong");
});

test.each([
  ["df,1,0.5\n10,2.764,3.169\n", ["invalid", "invalid"]],
  ["df,0.5,0.9,1\n10,0.000,-1.999,-Inf\n", ["ok", "wrong", "ok"]],
])("a label 1 beside small levels may be a percentage: %j", (table, verdicts) => {
  const { results } = certify(table, { of: "t isf", rows: "df", columns: "p" });
  expect(results.map(({ verdict }) => verdict)).toEqual(verdicts);
});
