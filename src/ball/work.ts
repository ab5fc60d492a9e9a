// The one meter of work, so that every call ends. It counts operations, never time, so results are reproducible.
// The balls of the later tiers charge for their operations. The fast tier charges nothing, so a long computation on it
// charges for itself.
import { LimitError } from "../rounding/errors.js";

/** About one second of work on a current processor, in the meter's units (nanoseconds). */
export const SECOND_OF_WORK = 1e9;

/** Thrown by the operation that exhausts the budget. */
export class OutOfWork extends LimitError {
  constructor() {
    super("the computation is past its work budget: ask for fewer digits, or less extreme arguments");
  }
}

/** What is left. A variable would cost an allocation for each charge. */
const METER = Float64Array.of(Infinity);

/** Charges `units` to the budget in force. @throws OutOfWork */
export function spend(units: number): void {
  if ((METER[0] -= units) < 0) throw new OutOfWork();
}

/** Runs `task` with at most `units` of work, and at most what is left of an enclosing budget. */
export function withBudget<T>(units: number, task: () => T): T {
  const outer = METER[0];
  const granted = Math.min(units, outer);
  METER[0] = granted;
  try {
    return task();
  } finally {
    METER[0] = outer === Infinity ? outer : outer - (granted - METER[0]);
  }
}
