// The usual call gives each parameter as a double well inside its domain. It is read here, in a third of the time that
// `readParameters` takes. Every other call is left to that, so nothing here refuses anything.
import { Verified } from "../../real/verified.js";
import { nextDown, nextUp } from "../../rounding/neighbours.js";
import { type Argument, isNumberArgument, type NumberArgument } from "../subject.js";
import type { Description } from "./description.js";
import type { Setting } from "./parameters.js";

/** A parameter, with the least and the largest finite double that it may be. */
interface Slot {
  readonly name: string;
  readonly least: number;
  readonly most: number;
  readonly isWhole: boolean;
  readonly fallback: Verified | undefined;
}

function slotOf({ name, domain, default: fallback }: NumberArgument): Slot {
  const { min, max, limit = Number.MAX_VALUE, least = -Infinity } = domain;
  return {
    name,
    least: Math.max(domain.includesMin ? min : nextUp(min), least, -limit),
    most: Math.min(domain.includesMax ? max : nextDown(max), limit),
    isWhole: domain.whole === true,
    fallback: fallback === undefined ? undefined : new Verified(fallback, fallback),
  };
}

/** Null for a law with a word or a list among its parameters. */
const slotsByLaw = new WeakMap<readonly Argument[], readonly Slot[] | null>();

function slotsOf(parameters: readonly Argument[]): readonly Slot[] | null {
  let slots = slotsByLaw.get(parameters);
  if (slots === undefined) {
    slots = parameters.every(isNumberArgument) ? parameters.map(slotOf) : null;
    slotsByLaw.set(parameters, slots);
  }
  return slots;
}

function hasSlot(slots: readonly Slot[], name: string): boolean {
  for (let k = 0; k < slots.length; k++) if (slots[k].name === name) return true;
  return false;
}

/** What `readParameters` would give, or undefined. */
export function readPlainParameters<Law>(
  description: Description<string, Law>,
  given: object = {},
): Setting<string, Law> | undefined {
  const slots = slotsOf(description.parameters);
  if (!slots || typeof given !== "object" || given === null) return undefined;
  for (const name in given) if (!hasSlot(slots, name)) return undefined;
  const values: Record<string, Verified> = {};
  const literals = new Array<Verified>(slots.length);
  for (let k = 0; k < slots.length; k++) {
    const { name, least, most, isWhole, fallback } = slots[k];
    const value = (given as Readonly<Record<string, unknown>>)[name];
    const isPlain =
      typeof value === "number" && value >= least && value <= most && (!isWhole || Number.isInteger(value));
    const literal = isPlain ? new Verified(value, value) : value === undefined ? fallback : undefined;
    if (!literal) return undefined;
    values[name] = literals[k] = literal;
  }
  return { description, values, subject: description.name, literals };
}
