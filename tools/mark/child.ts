/**
 * The process that marks: `node child.js TASK FILE…`. With no FILE, it tests the task. It writes one
 * line of JSON for each verdict, to a file of its own, so nothing that a submission prints can be
 * taken for one.
 */

import { appendFileSync } from "node:fs";
import { basename } from "node:path";
import * as kit from "../../laws/kit/index.ts";
import { thrown } from "../errors.ts";
import { type Host, loadModule, ours } from "../input/load.ts";
import { isCode } from "../input/module.ts";
import { readCode, readText } from "../input/read.ts";
import type { Outcome } from "./apart.ts";
import { type Flaw, inOneLine } from "./flaw.ts";
import { Marker } from "./marker.ts";
import { warningAboutValues } from "./odd-values.ts";
import { sheetOf } from "./sheet.ts";
import { flawInTask, type Task, taskOf, valuesIn } from "./task.ts";
import { flawInText } from "./text.ts";

const [taskPath = "", ...paths] = process.argv.slice(2);
const { LBS_OUTPUT: output = "" } = process.env;
delete process.env.LBS_OUTPUT;

const load = async (file: string, source: string, host: Host): Promise<object> =>
  (await loadModule(file, source, host)) ?? {};

/** "./task.ts", "../week-3/task.js" and "./task" all give "task". */
const stemOf = (file: string): string => basename(file).replace(/\.[cm]?[jt]s$/, "");

async function flawInModule(task: Task, given: object, path: string): Promise<Flaw | undefined> {
  const marker = new Marker(task);
  const source = await readCode(path);
  const studentsKit = { ...kit, calculation: marker.calculation };
  const submission = await load(path, source, {
    ours: (name, isAsync) => (name === "laws/kit/index.ts" ? studentsKit : ours(name, isAsync)),
    provided: (specifier) => stemOf(specifier) === stemOf(taskPath) && given,
  });
  return marker.flawIn(valuesIn(submission), source);
}

const outcomeOf = (flaw: Flaw | undefined, otherwise: string): Outcome =>
  flaw
    ? { verdict: "fail", message: inOneLine(flaw), flaw }
    : { verdict: "pass", message: otherwise };

const report = (outcome: Outcome): void => appendFileSync(output, `${JSON.stringify(outcome)}\n`);

const crash = (error: unknown): void =>
  report({ verdict: "crash", message: thrown(error).message });

try {
  const given = await load(taskPath, await readCode(taskPath), { ours });
  const task = taskOf(given);
  if (paths.length === 0) {
    const flaw = flawInTask(task);
    report({
      ...outcomeOf(flaw, sheetOf(task)),
      ...(!flaw && { warning: warningAboutValues(task) }),
    });
  }
  for (const path of paths) {
    try {
      const flaw = isCode(path)
        ? await flawInModule(task, given, path)
        : flawInText(task, await readText(path));
      report(outcomeOf(flaw, "it shows the goal"));
    } catch (error) {
      crash(error);
    }
  }
} catch (error) {
  crash(error);
}
process.exit(); // a module may have left a timer running
