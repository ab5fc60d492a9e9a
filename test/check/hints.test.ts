import { describe, expect, test } from "vitest";
import { certify, check, table } from "../../src/check/index.js";

/** The table of one description, certified under another. */
function misread(printed: string, values: string, described: string, axes: { rows?: string; columns?: string } = {}) {
  const [, ...rows] = table(`${printed} ${values}`, { digits: 5 }).split("\n");
  if (axes.rows) rows[0] = rows[0].replace(/\S+/, "-");
  return certify(rows.join("\n"), { of: described, ...axes });
}

describe("a near reading", () => {
  test.each([
    ["chi-square isf", "df=1..4 p=0.05,0.01", "chi-square quantile", "the other tail: 1 − p in place of p"],
    ["t isf", "df=1..4 p=0.05,0.01", "qt(p, df)", "the other tail: 1 − p in place of p"],
    ["qt(1 - p/2, df)", "df=1..4 p=0.05,0.01", "t isf", "two tails: p/2 in place of p"],
    ["qt(1 - p/2, df)", "df=1..4 p=0.05,0.01", "t quantile", "two tails: 1 − p/2 in place of p"],
    ["t sf", "df=1..4 x=1,2", "t cdf", "the other tail: 1 − v"],
    ["qt(1 - p/100, df)", "df=1..4 p=0.5,0.1", "t isf", "percentages: p/100 in place of p"],
    ["2 * pt(-x, df)", "df=1..4 x=1,2", "t sf", "two tails: 2·v"],
    ["pnorm(z + h) - 0.5", "z=0.1..0.4:0.1 h=0,0.01", "pnorm(z + h)", "the area from the centre"],
    ["pnorm(z - h)", "z=-1.3..-1:0.1 h=0.01,0.02", "pnorm(z + h)", "−h in place of h"],
    ["1 - ppois(x - 1, mean)", "x=1..4 mean=1.5,2.5", "poisson cdf", "the other tail, with x included"],
    ["qf(0.95, df1, df2)", "df1=1..3 df2=4,5", "qf(0.05, df1, df2)", "the other tail: 1 − 0.05 in place of 0.05"],
  ])("of %s %s, described as %s, is named", (printed, values, described, reading) => {
    const report = misread(printed, values, described);
    expect(report.counts.ok).toBe(0);
    expect(String(report)).toContain(reading);
  });

  test("may exchange rows and columns", () => {
    const report = misread("f isf p=0.05", "df1=1..4 df2=1..4", "f isf p=0.05", { rows: "df2", columns: "df1" });
    expect(report.counts).toMatchObject({ ok: 4, wrong: 12 });
    expect(String(report)).toContain("rows and columns exchanged");
  });

  test("is not named where none fits", () => {
    expect(String(misread("chi-square isf", "df=1..4 p=0.05,0.01", "t isf"))).not.toContain("They fit");
  });
});

describe("arguments cut to 15 digits", () => {
  // qnorm(1 - 1.23456789e-12), and its argument as write.csv writes it.
  const query = "normal quantile p=0.999999999998765";

  test("are named where they explain a wrong claim", () => {
    expect(String(check(`${query} = 7.00504095263805`))).toContain("Arguments cut to 15 digits");
  });

  test("are not named where they cannot", () => {
    expect(String(check(`${query} = 7.006`))).not.toContain("15 digits");
    expect(String(check(`${query} = 7.00504095263805`, { arguments: "exact" }))).not.toContain("15 digits");
  });
});

test("an answer that has lost its trailing zeros is not called short", () => {
  expect(String(check("normal logsf x=-37.04 = -1e-300"))).not.toContain("short");
  expect(String(check("normal cdf x=1 = 0.8413\nnormal cdf x=2 = 0.97724986805182079"))).not.toContain("short");
});

test("at a near tie the truth has digits enough to show its side", () => {
  const report = certify([{ query: "0.125 + 1e-20", claimed: "0.12" }]);
  expect(String(report)).toMatch(/truth +0\.12500000000000000001/);
});

test("formulas without variables are counted by their shape, and their text stays text", () => {
  const report = check("pt(1, 5) = 0.8183913\npt(2, 9) = 0.9617236\npnorm(1) = 0.5");
  expect(String(report)).toMatch(/^pt\(#, #\) +2 +0 /m);
  expect(report.toHtml()).toContain("Correct digits against numeral 1");
});
