/** `lbs-pearl/check`: checks someone's solution, as `lbs check` does. */

import { DEFAULT_SEED } from "../../laws/kit/search.ts";
import { InputError } from "../errors.ts";
import { fileError } from "../input/files.ts";
import { count } from "../views/wording.ts";
import { CONVENTIONS, type Convention, isEach } from "./conventions.ts";
import { Examiner } from "./examiner.ts";
import { openFile } from "./file.ts";
import { ofFinding, ofGrowth, onlyLong, outcome } from "./outcome.ts";
import { probe } from "./probe.ts";
import type { CheckResult, Outcome } from "./result.ts";
import { type Conclusion, examine } from "./stages.ts";
import { type Subject, Unfit } from "./subject.ts";
import { OutOfTime, Workspace } from "./workspace.ts";

export type { CheckResult, Verdict } from "./result.ts";

/** A file, as "./mine.py", "./mine.js#solve" or a file URL; or a shell command. */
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
  /** How a program reads its input. By default, a few probes find out. */
  readonly convention?: Convention | undefined;
  /** A program takes one string a process; probes find whether with a final newline. */
  readonly each?: boolean | undefined;
  /** A program must answer "length count", as in Codeforces 5C. */
  readonly withCount?: boolean | undefined;
  /** Seconds that the solution may run in all, building included. Default 40. */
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
  const passed = { inputs: 0, length: 0 };
  let stage = "its first input";
  let examiner: Examiner | undefined;

  function ofConclusion(found: Conclusion): Outcome {
    if (typeof found === "object")
      return "fault" in found ? ofFinding(found, passed.length) : ofGrowth(found);
    const speed = {
      linear: "no superlinear growth on any shape",
      unsure: growth ? "its growth could not be judged at this length" : "growth not measured",
    }[found];
    const extent = `${count(passed.inputs)} inputs, up to length ${count(passed.length)}`;
    return outcome("pass", `right on ${extent}; ${speed}`);
  }

  function ofError(error: unknown): Outcome {
    if (error instanceof Unfit) return outcome(error.verdict, error.message);
    if (!(error instanceof OutOfTime)) throw fileError("use", workspace.folder, error);
    const advice = passed.inputs > 0 ? `. ${onlyLong(passed.length)}` : "";
    return outcome(
      "timeout",
      `the check's ${timeLimit} s ran out on ${stage}; see --time-limit${advice}`,
    );
  }

  const workspace = new Workspace(1000 * timeLimit);
  const result = await open(workspace, solution, options)
    .then((subject) => {
      examiner = new Examiner(subject, workspace, leftmost);
      return examine(examiner, {
        maxLength,
        growth,
        seed,
        onStage(next) {
          stage = next;
          options.onStage?.(next);
        },
        onPassed(inputs) {
          passed.inputs += inputs.length;
          passed.length = inputs.reduce(
            (most, { length }) => Math.max(most, length),
            passed.length,
          );
        },
      });
    })
    .then(ofConclusion, ofError)
    .finally(() => workspace.close());

  const { kind, name = null, notes = [] } = examiner?.subject ?? {};
  const untested = leftmost && examiner?.gaveLengths;
  return {
    ...result,
    function: kind === "function" ? name : null,
    convention: kind === "function" ? null : name,
    passed,
    seed,
    notes: [
      ...notes,
      ...(examiner?.printed ? ["it printed other output, which was ignored"] : []),
      ...(untested ? ["a length does not say which segment, so --leftmost was not tested"] : []),
    ],
  };
}

async function open(
  workspace: Workspace,
  solution: Solution,
  options: CheckOptions,
): Promise<Subject> {
  const { convention } = options;
  const isFile = typeof solution === "string" || solution instanceof URL;
  const each = options.each || (!isFile && solution?.each);
  if (convention !== undefined && !Object.hasOwn(CONVENTIONS, convention))
    throw new InputError(`the convention must be one of ${Object.keys(CONVENTIONS).join(", ")}`);
  if (each && convention && !isEach(convention))
    throw new InputError(`--each does not go with the convention ${convention}`);
  if (isFile) return openFile(workspace, solution, { ...options, each });
  if (typeof solution?.exec !== "string" || solution.exec.trim() === "")
    throw new InputError("a solution runs in its own process: give a file's path, or a command");
  return probe(workspace, solution.exec, { ...options, each });
}

function demand(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`${name} must be a whole number from ${count(min)} to ${count(max)}`);
}
