// The labels down the side and along the top of a printed table.
import { looksNumeric, respell } from "../../query/numerals.js";
import { DomainError } from "../../rounding/errors.js";
import { quote } from "../../rounding/quote.js";

/** `df=5`. */
const NAMED = /^([^\s=]{1,20}) ?= ?/;
/** R makes a name of a number by an X before it, and spoils a sign or a leading point as it does. */
const R_NAME = /^X(?=[\d.]+$)(?!\.)/;
/** The symbol of a statistic with a level for its subscript: t.050, t_0.05, z(0.05), χ²0.995. */
const SUBSCRIPTED = /^(?:[tzfqrpα]|(?:χ|chi)(?:\^?2|²)?)[_ (]?(0?\.\d+)\)?$/i;

/** The digits, the signs and the point have no higher code. */
const NINE = 57;

/** The value in a label. */
export function labelValue(label: string): string {
  if (label[1] === " " && "+-−".includes(label[0])) return label[0] + label.slice(2);
  if (label.charCodeAt(0) <= NINE) return label;
  return SUBSCRIPTED.exec(label)?.[1] ?? label.replace(NAMED, "").replace(R_NAME, "");
}

/** The name in a label such as `df=5`, if it has one. */
export function labelName(label: string): string | undefined {
  return NAMED.exec(label)?.[1];
}

/** Whether a cell is one number, and not several that another delimiter would part. */
export function isLabel(cell: string): boolean {
  if (/^-?[\d.]*\d$/.test(cell)) return true;
  const value = labelValue(cell);
  return (
    looksNumeric(value) &&
    !/[\s;|]|,.*,|[a-z]{2}(?<!in|nf)/i.test(value.replace(/ %$|inity$/i, "").replace(/^([1-9]\d{0,2})\s(?=000$)/, "$1"))
  );
}

/** Whether labels of probabilities reach past 1, or reach it only from levels of 1/2 and below, as 1, 0.5 and 0.1 do. */
export function lookLikePercentages(labels: readonly string[]): boolean {
  const values = labels.map((label) => Number(labelValue(label)));
  const areLevels = values.length > 1 && values.every((value) => value === 1 || (value > 0 && value <= 0.5));
  return values.some((value) => value > 1 || (value === 1 && areLevels));
}

/** The number of digits printed, from the first that is not zero. */
export function significantDigits(numeral: string): number {
  return numeral.replace(/e.*/i, "").replace(/\D/g, "").replace(/^0+/, "").length;
}

/** How differently two rows of numerals are printed: in their mean number of places, and of significant digits. */
export function unlikeness(a: readonly string[], b: readonly string[]): number {
  const places = (numeral: string): number => /[.,](\d+)/.exec(numeral)?.[1].length ?? 0;
  const mean = (row: readonly string[], count: (numeral: string) => number): number =>
    row.reduce((sum, cell) => sum + count(labelValue(cell)), 0) / Math.max(1, row.length);
  return (
    Math.abs(mean(a, places) - mean(b, places)) + Math.abs(mean(a, significantDigits) - mean(b, significantDigits))
  );
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d{0,30})(?:\.(\d{0,30}))?$/;

/**
 * A row's label with the further digits that a column gives it, as in a z table: −1.2 and 0.03 make −1.23.
 * @throws DomainError unless both are plain decimals, and the column has no sign against the row's.
 */
export function extendLabel(row: string, column: string): string {
  const [first, second] = [row, column].map((label) => DECIMAL.exec(respell(label)));
  if (!first || !second || (second[1] === "-" && first[1] !== "-")) {
    throw new DomainError(`${quote(column)} gives no further digits of ${quote(row)}`);
  }
  const places = Math.max(first[3]?.length ?? 0, second[3]?.length ?? 0);
  const units = ([, , whole, fraction = ""]: RegExpExecArray): bigint => BigInt(whole + fraction.padEnd(places, "0"));
  const digits = String(units(first) + units(second)).padStart(places + 1, "0");
  return first[1] + (places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`);
}
