/** Speaks the protocol of ../subjects/driver.ts for a JavaScript file. */

import { readFileSync, writeFileSync } from "node:fs";
import { inspect } from "node:util";
import { candidatesIn } from "./candidates.mjs";

const { LBS_INPUTS = "", LBS_FUNCTION, LBS_FILL } = process.env;

/**
 * @param {import("./load.mjs").File} file
 * @param {number} output
 */
export async function serve(file, output) {
  /** @param {string} line */
  const send = (line) => writeFileSync(output, `${line.replace(/[\r\n]/g, " ")}\n`);
  /** @type {(line?: string) => never} */
  const stop = (line) => {
    if (line) send(line);
    process.exit(0);
  };
  /** @type {(words: string) => (error: unknown) => never} */
  const report = (words) => (error) => {
    writeFileSync(2, inspect(error));
    stop(`error ${words} ${error}`);
  };
  process.on("beforeExit", () => stop("error it waits on a promise that never settles"));
  discardPrinting();

  const found = await candidatesIn(file).catch(report("loading it threw"));
  const chosen = found.find(({ name }) => name === LBS_FUNCTION);
  if (!chosen) {
    for (const line of listing(found)) send(line);
    stop();
  }
  const inputs = readFileSync(LBS_INPUTS, "latin1").split("\n").slice(0, -1);
  for (const input of inputs) send(await answer(chosen.solve, input).catch(report("it threw")));
  stop();
}

/**
 * One line for each function, however many names it has. The checker calls it by the first, which is
 * "default" for a default export.
 * @param {import("./candidates.mjs").Candidate[]} found
 */
function listing(found) {
  const lines = new Map();
  for (const { kind, name, solve } of found)
    lines.set(solve, lines.has(solve) ? `${lines.get(solve)}\t${name}` : `${kind} ${name}`);
  return lines.values();
}

/** Processor time in ms. Windows counts that too coarsely, so there it is the wall clock. */
function now() {
  if (process.platform === "win32") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * @param {Function} solve
 * @param {string} input
 */
async function answer(solve, input) {
  const [start, fill] = [now(), Number(LBS_FILL)];
  const first = await solve(input);
  let calls = 1;
  for (; fill > 0 && now() - start < fill; calls++) await solve(input);
  return `answer ${(now() - start) / calls} ${spell(first)}`;
}

/** Nothing is formatted, so printing costs next to nothing. One blank line says that it printed. */
function discardPrinting() {
  let printed = false;
  const discard = () => {
    if (!printed) writeFileSync(2, "\n");
    printed = true;
    return true;
  };
  for (const [key, value] of Object.entries(console))
    if (typeof value === "function" && key !== "Console") Reflect.set(console, key, discard);
  process.stdout.write = process.stderr.write = discard;
}

/** @param {unknown} value */
function spell(value) {
  if (Number.isInteger(value) || (typeof value === "string" && /^[()]*$/.test(value)))
    return JSON.stringify(value);
  if (typeof value === "object" && value !== null && "start" in value && "length" in value) {
    const { start, length } = value;
    if (Number.isInteger(start) && Number.isInteger(length))
      return JSON.stringify({ start, length });
  }
  return inspect(value, {
    depth: 1,
    maxArrayLength: 8,
    maxStringLength: 60,
    breakLength: Infinity,
  });
}
