import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LBS, lbs, lbsHere, posix, run, scratch } from "../support/cli.ts";

const folder = scratch();
const file = (name, content) => {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
};

test.each([
  [["))(()())())()("], "", "(()())()\n"],
  [["--length", "“（ ）()”"], "", "4\n"],
  [["--json", "(())(()()"], "", '{"start":0,"length":4,"segment":"(())"}\n'],
  [["--json", ""], "()", '{"start":0,"length":0,"segment":""}\n'],
  [["--json"], ") ( )\n", '{"start":1,"length":2,"segment":"()"}\n'],
  [["--length"], "", "0\n"],
  [['Input: s = "(()"'], "", "()\n"],
  [["--lines", "--length"], '["(()", ""]', "2\n0\n"],
  [["--lines", "--length"], '(()\r\n\r\n""\r\n)()())', "2\n0\n4\n"],
  [
    ["--lines", "--json", "-f", "-"],
    "(\n)()\n",
    '{"start":0,"length":0,"segment":""}\n{"start":1,"length":2,"segment":"()"}\n',
  ],
])("solve %j on %j", async (args, input, stdout) => {
  expect(await lbs(["solve", ...args], { input })).toEqual({ status: 0, stdout, stderr: "" });
});

test("several lines are one string, with a note", async () => {
  const path = file("wrapped.txt", Buffer.from("\ufeff((\r\n))\r\n", "utf16le"));
  expect(await lbsHere(["solve", "-f", path])).toEqual({
    status: 0,
    stdout: "(())\n",
    stderr: expect.stringContaining("--lines"),
  });
});

test("mistakes exit 2 and name their cause", async () => {
  const huge = file("huge.txt", "");
  truncateSync(huge, 500_000_001);
  for (const [args, cause] of [
    [["()\n (x"], "'x' (U+0078) at line 2, column 3"],
    [["-f", join(folder, "absent")], "no such file"],
    [['["()"]'], "--lines reads a list"],
    [["-f", folder], "it is a folder"],
    [["-f", huge], "limit of 500 million bytes"],
    [["()", "-f", huge], "not both"],
  ]) {
    const result = await lbsHere(["solve", ...args]);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
    expect(result.stderr.trim().split("\n")).toHaveLength(1);
  }
});

posix("POSIX: a closed pipe is quiet", async () => {
  const path = file("flat.txt", "()".repeat(1e6));
  const script = 'set -o pipefail; "$0" "$1" solve -f "$2" | head -c 2';
  expect(await run("bash", ["-c", script, process.execPath, LBS, path])).toEqual({
    status: 0,
    stdout: "()",
    stderr: "",
  });
});

test("solve loads neither the laws nor fast-check", async () => {
  const hooks = `export function load(url, context, next) {
    if (/\\/dist\\/laws\\/|fast-check/.test(url)) throw new Error("loaded " + url);
    return next(url, context);
  }`;
  const module = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const guard = module(
    `import { register } from "node:module"; register(${JSON.stringify(module(hooks))});`,
  );
  const guarded = (...args) => run(process.execPath, ["--import", guard, LBS, ...args]);
  expect(await guarded("solve", "()")).toMatchObject({ status: 0, stdout: "()\n" });
  expect((await guarded("verify")).stderr).toContain("loaded file:");
});
