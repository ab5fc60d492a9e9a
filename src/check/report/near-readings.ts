// When most of a table is wrong, it has usually been described wrongly. This finds the description that fits.
import { evaluateQuestion, parseQuestion } from "../../query/question.js";
import { exactly, type Verified } from "../../real/verified.js";
import { addExact, type Exact, exactOf, mulExact, ONE, subExact } from "../../rounding/exact.js";
import { Printed, readClaimed } from "../judge/printed.js";
import { meetsRule } from "../judge/proof.js";
import type { Rule } from "../judge/rule.js";
import type { Result } from "../result.js";
import { type Slot, slotsOf, withSlots } from "./slots.js";

/** A reading is tried on this many wrong claims, and may miss this share of them, as a table has misprints. */
const TRIED_CLAIMS = 12;
const MISSED_SHARE = 1 / 6;
/** A formula with more numerals than this is not searched. */
const MOST_SLOTS = 8;

/** Another way to read each claim of a table. */
interface Reading {
  readonly description: string;
  query?(query: string, slots: readonly Slot[]): string;
  value?(truth: Verified): Verified;
}

const HALF = exactOf(0.5);
const complement = (v: Verified): Verified => exactly(1).sub(v);

/** What a table may hold in place of a probability v. */
const OF_THE_VALUE: readonly (readonly [string, string, (v: Verified) => Verified])[] = [
  ["the other tail", "1 − v", complement],
  ["two tails", "2·v", (v) => v.mul(2)],
  ["two tails", "2·(1 − v)", (v) => complement(v).mul(2)],
  ["one tail", "v/2", (v) => v.div(2)],
  ["the area between −x and x", "2·v − 1", (v) => v.mul(2).sub(1)],
  ["the area from the centre", "v − 1/2", (v) => v.sub(0.5)],
  ["percentages", "100·v", (v) => v.mul(100)],
];

/** What a table may mean by a probability # among its arguments. */
const OF_AN_ARGUMENT: readonly (readonly [string, string, (p: Exact) => Exact])[] = [
  ["the other tail", "1 − #", (p) => subExact(ONE, p)],
  ["two tails", "#/2", (p) => mulExact(p, HALF)],
  ["two tails", "1 − #/2", (p) => subExact(ONE, mulExact(p, HALF))],
  ["one tail", "2·#", (p) => addExact(p, p)],
  ["two tails, by the area between them", "(1 + #)/2", (p) => mulExact(addExact(ONE, p), HALF)],
  ["two tails, by the area between them", "(1 − #)/2", (p) => mulExact(subExact(ONE, p), HALF)],
  ["percentages", "#/100", (p) => ({ ...p, tens: p.tens - 2 })],
];

function withSlot(index: number, map: (x: Exact) => Exact): NonNullable<Reading["query"]> {
  return (query, slots) => withSlots(query, [slots[index], map(new Printed(slots[index].numeral).exact)]);
}

/** The readings to try for claims whose queries have these numerals, the commonest slips first. */
function* readingsFor(slots: readonly Slot[]): Generator<Reading> {
  for (const [name, formula, value] of OF_THE_VALUE) {
    yield { description: `${name}: ${formula}, where v is the value that was asked for`, value };
  }
  for (const [index, { numeral, name = numeral }] of slots.entries()) {
    for (const [title, formula, map] of Number(numeral) < 1 ? OF_AN_ARGUMENT : []) {
      yield { description: `${title}: ${formula.replace("#", name)} in place of ${name}`, query: withSlot(index, map) };
    }
  }
  for (const [i, { name }] of slots.entries()) {
    if (name === undefined) continue;
    for (const [j, other] of slots.entries()) {
      if (j <= i || other.name === undefined) continue;
      yield {
        description: `rows and columns exchanged: ${name} for ${other.name}, and ${other.name} for ${name}`,
        query: (query, own) => withSlots(query, [own[i], own[j].numeral], [own[j], own[i].numeral]),
      };
    }
    yield {
      description: `−${name} in place of ${name}`,
      query: withSlot(i, (x) => ({ ...x, numerator: -x.numerator })),
    };
    const query = withSlot(i, (x) => subExact(x, ONE));
    yield { description: `${name} − 1 in place of ${name}`, query };
    yield {
      description: `the other tail, with ${name} included: 1 − the value at ${name} − 1`,
      query,
      value: complement,
    };
  }
}

function holds({ query: change, value }: Reading, { query, claimed }: Result, rule: Rule): boolean {
  try {
    const claim = readClaimed(claimed, rule);
    const truth = evaluateQuestion(parseQuestion(change?.(query, slotsOf(query)) ?? query), rule.reading);
    return typeof claim !== "number" && meetsRule(claim, value?.(truth) ?? truth, rule) === true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** A reading under which nearly all of these wrong claims of one function are right, with the evidence for it. */
export function nearReading(
  wrong: readonly Result[],
  rule: Rule,
): { description: string; fits: number; tried: number } | undefined {
  const namesOf = ({ query }: Result): string =>
    slotsOf(query)
      .map(({ name }) => name ?? "#")
      .join();
  const alike = wrong.filter((result) => namesOf(result) === namesOf(wrong[0]));
  const stride = Math.ceil(alike.length / TRIED_CLAIMS);
  const tried = alike.filter((_, index) => index % stride === 0);
  const slots = slotsOf(wrong[0].query);
  if (tried.length < 2 || slots.length > MOST_SLOTS) return undefined;
  for (const reading of readingsFor(slots)) {
    let misses = 0;
    const isFit = tried.every((result) => holds(reading, result, rule) || ++misses <= MISSED_SHARE * tried.length);
    if (isFit) return { description: reading.description, fits: tried.length - misses, tried: tried.length };
  }
  return undefined;
}
