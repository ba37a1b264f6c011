import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runChild } from "../../../check/processes/child.ts";
import { demandFitMachine } from "../../../check/processes/pace.ts";
import { OutOfTime, Workspace } from "../../../check/processes/workspace.ts";
import { environment, lbs } from "../../support/cli.ts";
import { says, shelf, stack, wrapping } from "../../support/solutions.ts";

const { saved } = shelf("cjs");
const sleep = (ms) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms});`;

/** Options for `lbs` under which each Node that it starts is slow to start. */
function startingIn(ms) {
  const delay = saved(`if (!process.argv.includes("check")) ${sleep(ms)}`);
  return { env: environment({ NODE_OPTIONS: `--import=${pathToFileURL(delay)}` }) };
}

const oneStringARun = (before = "") =>
  saved(`${stack()} const [s] = require("fs").readFileSync(0, "utf8").split("\\n");
    ${before} console.log(solve(s).length);`);
const limited = ["--max-length", "50", "--time-limit", "3"];

test("starting a process for each string does not count against the time limit", async () => {
  expect(await lbs(["check", oneStringARun(), ...limited], startingIn(250))).toMatchObject({
    status: 0,
    stdout: says("convention each"),
  });
});

test.each([
  ["program", oneStringARun(`if (s.length === 5) ${sleep(4000)}`)],
  ["function", saved(wrapping(`${sleep(20)} return solve(s)`), "mjs")],
])("the time that a %s spends on its input does count", async (_, path) => {
  expect(await lbs(["check", path, ...limited])).toMatchObject({
    status: 1,
    stdout: says("3 s ran out"),
  });
});

test("a machine that is too slow to start a process gives no verdict", async () => {
  const right = saved(wrapping("return solve(s)"), "mjs");
  expect(await lbs(["check", right, ...limited], startingIn(20_000))).toEqual({
    status: 2,
    stdout: "",
    stderr: says("too slow here"),
  });
});

test("nor does such a machine give a student the mark of a timeout", async () => {
  // Only the task's own process, which has no submission, starts at once.
  const delay = saved(
    `const { readFileSync } = require("node:fs");
    const inputs = process.env.LBS_INPUTS;
    if (inputs ? readFileSync(inputs, "utf8") !== "[]" : process.argv[2] !== "mark") ${sleep(20_000)}`,
  );
  const env = environment({ NODE_OPTIONS: `--import=${pathToFileURL(delay)}` });
  const files = ["docs/homework/task.ts", "tools/tests/slow/cli/answer.ts"];
  expect(await lbs(["mark", ...files, "--time-limit", "1"], { env })).toEqual({
    status: 2,
    stdout: "",
    stderr: says("too slow here"),
  });
});

test("the time that is excused has a bound, past which the machine is blamed", async () => {
  const workspace = new Workspace(1000);
  try {
    workspace.spent = 61_000;
    const job = { command: [process.execPath, "-e", "0"], grace: Infinity };
    await expect(runChild(workspace, job)).rejects.toThrow(OutOfTime);
    await expect(demandFitMachine(workspace)).rejects.toThrow("too slow here");
  } finally {
    workspace.close();
  }
});
