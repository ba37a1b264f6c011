/** Runs child.ts in a process of its own, so that a crash or an endless loop costs only one mark. */

import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { runChild } from "../check/processes/child.ts";
import { demandFitMachine } from "../check/processes/pace.ts";
import { OutOfTime, Workspace } from "../check/processes/workspace.ts";

export interface Outcome {
  readonly verdict: "pass" | "fail" | "crash" | "timeout";
  readonly message: string;
}

/** Once this file is built, both end in .js. Until then, `execArgv` has the loader for TypeScript. */
const CHILD = fileURLToPath(new URL(`child${extname(import.meta.url)}`, import.meta.url));

/** Starting Node and loading the task are not the student's doing, so they get this long besides. */
const START_UP_MS = 2000;

/** `paths` are the task and then the submission, if there is one. */
export async function runApart(paths: readonly string[], seconds: number): Promise<Outcome> {
  const workspace = new Workspace(1000 * seconds);
  try {
    const command = [process.execPath, ...process.execArgv, CHILD, ...paths] as const;
    const { output, end } = await runChild(workspace, {
      command,
      driver: true,
      grace: START_UP_MS,
    });
    if (output) return JSON.parse(output);
    return { verdict: "crash", message: `it ended the process early (exit status ${end})` };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    await demandFitMachine(workspace);
    return { verdict: "timeout", message: `it was stopped after ${seconds} s` };
  } finally {
    workspace.close();
  }
}
