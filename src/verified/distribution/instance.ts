import type { Real } from "../../interval/interval.js";
import { LimitError } from "../../rounding/errors.js";
import { isStandIn } from "../../solve/formula/stand-in.js";
import { readNumber, type Values } from "../arguments.js";
import { between } from "./between.js";
import { type Description, P, X } from "./description.js";
import type { ContinuousLaw, DiscreteLaw } from "./law.js";
import type { Setting } from "./parameters.js";
import { atPointOrOver, type Box, cornersOf, hasRange } from "./range/box.js";
import { type Density, densityOver } from "./range/density.js";
import { inverseOver } from "./range/inverses.js";
import { carryResult, tailOver, type Tails } from "./range/tails.js";
import { overWholeNumbers } from "./range/whole-numbers.js";
import { recordedBetween } from "./recorded/between.js";
import type { PointFunctions } from "./recorded/model.js";
import { RecordedLaw, type StandIns } from "./recorded/recorded-law.js";
import type { NumberArgument } from "../subject.js";
import type { Bound } from "./values.js";
import { Verified } from "../../real/verified.js";

/** The three kinds of function at one point, for one kind of law. */
export interface Evaluators<Law> {
  readonly isDiscrete: boolean;
  tail(bound: Bound<Law>, x: Verified, upper: boolean, log: boolean): Verified;
  density(bound: Bound<Law>, x: Verified, log: boolean): Verified;
  quantile(bound: Bound<Law>, p: Verified, upper: boolean): Verified;
}

const isDouble = (x: Real): x is number => typeof x === "number" && !Number.isNaN(x);

/** One distribution with its parameters read. It evaluates at a point where it can, and else over the ranges. */
export class Instance<Name extends string, Law extends ContinuousLaw | DiscreteLaw> {
  readonly description: Description<Name, Law>;
  readonly values: Values<Name>;
  /** The law, unless a parameter is a range or depends on the variable of a formula. */
  readonly bound: Bound<Law> | undefined;
  /** The same, if every parameter is a double or a numeral. A double as the argument then needs no further reading. */
  private readonly literal: Bound<Law> | undefined;
  private recordedLaw: RecordedLaw | undefined;

  constructor(
    { description, values, subject, literals }: Setting<Name, Law>,
    private readonly evaluators: Evaluators<Law>,
    private readonly standIns?: StandIns,
  ) {
    this.description = description;
    this.values = values;
    if (standIns) return;
    const parameters = literals ?? Object.values<Verified>(values);
    const areLiteral = literals !== undefined || parameters.every((parameter) => parameter.isLiteral);
    if (areLiteral || !hasRange(values)) this.bound = { law: description.law(values), parameters, subject };
    else this.checkCorners();
    this.literal = areLiteral ? this.bound : undefined;
  }

  /** Each corner of the box must have a law. Parameters that fit together at every corner do so throughout. */
  private checkCorners(): void {
    for (const { name, domain } of this.description.parameters) {
      const value = this.values[name];
      if (!value.isRange || value.isCommonInterval() || domain.includesMax) continue;
      throw new LimitError(`${this.description.name}: an interval for ${name} must be bounded, not ${String(value)}`);
    }
    cornersOf(this.values).forEach((corner) => this.bind(corner));
  }

  private bind(values: Box): Bound<Law> {
    return { law: this.description.law(values as Values<Name>), parameters: Object.values(values), subject: undefined };
  }

  /** The law as a step of a formula, if this argument or a parameter depends on the variable of one. */
  private recorded(argument: Real): RecordedLaw | undefined {
    if (!this.standIns && !isStandIn(argument)) return undefined;
    const { evaluators } = this;
    // A law keeps what it has computed on each tier, so the latest is used again while the parameters stay.
    let latest: { point: Box; bound: Bound<Law> } | undefined;
    const boundAt = (point: Box): Bound<Law> => {
      if (this.bound) return this.bound;
      const isSame = this.description.parameters.every(({ name }) => point[name] === latest?.point[name]);
      if (!latest || !isSame) latest = { point, bound: this.bind(point) };
      return latest.bound;
    };
    const at: PointFunctions = {
      description: this.description as Description<string, Law>,
      isDiscrete: evaluators.isDiscrete,
      law: (point) => boundAt(point).law,
      tail: (point, upper, log) => evaluators.tail(boundAt(point), point.x, upper, log),
      density: (point, log) => evaluators.density(boundAt(point), point.x, log),
      quantile: (point, upper) => evaluators.quantile(boundAt(point), point.p, upper),
    };
    return (this.recordedLaw ??= new RecordedLaw(at, this.values, this.standIns ?? {}));
  }

