// The operations of the ball of three doubles, without underflow. Each proof has two steps: an identity that says which
// roundings and omitted products make up the error, and then that the new radius covers those and the old radii.
import { abs, add, constant, mul, size, within, ZERO } from "../engine/expression.mjs";
import { nonNegative, slack } from "../engine/scripts.mjs";
import { real, trace } from "../engine/trace.mjs";
import { anySize, SIGNS, withoutUnderflow } from "./ranges.mjs";

const FILE = "ball/triple-ball.ts";
const WORDS = ["first", "second", "third"];

/** Any number, with its absolute value. */
function signed(name) {
  const own = anySize(name);
  return { size: own, value: mul(own, within(`${name}_sign`)) };
}

/** A ball, with the replacements that give the absolute values of its words. */
function ball(name, first = signed(`${name}0`)) {
  const parts = [first, signed(`${name}1`), signed(`${name}2`)];
  const [words, rad] = [parts.map(({ value }) => value), anySize(`${name}_rad`)];
  return {
    words,
    rad,
    middle: words.reduce(add),
    shift: mul(rad, within(`${name}_place`)),
    sizes: parts.map((part) => part.size),
    absolutes: parts.map((part) => [abs(part.value), part.size]),
  };
}

/** The inputs of a method, under each name that it has for them. */
function inputs(a, b) {
  const named = (owner, letter, { words, rad }) => [
    ...words.flatMap((word, k) => [`${owner}.${WORDS[k]}`, `${letter}${k}`].map((key) => [key, word])),
    [`${owner}.rad`, rad],
  ];
  return Object.fromEntries([...named("this", "a", a), ...named("y", "b", b), ["rad", a.rad]]);
}

const middleOf = (result) => WORDS.map((word) => result(`this.${word}`)).reduce(add);

/** Replacements for a rounded x whose exact value has this absolute value, or is anything. */
const rounding = (x, exactSize) => [[abs(x), mul(exactSize, x.args[1])]];
function anyRounding(x, name) {
  const exact = signed(name);
  return [...rounding(x, exact.size), [x.args[0], exact.value]];
}

const isZero = (title, model, x) => nonNegative(`${title}: the identity`, model, slack(ZERO, x));

function* sum(source) {
  for (const sign of SIGNS) {
    const [model, a, b] = [withoutUnderflow(), ball("a"), ball("b")];
    const given = { ...inputs(a, b), sign: constant(sign) };
    const facts = { "this.exponent !== y.exponent": false, "rounded === 0": false };
    const result = trace(source, FILE, "addSigned", model, { given, facts });
    const rounded = ["errors", "thirds", "low"].map(result);
    const error = rounded.map((x) => real`${x} - ${x.args[0]}`).reduce(add);
    yield isZero(`sum ${sign}`, model, real`${middleOf(result)} - ${a.middle} - ${sign} * ${b.middle} - (${error})`);
    const replacing = rounded.flatMap((x, k) => anyRounding(x, `part${k}`));
    yield nonNegative(`sum ${sign}`, model, slack(real`${result("this.rad")} - ${a.rad} - ${b.rad}`, error), replacing);
  }
}

/** Replacements for the rounded products of these words, each given as an index into a and one into b. */
const products = (model, a, b, indices) =>
  indices.flatMap(([i, j]) => rounding(model.apply("*", a.words[i], b.words[j]), mul(a.sizes[i], b.sizes[j])));

