// The kernels' constants and tables have the accuracy and the form that the kernels' proofs take from here.
import { U } from "../engine/arithmetic.mjs";
import { literal } from "../engine/expression.mjs";
import { conditions, isAtMost } from "../engine/scripts.mjs";

const KERNEL = "interval/kernels/kernel.ts";
const LN2 = "ball/split-ln2.ts";
const SINE = "interval/kernels/sine.ts";

export const TABLE_ERROR = 2 ** -85;
export const LN2_ERROR = 2 ** -87;
export const STEP_ERROR = 2 ** -119;
/** Below sin(π/256), and below log(513/512): no entry but 0 is smaller. */
export const LEAST_SINE = 0.01227;
export const LEAST_LOGARITHM = 0.00195;
/** Above the size of every logarithm in the table, and of every low part. */
export const LARGEST_LOGARITHM = 0.3467;
export const LOGARITHM_LOW = 2 ** -33;

export const ln2Parts = (source) => ["LN2_HIGH", "LN2_LOW"].map((name) => source.constant(LN2, name));
export const stepParts = (source) =>
  ["STEP_HIGH", "STEP_MIDDLE", "STEP_LOW"].map((name) => source.constant(SINE, name));

const isNear = (truth, parts, bound) =>
  isAtMost([truth, ...parts.map((part) => `(${literal(part)})`)].join(" - "), bound);

function* constants(source) {
  yield conditions("constants", [
    isNear("log(2)", ln2Parts(source), LN2_ERROR),
    isNear("pi / 256", stepParts(source), STEP_ERROR),
    // An entry that is less accurate than this is never used, on any engine.
    isAtMost(literal(source.constant(KERNEL, "TABLE_ERROR")), TABLE_ERROR),
  ]);
}

/** `describe(index, high, low)` gives the true value of an entry, its error, and whether its parts have the right form. */
function entries(title, table, describe) {
  const list = Array.from({ length: table.size }, (_, index) => {
    const parts = [table.high(index), table.low(index)];
    const [truth, error, hasForm] = describe(index, ...parts);
    return hasForm ? isNear(truth, parts, error) : "false";
  });
  return conditions(title, list);
}

function* tables(source) {
  const { POWERS } = source.load("interval/kernels/exp.ts");
  yield entries("powers", POWERS, (j, high, low) => [
    `2^(${j}/1024)`,
    high * TABLE_ERROR,
    high >= 1 && high <= 2 && Math.abs(low) <= U * high,
  ]);
  const { LOGARITHMS, FIRST_CENTRE } = source.load("interval/kernels/log.ts");
  yield entries("logarithms", LOGARITHMS, (index, high, low) => {
    const j = FIRST_CENTRE + index;
    if (j === 512) return ["0", 0, high === 0];
    const isInRange = Math.abs(high) >= LEAST_LOGARITHM && Math.abs(high) <= LARGEST_LOGARITHM;
    return [
      `log(${j}/512)`,
      TABLE_ERROR,
      isInRange && Number.isInteger(high * 2 ** 32) && Math.abs(low) <= LOGARITHM_LOW,
    ];
  });
  yield entries("sines", source.load(SINE).SINES, (j, high, low) => {
    if (j % 256 === 0) return ["0", 0, high === 0];
    const size = Math.abs(high);
    return [`sin(${j} * pi / 256)`, size * TABLE_ERROR, size >= LEAST_SINE && size <= 1 && Math.abs(low) <= U * size];
  });
}

export default [
  {
    name: "kernels: constants",
    scripts: constants,
    faults: [
      [LN2, "4.2009150726810846e-11", "4.200915072681083e-11"],
      [SINE, "9.513321701542161e-21", "9.51332170154217e-21"],
    ],
  },
  { name: "kernels: tables", scripts: tables, faults: [["interval/kernels/exp.ts", "j / 1024", "j / 1023"]] },
];
