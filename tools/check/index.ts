/** `lbs-pearl/check`: checks someone's solution, as `lbs check` does. */

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DEFAULT_SEED } from "../../laws/kit/search.ts";
import { InputError } from "../input/clean.ts";
import { count } from "../views/wording.ts";
import { Examiner } from "./examiner.ts";
import { type CheckResult, type Outcome, ofFinding, ofGrowth, outcome } from "./result.ts";
import { batchSolver, eachSolver, moduleSolver, OutOfTime, type Solver } from "./solver.ts";
import { examine, FULL, SPARING } from "./stages.ts";

export type { CheckResult, Verdict } from "./result.ts";

/** A module, as "./mine.ts", "./mine.js#solve" or a file URL; or a shell command. */
export type Solution =
  string | URL | { readonly exec: string; readonly each?: boolean | undefined };

export interface CheckOptions {
  /** Insist on the leftmost of the longest segments. */
  readonly leftmost?: boolean | undefined;
  /** The length of the largest inputs. Default 1,100,000. */
  readonly maxLength?: number | undefined;
  /** Default true. */
  readonly growth?: boolean | undefined;
  readonly seed?: number | undefined;
  /** Seconds for the whole check. Default 40. */
  readonly timeLimit?: number | undefined;
  readonly onStage?: ((stage: string) => void) | undefined;
}

/** Resolves with a verdict, whatever the solution does. Rejects only if it cannot be run at all. */
export async function checkSolution(
  solution: Solution,
  options: CheckOptions = {},
): Promise<CheckResult> {
  // The default length is just past 2²⁰, a likely size for a fixed buffer.
  const {
    leftmost = false,
    maxLength = 1_100_000,
    growth = true,
    seed = DEFAULT_SEED,
    timeLimit = 40,
  } = options;
  demand("maxLength", maxLength, 1, 10_000_000);
  demand("timeLimit", timeLimit, 1, 3600);
  demand("seed", seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const each = typeof solution === "object" && "each" in solution && solution.each;
  const passed = { inputs: 0, length: 0 };
  let stage = "its first input";

  const cache = await mkdtemp(join(tmpdir(), "lbs-check-"));
  try {
    const examiner = new Examiner(
      solverFor(solution, cache),
      leftmost,
      performance.now() + 1000 * timeLimit,
    );
    const result = await examine(examiner, {
      ...(each ? SPARING : FULL),
      maxLength,
      growth,
      seed,
      onStage(next) {
        stage = next;
        options.onStage?.(next);
      },
      onPassed(inputs) {
        passed.inputs += inputs.length;
        passed.length = inputs.reduce((most, input) => Math.max(most, input.length), passed.length);
      },
    }).then(
      (found): Outcome => {
        if (found) return "fault" in found ? ofFinding(found) : ofGrowth(found);
        const speed = growth ? "no superlinear growth on any shape" : "growth not measured";
        return outcome(
          "pass",
          `right on ${count(passed.inputs)} inputs, up to length ${count(passed.length)}; ${speed}`,
        );
      },
      (error): Outcome => {
        if (!(error instanceof OutOfTime)) throw error;
        return outcome(
          "timeout",
          `the check's ${timeLimit} s ran out on ${stage}; see --time-limit and --max-length`,
        );
      },
    );
    const notes = [
      examiner.printed && "it printed other output, which was ignored",
      leftmost &&
        examiner.gaveLengths &&
        "a length does not say which segment, so --leftmost was not tested",
      result.ok &&
        growth &&
        maxLength < 100_000 &&
        "at this length a quick quadratic solution can pass",
    ].filter((note) => note !== false);
    return { ...result, passed, seed, notes };
  } finally {
    await rm(cache, { recursive: true, force: true });
  }
}

function solverFor(solution: Solution, cache: string): Solver {
  if (typeof solution === "string" || solution instanceof URL) return moduleSolver(solution, cache);
  if (typeof solution?.exec !== "string" || solution.exec.trim() === "") {
    throw new InputError("a solution runs in its own process: give a module's path, or a command");
  }
  return (solution.each ? eachSolver : batchSolver)(solution.exec);
}

function demand(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`${name} must be a whole number from ${count(min)} to ${count(max)}`);
}
