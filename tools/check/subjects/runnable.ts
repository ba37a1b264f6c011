/** A solution that has been built, and the rules that hold for every run of it. */

import { InputError } from "../../errors.ts";
import { type Ended, type Job, runChild } from "../processes/child.ts";
import type { Command } from "../processes/launch.ts";
import type { Workspace } from "../processes/workspace.ts";

/** How a language runs a solution, and how it reads the failures. */
interface Recipe {
  readonly command: Command;
  /**
   * The command to use once the stack has overflowed. If there is none, `command` gets a deep stack
   * from the start.
   */
  readonly deep?: Command;
  readonly env?: Readonly<Record<string, string>>;
  /** Given the text of a failure, this says what the machine lacks, if that is the cause. */
  readonly lacks?: (error: string, place?: string) => string | undefined;
  /** Given a stack trace, this finds the line of the solution at fault, as "mine.py:4". */
  readonly placeIn?: (trace: string) => string | undefined;
  /**
   * The same solution, built with the address sanitizer. It catches misuse of memory, and it prints a
   * stack trace where the plain build is only killed by a signal.
   */
  readonly sanitized?: Runnable;
  /** This build is only the checker's tool, so its time does not count against the time limit. */
  readonly isFree?: boolean;
}

export interface Ran extends Ended {
  /** The file and line at which it failed, if they are known. */
  readonly place: string | undefined;
}

/** Each language has its own words for a stack overflow, and C++ has only a signal. */
const OVERFLOW = /call stack size|RecursionError|StackOverflowError|^SIG(SEGV|BUS)/m;

/**
 * Starting a process is not the solution's time. That cost varies with the machine's load, so each
 * run may take a few times as long as the quickest, up to a bound in ms, before it is charged.
 */
const SLACK = 3;
const MAX_GRACE = 3000;

export class Runnable {
  neededStack = false;
  /** Its quickest run that succeeded, which shows what starting it costs. */
  quickest: Ended | undefined;
  readonly workspace: Workspace;
  readonly recipe: Recipe;

  constructor(workspace: Workspace, recipe: Recipe) {
    this.workspace = workspace;
    this.recipe = recipe;
  }

  async run(job: Omit<Job, "command">): Promise<Ran> {
    const { command, deep, env, lacks, placeIn, sanitized, isFree } = this.recipe;
    const isDeep = this.neededStack || !deep;
    const ended = await runChild(this.workspace, {
      ...job,
      command: (isDeep && deep) || command,
      env: { ...env, ...job.env },
      isDeep,
      grace: isFree ? Infinity : Math.min(MAX_GRACE, SLACK * (this.quickest?.elapsed ?? Infinity)),
    });
    const error = errorOf(ended);
    if (!error && ended.ms < (this.quickest?.ms ?? Infinity)) this.quickest = ended;
    let place = error && placeIn?.(error);
    const lack = error && lacks?.(error, place);
    if (lack) throw new InputError(lack);
    if (!isDeep && OVERFLOW.test(error)) {
      this.neededStack = true;
      return this.run(job);
    }
    // A signal names no line, but the sanitized build prints a stack trace. That second run is made
    // only for a solution that has never yet run to its end.
    if (!this.quickest && error.startsWith("SIG")) place ||= (await sanitized?.run(job))?.place;
    return { ...ended, place };
  }
}

/**
 * All that a failed run said: a line for how it ended, a line for any error that its driver reported,
 * and then its standard error. It is empty for a run that did not fail.
 */
function errorOf({ end, output, chatter }: Ended): string {
  const [reported = ""] = /^error .*/m.exec(output.slice(-2000)) ?? [];
  return end === 0 && !reported ? "" : `${end}\n${reported}\n${chatter.slice(-200_000)}`;
}
