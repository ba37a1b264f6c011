import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { checkSolution } from "lbs-pearl/check";
import { expect, test } from "vitest";
import { isAlive, LBS, posix, stateOf } from "../../support/cli.ts";
import { shelf, wrapping } from "../../support/solutions.ts";

const { folder, saved } = shelf("mjs");

/** A solution that starts a process, writes down both ids, and sleeps until there is a file `go`. */
function waiting() {
  const own = mkdtempSync(join(folder, "case-"));
  const [pids, go] = [join(own, "pids"), join(own, "go")];
  const body = `if (!fs.existsSync(${JSON.stringify(go)})) {
      const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 1e5)"]);
      fs.writeFileSync(${JSON.stringify(pids)}, process.pid + "," + child.pid);
      const nap = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      while (!fs.existsSync(${JSON.stringify(go)})) nap();
    }
    return solve(s)`;
  const path = saved(
    wrapping(body, 'import { spawn } from "node:child_process"; import fs from "node:fs";'),
  );
  const alive = () =>
    existsSync(pids) ? readFileSync(pids, "utf8").split(",").filter(isAlive) : [];
  const TMPDIR = mkdtempSync(join(own, "tmp-"));
  async function start() {
    const args = [LBS, "check", path, "--max-length", "20"];
    const checker = spawn(process.execPath, args, { cwd: own, env: { ...process.env, TMPDIR } });
    await expect.poll(alive).toHaveLength(2);
    return checker;
  }
  return { path, go, alive, start, left: () => readdirSync(TMPDIR) };
}

test("a hang is a timeout, and leaves no process", async () => {
  const { path, alive } = waiting();
  const result = checkSolution(path);
  await expect.poll(alive).toHaveLength(2);
  expect(await result).toMatchObject({ verdict: "timeout", input: "" });
  await expect.poll(alive).toEqual([]);
});

posix.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"])(
  "POSIX: %s leaves no process and no folder",
  async (signal) => {
    const { start, alive, left } = waiting();
    const checker = await start();
    expect(left()).toHaveLength(1);
    checker.kill(signal);
    expect(await once(checker, "exit")).toEqual([null, signal]);
    await expect.poll(alive).toEqual([]);
    expect(left()).toEqual([]);
  },
);

posix("POSIX: Ctrl-Z stops the solution too, and the time does not count", async () => {
  const { start, go, alive } = waiting();
  const checker = await start();
  const states = () => [String(checker.pid), ...alive()].map(stateOf);
  checker.kill("SIGTSTP");
  await expect.poll(states).toEqual(["T", "T", "T"]);
  await setTimeout(6000); // longer than an answer may take
  checker.kill("SIGCONT");
  await expect.poll(states).not.toContain("T");
  await setTimeout(200);
  writeFileSync(go, "");
  expect(await text(checker.stdout)).toContain("pass");
});
