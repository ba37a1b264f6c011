/**
 * The process that marks one submission: `node child.js TASK FILE`. With no FILE it tests the task.
 * Its verdict goes to a file of its own, so nothing that a submission prints can be taken for it.
 */

import { writeFileSync } from "node:fs";
import { parse } from "node:path";
import * as kit from "../../laws/kit/index.ts";
import { thrown } from "../errors.ts";
import { type Host, loadModule, ours } from "../input/load.ts";
import { readCode } from "../input/read.ts";
import type { Outcome } from "./apart.ts";
import { Marker } from "./marker.ts";
import { type Exports, faultIn, taskOf } from "./task.ts";

const [taskPath = "", path] = process.argv.slice(2);
const { LBS_OUTPUT: output = "" } = process.env;
delete process.env.LBS_OUTPUT;

const load = async (file: string, host: Host): Promise<Exports> => ({
  ...((await loadModule(file, await readCode(file), host)) as object), // a module's exports
});

/** "./task.ts", "../week-3/task.js" and "./task" all name task.ts. */
const isTask = (specifier: string): boolean =>
  /^[./]|\.[cm]?[jt]s$/.test(specifier) && parse(specifier).name === parse(taskPath).name;

async function firstFlaw(): Promise<string | undefined> {
  const task = await load(taskPath, { ours });
  if (path === undefined) return faultIn(task, taskPath);
  const marker = new Marker(taskOf(task));
  const studentsKit = { ...kit, calculation: marker.calculation };
  const submission = await load(path, {
    ours: (name, isAsync) => (name === "laws/kit/index.ts" ? studentsKit : ours(name, isAsync)),
    provided: (specifier) => isTask(specifier) && task,
  });
  return marker.flawIn(Object.values(submission).flat(), path);
}

const outcome = await firstFlaw().then(
  (flaw): Outcome => ({ verdict: flaw ? "fail" : "pass", message: flaw ?? "it shows the goal" }),
  (error): Outcome => ({ verdict: "crash", message: thrown(error).message }),
);
writeFileSync(output, JSON.stringify(outcome));
process.exit(); // the submission may have left a timer running
