import type { Tier } from "../../ball/ball.js";
import { FAST, FAST_FULL } from "../../ball/fast-ball.js";
import { climb } from "../../ball/ladder.js";
import { OutOfWork, SECOND_OF_WORK, withBudget } from "../../ball/work.js";
import { between } from "../../interval/bounds.js";
import type { Real } from "../../interval/interval.js";
import { exactly, Verified, verifyWithin } from "../../real/verified.js";
import { DomainError, LimitError } from "../../rounding/errors.js";
import type { Exact } from "../../rounding/exact.js";
import { Preconditioner } from "./preconditioner.js";
import { eliminate, looksSingular, plainSolution, rationalSystem } from "./rational.js";
import { Refinement } from "./refinement.js";
import { readSystem, ScaledSystem, type System } from "./system.js";
import { hullOfVertices } from "./vertices.js";

/** The work allowed for proving a matrix regular, and again for narrowing all the unknowns. */
const BUDGET = 8 * SECOND_OF_WORK;
/** The work allowed for exact elimination: where the fast tier cannot prove A regular, and where only a tie needs it. */
const ELIMINATION_BUDGET = 3 * SECOND_OF_WORK;
const TIE_BUDGET = SECOND_OF_WORK / 2;

/** With more unknowns, one inverse in BigInt balls would be past the budget. */
const MOST_BIG_UNKNOWNS = 150;

const UNPROVEN = "solveLinear: A cannot be proven regular";

const isRange = (entry: Verified): boolean => entry.isRange;

/**
 * The x with A·x = b, for a square matrix A given by its rows. If every entry is one number, so is each unknown: 2 ulps
 * wide, with `digits`. With plain `Interval`s among the entries, the results hold the solution of every system in them.
 * @throws DomainError for sizes that do not match, an entry that is not a finite `Real`, or a matrix proven singular.
 * @throws LimitError if A cannot be proven regular, for an unbounded entry, or past 1,000 unknowns.
 * @example solveLinear([[2, 1], [1, 3]], [1, "0.1"])[0].digits(5); // "5.8000e-1"
 */
export function solveLinear(A: ArrayLike<ArrayLike<Real>>, b: ArrayLike<Real>): Verified[] {
  const system = readSystem(A, b);
  if (system.right.length === 0) return [];
  return system.right.some(isRange) || system.matrix.some((row) => row.some(isRange))
    ? solveRanges(system)
    : solveNumbers(system);
}

/** No refinement narrows a range on the right: its result is too wide by about the defect. So a smaller one is sought. */
const RANGE_DEFECT = 1e-24;

/**
 * A sharp preconditioner in balls: on the fast tier, or on the first later rung that gives one with no entry of its defect
 * above `wanted`. If the budget ends first, it is the last sharp one.
 */
function sharpInBalls(scaled: ScaledSystem, isFast: boolean, wanted = 1): Preconditioner | undefined {
  let best: Preconditioner | undefined;
  const attempt = (tier: Tier): Preconditioner | undefined => {
    best = sharp(Preconditioner.inBalls(scaled.matrix(tier))) ?? best;
    return best?.defect.every((row) => row.every((entry) => entry <= wanted)) ? best : undefined;
  };
  if (!isFast && scaled.matrix(FAST).length > MOST_BIG_UNKNOWNS) return undefined;
  try {
    withBudget(BUDGET, () => (isFast ? attempt(FAST_FULL) : climb(attempt, { goal: FAST.bits })));
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
  }
  return best;
}

const sharp = (found: Preconditioner | undefined): Preconditioner | undefined => (found?.isSharp ? found : undefined);

function solveRanges(system: System<Verified>): Verified[] {
  const hull = hullOfVertices(system);
  if (hull === "singular") throw new DomainError("solveLinear: A is singular, or its intervals hold a singular matrix");
  if (hull) return hull.map(({ lo, hi }) => new Verified(lo, hi));
  const scaled = new ScaledSystem(system);
  const isOneMatrix = !system.matrix.some((row) => row.some(isRange));
  const inDoubles = Preconditioner.inDoubles(scaled.matrix(FAST));
  if (!inDoubles && isOneMatrix) requireRegular(system);
  const preconditioner =
    inDoubles ?? sharpInBalls(scaled, true) ?? (isOneMatrix ? sharpInBalls(scaled, false, RANGE_DEFECT) : undefined);
  if (!preconditioner) {
    throw new LimitError(`${UNPROVEN}: it may hold a singular matrix, or one near to that`);
  }
  const refinement = new Refinement(scaled, preconditioner);
  return system.right.map((_, j) => {
    const ball = refinement.unknown(j, FAST);
    return new Verified(ball.lower(), ball.upper());
  });
}

/** The methods in the order of their cost. */
function solveNumbers(system: System<Verified>): Verified[] {
  const scaled = new ScaledSystem(system);
  const by = (preconditioner: Preconditioner | undefined): Verified[] | undefined =>
    preconditioner && unknownsOf(system, new Refinement(scaled, preconditioner));
  const usual = by(sharp(Preconditioner.inDoubles(scaled.matrix(FAST))));
  if (usual) return usual;
  requireRegular(system);
  const unknowns =
    by(sharpInBalls(scaled, true)) ??
    eliminate(rationalSystem(system), ELIMINATION_BUDGET)?.solution?.map(exactly) ??
    by(sharpInBalls(scaled, false));
  if (unknowns) return unknowns;
  throw new LimitError(`${UNPROVEN}: it is singular, or too near to that for the work budget`);
}

/** Refuses a matrix of rationals that is singular. */
function requireRegular({ matrix, right }: System<Verified>): void {
  const rationals = rationalSystem({ matrix, right: right.map(() => exactly(0)) });
  if (!rationals || !looksSingular(rationals)) return;
  const result = eliminate(rationals, ELIMINATION_BUDGET);
  if (!result) throw new LimitError(`${UNPROVEN}: it is almost surely singular`);
  if (result.sign === 0) throw new DomainError("solveLinear: A is singular, so there is no solution or there are many");
}

function unknownsOf(system: System<Verified>, refinement: Refinement): Verified[] {
  const first = system.right.map((_, j) => refinement.unknown(j, FAST));
  let solution: readonly Exact[] | undefined | null = null;
  const exactSolution = (): readonly Exact[] | undefined => {
    if (solution !== null) return solution;
    const rationals = rationalSystem(system);
    return (solution = rationals && (plainSolution(rationals, first) ?? eliminate(rationals, TIE_BUDGET)?.solution));
  };
  return withBudget(BUDGET, () =>
    first.map((ball, j) =>
      verifyWithin(
        { evaluate: (tier) => refinement.unknown(j, tier), exact: () => exactSolution()?.[j] },
        between(ball.lower(), ball.upper()),
        "the unknown is too small beside the others for the work budget of solveLinear",
        BUDGET,
      ),
    ),
  );
}
