/** A solution that has been built. It runs on its language's own stack until that is too small. */

import { InputError } from "../../errors.ts";
import { type Ended, type Job, runChild } from "../processes/child.ts";
import type { Command } from "../processes/launch.ts";
import type { Workspace } from "../processes/workspace.ts";

export interface Recipe {
  readonly command: Command;
  /** The same with a deep stack. With none, it has one from the start. */
  readonly deep?: Command;
  readonly env?: Readonly<Record<string, string>>;
  /** Given the words of a failure: what this machine lacks, if that is the cause. */
  readonly lacks?: (error: string) => string | undefined;
}

/** Each language has its own words for it, and C++ only a signal. */
const OVERFLOW = /call stack size|RecursionError|StackOverflowError|^SIG(SEGV|BUS)/m;

export class Runnable {
  neededStack = false;
  readonly #workspace: Workspace;
  readonly #recipe: Recipe;

  constructor(workspace: Workspace, recipe: Recipe) {
    this.#workspace = workspace;
    this.#recipe = recipe;
  }

  async run(job: Omit<Job, "command">): Promise<Ended> {
    const { command, deep, env, lacks } = this.#recipe;
    const isDeep = this.neededStack || !deep;
    const ended = await runChild(this.#workspace, {
      ...job,
      command: (isDeep && deep) || command,
      env: { ...env, ...job.env },
      isDeep,
    });
    const error = errorOf(ended);
    const lack = error && lacks?.(error);
    if (lack) throw new InputError(lack);
    if (isDeep || !OVERFLOW.test(error)) return ended;
    this.neededStack = true;
    return this.run(job);
  }
}

/** All that a failed run said: a line for its end, one for a driver's report, and then the rest. */
function errorOf({ end, output, chatter }: Ended): string {
  const [reported = ""] = /^error .*/m.exec(output.slice(-2000)) ?? [];
  return end === 0 ? reported : `${end}\n${reported}\n${chatter.slice(-200_000)}`;
}