  tail(x: Real, upper: boolean, log: boolean): Verified {
    if (this.literal && isDouble(x)) return this.evaluators.tail(this.literal, new Verified(x, x), upper, log);
    const recorded = this.recorded(x);
    if (recorded) return recorded.tail(x, upper, log);
    return this.apply(
      X,
      x,
      (bound, at) => this.evaluators.tail(bound, at, upper, log),
      (box) => tailOver(this.tails(), box, upper, log),
    );
  }

  density(x: Real, log: boolean): Verified {
    if (this.literal && isDouble(x)) return this.evaluators.density(this.literal, new Verified(x, x), log);
    const recorded = this.recorded(x);
    if (recorded) return recorded.density(x, log);
    return this.apply(
      X,
      x,
      (bound, at) => this.evaluators.density(bound, at, log),
      (box) => densityOver(this.densityOn(box), box, log),
    );
  }

  private tails(): Tails {
    const { trends, curvatures = {}, limits = [] } = this.description;
    const at: Tails["at"] = (point, upper, log) => this.evaluators.tail(this.bind(point), point.x, upper, log);
    return { at, trends, curvatures, limits };
  }

  private densityOn(box: Box): Density {
    const { description, evaluators } = this;
    const counts = description.parameters.filter(({ domain }) => domain.whole).map(({ name }) => name);
    return {
      law: (piece) => this.bind(piece).law,
      at: (point, log) => evaluators.density(this.bind(point), point.x, log),
      peaks: description.peaks?.(box as Values<Name>) ?? {},
      curvatures: { ...description.curvatures, ...description.densityCurvatures },
      whole: evaluators.isDiscrete ? ["x", ...counts] : counts,
    };
  }

  quantile(p: Real, upper: boolean): Verified {
    const recorded = this.recorded(p);
    if (recorded) return recorded.quantile(p, upper);
    const evaluate = (bound: Bound<Law>, at: Verified): Verified => this.evaluators.quantile(bound, at, upper);
    return this.apply(P, p, evaluate, (box) => {
      const at = (point: Box): Verified => evaluate(this.bind(point), point.p);
      return inverseOver(this.tails(), { at, unknown: "x", upper, rises: !upper, across: carryResult }, box);
    });
  }

  between(a: Real, b: Real): Verified {
    const { description, evaluators, values } = this;
    const { name } = description;
    if (this.standIns || isStandIn(a) || isStandIn(b)) {
      return recordedBetween(name, (x, upper) => this.tail(x, upper, false), a, b);
    }
    const whole = description.parameters.filter(({ domain }) => domain.whole).map((parameter) => parameter.name);
    const at = (piece: Box): Instance<Name, Law> =>
      new Instance({ description, values: piece as Values<Name> }, evaluators);
    return between({ name, isDiscrete: evaluators.isDiscrete, parameters: values, whole, own: this, at }, a, b);
  }

  private apply(
    argument: NumberArgument,
    value: Real,
    evaluate: (bound: Bound<Law>, at: Verified) => Verified,
    overBox: (box: Box) => Verified,
  ): Verified {
    const at = readNumber(this.description.name, argument, value);
    const { bound } = this;
    if (this.literal && at.isLiteral) return evaluate(this.literal, at);
    return atPointOrOver<Box>(
      { ...this.values, [argument.name]: at },
      () => evaluate(bound as Bound<Law>, at),
      (box) => overWholeNumbers(this.description.name, this.countsWithoutTrend(), box, overBox),
    );
  }

  private countsWithoutTrend(): string[] {
    const { parameters, trends } = this.description;
    return parameters.filter(({ name, domain }) => domain.whole && !trends[name]).map(({ name }) => name);
  }
}

/** A distribution of either kind. */
export type AnyInstance = Pick<
  Instance<string, ContinuousLaw | DiscreteLaw>,
  "description" | "values" | "bound" | "tail" | "density" | "quantile"
>;
