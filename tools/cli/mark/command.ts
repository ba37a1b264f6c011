/** `lbs mark`: tests the task once, and then marks the files on as many cores as there are. */

import { availableParallelism } from "node:os";
import { InputError } from "../../errors.ts";
import { fill } from "../../explorer/fill.ts";
import { isCode } from "../../input/module.ts";
import { runApart } from "../../mark/apart.ts";
import { note, progress, say } from "../../terminal/streams.ts";
import { withoutControls } from "../../views/wording.ts";
import { builtPage, writePage } from "../page-file.ts";
import { filesFor } from "./files.ts";
import { asCsv, asJson, inBrief, inFull, type Mark } from "./report.ts";

export interface MarkFlags {
  readonly timeLimit: number;
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly page?: string;
}

/** The task has every given law to test, so the limit for a submission may be too short for it. */
const TASK_SECONDS = 300;

export async function mark(
  task: string,
  paths: readonly string[],
  flags: MarkFlags,
): Promise<void> {
  if (flags.csv && paths.length === 0) throw new InputError("--csv needs some answers to mark");
  const { page } = flags;
  if (page !== undefined && paths.length > 0)
    throw new InputError("--page writes the homework, and takes no answers");
  const files = paths.flatMap(filesFor);
  progress(`checking ${task}`);
  const [tested] = await runApart(
    page === undefined ? [task] : [task, "--page"],
    [],
    TASK_SECONDS,
  ).finally(() => progress(""));
  if (tested?.verdict !== "pass")
    throw new InputError(`the task ${task} is at fault: ${tested?.message}`);
  for (const warning of tested.warnings ?? [])
    note(`warning: in ${task}, ${withoutControls(warning)}.`);
  if (page !== undefined && tested.homework) {
    writePage(page, fill(builtPage("homework"), tested.homework), "lbs mark", "--page");
    if (!flags.json) return;
  }
  const sheet = tested.message;
  if (files.length === 0)
    return say(flags.json ? JSON.stringify({ ok: true, marks: [], sheet }) : sheet);

  const marks = await marksOf(task, files, flags).finally(() => progress(""));
  const ok = marks.every(({ verdict }) => verdict === "pass");
  process.exitCode = ok ? 0 : 1;
  if (flags.json) return say(JSON.stringify({ ok, marks: marks.map(asJson) }));
  if (flags.csv) return say(asCsv(marks));
  await say(marks.map(marks.length === 1 ? inFull : inBrief).join("\n"));
}

async function marksOf(
  task: string,
  files: readonly string[],
  flags: MarkFlags,
): Promise<readonly Mark[]> {
  const marks = new Map<string, Mark>();
  const queue = batchesOf([...new Set(files)]).values();
  async function work(): Promise<void> {
    for (const batch of queue) {
      progress(`[${marks.size + 1}/${files.length}] ${batch[0]}`);
      const outcomes = await runApart([task], batch, flags.timeLimit);
      for (const [i, file] of batch.entries())
        if (outcomes[i]) marks.set(file, { file, ...outcomes[i] });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return files.flatMap((file) => marks.get(file) ?? []);
}

/**
 * Each batch of files is marked in one process. A module is run, so it is a batch by itself. The texts
 * are shared out among the cores.
 */
function batchesOf(files: readonly string[]): readonly (readonly string[])[] {
  const [texts, cores] = [files.filter((file) => !isCode(file)), availableParallelism()];
  const shares = Array.from({ length: cores }, (_, core) =>
    texts.filter((_, i) => i % cores === core),
  );
  return [
    ...shares.filter((share) => share.length > 0),
    ...files.filter(isCode).map((file) => [file]),
  ];
}
