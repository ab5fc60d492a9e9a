import { decimalBounds } from "../../ball/decimal.js";
import { DOUBLE_DIGITS, toDecimal } from "../../rounding/decimal.js";
import { DomainError, NoSolutionError } from "../../rounding/errors.js";
import type { Verified } from "../../real/verified.js";
import type { Claim } from "../../read/claim.js";
import type { Result, Verdict } from "../result.js";
import { parseQuestion, prepareQuestion, type Question } from "../../query/question.js";
import { LONGEST_ECHO, shorten } from "../user-text.js";
import { correctDigits, encloseTo, isNormal, looksCut, looksRounded, resolutionOf } from "./accuracy.js";
import { isSheetError, mayBeAtAnEnd, withWholePart } from "./conventions.js";
import { type Printed, readClaimed } from "./printed.js";
import { meetsRule, overflowsTo } from "./proof.js";
import type { Rule } from "./rule.js";

/** What is found out about a claim. */
type Finding = Omit<Result, "file" | "line" | "query" | "claimed">;

const AT_THE_EDGE = "the truth could not be told apart from the edge of what is accepted";

/** The verdict on one claim. It never throws: what goes wrong is the reason of the result. */
export function judge(claim: Claim, rule: Rule): Result {
  const { verdict, lo, hi, correctDigits, looks, reason } = withDoubt(examine(claim, rule), claim);
  const echo = (text: string): string => (verdict === "invalid" ? shorten(text, LONGEST_ECHO) : text);
  const { file, line, sheet, cell, query, claimed } = claim;
  const result = {
    file,
    line,
    query: echo(query),
    claimed: echo(claimed),
    verdict,
    lo,
    hi,
    correctDigits,
    looks,
    reason,
  };
  return sheet === undefined ? result : { ...result, sheet, cell };
}

/** A claim that may mean something else is not called wrong. */
function withDoubt(finding: Finding, { doubt }: Claim): Finding {
  return doubt !== undefined && finding.verdict === "wrong" ? unenclosed("invalid", doubt) : finding;
}

function unenclosed(verdict: Verdict, reason: string): Finding {
  return { verdict, lo: null, hi: null, correctDigits: null, reason };
}

function examine(claim: Claim, rule: Rule): Finding {
  if (claim.fault !== undefined) return unenclosed("invalid", claim.fault);
  let claimed: Printed | number | undefined;
  try {
    const question = parseQuestion(claim.query);
    const compute = prepareQuestion(question, rule.reading);
    claimed = readClaimed(claim.claimed, rule);
    const truth = compute();
    const isOfSheet = Number.isNaN(claimed) && !question.form.target && isSheetError(claim.claimed);
    const excuse = isOfSheet ? excuseSheet(question, truth, rule) : undefined;
    const finding = excuse ?? compareWithTruth(claimed, truth, rule);
    return (finding.verdict === "wrong" && excuseFraction(claim, truth, rule)) || finding;
  } catch (error) {
    const { message } = error as Error;
    if (claimed === undefined || error instanceof DomainError) return unenclosed("invalid", message);
    // Where it is proven that there is no answer, only a refusal is right.
    if (error instanceof NoSolutionError) return unenclosed(Number.isNaN(claimed) ? "ok" : "wrong", message);
    return unenclosed("undecided", message);
  }
}

/** The finding on a spreadsheet's error, unless that is simply a missing answer. It has no infinity, and gives an error for it. */
function excuseSheet(question: Question, truth: Verified, rule: Rule): Finding | undefined {
  if (mayBeAtAnEnd(question, truth)) {
    return unenclosed(
      "invalid",
      `the value is ${truth.lo}, but a spreadsheet may refuse a point at or past the end of a range`,
    );
  }
  const finding = compareWithTruth(truth.lo > 0 ? Infinity : -Infinity, truth, rule);
  return finding.verdict === "ok" ? finding : undefined;
}

function excuseFraction({ claimed }: Claim, truth: Verified, rule: Rule): Finding | undefined {
  const whole = withWholePart(claimed, truth, rule);
  return whole === undefined
    ? undefined
    : unenclosed("invalid", `it is right if it stands for ${whole}; if so, write that`);
}

function compareWithTruth(claimed: Printed | number, truth: Verified, rule: Rule): Finding {
  const resolution = resolutionOf(claimed, rule);
  const [lo, hi] = boundsOf(truth, resolution);
  const isInfinite = truth.lo === Infinity || truth.hi === -Infinity;
  if (isInfinite && claimed === truth.lo) return { verdict: "ok", lo, hi, correctDigits: resolution };
  if (isInfinite) return { verdict: "wrong", lo, hi, correctDigits: 0, reason: "the truth is infinite" };
  if (typeof claimed === "number") {
    const proven = rule.mode === "check" && !Number.isNaN(claimed) && overflowsTo(claimed, truth);
    if (proven) return { verdict: "ok", lo, hi, correctDigits: resolution };
    if (proven === undefined) return { verdict: "undecided", lo, hi, correctDigits: 0, reason: AT_THE_EDGE };
    // An integral may diverge, and a function be at its pole.
    if (truth.obstacle !== undefined && !Number.isFinite(truth.hi - truth.lo))
      return { verdict: "undecided", lo, hi, correctDigits: 0, reason: "the truth is not proven to be finite" };
    return { verdict: "wrong", lo, hi, correctDigits: 0, reason: "the truth is finite" };
  }

  const proven = meetsRule(claimed, truth, rule);
  const ball = encloseTo(truth, resolution);
  const digits = correctDigits(claimed, ball, rule, proven === true);
  if (proven) return { verdict: "ok", lo, hi, correctDigits: digits };
  if (proven === undefined) return { verdict: "undecided", lo, hi, correctDigits: digits, reason: AT_THE_EDGE };
  const wrong: Finding = { verdict: "wrong", lo, hi, correctDigits: digits };
  if (rule.mode === "check") return looksRounded(claimed, ball) ? { ...wrong, looks: "rounded" } : wrong;
  return looksCut(claimed, truth) ? { ...wrong, looks: "cut", reason: "looks cut instead of rounded" } : wrong;
}

/** Decimals around the truth: from its doubles, unless it is beyond their range or more digits are asked for. */
export function boundsOf(truth: Verified, digits = DOUBLE_DIGITS): [lo: string, hi: string] {
  const { lo, hi } = truth;
  const isLong = digits > DOUBLE_DIGITS;
  const doublesServe = isNormal(lo) && isNormal(hi) ? !isLong : lo === hi;
  const ball = doublesServe ? undefined : encloseTo(truth, digits);
  // Past the range of balls too, the doubles say the most.
  if (ball?.isPositive() || ball?.isNegative()) return decimalBounds(ball, isLong ? digits + 2 : digits);
  return [toDecimal(lo, "down"), toDecimal(hi, "up")];
}
