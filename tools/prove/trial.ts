/** Runs a statement for real, beside its proof. The code may be broken, so every run is made to end. */

import { createContext, Script } from "node:vm";
import type { Check } from "../../laws/kit/check.ts";
import type { CheckReport, Options } from "../../laws/kit/search.ts";
import type { Source } from "./evaluate/context.ts";
import type { Program } from "./load.ts";

/** For whatever Z3 accepts, and for what a proof assumes. */
export const SMALL: Options = { depth: 6, runs: 2, maxSize: 12 };
/** For a counterexample to what Z3 does not accept. */
export const LARGER: Options = { depth: 9, runs: 20, maxSize: 100 };

const TIME_LIMIT_MS = 15_000;

const [sandbox, call] = [createContext(), new Script("run()")];

/** Throws if it has not ended in time. */
export const bounded = <A>(program: Program, run: () => A): A =>
  program.testing(() =>
    call.runInContext(Object.assign(sandbox, { run }), { timeout: TIME_LIMIT_MS }),
  );

export interface Trial extends Pick<CheckReport, "counterexample"> {
  /** What it threw, or why it could not be run. */
  readonly problem: string | null;
}

export function tried({ program, kit, theory }: Source, check: Check, options: Options): Trial {
  // So few cases need not meet every condition.
  const guarded: Check = {
    ...check,
    conditions: [],
    test: (input, nth) => program.testing(() => check.test(input, nth)),
  };
  try {
    const { counterexample, problem } = bounded(program, () =>
      kit.search(guarded, { ...options, notation: theory.notation }),
    );
    return { counterexample, problem };
  } catch {
    return {
      counterexample: null,
      problem: `its tests were stopped after ${TIME_LIMIT_MS / 1000} s`,
    };
  }
}

export const hasFailed = ({ counterexample, problem }: Trial): boolean =>
  counterexample !== null || problem !== null;
