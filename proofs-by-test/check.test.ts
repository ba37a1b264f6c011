import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkSolution } from "lbs-pearl/check";
import { describe, expect, test } from "vitest";
import { LBS, lbs, run, scratch } from "./support/cli.ts";
import { buffering, quadratic, stack, wrapping } from "./support/solutions.ts";

const folder = scratch();
let files = 0;
function saved(source, ending = "mjs") {
  const path = join(folder, `solution ${files++}.${ending}`);
  writeFileSync(path, source);
  return path;
}
const small = { maxLength: 200 };
const full = { timeLimit: 110 }; // so that a slow machine changes no verdict
const check = (source, options = small) => checkSolution(saved(source), options);
const program = (source) => `"${process.execPath}" "${saved(source, "cjs")}"`;
const says = (text) => expect.stringContaining(text);

describe("right solutions pass", () => {
  test("in full, past a million characters", async () => {
    expect(await check(wrapping("return solve(s).length"), full)).toMatchObject({
      ok: true,
      verdict: "pass",
      input: null,
      passed: { length: 1_100_000 },
    });
  });

  test.each([
    [
      "the only export, giving a place",
      "js",
      "",
      `${stack()} export { solve }; export const n = 1;`,
    ],
    ["CommonJS", "cjs", "", `${stack()} module.exports = solve;`],
    [
      "a named CommonJS export",
      "cjs",
      "#solve",
      `${stack()} module.exports = { solve, other() {} };`,
    ],
    [
      "TypeScript",
      "ts",
      "",
      `${stack()} enum E { A } export default async (s: string): Promise<number> => solve(s).length + E.A;`,
    ],
  ])("%s", async (_, ending, name, source) => {
    const url = new URL(name, pathToFileURL(saved(source, ending)));
    expect(await checkSolution(url, small)).toMatchObject({ verdict: "pass" });
  });

  test("with debug printing, which is noted", async () => {
    const result = await check(wrapping("console.log(s); return solve(s)"));
    expect(result).toMatchObject({
      verdict: "pass",
      notes: expect.arrayContaining([says("printed")]),
    });
  });

  test("with any longest segment, unless the leftmost is asked for", async () => {
    const source = `${stack({ better: ">=" })} export default (s) => s.substr(solve(s).start, solve(s).length);`;
    expect(await check(source)).toMatchObject({ verdict: "pass" });
    expect(await check(source, { leftmost: true })).toMatchObject({
      verdict: "wrong",
      input: "(())(()()",
      expected: "(())",
      actual: "()()",
    });
  });
});

describe("wrong solutions fail, on the smallest input", () => {
  test.each([
    [
      "a wrong length",
      'return 2 * (s.split("()").length - 1)',
      { verdict: "wrong", input: "(())", expected: 4, actual: 2 },
    ],
    [
      "a wrong place",
      "return { ...solve(s), start: 0 }",
      { input: "(()", message: says("not balanced") },
    ],
    [
      "an invented segment",
      'return "()".repeat(solve(s).length / 2)',
      { input: "(())", message: says("not part of") },
    ],
    [
      "a wrong type",
      "return String(solve(s).length)",
      { verdict: "wrong", input: "", actual: { other: "'0'" } },
    ],
    [
      "an exception",
      'if (s === ")(") throw new Error("oops"); return solve(s)',
      { verdict: "crash", input: ")(", message: says("oops") },
    ],
    [
      "process.exit",
      'if (s === "))") process.exit(0); return solve(s)',
      { verdict: "crash", input: "))" },
    ],
    [
      "a lost promise",
      "return new Promise(() => {})",
      { verdict: "crash", message: says("never settles") },
    ],
    [
      "a flood",
      'for (;;) console.log("x".repeat(1e5))',
      { verdict: "crash", message: says("flood") },
    ],
    ["a syntax error", "return (", { verdict: "crash", input: null, message: says("loading") }],
  ])("%s", async (_, body, expected) => {
    expect(await check(wrapping(body))).toMatchObject({ ok: false, ...expected });
  });

  test("a narrow integer, which only a long input shows", async () => {
    const result = await check(wrapping("return solve(s).length & 0xffff"), full);
    expect(result).toMatchObject({ verdict: "wrong", actual: result.expected - 65536 });
    expect(result.input.length).toBeLessThan(2 ** 18);
  });

  test("state kept between calls is called that", async () => {
    const result = await check(
      wrapping("return (best = Math.max(best, solve(s).length))", "let best = 0;"),
    );
    expect(result).toMatchObject({
      verdict: "wrong",
      input: null,
      message: says("keeps state"),
      expected: 0,
      actual: 2,
    });
    expect(result.sequence).toEqual(["()", ")("]);
  });

  test("a failure that does not repeat is not blamed on an input, or on state", async () => {
    const flag = JSON.stringify(join(folder, "failed-once"));
    const body = `if (s !== "(()" || fs.existsSync(${flag})) return solve(s); fs.writeFileSync(${flag}, ""); return -1`;
    const result = await check(wrapping(body, 'import fs from "node:fs";'));
    expect(result).toMatchObject({
      verdict: "wrong",
      input: null,
      sequence: null,
      message: says("second try"),
    });
  });

  test("quadratic time, with its shape and figures", async () => {
    const result = await check(quadratic, full);
    expect(result).toMatchObject({ verdict: "superlinear", message: says(result.growth.shape) });
    expect(result.growth.ms).toHaveLength(3);
  });
});

