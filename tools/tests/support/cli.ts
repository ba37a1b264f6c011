import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, test, vi } from "vitest";

const ROOT = resolve();

/** The built command: see build.ts. */
export const LBS = resolve("dist/tools/cli/main.js");

export function run(command, args, { input = "", ...options } = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  return new Promise((done, fail) => {
    child.on("error", fail).on("close", (status) => done({ status, ...output }));
  });
}

/** Launches the command. That takes most of a second, so use `lbsHere` unless the process itself matters. */
export const lbs = (args, options) => run(process.execPath, [LBS, ...args], options);

let latest = Promise.resolve();

/** Runs the built command in this process. Calls take turns, since they share its folder and its streams. */
export function lbsHere(args, { cwd = "." } = {}) {
  const result = latest.then(() => captured(args, resolve(ROOT, cwd)));
  latest = result.catch(() => {});
  return result;
}

async function captured(args, cwd) {
  const require = createRequire(LBS);
  const { output } = require("../terminal/streams.js");
  const printed = { stdout: "", stderr: "" };
  const spies = Object.entries({ stdout: output, stderr: process.stderr }).map(([name, stream]) =>
    vi.spyOn(stream, "write").mockImplementation((text) => {
      printed[name] += text;
      return true;
    }),
  );
  process.chdir(cwd);
  try {
    await require("./commands.js").run(args);
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = undefined;
    process.chdir(ROOT);
    for (const spy of spies) spy.mockRestore();
  }
}

function folderIn(parent) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "lbs-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A folder outside the project, which is removed after this file's tests. */
export const scratch = () => folderIn(tmpdir());

/**
 * Like `scratch`, but within the project, where a file can import the package and its dependencies by name.
 * Suites run side by side, so none of them may list or copy .scratch/.
 */
export const scratchInProject = () => folderIn(join(ROOT, ".scratch"));

export const IS_WINDOWS = process.platform === "win32";

/** For tests of signals, pipes and limits that Windows does not have. Their names begin "POSIX:". */
export const posix = test.skipIf(IS_WINDOWS);

/** Our environment, with some variables replaced. On Windows their names ignore case. */
export function environment(changes) {
  const isKept = ([name]) => !Object.hasOwn(changes, name.toUpperCase());
  return { ...Object.fromEntries(Object.entries(process.env).filter(isKept)), ...changes };
}

export const widest = (text) => Math.max(...text.split("\n").map((line) => [...line].length));

export const QUICK = ["--depth", "6", "--runs", "5", "--max-size", "60"];

/** As `ps` gives it: T is stopped, and Z is dead but not yet reaped. */
export function stateOf(pid) {
  if (existsSync("/proc")) return /\) (\w)/.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))[1];
  return execFileSync("ps", ["-o", "state=", "-p", pid], { encoding: "utf8" })[0];
}

export function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return IS_WINDOWS || stateOf(pid) !== "Z";
  } catch {
    return false;
  }
}
