/** `lbs mark`: tests the task once, and then marks as many files at a time as there are cores. */

import { availableParallelism } from "node:os";
import { InputError } from "../errors.ts";
import { type Outcome, runApart } from "../mark/apart.ts";
import { colour, progress, say } from "../terminal/streams.ts";
import { withoutControls } from "../views/wording.ts";

export interface MarkFlags {
  readonly timeLimit: number;
  readonly json?: boolean;
}

interface Mark extends Outcome {
  readonly file: string;
}

/** The task has every given law to test, so the limit for a submission may be too short for it. */
const TASK_SECONDS = 300;

export async function mark(
  task: string,
  files: readonly string[],
  flags: MarkFlags,
): Promise<void> {
  progress(`checking ${task}`);
  const { verdict, message } = await runApart([task], TASK_SECONDS).finally(() => progress(""));
  if (verdict !== "pass") throw new InputError(`the task ${task} is at fault: ${message}`);

  const marks: Mark[] = [];
  const queue = files.entries();
  async function work(): Promise<void> {
    for (const [i, file] of queue) {
      progress(`[${i + 1}/${files.length}] ${file}`);
      marks[i] = { file, ...(await runApart([task, file], flags.timeLimit)) };
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work)).finally(() =>
    progress(""),
  );

  const ok = marks.every(({ verdict }) => verdict === "pass");
  process.exitCode = ok ? 0 : 1;
  await say(flags.json ? JSON.stringify({ ok, marks }) : marks.map(lineOf).join("\n"));
}

function lineOf({ file, verdict, message }: Mark): string {
  const sign = verdict === "pass" ? colour.green("✓") : colour.red("✗");
  return `${sign} ${withoutControls(`${file}: ${verdict}: ${message}`)}`;
}
