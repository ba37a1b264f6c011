/**
 * The process that marks one submission: `node child.js TASK FILE`. With no FILE it tests the task.
 * Its verdict goes to a file of its own, so nothing that a submission prints can be taken for it.
 */

import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import * as kit from "../../laws/kit/index.ts";
import { thrown } from "../errors.ts";
import { type Host, loadModule, ours } from "../input/load.ts";
import { readCode } from "../input/read.ts";
import type { Outcome } from "./apart.ts";
import { Marker } from "./marker.ts";
import { flawInTask, taskOf, valuesIn } from "./task.ts";

const [taskPath = "", path] = process.argv.slice(2);
const { LBS_OUTPUT: output = "" } = process.env;
delete process.env.LBS_OUTPUT;

const load = async (file: string, source: string, host: Host): Promise<object> =>
  (await loadModule(file, source, host)) ?? {};

/** "./task.ts", "../week-3/task.js" and "./task" all give "task". */
const stemOf = (file: string): string => basename(file).replace(/\.[cm]?[jt]s$/, "");

async function findFlaw(): Promise<string | undefined> {
  const given = await load(taskPath, await readCode(taskPath), { ours });
  const task = taskOf(given);
  if (path === undefined) return flawInTask(task);
  const marker = new Marker(task);
  const source = await readCode(path);
  const studentsKit = { ...kit, calculation: marker.calculation };
  const submission = await load(path, source, {
    ours: (name, isAsync) => (name === "laws/kit/index.ts" ? studentsKit : ours(name, isAsync)),
    provided: (specifier) => stemOf(specifier) === stemOf(taskPath) && given,
  });
  return marker.flawIn(valuesIn(submission), source);
}

const outcome = await findFlaw().then(
  (flaw): Outcome => ({ verdict: flaw ? "fail" : "pass", message: flaw ?? "it shows the goal" }),
  (error): Outcome => ({ verdict: "crash", message: thrown(error).message }),
);
writeFileSync(output, JSON.stringify(outcome));
process.exit(); // the submission may have left a timer running
