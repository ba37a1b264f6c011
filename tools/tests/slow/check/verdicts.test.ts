import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkSolution } from "lbs-pearl/check";
import { describe, expect, test } from "vitest";
import { full, quadratic, says, shelf, small, stack, wrapping } from "../../support/solutions.ts";

const { folder, saved } = shelf("mjs");
const check = (source, options = small) => checkSolution(saved(source), options);

describe("right solutions pass", () => {
  test("in full, past a million characters", async () => {
    expect(await check(wrapping("return solve(s).length"), full)).toMatchObject({
      ok: true,
      verdict: "pass",
      input: null,
      passed: { length: 1_100_000 },
      message: says("any of 16 shapes, which include the slowest of 462 combs"),
      notes: expect.not.arrayContaining([says("stack")]),
    });
  });

  test("with a stall on the second comb, and then no claim is made of the rest", async () => {
    const stall = "for (const end = Date.now() + 4000; Date.now() < end; );";
    const body = `if (s === "(".repeat(666) + "()".repeat(666) + "((") { ${stall} } return solve(s).length`;
    expect(await check(wrapping(body), { ...full, maxLength: 200_000 })).toMatchObject({
      verdict: "pass",
      message: says("any of 14 shapes, which include the slowest of 2 combs"),
    });
  });

  test("with a larger stack than Node's own, which is noted", async () => {
    const body =
      "const walk = (i) => (i < s.length ? 1 + walk(i + 1) : 0); walk(0); return solve(s)";
    expect(await check(wrapping(body), { ...full, maxLength: 100_000 })).toMatchObject({
      verdict: "pass",
      notes: expect.arrayContaining([says("larger stack")]),
    });
  });

  test("eleven at once, with no warning about listeners", async () => {
    const warnings = [];
    process.on("warning", (warning) => warnings.push(warning));
    const source = wrapping("return solve(s)");
    const results = await Promise.all(
      Array.from({ length: 11 }, () => check(source, { ...full, maxLength: 20, growth: false })),
    );
    expect([results.map(({ verdict }) => verdict), warnings]).toEqual([Array(11).fill("pass"), []]);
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

  test("with any amount of debug printing, which is noted", async () => {
    const printing =
      "for (const _ of s) console.log(s), console.error(s), process.stdout.write(s);";
    const result = await check(wrapping(`${printing} return solve(s)`), { maxLength: 3000 });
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
    ["a syntax error", "return (", { verdict: "crash", input: null, message: says("loading") }],
  ])("%s", async (_, body, expected) => {
    expect(await check(wrapping(body))).toMatchObject({ ok: false, ...expected });
  });

  test("a narrow integer, which only a long input shows", async () => {
    const result = await check(wrapping("return solve(s).length & 0xffff"), full);
    expect(result).toMatchObject({ verdict: "wrong", actual: result.expected - 65536 });
    expect(result.input.length).toBeLessThan(2 ** 17);
    expect(result.message).toMatch(/right on every input tried up to length 30,000.*--max-length/);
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

  test("quadratic time on a comb alone", async () => {
    const isComb = 's.startsWith("(".repeat(99)) && s.includes("())".repeat(99))';
    const slowly = "for (let i = 0; i < s.length; i += 8) for (let j = 0; j < i; j++) waste ^= j";
    const source = wrapping(`if (${isComb}) ${slowly}; return solve(s)`, "let waste = 0;");
    expect(await check(source, { ...full, maxLength: 200_000 })).toMatchObject({
      verdict: "superlinear",
      growth: { shape: expect.stringMatching(/×k \+ .*×k/) },
    });
  });

  test("a short failing input brings no advice on --max-length", async () => {
    const { verdict, message } = await check(wrapping("return solve(s).length & 127"), full);
    expect([verdict, message]).toEqual(["wrong", expect.not.stringContaining("--max-length")]);
  });

  test("but growth is not vouched for on short inputs", async () => {
    expect((await check(wrapping("return solve(s)"))).message).toContain("could not be judged");
  });
});
