// The operations on pairs: with the tail as computed, head + tail is within PAIR_ERROR times the size of the exact result.
// Then the exp kernel on pairs, up to its product with the table.
import { EXACT, IEEE, U } from "../engine/arithmetic.mjs";
import { constant, mul, size, variable, within } from "../engine/expression.mjs";
import { approximates, conditions, gappa, implication, nonNegative, slack } from "../engine/scripts.mjs";
import { real, trace } from "../engine/trace.mjs";
import { SIGNS, withoutUnderflow } from "./ranges.mjs";
import { nearestMultiple } from "./reduction.mjs";
import { LN2_ERROR, ln2Parts } from "./tables.mjs";

const PAIR = "ball/paired/pair.ts";
const EXP = "ball/paired/exp.ts";

/** A tail is at most this times the size of its pair. So is the distance of a new head from the exact result. */
const TAIL = 1.1 * 2 ** -26;
/** The share of PAIR_ERROR that roundings may take. The rest is for underflow, and for the growth of sizes. */
const SHARE = 15 / 16;

/** Any pair of a new size. Its value is `place` times that size. */
function pair(name, place = within(`${name}_place`)) {
  const own = size(`${name}_size`, 2 ** -900, 2 ** 900);
  const [value, tail] = [mul(own, place), mul(own, within(`${name}_tail`, TAIL))];
  return { size: own, value, tail, head: real`${value} - ${tail}` };
}

function* operations(source) {
  const allowed = SHARE * source.constant(PAIR, "PAIR_ERROR");
  /** `exact` has the product of two heads, given the new head. */
  function holds(name, operands, truth, resultSize, exact) {
    const model = withoutUnderflow();
    const head = real`${truth} + ${resultSize} * ${within("head_place", TAIL)}`;
    model.exact.push(exact(head));
    const given = Object.entries(operands).flatMap(([key, { head, tail }]) => [
      [key, head],
      [`${key}Tail`, tail],
    ]);
    const tail = trace(source, PAIR, name, model, { given: { ...Object.fromEntries(given), head } })("return");
    return nonNegative(name, model, slack(real`${allowed} * ${resultSize}`, real`${head} + ${tail} - ${truth}`));
  }
  const [a, b, c] = ["a", "b", "c"].map((name) => pair(name));
  const [product, productSize] = [mul(a.value, b.value), mul(a.size, b.size)];
  const heads = () => mul(a.head, b.head);
  yield holds("productTail", { a, b }, product, productSize, heads);
  yield holds("multiplyAddTail", { a, b, c }, real`${product} + ${c.value}`, real`${productSize} + ${c.size}`, heads);
  for (const sign of SIGNS) {
    const divisor = pair("b", constant(sign));
    const [truth, resultSize] = [a.value, a.size].map((part) => real`${part} / ${divisor.size}`);
    yield holds("quotientTail", { a, b: divisor }, real`${sign} * ${truth}`, resultSize, (head) =>
      mul(head, divisor.head),
    );
  }
}

const facts = { "x && Math.abs(x.hi) < LARGEST && Math.abs(x.hi) > SMALLEST && x.rad < WIDEST": true };
/** Bounds on |coarse| and |fine|, on the error of their sum, and on the error of the polynomial. */
const REACH = 0.00034;
const FINE = 2 ** -23.4;
const DRIFT = 2 * 2 ** -76;
const TRUNCATION = 0.2 * 2 ** -76;

function* exponential(source) {
  const [smallest, largest] = ["SMALLEST", "LARGEST"].map((name) => source.constant(EXP, name));
  const [high, low] = ln2Parts(source).map((part) => part / 1024);
  for (const range of [
    [-largest, -smallest],
    [smallest, largest],
  ]) {
    const [hi, lo] = [variable("hi", ...range), within("lo", U * largest)];
    const result = trace(source, EXP, "pairedExp", IEEE, { given: { "x.hi": hi, "x.lo": lo }, facts });
    const [k, coarse, fine] = ["k", "coarse", "fine"].map(result);
    const lost = within("lost", LN2_ERROR / 1024);
    const exact = real`${hi} - ${k} * ${high}`;
    const drift = real`${fine} - (${lo} - ${k} * ${low}) + ${k} * ${lost}`;
    yield implication(`reduction from ${range[0]}`, {
      hypotheses: [gappa`@FLT(${hi}, 53)`],
      goals: [
        gappa`${coarse} - ${exact} in [0, 0]`,
        gappa`|${coarse}| <= ${REACH}`,
        gappa`|${fine}| <= ${FINE}`,
        gappa`|${drift}| <= ${DRIFT}`,
      ],
      hints: nearestMultiple(k, [constant(high)]),
    });
  }
  const curveAt = (r) => trace(source, EXP, "pairedExp", EXACT, { given: { r }, facts })("curve");
  yield conditions("polynomial", [
    approximates(curveAt(within("x")), "expm1(x) - x", { reach: REACH + FINE, bound: TRUNCATION, order: 0 }),
  ]);

  const model = withoutUnderflow();
  const [coarse, fine] = [within("coarse", REACH), within("fine", FINE)];
  const r = real`${coarse} + ${fine}`;
  const truth = real`1 + ${r} + ${curveAt(r)}`;
  // A head this near to 1 is subtracted from it exactly. It is off by h, and by the curve that it may ignore here.
  const growth = real`1 + ${coarse} + ${within("head_place", FINE + REACH * REACH * 0.51 + TAIL)}`;
  model.exact.push(real`1 - ${growth}`);
  const tail = trace(source, EXP, "pairedExp", model, { given: { coarse, fine, growth }, facts })("growthTail");
  const allowed = 7 * source.constant(PAIR, "PAIR_ERROR") - 1.001 * DRIFT - TRUNCATION;
  yield nonNegative("the growth", model, slack(constant(0.999 * allowed), real`${growth} + ${tail} - (${truth})`));
}

export default [
  {
    name: "pairs: operations",
    scripts: operations,
    faults: [
      [PAIR, "2.6469779601696886e-23", "1e-23"],
      [PAIR, " + sumError(product, c, sum)", ""],
      [PAIR, "/ (b + bTail)", "/ b"],
    ],
  },
  {
    name: "pairs: exp",
    scripts: exponential,
    faults: [
      [EXP, "1 / 120", "1 / 130"],
      [EXP, "LARGEST = 1400", "LARGEST = 3000"],
    ],
  },
];