function* product(source) {
  const [model, a, b] = [withoutUnderflow(), ball("a"), ball("b")];
  const result = trace(source, FILE, "mulBy", model, { given: inputs(a, b), facts: { isPlain: false } });
  const sums = ["ofProducts", "ofSums"].map(result);
  const lesser = [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => [i, j])).filter(([i, j]) => i + j >= 2);
  const exact = [...sums.map((x) => x.args[0]), ...lesser.map(([i, j]) => mul(a.words[i], b.words[j]))].reduce(add);
  const error = real`${result("this.third")} - ${exact}`;
  yield isZero("product", model, real`${middleOf(result)} - ${a.middle} * ${b.middle} - (${error})`);
  const carried = real`${a.middle} * ${b.shift} + ${a.shift} * (${b.middle} + ${b.shift})`;
  yield nonNegative("product", model, slack(result("this.rad"), real`${error} - (${carried})`), [
    ...sums.flatMap((x, k) => anyRounding(x, `part${k}`)),
    ...products(
      model,
      a,
      b,
      lesser.filter(([i, j]) => i + j === 2 || j > i),
    ),
    ...a.absolutes,
    ...b.absolutes,
  ]);
}

function* quotient(source) {
  for (const sign of SIGNS) {
    const divisor = size("b0", 2 ** -400, 2 ** 400);
    const [model, a, b] = [
      withoutUnderflow(),
      ball("a"),
      ball("b", { size: divisor, value: real`${sign} * ${divisor}` }),
    ];
    // The first two words of the quotient may be anything, given that their remainders are exact.
    const q = ball("q");
    const remainder = (of, word) => real`${of} - ${word} * ${b.words[0]}`;
    const follow = (more) =>
      trace(source, FILE, "divBy", model, {
        given: { ...inputs(a, b), q0: q.words[0], q1: q.words[1], left: remainder(a.words[0], q.words[0]), ...more },
        facts: { "clearance > 0": true, isExact: false },
      });
    const leftAgain = remainder(follow()("middle"), q.words[1]);
    const result = follow({ leftAgain });
    const [q2, sums] = [result("q2"), ["ofSums", "ofThirds"].map(result)];
    const lesser = [0, 1].flatMap((i) => [1, 2].map((j) => [i, j])).slice(1);
    const taken = lesser.map(([i, j]) => mul(q.words[i], b.words[j])).reduce(add);
    const error = real`${sums[0].args[0]} + ${sums[1].args[0]} + ${leftAgain} - ${taken} - ${q2} * ${b.middle}`;
    yield isZero(`quotient ${sign}`, model, real`${a.middle} - ${middleOf(result)} * ${b.middle} - (${error})`);

    // With c the clearance before its last rounding: |b| ≥ c, and |a − q·b| ≤ rad·c.
    const clearance = result("clearance").args[0];
    const least = real`${sign} * (${b.middle} + ${b.shift}) - ${clearance}`;
    yield nonNegative(`quotient ${sign}: clearance`, model, least, b.absolutes.slice(1));
    const [last, again] = [signed("last"), signed("again")];
    const rest = real`${error} + ${q2} * (${b.words[1]} + ${b.words[2]})`;
    const whole = real`${rest} - ${last.value} * (${b.words[1]} + ${b.words[2]})
      + ${a.shift} - (${q.words[0]} + ${q.words[1]} + ${last.value}) * ${b.shift}`;
    yield nonNegative(`quotient ${sign}`, model, slack(mul(result("this.rad"), clearance), whole), [
      [clearance, size("clearance", Number.MIN_VALUE, 2 ** 400)],
      [abs(q2), last.size],
      [abs(leftAgain), again.size],
      [leftAgain, again.value],
      ...sums.flatMap((x, k) => anyRounding(x, `part${k}`)),
      ...products(model, q, b, lesser),
      ...[a, q].flatMap(({ absolutes }) => absolutes),
      ...b.absolutes.slice(1),
    ]);
  }
}

export default [
  { name: "triple ball: add", scripts: sum, faults: [[FILE, "Math.abs(thirds) + Math.abs(low)", "Math.abs(thirds)"]] },
  {
    name: "triple ball: multiply",
    scripts: product,
    faults: [
      [FILE, "4 * U * rounded", "3 * U * rounded"],
      [FILE, "a0 * b2 + a1 * b1 + a2 * b0", "a0 * b2 + a2 * b0"],
    ],
  },
  { name: "triple ball: divide", scripts: quotient, faults: [[FILE, "5.001 * U", "4 * U"]] },
];
