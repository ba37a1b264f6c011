/**
 * The process that marks: `node child.js TASK [--page]`. Its input is a list of files, and if that is empty it tests the task. It writes one
 * line of JSON for each verdict, to a file of its own, so nothing that a submission prints can be
 * taken for one.
 */

import { appendFileSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import * as kit from "../../laws/kit/index.ts";
import { thrown } from "../errors.ts";
import { type Host, loadModule, ours } from "../input/load.ts";
import { isCode } from "../input/module.ts";
import { readCode, readText } from "../input/read.ts";
import { lineOf } from "../views/source-lines.ts";
import { inOneLine } from "./flaw.ts";
import { Marker } from "./marker.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { toPortable } from "./portable.ts";
import { sheetOf, titleOf } from "./sheet.ts";
import { flawInTask, type Task, taskOf, valuesIn } from "./task.ts";
import { markText } from "./text.ts";
import { warningsAbout } from "./warnings.ts";

const [taskPath = "", option] = process.argv.slice(2);
const isForPage = option === "--page";
const { LBS_INPUTS: input = "", LBS_OUTPUT: output = "" } = process.env;
const paths: readonly string[] = JSON.parse(readFileSync(input, "utf8"));
delete process.env.LBS_INPUTS;
delete process.env.LBS_OUTPUT;

const load = async (file: string, source: string, host: Host): Promise<object> =>
  (await loadModule(file, source, host)) ?? {};

/** "./task.ts", "../week-3/task.js" and "./task" all give "task". */
const stemOf = (file: string): string => basename(file).replace(/\.[cm]?[jt]s$/, "");

async function markModule(task: Task, given: object, path: string): Promise<Outcome> {
  const marker = new Marker(task);
  const source = await readCode(path);
  const studentsKit = { ...kit, calculation: marker.calculation };
  const submission = await load(path, source, {
    ours: (name, isAsync) => (name === "laws/kit/index.ts" ? studentsKit : ours(name, isAsync)),
    provided: (specifier) => stemOf(specifier) === stemOf(taskPath) && given,
  });
  const values = valuesIn(submission);
  const flaw = marker.flawIn(values, (law, i) => lineOf(law, i, source));
  return outcomeOf(flaw, marker.derivedIn(values));
}

function outcomeOfTask(task: Task): Outcome {
  const flaw = flawInTask(task);
  if (flaw) return { verdict: "fail", message: inOneLine(flaw) };
  const sheet = sheetOf(task);
  const homework = isForPage ? { title: titleOf(task), sheet, task: toPortable(task) } : undefined;
  return { verdict: "pass", message: sheet, warnings: warningsAbout(task), homework };
}

const report = (outcome: Outcome): void => appendFileSync(output, `${JSON.stringify(outcome)}\n`);

const crash = (error: unknown): void =>
  report({ verdict: "crash", message: thrown(error).message });

try {
  const given = await load(taskPath, await readCode(taskPath), { ours });
  const task = taskOf(given);
  if (paths.length === 0) report(outcomeOfTask(task));
  for (const path of paths) {
    try {
      report(
        isCode(path) ? await markModule(task, given, path) : markText(task, await readText(path)),
      );
    } catch (error) {
      crash(error);
    }
  }
} catch (error) {
  crash(error);
}
process.exit(); // a module may have left a timer running
