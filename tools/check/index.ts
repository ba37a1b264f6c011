/**
 * `lbs-pearl/check`: checks someone's solution, as `lbs check` does. In this list of its folders, each
 * imports only from those below it.
 *
 *     examination/  which inputs are asked, how a failure is shrunk, and how the verdict is worded
 *     languages/    how a file in each language is built, with the help of a program in drivers/
 *     subjects/     a built function or program, as something that can be given inputs
 *     rules/        what counts as a right answer or as linear growth, and the form of the result
 *     processes/    running a child process with a time limit, and cleaning up after it
 */

import { DEFAULT_SEED } from "../../laws/kit/internal.ts";
import { InputError } from "../errors.ts";
import { fileError } from "../input/files.ts";
import { count } from "../views/wording.ts";
import { Examiner } from "./examination/examiner.ts";
import { explained, notesOn } from "./examination/notes.ts";
import { onlyLong, ruling } from "./examination/ruling.ts";
import { examine } from "./examination/stages.ts";
import { openFile } from "./languages/file.ts";
import { demandFitMachine } from "./processes/pace.ts";
import { OutOfTime, Workspace } from "./processes/workspace.ts";
import { RANGES } from "./rules/ranges.ts";
import type { CheckResult, Ruling } from "./rules/result.ts";
import { CONVENTIONS, type Forced, isEach } from "./subjects/conventions.ts";
import { probe } from "./subjects/probe.ts";
import { Runnable } from "./subjects/runnable.ts";
import { SolutionFails, type Subject } from "./subjects/subject.ts";

export type { CheckResult, Verdict } from "./rules/result.ts";

/** A file, as "./mine.py", "./mine.js#solve" or a file URL; or a shell command. */
export type Solution =
  string | URL | { readonly exec: string; readonly each?: boolean | undefined };

export interface CheckOptions extends Forced {
  /** Insist on the leftmost of the longest segments. */
  readonly leftmost?: boolean | undefined;
  /** The length of the largest inputs. Default 1,100,000, or 1,000,000 for Codeforces 5C. */
  readonly maxLength?: number | undefined;
  /** Measure whether the running time grows faster than linearly. Default true. */
  readonly growth?: boolean | undefined;
  readonly seed?: number | undefined;
  /**
   * The seconds that the solution may take in all. Compiling counts, and starting its processes
   * does not. Default 40.
   */
  readonly timeLimit?: number | undefined;
  readonly onStage?: ((stage: string) => void) | undefined;
}

/**
 * Resolves with a verdict, whatever the solution does. It rejects only if no verdict can be given,
 * as when an option is invalid or a compiler is missing.
 */
export async function checkSolution(
  solution: Solution,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const { leftmost = false, growth = true, seed = DEFAULT_SEED, timeLimit = 40 } = options;
  if (options.maxLength !== undefined) demandInRange("maxLength", options.maxLength);
  demandInRange("timeLimit", timeLimit);
  demandInRange("seed", seed);
  const passed = { inputs: 0, length: 0 };
  let stage = "its first input";
  let examiner: Examiner | undefined;
  const workspace = new Workspace(1000 * timeLimit);

  function onStage(next: string): void {
    stage = next;
    options.onStage?.(next);
  }

  async function run(): Promise<Ruling> {
    const subject = await open(workspace, solution, options);
    const maxLength = options.maxLength ?? subject.limit ?? MAX_LENGTH;
    examiner = new Examiner(subject, { leftmost, maxLength, growth, seed, onStage, passed });
    const speed = await examine(examiner);
    const extent = `${count(passed.inputs)} inputs, up to length ${count(passed.length)}`;
    return ruling("pass", `right on ${extent}; ${speed}`);
  }

  function ofError(error: unknown): Ruling {
    if (error instanceof SolutionFails)
      return { ...ruling(error.verdict, error.message), ...error.evidence };
    if (!(error instanceof OutOfTime)) throw fileError("use", workspace.folder, error);
    const advice = examiner && passed.inputs > 0 ? `. ${onlyLong(examiner)}` : "";
    return ruling(
      "timeout",
      `the check's ${timeLimit} s ran out on ${stage}; see --time-limit${advice}`,
    );
  }

  let result: Ruling;
  try {
    result = await run().catch(ofError);
    if (result.verdict === "timeout") await demandFitMachine(workspace);
  } finally {
    workspace.close();
  }

  const { kind, name = null } = examiner?.subject ?? {};
  return {
    ...result,
    message: examiner && !result.ok ? explained(result, examiner.subject) : result.message,
    function: kind === "function" ? name : null,
    convention: kind === "function" ? null : name,
    passed,
    seed,
    notes: examiner ? notesOn(examiner, result) : [],
  };
}

/**
 * The default length of the largest inputs. It is just past 2²⁰, a likely size for a fixed buffer.
 */
const MAX_LENGTH = 1_100_000;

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
  const runnable = new Runnable(workspace, { command: solution.exec, lacks: missingCommand });
  return probe(runnable, { ...options, each });
}

/**
 * Gives a message if a run failed because the shell could not find or start the command. A POSIX
 * shell then exits with status 126 or 127. cmd.exe exits with 9009, or else with 1 and a message.
 */
function missingCommand(error: string): string | undefined {
  const [status = "", reported, ...said] = error.split("\n");
  const isUnknown = !reported && /is not recognized|Can't recognize/.test(said[0] ?? "");
  const isMissing = ["126", "127", "9009"].includes(status) || (status === "1" && isUnknown);
  if (!isMissing) return undefined;
  return `cannot run the command: ${said.join(" ").trimEnd().slice(0, 300)}`;
}

function demandInRange(name: keyof typeof RANGES, value: number): void {
  const [min, max] = RANGES[name];
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`${name} must be a whole number from ${count(min)} to ${count(max)}`);
}
