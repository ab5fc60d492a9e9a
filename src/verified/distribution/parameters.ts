// Reading the parameters of a distribution. Words and lists end here: what follows sees only numbers with names.
import { LimitError } from "../../rounding/errors.js";
import { Verified } from "../../real/verified.js";
import { type List, readArguments, type Values } from "../arguments.js";
import { type Given, isNumberArgument, type NumberArgument } from "../subject.js";
import type { Description } from "./description.js";
import type { Trend } from "./range/trend.js";

/** A description whose parameters are all numbers, with their values. */
export interface Setting<Name extends string, Law> {
  readonly description: Description<Name, Law>;
  readonly values: Values<Name>;
  /** Two settings with the same subject and equal values have the same law. Without one, nothing is known. */
  readonly subject?: string;
  /** The values in their order, if each is known to be a double. */
  readonly literals?: readonly Verified[];
}

/** Each range doubles the corners of a box, so the lists of one law may hold only so many. */
const MOST_RANGES = 8;

const itemName = (list: string, index: number): string => `item ${index + 1} of ${list}`;

type Read = Readonly<Record<string, List | string>>;

/**
 * The items of lists that become parameters of their own: all of them if they are few, and else those that are ranges.
 * @throws LimitError if too many are ranges
 */
function chosenItems(owner: string, read: Read): { list: string; index: number; value: Verified }[] {
  const items = Object.entries(read).flatMap(([list, given]) =>
    typeof given === "string" || given instanceof Verified ? [] : given.map((value, index) => ({ list, index, value })),
  );
  const chosen = items.length <= MOST_RANGES ? items : items.filter(({ value }) => value.isRange);
  if (chosen.length <= MOST_RANGES) return chosen;
  throw new LimitError(`${owner}: at most ${MOST_RANGES} items of its lists may be intervals, not ${chosen.length}`);
}

/** The words and the other items are fixed inside the description that this returns. */
function flattened<Law>(description: Description<string, Law, string, string>, read: Read): Setting<string, Law> {
  const items = chosenItems(description.name, read);
  const parameters: NumberArgument[] = [];
  const values: Record<string, Verified> = {};
  const trends: Record<string, Trend | undefined> = {};
  const declared = { ...description.trends, ...description.trendsWithin?.(read as Values<string, string, string>) };
  const fixed: string[] = [];
  for (const argument of description.parameters) {
    const given = read[argument.name];
    if (typeof given === "string" || "choices" in argument) {
      fixed.push(String(given));
      continue;
    }
    const add = (name: string, value: Verified): void => {
      parameters.push({ name, domain: argument.domain, samples: [] });
      values[name] = value;
      trends[name] = declared[argument.name];
    };
    if (given instanceof Verified) add(argument.name, given);
    else {
      for (const { list, index, value } of items) if (list === argument.name) add(itemName(list, index), value);
      fixed.push(`${argument.name}:${given.length}`);
    }
  }
  const gathered = (box: Values<string>): Values<string, string, string> => {
    const all: Record<string, List | string> = { ...read, ...box };
    for (const list of new Set(items.map((item) => item.list))) {
      all[list] = (read[list] as readonly Verified[]).map((item, index) => box[itemName(list, index)] ?? item);
    }
    return all as Values<string, string, string>;
  };
  const isComplete = Object.values(read).filter(Array.isArray).flat().length === items.length;
  return {
    description: {
      ...description,
      parameters,
      trends,
      peaks: (ranges) => description.peaks?.(gathered(ranges)) ?? {},
      law: (box) => description.law(gathered(box)),
    },
    values,
    subject: isComplete ? [description.name, ...fixed].join(" ") : undefined,
  };
}

/** What a caller passed to the factory of a distribution, with defaults filled in. @throws DomainError, LimitError */
export function readParameters<Name extends string, Law, Choice extends string, Lists extends string>(
  description: Description<Name, Law, Choice, Lists>,
  given: object | undefined,
): Setting<string, Law> {
  const { name, parameters } = description;
  const values = readArguments<string>(name, parameters, given as Record<string, Given>);
  // The names of the parameters matter to the author of a description alone.
  const unnamed = description as object;
  if (parameters.every(isNumberArgument))
    return { description: unnamed as Description<string, Law>, values, subject: name };
  return flattened(unnamed as Description<string, Law, string, string>, values);
}
