// The text of docs/calls.md, from the tables.
import { type TableName, tableOf } from "../../../src/query/calls/look-up.js";
import { type LawRow, meaningsOf, type Row } from "../../../src/query/calls/row.js";
import { type Node, parseFormula } from "../../../src/query/formula/syntax.js";

/** How a primitive reads to a user, from the texts of its arguments. The checks read as what they check. */
const READINGS: Record<string, (...texts: string[]) => string> = {
  ...Object.fromEntries(
    ["rCount", "rPoint", "positive", "whole", "within", "restricted", "withEnds", "flag"].map((name) => [name, String]),
  ),
  shifted: (law, by) => `(${law} + ${by})`,
  scaled: (law, by) => `${law} * (${by})`,
  ask: (law, fn, x) => `${law}.${fn}(${x})`,
  cdfOrDensity: (law, x) => `${law}.cdf(${x})`,
  inverse: (law, p) => `${law}.quantile(exp(${p}))`,
  cut: (x) => `trunc(${x})`,
  cutDown: (x) => `floor(${x})`,
  logTo: (x, base) => `log(${x}) / log(${base})`,
  logChoose: (n, k) => `log(abs(choose(${n}, ${k})))`,
  roundTiesToEven: (x) => `round(${x})`,
};
const BINDING: Record<string, number> = { "+": 1, "-": 1, "*": 2, "/": 2, negative: 3, "^": 4 };

function show(node: Node, least = 0): string {
  if (node.kind === "call") {
    const texts = (written = node.arguments) =>
      written.map(({ name, value }) => (name ? `${name}=` : "") + show(value));
    if (node.frozen) return node.name.replace(".", `(${texts(node.frozen).join(", ")}).`) + `(${texts().join(", ")})`;
    return READINGS[node.name]?.(...texts()) ?? `${node.name}(${texts().join(", ")})`;
  }
  if (node.kind !== "operation") return node.text;
  const { operator, operands } = node;
  if (operator === "list") return operands.map((item) => show(item)).join(", ");
  const binding = BINDING[operator];
  const [left, right] = operands.map((operand, i) => show(operand, binding + i));
  const text = operator === "negative" ? `-${left}` : [left, operator, right].join(operator === "^" ? "" : " ");
  return binding < least ? `(${text})` : text;
}

const code = (text: string) => `\`${text}\``;
const namesOf = (row: Row | LawRow) => ("aliases" in row && row.aliases) || [];
const callOf = (row: Row | LawRow) => [row.call.replaceAll("=NULL", "?").replace("(values)", "(...)"), ...namesOf(row)];

/** A long meaning is given by the function of ours that it calls. */
function meaningOf(row: Row | LawRow): string {
  const [, subject, fn] = /(\w+)\.(p|pmf|power|rectangle|[ndfw]|ncp)\(/.exec(meaningsOf(row)[0]) ?? [];
  const log = meaningsOf(row)[0].startsWith("log(") ? "the logarithm of " : "";
  if (fn) return log + code(`${subject.replace(/[A-Z]/g, "-$&").replace("_", "-").toLowerCase()} ${fn}`);
  const texts = meaningsOf(row).map((meaning) => show(parseFormula(meaning)).replace(/^\((.*\+ 1)\)$/, "$1"));
  return texts.map(code).join(" or ");
}

function table(rows: readonly (Row | LawRow)[]): string {
  const lines = rows.map((row) => `| ${callOf(row).map(code).join(", ")} | ${meaningOf(row)} |`);
  return ["| call | meaning |", "| --- | --- |", ...lines].join("\n");
}

const lawsOf = (name: TableName) => [...new Set(tableOf(name).rows.flatMap(({ law }) => law ?? []))];
const functionsOf = (name: TableName) => tableOf(name).rows.filter(({ law }) => !law);
const list = (rows: readonly Row[]) => rows.flatMap(callOf).map(code).join(", ");

/** A row that only builds an argument, or whose name says what it means. */
const isPlain = (row: Row) =>
  /^(?:0|1|values|object|(?:matrix|identity|flatten|sum|product|min|max|roundDecimal)\(.*)$/.test(meaningsOf(row)[0]) ||
  meaningsOf(row)[0] === row.call.toLowerCase();

function functions(name: TableName): string {
  const plain = functionsOf(name).filter(isPlain);
  return table(functionsOf(name).filter((row) => !isPlain(row))) + (plain.length > 0 ? `\n\nAlso ${list(plain)}.` : "");
}

function refusals(name: TableName): string {
  const lines = Object.entries(tableOf(name).refused).map(([reason, names]) => {
    const short = new Set(names.map((each) => (name === "stats" ? each.replace(/^\w+\.(?!\*)/, ".") : each)));
    return `- ${[...short].map(code).join(", ")}: ${reason}.`;
  });
  return `Refused by name:\n\n${lines.join("\n")}`;
}

export const page =
  (): string => `<!-- Generated from src/query/calls by \`npx vitest run -u test/query/calls/page.test.ts\`. -->

# The calls of R, SciPy and spreadsheets

A call in a [formula](formulas.md) means what it means in its own package. The meanings below are in
[our own names](functions.md). A parameter with \`?\` may be left out. A parameter outside our domain is refused, even where
the package takes it for a degenerate law, as R does \`sd=0\`. A point outside the support is not.

## In every formula

These may have \`np.\`, \`numpy.\` or \`math.\` before them. \`round\` takes a tie to the even neighbour.

${list(functionsOf("common"))}.

With such a prefix there are also these, which take no \`axis\`: ${list(functionsOf("numpy"))}.

## R

Put \`d\`, \`p\` or \`q\` before the name of a law, and the point first: \`pt(2, df=9)\`. Then \`d\` takes \`log\`, and the
others take \`lower.tail\` and \`log.p\`. A count within 1e-7 of a whole number is that number, as in R.

${table(lawsOf("r"))}

R finds a sample size as a real number, and ours is whole, so write \`ceiling(power.t.test(...)$n)\`. Without
\`strict=TRUE\`, R's two-sided power counts one tail only, and so does the formula.

${functions("r")}

${refusals("r")}

## SciPy

A law has the methods \`pdf\` or \`pmf\`, \`cdf\`, \`sf\`, their logarithms, \`ppf\`, \`isf\`, \`median\` and \`interval(...)[0]\` or \`[1]\`, frozen or not.
After its own parameters it takes \`loc\` and, if it is continuous, \`scale\`; where the meaning does not show them, they
scale and then shift it. A discrete \`ppf(0)\` or \`isf(1)\` is one below the support. \`vonmises\` is read within ±π; it and \`pearson3\` have infinite quantiles at 0 and 1.

${table(lawsOf("stats"))}

${functions("stats")}

${refusals("stats")}

### scipy.special

${functions("special")}

${refusals("special")}

## Spreadsheets

Where \`cumulative\` is \`FALSE\`, the meaning is the density or the mass in place of the cdf. A number within a
rounding error of a whole one is taken for it before it is cut. A claim of \`#NUM!\` is \`ok\` for an infinite value, and
under \`check\` for one beyond the doubles. For a whole value that may be at or past an end of a support, it is \`invalid\`.

${functions("spreadsheet")}

${refusals("spreadsheet")}
`;
