/** `lbs mark` on texts, as students save them. What it says of each kind of mistake is in ../mark/text.test.ts. */

import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { lbs, scratch } from "../../support/cli.ts";

const TASK = resolve("docs/homework/task.ts");
const cwd = scratch();
const [answer, report] = [
  ...readFileSync("docs/teaching.md", "utf8").matchAll(/```text\n(.*?)```/gs),
].map(([, text]) => text);

function saved(files) {
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
  return Object.keys(files);
}

test("a class gets one line for each file, however it was saved", async () => {
  const utf16 = Buffer.from(`\ufeff${answer.replaceAll("\n", "\r\n")}`, "utf16le");
  const passing = saved({
    "example.txt": readFileSync("docs/homework/answer.txt"),
    "no ending": answer,
    "notepad.txt": utf16,
    "big-endian.txt": Buffer.from(utf16).swap16(),
    "no-mark.txt": utf16.subarray(2),
    "word.txt": Buffer.from(answer.replaceAll("--", "\x97").replaceAll(" ", "\xa0"), "latin1"),
  });
  const failing = saved({ "code.txt": 'process.exit(0);\n"\x1b[2J"', "answer.docx": "PK\x03\x04" });
  const { status, stdout } = await lbs(["mark", TASK, ...passing, "absent.txt", ...failing], {
    cwd,
  });
  expect(stdout.trimEnd().split("\n")).toEqual([
    ...passing.map((name) => `✓ ${name}: pass: it shows the goal`),
    expect.stringContaining("✗ absent.txt: crash: cannot read absent.txt"),
    "✗ code.txt: fail: line 1, column 1: expected lemma or goal, but found process",
    expect.stringContaining("✗ answer.docx: fail: line 1, column 1: this is not plain text"),
  ]);
  expect(status).toBe(1);
});

test("one file gets its line, with a mark under the place, as the lesson shows", async () => {
  const files = saved({
    "answer.txt": answer.replace("length (reverse xs ++", "length (revrse xs ++"),
  });
  expect(await lbs(["mark", TASK, ...files], { cwd })).toEqual({
    status: 1,
    stdout: report,
    stderr: "",
  });
});

test("with no file, it prints the sheet", async () => {
  const { status, stdout } = await lbs(["mark", TASK]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Show that\n {2}length \(reverse xs\) = length xs\n.*\{ plus-assoc \}/s),
  ]);
});
