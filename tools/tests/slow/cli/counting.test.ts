/** What counting work and naming functions must leave undisturbed. */

import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { environment, isAlive, LBS, run, scratchInProject } from "../../support/cli.ts";

const cwd = scratchInProject();

test("the process that counts work ends with the command", async () => {
  writeFileSync(
    join(cwd, "endless.ts"),
    `import { writeFileSync } from "node:fs";
    import { grows, law, named } from "lbs-pearl/kit";
    const spin = named("spin", (n) => { writeFileSync("pid", String(process.pid)); for (;;); });
    export const slow = law({ id: "slow", checks: [grows(spin, { atMost: 1, over: { any: (n) => n } })] });`,
  );
  const command = spawn(process.execPath, [LBS, "verify", "endless.ts"], { cwd, stdio: "ignore" });
  const pid = () => (existsSync(join(cwd, "pid")) ? readFileSync(join(cwd, "pid"), "utf8") : "");
  await expect.poll(pid).not.toBe("");
  expect(isAlive(pid())).toBe(true);
  command.kill("SIGTERM");
  await expect.poll(() => isAlive(pid())).toBe(false);
});

test("a failure of assertHolds keeps the block counts of a user's own coverage", async () => {
  writeFileSync(
    join(cwd, "covered.mjs"),
    `import { assertHolds, lawsAbout } from "lbs-pearl/test";
    function half(n) { if (n > 0) { return "taken"; } return "never"; }
    half(1);
    try { assertHolds(lawsAbout({ step: (x, ts) => ts })); } catch { half(2); }`,
  );
  const folder = join(cwd, "coverage");
  await run(process.execPath, ["covered.mjs"], {
    cwd,
    env: environment({ NODE_V8_COVERAGE: folder }),
  });
  const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), "utf8"));
  const { functions } = result.find(({ url }) => url.endsWith("covered.mjs"));
  const { ranges } = functions.find(({ functionName }) => functionName === "half");
  expect(ranges.map(({ count }) => count)).toEqual([2, 0]);
});
