/** Runs child.ts in a process of its own, so that a crash or an endless loop costs only one mark. */

import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { runChild } from "../check/processes/child.ts";
import { demandFitMachine } from "../check/processes/pace.ts";
import { Workspace } from "../check/processes/workspace.ts";
import type { Outcome } from "./outcome.ts";

/** Once this file is built, both end in .js. Until then, `execArgv` has the loader for TypeScript. */
const CHILD = fileURLToPath(new URL(`child${extname(import.meta.url)}`, import.meta.url));

/** Starting Node and loading the task are not the student's doing, so they get this long besides. */
const START_UP_MS = 2000;

/**
 * An outcome for each of the files, or for the task if there are none. They share one process, in
 * which each has so many seconds. If one of them ends that process, a new one goes on with the rest.
 */
export async function runApart(
  task: readonly [path: string, ...options: string[]],
  files: readonly string[],
  seconds: number,
): Promise<readonly Outcome[]> {
  const outcomes: Outcome[] = [];
  do outcomes.push(...(await untilOneEndsIt(task, files.slice(outcomes.length), seconds)));
  while (outcomes.length < files.length);
  return outcomes;
}

async function untilOneEndsIt(
  task: readonly [path: string, ...options: string[]],
  files: readonly string[],
  seconds: number,
): Promise<readonly Outcome[]> {
  const workspace = new Workspace(Infinity);
  try {
    const { output, end } = await runChild(workspace, {
      command: [process.execPath, ...process.execArgv, CHILD, ...task],
      input: JSON.stringify(files), // a class may have more files than a command line has room for
      driver: true,
      patience: 1000 * seconds + START_UP_MS,
    });
    const outcomes = output
      .split("\n")
      .slice(0, -1)
      .map((line): Outcome => JSON.parse(line));
    if (outcomes.length >= Math.max(1, files.length)) return outcomes;
    if (end !== "silent")
      return [
        ...outcomes,
        { verdict: "crash", message: `it ended the process early (exit status ${end})` },
      ];
    await demandFitMachine(workspace);
    return [...outcomes, { verdict: "timeout", message: `it was stopped after ${seconds} s` }];
  } finally {
    workspace.close();
  }
}
