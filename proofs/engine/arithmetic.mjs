// Three readings of an operation on doubles. Each has `apply(op, a, b)` and `single(x)`, which is Math.fround.
import {
  add,
  constant,
  mul,
  neg,
  ONE,
  operation,
  OPERATIONS,
  sub,
  valueOf,
  variable,
  within,
  ZERO,
} from "./expression.mjs";

/** The unit roundoff. */
export const U = 2 ** -53;

/** No rounding: the formula that the code approximates. */
export const EXACT = { apply: (op, a, b) => OPERATIONS[op](a, b) };

/** Gappa's own IEEE 754 operators, which can show that a step is exact. */
export const IEEE = {
  // Gappa counts the bits of a product but not of a quotient, so x / 2^k is written x · 2^−k.
  apply: (op, a, b) =>
    operation("double", op === "/" && isPowerOfTwo(b) ? mul(a, constant(1 / valueOf(b))) : OPERATIONS[op](a, b)),
  single: (x) => operation("single", x),
};

function isPowerOfTwo(x) {
  const size = Math.abs(valueOf(x));
  return x.isPowerOfTwo || (size > 0 && size === 2 ** Math.round(Math.log2(size)));
}

/**
 * The standard model (Higham, Accuracy and Stability of Numerical Algorithms, 2.2): x rounds to x·f + e, where
 * |f − 1| ≤ u, and e is 0 for a sum and at most 2^−1075 for a product or a quotient. Overflow is not modelled.
 */
export class StandardModel {
  /** The f of each rounding, with a d that has |f − 1| ≤ d. */
  factors = new Map();
  /** Those f that are written as 1 + d, because d cancels against another term. */
  exposed = new Set();
  /** The operands of each fast two-sum, the larger first. */
  fastSums = [];
  /** Operations that another script has shown to be exact. */
  exact = [];
  #rounded = new Map();
  #slips = 0;

  /** Without `underflow`, every e is 0. */
  constructor({ underflow = true } = {}) {
    this.underflow = underflow;
  }

  apply(op, a, b) {
    const exact = OPERATIONS[op](a, b);
    if ([ZERO, a, b, neg(a), neg(b), ...this.exact].includes(exact)) return exact;
    // Knuth's fast two-sum: b − ((a + b) − a) is the error of the sum. Its precondition becomes a claim.
    const [sum, larger] = op === "-" && b.op === "rounded" && b.args[0].op === "-" ? b.args[0].args : [];
    if (sum && sum === this.#rounded.get(add(larger, a))) {
      this.fastSums.push([larger, a]);
      return this.sumError(larger, a, sum);
    }
    const isScaling = (op === "*" && isPowerOfTwo(a)) || ((op === "*" || op === "/") && isPowerOfTwo(b));
    return this.#round(exact, isScaling ? 0 : U, op === "*" || op === "/");
  }

  single(x) {
    if (this.underflow) throw new Error("the underflow of Math.fround is not modelled");
    return this.expose(this.#round(this.expose(x), 2 ** -24, false));
  }

  /** Knuth's two-sum is exact. */
  sumError(a, b, sum) {
    const isSum = sum === this.apply("+", a, b) || sum === this.apply("-", a, neg(b));
    if (!isSum) throw new Error("sumError is not given the sum of its operands");
    return sub(add(a, b), this.expose(sum));
  }

  /** Dekker's product errs only by underflow, and then by at most 3.5·2^−1074 (theorem `Dekker` of Flocq). */
  productError(a, b, product) {
    if (product !== this.apply("*", a, b)) throw new Error("productError is not given the product of its operands");
    return add(sub(mul(a, b), this.expose(product)), this.#slip(4));
  }

  expose(x) {
    if (x.op === "rounded" && x.args[1] !== ONE) this.exposed.add(x.args[1]);
    return x;
  }

  /** A new f, for a `roundoff` that is a power of two. */
  factor(roundoff) {
    const factor = variable(`f${this.factors.size}`, 0.5, 2, 3);
    this.factors.set(factor, roundoff);
    return factor;
  }

  #round(exact, roundoff, mayUnderflow) {
    if (!this.#rounded.has(exact)) {
      const factor = roundoff === 0 ? ONE : this.factor(roundoff);
      this.#rounded.set(exact, operation("rounded", exact, factor, mayUnderflow ? this.#slip(1) : ZERO));
    }
    return this.#rounded.get(exact);
  }

  /** An error of at most so many least doubles. */
  #slip(units) {
    return this.underflow ? within(`e${this.#slips++}`, units * Number.MIN_VALUE) : ZERO;
  }
}
