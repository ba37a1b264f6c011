import { join } from "node:path";
import { expect, test } from "vitest";
import { environment, lbs } from "../../support/cli.ts";
import { says, shelf, wrapping } from "../../support/solutions.ts";

const { folder, saved } = shelf("mjs");
const absent = join(folder, "absent");

const wrong = saved(wrapping("return 1"));

test.each([
  [[], "either a file or --exec"],
  [["absent.js"], "no such file"],
  [[saved("main = print 0", "hs")], "use --exec"],
  [[saved("export const n = 1")], "no function that takes one string"],
  [[saved("export function a() {}\nexport function b() {}")], "choose one of #a, #b"],
  [[`${wrong}#nope`], "no function called nope"],
  [["--exec", "no-such-command-here"], "cannot run"],
])("refuses bad usage %#", async (args, cause) => {
  expect(await lbs(["check", ...args])).toEqual({ status: 2, stdout: "", stderr: says(cause) });
});

test.each([
  [["absent.js"], {}, "no such file"],
  [[wrong, "--max-length", "x"], {}, "whole number"],
  [[wrong], { TMPDIR: absent, TEMP: absent, TMP: absent }, "cannot make a temporary folder"],
  [[saved("def f(s): pass", "py")], { PATH: folder }, "cannot run python3"],
  [[saved("int f(string s) {}", "cpp")], { PATH: folder }, "cannot run g++"],
  [[saved("class A {}", "java")], { PATH: folder }, "install a JDK"],
])("refuses in JSON under --json %#", async (args, env, cause) => {
  const options = { env: environment(env) };
  const { status, stdout, stderr } = await lbs(["check", ...args, "--json"], options);
  expect([status, JSON.parse(stdout)]).toEqual([2, { ok: false, error: says(cause) }]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
