import { checkSolution } from "lbs-pearl/check";
import { describe, expect, test } from "vitest";
import { lbs, posix } from "../../support/cli.ts";
import { says, shelf, small, stack } from "../../support/solutions.ts";

const { saved } = shelf("cjs");

/** A program with `text`, its whole input, `lines` and a right `length` at hand. */
const program = (main) =>
  saved(`${stack()}
    const length = (s) => solve(s).length;
    const text = require("fs").readFileSync(0, "utf8");
    const lines = text.split("\\n").slice(0, -1);
    const ties = (s, n) => [...s].filter((_, i) => n && length(s.substr(i, n)) === n).length || 1;
    ${main}`);
const exec = (main) => ({ exec: `"${process.execPath}" "${program(main)}"` });
const all = (inputs, answer = "length(s)") =>
  `console.log(${inputs}.map((s) => ${answer}).join("\\n"));`;
const skipped = [says("the empty string was skipped")];

describe.concurrent("a right program passes", () => {
  test.each([
    ["lines", [], all("lines")],
    ["lines", [], all("lines", "s.substr(solve(s).start, length(s))")],
    ["lines", [], `${all('text.trim().split("\\n")')} process.exit(0)`],
    ["lines", skipped, all("text.match(/\\S+/g)")],
    ["lines-bare", [], all('text.split("\\n")')],
    ["count-first", [], all("lines.slice(1, 1 + Number(lines[0]))")],
    [
      "count-first",
      skipped,
      `const w = text.trim().split(/\\s+/); for (let i = 1; i <= w[0]; i++) console.log(length(w[i]))`,
    ],
    ["each", [], "console.log(length(lines[0]))"],
    ["each", skipped, "console.log(length(text.match(/\\S+/)[0]))"],
    ["each-bare", [], "process.stdout.write(String(length(text)))"],
    ["each, with count", [], "const [s] = lines; console.log(length(s), ties(s, length(s)))"],
  ])("%s %#", async (convention, notes, main) => {
    expect(await checkSolution(program(main), small)).toMatchObject({
      verdict: "pass",
      convention,
      notes,
    });
  });

  test("whatever it writes to standard error", async () => {
    const noisy = exec(`console.error("x".repeat(2e7)); ${all("lines")}`);
    expect(await checkSolution(noisy, small)).toMatchObject({ verdict: "pass" });
  });

  test("with colour forced on us", async () => {
    const args = ["check", "--exec", exec("for (const s of lines) console.log(length(s))").exec];
    const env = { ...process.env, FORCE_COLOR: "1" };
    expect(await lbs([...args, "--max-length", "50"], { env })).toMatchObject({
      status: 0,
      stdout: says("convention lines"),
    });
  });
});

describe.concurrent("probing excuses no fault", () => {
  test.each([
    [
      "state between lines",
      `let best = 0; ${all("lines", "best = Math.max(best, length(s))")}`,
      { verdict: "wrong", message: says("keeps state") },
    ],
    [
      "a crash on any second line",
      "lines.forEach((s, i) => console.log(length(i ? null : s)))",
      { verdict: "crash" },
    ],
    [
      "a wrong answer to a blank line",
      all("lines", "s ? length(s) : 1"),
      { verdict: "wrong", input: "", actual: 1 },
    ],
    [
      "a crash on a blank line",
      all("lines.slice(1)", "length(s || null)"),
      { verdict: "crash", input: "" },
    ],
    [
      "a crash on one empty line",
      "console.log(length(lines[0] || null))",
      { verdict: "crash", input: "" },
    ],
    [
      "a crash that buffering hides",
      all("lines", 'length(s.includes(")))(") ? null : s)'),
      { verdict: "crash", input: ")))(" },
    ],
    [
      "a wrong count",
      "console.log(length(lines[0]), 1)",
      { input: "()(()", expected: { length: 2, count: 2 } },
    ],
    [
      "a count left out",
      all("lines", "length(s) ? length(s) + ' ' + ties(s, length(s)) : 0"),
      { verdict: "wrong", input: "(" },
    ],
    [
      "silence for zero",
      "if (length(lines[0])) console.log(length(lines[0]))",
      { verdict: "wrong" },
    ],
    [
      "too few answers",
      all("lines.slice(0, 10)"),
      { verdict: "wrong", message: expect.not.stringContaining("state") },
    ],
    [
      "debugging output",
      all("lines", "'got ' + s + '\\n' + length(s)"),
      { verdict: "wrong", message: says("standard error") },
    ],
    [
      "a flood",
      'for (;;) console.log("x".repeat(1e5))',
      { verdict: "crash", message: says("flood") },
    ],
    [
      "no output",
      "",
      { verdict: "wrong", message: says("printed nothing. A program should read") },
    ],
    [
      "prose",
      'console.log("It is", length(text))',
      { verdict: "wrong", message: says("A program should read") },
    ],
  ])("%s", async (_, main, expected) => {
    expect(await checkSolution(exec(main), small)).toMatchObject({ ok: false, ...expected });
  });

  test.each([
    [{ convention: "lines" }, "console.log(length(lines[0]))"],
    [{ withCount: true }, all("lines")],
  ])("%j is obeyed", async (options, main) => {
    expect(await checkSolution(exec(main), { ...small, ...options })).toMatchObject({
      verdict: "wrong",
    });
  });

  test("a silent program is not taken to print empty segments", async () => {
    expect(await checkSolution(exec(""), { ...small, convention: "each" })).toMatchObject({
      verdict: "wrong",
      message: says("printed 0 lines"),
    });
  });

  posix("POSIX: each is obeyed", async () => {
    const exec = "while read s; do case $s in *'()'*) echo 2;; *) echo 0;; esac; done";
    expect(await checkSolution({ exec, each: true }, small)).toMatchObject({
      convention: "each",
      input: "(())",
      actual: 2,
    });
  });
});
