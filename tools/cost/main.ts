/**
 * The process that counts work. It reads requests on standard input, from laws/kit/cost/counting.ts,
 * and writes the answers to file descriptor 3.
 *
 *     measure.ts     runs a program at rising sizes, and judges how its work grew
 *     runs.ts        makes a program ready to be counted on one input
 *     steps.ts       counts the steps of one run, function by function
 *     built-ins.ts   says how many steps JavaScript's own functions take
 *     memory.ts      counts the memory that one run allocates
 *     orphan.ts      ends this process if the one that started it is gone
 */

import { readFileSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type Answer,
  CLAIMS,
  callerOf,
  type Growth,
  keyOfClaim,
  type Request,
  shownFile,
} from "../../laws/kit/internal.ts";
import { thrown } from "../errors.ts";
import { startCoverage } from "../input/coverage.ts";
import { packagePath } from "../package.ts";
import { measure } from "./measure.ts";
import { endWith } from "./orphan.ts";
import { startMeter } from "./steps.ts";

endWith(Number(process.argv[2]));

const requests: readonly Request[] = JSON.parse(readFileSync(0, "utf8"));
const claims: Growth[] = [];
Reflect.set(globalThis, CLAIMS, claims);
startCoverage("blocks");

async function load(file: string): Promise<unknown> {
  const isOurs = ["laws", "dist"].some((folder) => file.startsWith(packagePath(folder) + sep));
  if (isOurs) return import(pathToFileURL(file).href);
  const { loadModule, ours } = await import("../input/load.ts");
  const { readCode } = await import("../input/read.ts");
  return loadModule(file, await readCode(file), { ours });
}

/** The claims that each file made when it was first loaded, and why it stopped, if it did. */
const loaded = new Map<string, { claims: readonly Growth[]; failure?: string | undefined }>();

const fileOf = ({ site }: Growth): string => callerOf(site)?.file ?? "";

for (const { file } of requests) {
  if (loaded.has(file)) continue;
  // A file of tests fails to load outside its runner. That does no harm once it has made its claims.
  const failure = await load(file).then(
    () => undefined,
    (error) => thrown(error).message,
  );
  const made = claims.splice(0);
  for (const each of [file, ...made.map(fileOf)].filter((each) => !loaded.has(each)))
    loaded.set(each, { claims: made.filter((claim) => fileOf(claim) === each), failure });
}

async function answer({ file, key }: Request): Promise<Answer> {
  const { claims = [], failure } = loaded.get(file) ?? {};
  const [claim, twin] = claims.filter((claim) => keyOfClaim(claim) === key);
  if (twin)
    return { problem: "two claims in its file read alike. Name their inputs: over: { short: … }" };
  if (claim) return measure(claim);
  const found = failure ?? "it did not make this claim";
  return {
    problem: `work is counted by loading ${shownFile(file)} again, and there ${found}. Call grows at the top level of a module`,
  };
}

startMeter();
const answers: Answer[] = [];
for (const request of requests) answers.push(await answer(request));
writeFileSync(3, JSON.stringify(answers));
process.exit(); // the module may have left a timer running
