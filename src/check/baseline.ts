// What has changed since earlier results.
import { looksNumeric } from "../query/numerals.js";
import { parseQuestion } from "../query/question.js";
import { attempt } from "../read/attempt.js";
import { DomainError } from "../rounding/errors.js";
import { parseNumeral } from "../rounding/numeral.js";
import type { Result } from "./result.js";

const VERDICTS: readonly unknown[] = ["ok", "wrong", "undecided", "invalid"];

/** A report lists this many claims of each change. */
const LISTED_ROWS = 20;

/** How many claims changed in one way, and the first of them. */
export interface Change {
  count: number;
  readonly first: Result[];
}

/** A numeral without the zeros and the exponent that do not change its value. Other text stays. */
function plainNumeral(text: string): string {
  const value = looksNumeric(text) ? attempt(() => parseNumeral(text)) : undefined;
  if (typeof value !== "object" || value instanceof Error) return text;
  let { numerator, tens } = value;
  if (numerator === 0n) return "0";
  for (; numerator % 10n === 0n; numerator /= 10n) tens++;
  return `${numerator}/${value.denominator}p${value.twos}e${tens}`;
}

/**
 * Claims are matched by their question alone, since a file's name and lines change from run to run. So do the order of
 * arguments, the names that stand for them and the printing of numbers, when a script is rewritten.
 */
function keyOf(query: string): string {
  const question = attempt(() => parseQuestion(query));
  if (question instanceof Error) return query.trim().replace(/\s+/g, " ");
  const values = Object.entries(question.given).map(([name, text]) => `${name}=${plainNumeral(text)}`);
  return [question.form.name.replace(/\s+/g, ""), ...values.sort()].join(" ");
}

/** The claims that were wrong before, against which new results are held. */
export class Baseline {
  readonly newlyWrong: Change = { count: 0, first: [] };
  /** For each query, how many of its earlier wrong claims are not yet matched by a wrong one. */
  private readonly unmatched = new Map<string, number>();
  /** The claims that are now ok, of queries that had a wrong one. */
  private readonly nowOk = new Map<string, Result[]>();

  /**
   * Takes one line of earlier `--json` results.
   * @throws DomainError if it is no such line.
   */
  remember(line: string): void {
    let earlier: Partial<Result> | null;
    try {
      earlier = JSON.parse(line) as Partial<Result> | null;
    } catch {
      earlier = null;
    }
    if (typeof earlier?.query !== "string" || !VERDICTS.includes(earlier.verdict)) {
      throw new DomainError("expected a result as --json prints it, with a query and a verdict");
    }
    if (earlier.verdict !== "wrong") return;
    const key = keyOf(earlier.query);
    this.unmatched.set(key, (this.unmatched.get(key) ?? 0) + 1);
  }

  /** Takes a new result. Each earlier wrong claim excuses one new one. */
  add(result: Result): void {
    if (result.verdict !== "wrong" && this.unmatched.size === 0) return;
    const key = keyOf(result.query);
    const excuses = this.unmatched.get(key) ?? 0;
    if (result.verdict === "ok" && excuses > 0) {
      this.nowOk.set(key, [...(this.nowOk.get(key) ?? []), result].slice(0, excuses));
    }
    if (result.verdict !== "wrong") return;
    if (excuses > 0) this.unmatched.set(key, excuses - 1);
    else if (this.newlyWrong.count++ < LISTED_ROWS) this.newlyWrong.first.push(result);
  }

  /** The claims that were wrong and are ok. */
  get mended(): Change {
    const all = [...this.nowOk].flatMap(([key, results]) => results.slice(0, this.unmatched.get(key)));
    return { count: all.length, first: all.slice(0, LISTED_ROWS) };
  }
}
