import type { Tier } from "./ball.js";
import { bigTier } from "./big-ball.js";
import { FAST, FAST_FULL } from "./fast-ball.js";
import { withBudget } from "./work.js";

/** A ball with this many accurate bits rounds outward to at most 2 ulps. */
export const DOUBLE_GOAL = 56;

/** Enough extra bits to cancel the whole range of doubles twice over. */
const DEFAULT_REACH = 4400;

/** Series are used up to where they cancel by a tenth of the goal, so the arithmetic keeps this multiple of it. */
const SPARE = 1.125;

/** A fast rung is tried only if it truncates this many bits past the goal, since every algorithm loses a few. */
const FAST_MARGIN = 4;

/** The bits of arithmetic that a BigInt rung keeps for rounding errors, before any that the caller asks for. */
const ROUNDING_GUARD = 40;

/** No rung past the fast tier has a lower goal. */
const LEAST_LATER_GOAL = 104;

/** The first of those rungs serves a request for digits or an ill-conditioned problem; later ones, cancellation. */
const FIRST_EXTRA = 8;
const SECOND_EXTRA = 80;

export interface ClimbOptions {
  /** The accuracy that the caller needs, in bits. Rungs that cannot give it are skipped. Default: DOUBLE_GOAL. */
  readonly goal?: number;
  /** Bits that the arithmetic needs beyond the goal because the problem is ill-conditioned. Asked only past the fast tier. */
  readonly guard?: () => number;
  /** A tier to take in place of the first BigInt rung. Callers name it, so that a bundle of intervals alone is spared its code. */
  readonly quickerRung?: (goal: number, guard: number) => Tier | undefined;
  /** How far past the goal the last rung lies, in bits. */
  readonly reach?: number;
  /** A limit on the work of all rungs together, in the units of work.ts. */
  readonly budget?: number;
}

const roundUp = (bits: number, step: number): number => Math.ceil(bits / step) * step;

/** A BigInt rung, counted from 0. The first has one allowance for cancellation and rounding: few calls need both. */
function bigRung(rung: number, goal: number, guard: number): Tier {
  const allowance = ROUNDING_GUARD + guard;
  if (rung > 0) return bigTier(roundUp(SPARE * goal + (rung < 2 ? allowance : 2 * allowance), 64), goal);
  return bigTier(roundUp(Math.max(SPARE * goal - ROUNDING_GUARD / 2, goal) + allowance, 32), goal);
}

/**
 * Runs `attempt` on one tier after another, until it returns a value. Returns undefined if the last rung did not do.
 * @throws LimitError when the budget runs out
 */
export function climb<T>(attempt: (tier: Tier) => T | undefined, options: ClimbOptions = {}): T | undefined {
  const goal = options.goal ?? DOUBLE_GOAL;
  const first = goal + FAST_MARGIN <= FAST.goal ? attempt(FAST) : undefined;
  if (first !== undefined) return first;
  const second = goal + FAST_MARGIN <= FAST_FULL.goal ? attempt(FAST_FULL) : undefined;
  if (second !== undefined) return second;
  return withBudget(options.budget ?? Infinity, () => {
    const guard = options.guard?.() ?? 0;
    const reach = options.reach ?? DEFAULT_REACH;
    for (let extra = FIRST_EXTRA, rung = 0; ; extra = Math.min(rung++ === 0 ? SECOND_EXTRA : 2 * extra, reach)) {
      const rungGoal = roundUp(Math.max(goal, LEAST_LATER_GOAL - FIRST_EXTRA) + extra, 8);
      const quicker = rung === 0 ? options.quickerRung?.(rungGoal, guard) : undefined;
      const result = attempt(quicker ?? bigRung(rung, rungGoal, guard));
      if (result !== undefined || extra >= reach) return result;
    }
  });
}
