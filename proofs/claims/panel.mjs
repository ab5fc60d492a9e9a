// An array panel's polynomial, as evaluated, errs by no more than the shares that `fit` adds to the panel's error.
import { StandardModel, U } from "../engine/arithmetic.mjs";
import { add, constant, mul, size, within } from "../engine/expression.mjs";
import { nonNegative, slack } from "../engine/scripts.mjs";
import { real, trace, valueIn } from "../engine/trace.mjs";

const PANEL = "verified/distribution/arrays/panel.ts";
const FIT = "verified/distribution/arrays/fit.ts";

function* scripts(source) {
  const degree = source.constant(PANEL, "DEGREE");
  const largest = source.constant(FIT, "LARGEST_COEFFICIENT");
  const s = within("s");
  const sizes = Array.from({ length: degree + 1 }, (_, k) => size(`c${k}`, 0, largest));
  const highs = sizes.map((each, k) => mul(each, within(`sign${k}`)));
  const lows = [0, 1].map((k) => mul(sizes[k], within(`low${k}`, U)));
  const model = new StandardModel();
  const result = trace(source, PANEL, "evaluatePanel", model, {
    given: {
      ...Object.fromEntries(highs.map((high, k) => [k === 0 ? "table[c]" : `table[c + ${k}]`, high])),
      ...{ "words[0]": s, "table[row + LOW_WORDS]": lows[0], "table[row + LOW_WORDS + 1]": lows[1] },
    },
  });
  const coefficients = highs.map((high, k) => (lows[k] ? add(high, lows[k]) : high));
  const truth = coefficients.reduceRight((rest, coefficient) => add(coefficient, mul(s, rest)));
  const share = (k) => valueIn(source, FIT, "k < 2 ?", { given: { k: constant(k) }, facts: { "k < 2": k < 2 } });
  const bound = sizes.reduce(
    (sum, each, k) => add(sum, mul(each, share(k))),
    constant(source.constant(FIT, "UNDERFLOW")),
  );
  yield nonNegative(
    "evaluation",
    model,
    slack(bound, real`${result("words[0]")} + ${result("words[1]")} - (${truth})`),
  );
}

export default [
  {
    name: "array panel",
    scripts,
    faults: [
      [FIT, "(2 * k + 2) * U", "(k + 2) * U"],
      [FIT, "16 * U * U", "4 * U * U"],
      [PANEL, "square * table[c + 11]", "square * table[c + 10]"],
    ],
  },
];
