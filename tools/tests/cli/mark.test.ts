/** `lbs mark` on texts, as students save them. What it says of each kind of mistake is in ../mark/text.test.ts. */

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { lbs, lbsHere, scratch } from "../support/cli.ts";

const TASK = resolve("docs/homework/task.ts");
const cwd = scratch();
const [answer, report] = [
  ...readFileSync("docs/writing-an-answer.md", "utf8").matchAll(/```text\n(.*?)```/gs),
].map(([, text]) => text);

function saved(files) {
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), bytes);
  }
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
    ...passing.map((name) =>
      expect.stringContaining(`✓ ${name}: pass: it shows the goal (3 of 3 parts hold)`),
    ),
    expect.stringContaining("✗ absent.txt: crash: cannot read absent.txt"),
    expect.stringMatching(
      /^✗ code.txt: fail: line 1, column 1: there is no .{1,50}\(0 of 1 part holds\)$/,
    ),
    expect.stringContaining("✗ answer.docx: fail: line 1, column 1: this is not plain text"),
  ]);
  expect(status).toBe(1);
});

test("one file gets its line, with a mark under the place, as the lesson shows", async () => {
  const files = saved({
    "answer.txt": answer.replace("length (reverse xs ++", "length (revrse xs ++"),
  });
  expect(await lbsHere(["mark", TASK, ...files], { cwd })).toEqual({
    status: 1,
    stdout: report,
    stderr: "",
  });
});

test("with no file, it prints the sheet", async () => {
  const { status, stdout } = await lbsHere(["mark", TASK]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Show that\n {2}length \(reverse xs\) = length xs\n.*\{ plus-assoc \}/s),
  ]);
});

test("a folder stands for its files, and no cell of the spreadsheet can be taken for a formula", async () => {
  const wrong = answer.replace("{ length-snoc }", '{ =cmd|"x" }');
  saved({
    "=class/10.txt": wrong,
    "=class/9, late/answer.txt": answer,
    "=class/.DS_Store": "",
    "=class/.git/config": "",
  });
  const { status, stdout } = await lbsHere(["mark", TASK, "=class", "--csv"], { cwd });
  expect([status, ...stdout.trimEnd().split("\n")]).toEqual([
    1,
    "file,verdict,parts passed,parts in all,message",
    `"'${join("=class", "9, late", "answer.txt")}",pass,3,3,it shows the goal`,
    expect.stringMatching(/^'=class.10\.txt,fail,2,3,"line \d+, column \d+: .*""x"".*"$/),
  ]);
});

test("an empty folder is no pass", async () => {
  saved({ "nobody/.hidden": "" });
  expect(await lbsHere(["mark", TASK, "nobody"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("there is no file to mark in the folder nobody"),
  });
});

test("the JSON has the parts of a text, and the program of a derivation", async () => {
  const folder = "tools/tests/support/course/revcat";
  const { stdout } = await lbsHere([
    "mark",
    `${folder}/task.ts`,
    `${folder}/pass-by-cases.txt`,
    "--json",
  ]);
  const derived = ["revcat [] ys = ys", "revcat (x : xs) ys = revcat xs (x : ys)"];
  expect(JSON.parse(stdout).marks).toEqual([
    {
      file: `${folder}/pass-by-cases.txt`,
      verdict: "pass",
      message: `it derives ${derived.join("; ")}`,
      parts: ["case xs = []", "case xs = x : xs"].map((name) => ({
        name,
        verdict: "pass",
        message: "it holds",
      })),
      derived,
    },
  ]);
});
