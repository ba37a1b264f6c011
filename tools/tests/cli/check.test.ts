import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lbs, lbsHere } from "../support/cli.ts";
import { says, shelf, wrapping } from "../support/solutions.ts";

const { folder, saved } = shelf("mjs");

test("a right solution passes, and leaves nothing to save", async () => {
  const right = saved(wrapping("return solve(s).length"));
  const path = join(folder, "nothing.txt");
  expect(await lbs(["check", right, "--max-length", "200", "--save", path])).toMatchObject({
    status: 0,
    stdout: says("pass: right on"),
  });
  expect(existsSync(path)).toBe(false);
});

const wrong = saved(wrapping('return s === ")()" ? 3 : solve(s).length'));

test("underlines the right segment, and saves the input but never over a file", async () => {
  const path = join(folder, "failing.txt");
  expect(await lbsHere(["check", wrong, "--save", path])).toMatchObject({
    status: 1,
    stdout: `✗ wrong: the length is wrong
  input     ")()"
              ^^
  expected  2
  actual    3
`,
  });
  expect(await lbsHere(["check", wrong, "--save", path])).toMatchObject({
    status: 2,
    stderr: says("exists"),
  });
  expect(readFileSync(path, "utf8")).toBe(")()\n");
});

test("--json", async () => {
  const { stdout } = await lbsHere(["check", wrong, "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    verdict: "wrong",
    input: ")()",
    expected: 2,
    actual: 3,
  });
});
