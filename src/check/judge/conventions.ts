// Customs of spreadsheets and of printed tables, under which a claim that is not the truth need not be wrong.
import type { Question } from "../../query/question.js";
import type { Verified } from "../../real/verified.js";
import { slotsOf } from "../report/slots.js";
import { Printed } from "./printed.js";
import { meetsRule } from "./proof.js";
import type { Rule } from "./rule.js";

/** What Excel and LibreOffice give for a number that they do not have. */
const SHEET_ERROR = /^(?:#NUM!|#VALUE!|Err:50[23])$/;

export const isSheetError = (claimed: string): boolean => SHEET_ERROR.test(claimed.trim());

/**
 * A spreadsheet's manual prescribes errors at and beyond the ends of a support, where the value is a whole number, and the
 * programs differ on which. A count is whole everywhere. It is at an end only if it, or a probability given for it, is 0 or 1.
 */
export function mayBeAtAnEnd({ form, given }: Question, { lo, hi }: Verified): boolean {
  if (lo !== hi || !Number.isInteger(lo)) return false;
  if (!form.whole || lo === 0 || lo === 1) return true;
  const text = [form.name, ...Object.values(given)].join(" ");
  return slotsOf(text).some(({ numeral, start }) =>
    [0, text[start + numeral.length] === "%" ? 100 : 1].includes(Number(numeral)),
  );
}

/** Old tables print .363 under 1.372, and leave the whole part to the reader. The entry with it, if that is right. */
export function withWholePart(claimed: string, truth: Verified, rule: Rule): string | undefined {
  const fraction =
    rule.mode === "check" ? undefined : (truth.lo < 0 ? /^[-−]?(\.\d+)$/ : /^(\.\d+)$/).exec(claimed.trim())?.[1];
  const whole = Math.floor(Math.abs(truth.lo));
  if (fraction === undefined || !Number.isSafeInteger(whole)) return undefined;
  // Rounding may have carried into the whole part.
  const entries = [whole, whole + 1].filter(Boolean).map((part) => `${truth.lo < 0 ? "-" : ""}${part}${fraction}`);
  return entries.find((entry) => meetsRule(new Printed(entry), truth, rule));
}