describe("a program, through exec", () => {
  test("may buffer its answers", async () => {
    const exec = program(buffering("return s.substr(solve(s).start, solve(s).length)"));
    expect(await checkSolution({ exec }, small)).toMatchObject({ verdict: "pass" });
  });

  test("is traced to the input that crashed it, though it answered none", async () => {
    const exec = program(
      buffering('if (s.includes(")))(")) throw new Error("oops"); return solve(s).length'),
    );
    expect(await checkSolution({ exec }, small)).toMatchObject({
      verdict: "crash",
      input: ")))(",
      message: says("oops"),
    });
  });

  test("is told where debugging output goes", async () => {
    const exec = program(buffering('console.log("got", s); return solve(s).length'));
    expect(await checkSolution({ exec }, small)).toMatchObject({
      verdict: "wrong",
      message: says("standard error"),
    });
  });

  test("that reads one string is pointed to --each, and checked that way", async () => {
    const exec = "read s; case $s in *'()'*) echo 2;; *) echo 0;; esac";
    expect(await checkSolution({ exec }, small)).toMatchObject({
      ok: false,
      message: says("--each"),
    });
    expect(await checkSolution({ exec, each: true }, small)).toMatchObject({
      input: "(())",
      actual: 2,
    });
  });
});

describe("no process is left behind", () => {
  const hanging = (pids) =>
    wrapping(
      `const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 1e5)"]);
       writeFileSync(${JSON.stringify(pids)}, process.pid + "," + child.pid);
       for (;;);`,
      'import { spawn } from "node:child_process"; import { writeFileSync } from "node:fs";',
    );
  const alive = async (pids) =>
    (await run("ps", ["-o", "stat=", "-p", readFileSync(pids, "utf8")])).stdout.match(
      /^\s*[^Z\s]/gm,
    ) ?? [];

  test("after a hang", async () => {
    const pids = join(folder, "hang.pids");
    expect(await check(hanging(pids))).toMatchObject({ verdict: "timeout", input: "" });
    await expect.poll(() => alive(pids)).toEqual([]);
  });

  test("after Ctrl-C", async () => {
    const pids = join(folder, "interrupt.pids");
    const checker = spawn(process.execPath, [LBS, "check", saved(hanging(pids))]);
    await expect.poll(() => existsSync(pids), { timeout: 60_000 }).toBe(true);
    expect(await alive(pids)).toHaveLength(2);
    checker.kill("SIGINT");
    await once(checker, "exit");
    await expect.poll(() => alive(pids)).toEqual([]);
  });
});

describe("lbs check", () => {
  const wrong = saved(wrapping('return s === ")()" ? 3 : solve(s).length'));

  test("underlines the right segment, and saves the input but never over a file", async () => {
    const path = join(folder, "failing.txt");
    expect(await lbs(["check", wrong, "--save", path])).toMatchObject({
      status: 1,
      stdout: `✗ wrong: the length is wrong
  input     ")()"
              ^^
  expected  2
  actual    3
`,
    });
    expect(await lbs(["check", wrong, "--save", path])).toMatchObject({
      status: 2,
      stderr: says("exists"),
    });
    expect(readFileSync(path, "utf8")).toBe(")()\n");
  });

  test("--json", async () => {
    const { stdout } = await lbs(["check", wrong, "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      verdict: "wrong",
      input: ")()",
      expected: 2,
      actual: 3,
    });
  });

  test.each([
    [[], "either a module or --exec"],
    [["absent.js"], "no such file"],
    [[saved("print(0)", "py")], "use --exec"],
    [[saved(stack())], "exports no function"],
    [[saved("export function a() {}\nexport function b() {}")], "choose one of #a, #b"],
    [[`${wrong}#nope`], "no function called nope"],
    [["--exec", "no-such-command-here"], "cannot run"],
  ])("refuses bad usage %#", async (args, cause) => {
    expect(await lbs(["check", ...args])).toEqual({ status: 2, stdout: "", stderr: says(cause) });
  });
});
