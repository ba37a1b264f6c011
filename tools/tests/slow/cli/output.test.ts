import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { LBS, lbs, posix, run, scratch } from "../../support/cli.ts";
import { wrapping } from "../../support/solutions.ts";

const cwd = scratch();
writeFileSync(join(cwd, "in.txt"), "()".repeat(20_000));

/** Runs `lbs` where no file may grow past some kibibytes. */
const cramped = (room, words) =>
  run("bash", ["-c", `ulimit -f ${room}; "$0" "$1" ${words}`, process.execPath, LBS], { cwd });

posix.each([
  [8, "solve -f in.txt"],
  [1, "explain"],
  [0, "trace '()'"],
  [0, "verify map-fusion --json"],
  [0, "--help"],
])("POSIX: in %i KiB, lbs %s is an error", async (room, words) => {
  expect(await cramped(room, `${words} > out.txt`)).toMatchObject({
    status: 2,
    stderr: "lbs: cannot write the output: file too large\n",
  });
});

posix("POSIX: explore leaves the whole page, or what was there before", async () => {
  expect(await cramped(8, "explore --out new.html")).toMatchObject({ status: 2 });
  await lbs(["explore", "--out", "old.html"], { cwd });
  const before = readFileSync(join(cwd, "old.html"), "utf8");
  expect(await cramped(8, "explore --out old.html")).toMatchObject({ status: 2 });
  expect(readFileSync(join(cwd, "old.html"), "utf8") === before).toBe(true);
  expect(readdirSync(cwd).filter((name) => /^\.|html$/.test(name))).toEqual(["old.html"]);
});

posix("POSIX: a check with no room for its files is our trouble, not the solution's", async () => {
  writeFileSync(join(cwd, "right.mjs"), wrapping("return solve(s).length"));
  for (const room of [8, 120]) {
    const result = await cramped(room, "check right.mjs --max-length 20");
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot") });
  }
});
