/** Tells a slow machine from a slow program. */

import { InputError } from "../../errors.ts";
import { runChild } from "./child.ts";
import type { Workspace } from "./workspace.ts";

/** Node with nothing to do. It takes a small part of this patience on a machine that is fit for use. */
const IDLE = { command: [process.execPath, "-e", "0"], patience: 1000, grace: Infinity } as const;

/** Call this before blaming a program for a timeout. It throws if starting processes is the cause. */
export async function demandFitMachine(workspace: Workspace): Promise<void> {
  if (workspace.isOutOfGrace || (await runChild(workspace, IDLE)).end === "silent")
    throw new InputError(
      "starting a process is too slow here to judge time; try again when the machine is less busy",
    );
}
