/** Runs a statement for real, beside its proof. The code may be broken, so every run is made to end. */

import type { Check, CheckReport } from "../../laws/kit/index.ts";
import { type Options, search, withinTime } from "../../laws/kit/internal.ts";
import type { Source } from "./evaluate/context.ts";
import type { Program } from "./load.ts";

/** For whatever Z3 accepts, and for what a proof assumes. */
export const SMALL: Options = { depth: 6, runs: 2, maxSize: 12 };
/** For a counterexample to what Z3 does not accept. */
export const LARGER: Options = { depth: 9, runs: 20, maxSize: 100 };

const TIME_LIMIT_MS = 15_000;
const STOPPED = {
  counterexample: null,
  problem: `its tests were stopped after ${TIME_LIMIT_MS / 1000} s`,
};

/** Gives nothing if it has not ended in time. */
export const bounded = <A>(program: Program, run: () => A): A | undefined =>
  program.testing(() => withinTime(TIME_LIMIT_MS, run));

export interface FailedTrial extends Pick<CheckReport, "counterexample"> {
  readonly check: Check;
  /** What it threw, or why it could not be run. */
  readonly problem: string | null;
}

/** Runs each check in turn, until one fails. */
export function firstFailure(
  { program, theory }: Source,
  checks: Iterable<Check>,
  options: Options,
): FailedTrial | undefined {
  for (const check of checks) {
    // So few cases need not meet every condition.
    const guarded: Check = {
      ...check,
      conditions: [],
      test: (...args) => program.testing(() => check.test(...args)),
    };
    const report = bounded(program, () =>
      search(guarded, { ...options, notation: theory.notation }),
    );
    const { counterexample, problem } = report ?? STOPPED;
    if (counterexample !== null || problem !== null) return { check, counterexample, problem };
  }
  return undefined;
}
