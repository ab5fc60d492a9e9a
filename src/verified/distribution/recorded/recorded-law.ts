// A distribution whose x, p or parameters depend on the variable of a function that is being recorded.
import type { Interval, Real } from "../../../interval/interval.js";
import { ONE } from "../../../real/known.js";
import { exactly, type Verified } from "../../../real/verified.js";
import { asResult, isStandIn, recordCall, type StandIn } from "../../../solve/formula/stand-in.js";
import { readNumber } from "../../arguments.js";
import { type Argument, isNumberArgument, type NumberArgument } from "../../subject.js";
import { P, X } from "../description.js";
import type { Box } from "../range/box.js";
import { type AffineStep, affineSteps } from "./affine.js";
import { DensityStep } from "./density.js";
import { Model, type PointFunctions } from "./model.js";
import { QuantileStep } from "./quantile.js";
import { restricted } from "./restricted.js";
import { TailStep } from "./tail.js";

/** The parameters that are stand-ins, by name. */
export type StandIns = Readonly<Record<string, StandIn>>;

const INVERSES = { sub: "add", mul: "div", div: "mul" } as const;

/**
 * Parts the real parameters that are stand-ins from what a caller gave, where a valid number then holds their place. Any
 * other stand-in stays, to be read later, which ends the recording.
 */
export function withoutStandIns(
  expected: readonly Argument[],
  given?: object,
): { given?: object; standIns?: StandIns } {
  let rest = given;
  let standIns: Record<string, StandIn> | undefined;
  for (const argument of expected) {
    const value = (given as Readonly<Record<string, unknown>> | undefined | null)?.[argument.name];
    if (!isStandIn(value) || !isNumberArgument(argument) || argument.domain.whole) continue;
    rest = { ...rest, [argument.name]: argument.default ?? argument.samples[0] };
    (standIns ??= {})[argument.name] = value;
  }
  return { given: rest, standIns };
}

export class RecordedLaw {
  private readonly model: Model;
  /** Any stand-in among the parameters. */
  private readonly anchor: StandIn | undefined;
  /** The operands after x or p. */
  private readonly varying: readonly StandIn[];
  /** The map from x to the variable of the model. */
  private readonly map: readonly { readonly operation: AffineStep["operation"]; readonly operand: Interval }[];

  constructor(at: PointFunctions, values: Box, standIns: StandIns) {
    const all = Object.keys(standIns).length > 0 ? (affineSteps(at.description) ?? []) : [];
    const steps = all.some(({ parameter }) => parameter.name in standIns) ? all : [];
    this.map = steps.map(({ operation, parameter: { name, domain } }) => {
      if (!(name in standIns)) return { operation, operand: values[name] };
      return { operation, operand: operation === "sub" ? standIns[name] : restricted(standIns[name], domain) };
    });
    const standard = Object.fromEntries(steps.map(({ parameter }) => [parameter.name, exactly(parameter.default)]));
    const parameters = at.description.parameters.filter(({ name }) => name in standIns && !(name in standard));
    this.varying = parameters.map(({ name }) => standIns[name]);
    this.model = new Model(at, { ...values, ...standard }, parameters);
    this.anchor = Object.values(standIns)[0];
  }

  tail(x: Real, upper: boolean, log: boolean): Verified {
    const at = this.standardised(x);
    return recordCall(new TailStep(this.model, upper, log), [
      this.model.at.isDiscrete ? at.floor() : at,
      ...this.varying,
    ]);
  }

  density(x: Real, log: boolean): Verified {
    const standard = recordCall(new DensityStep(this.model, log, !isStandIn(x)), [
      this.standardised(x),
      ...this.varying,
    ]);
    const scales = this.map.filter(({ operation }) => operation !== "sub");
    if (scales.length === 0) return standard;
    const slope = scales.reduce<Interval>((product, { operation, operand }) => product[operation](operand), ONE);
    return asResult(log ? standard.add(slope.log()) : standard.mul(slope));
  }

  quantile(p: Real, upper: boolean): Verified {
    const standard = recordCall(new QuantileStep(this.model, upper), [this.operand(P, p), ...this.varying]);
    return asResult(
      this.map.reduceRight<Interval>((x, { operation, operand }) => x[INVERSES[operation]](operand), standard),
    );
  }

  private standardised(x: Real): Interval {
    return this.map.reduce<Interval>((z, { operation, operand }) => z[operation](operand), this.operand(X, x));
  }

  /** x or p as a stand-in. Where it cannot be an operand, or a count is a range, the recording ends. */
  private operand(argument: NumberArgument, value: Real): StandIn {
    const { at, values } = this.model;
    const read = isStandIn(value) ? value : readNumber(at.description.name, argument, value);
    const anchor = isStandIn(read) ? read : (this.anchor as StandIn);
    const hasCounts = at.description.parameters.some(({ name, domain }) => domain.whole && values[name].isRange);
    if (hasCounts || (!isStandIn(read) && read.isEmpty())) anchor.refuse();
    return anchor.lift(read);
  }
}
