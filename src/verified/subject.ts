import type { Real } from "../interval/interval.js";
import type { Verified } from "../real/verified.js";

/** The numbers that an argument may be. */
export interface Domain {
  /** The rule in words, to follow "must be": "positive". */
  readonly rule: string;
  readonly min: number;
  readonly max: number;
  /** Whether `min` and `max` themselves are allowed. An infinite end that is included allows that infinity. */
  readonly includesMin: boolean;
  readonly includesMax: boolean;
  readonly whole?: boolean;
  /** A larger absolute value is a LimitError. */
  readonly limit?: number;
  /** A smaller value is a LimitError. */
  readonly least?: number;
}

/** An argument that is a number. */
export interface NumberArgument {
  readonly name: string;
  readonly domain: Domain;
  readonly default?: number;
  /** Whether it may be left out though it has no default. Grids leave it out. */
  readonly optional?: boolean;
  /** Values for a grid, from the practical range and its corners. The x of a distribution has none. */
  readonly samples: readonly number[];
}

/** An argument that is one of a few words. */
export interface ChoiceArgument {
  readonly name: string;
  readonly choices: readonly string[];
  readonly default?: string;
}

/** An argument that is a list of numbers. One number in its place stands for that number throughout. */
export interface ListArgument {
  readonly name: string;
  /** The domain of each item. */
  readonly domain: Domain;
  /** A longer list is a LimitError. */
  readonly longest: number;
  /** Whether it may be left out though it has no default. Grids leave it out. */
  readonly optional?: boolean;
  readonly default?: number;
  readonly samples: readonly (number | readonly number[])[];
}

export type Argument = NumberArgument | ChoiceArgument | ListArgument;

export const isNumberArgument = (argument: Argument): argument is NumberArgument =>
  !("choices" in argument || "longest" in argument);

export const isOptional = (argument: Argument): boolean => "optional" in argument && argument.optional === true;

/** Whether a call must give the argument. */
export const isRequired = (argument: Argument): boolean => argument.default === undefined && !isOptional(argument);

/** What a caller passes for an argument. */
export type Given = Real | readonly Real[];

/** One function of a subject, as a query calls it. */
export interface SubjectFunction {
  readonly name: string;
  /** Every argument that a query may give, x or p first. */
  readonly arguments: readonly Argument[];
  /** Whether every result is a whole number or infinite, as a discrete quantile or a sample size is. */
  readonly whole?: boolean;
  /** @throws DomainError, LimitError, NoSolutionError */
  evaluate(values: Readonly<Record<string, Given>>): Verified;
}

/** An entry of the catalogue: what the first word of a query names. */
export interface Subject {
  /** The name in queries: "noncentral-f". */
  readonly name: string;
  /** One line that describes it, for the browser page. */
  readonly summary: string;
  readonly kind: "continuous" | "discrete" | "power" | "test" | "multivariate";
  readonly functions: readonly SubjectFunction[];
}

/** Subjects that the help and the page list under one title. */
export interface Group {
  readonly title: string;
  readonly subjects: readonly Subject[];
}
