import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { checkSolution } from "lbs-pearl/check";
import { expect, test } from "vitest";
import { environment, lbs } from "../support/cli.ts";
import { full, says, shelf, small } from "../support/solutions.ts";

const { folder, saved } = shelf("java");

const body = (each = "") => `{
  Stack<Integer> free = new Stack<>();
  free.push(-1);
  int best = 0;
  for (int i = 0; i < s.length(); i++) {
    ${each}
    if (s.charAt(i) == ')') free.pop();
    if (s.charAt(i) == '(' || free.isEmpty()) free.push(i);
    else best = Math.max(best, i - free.peek());
  }
  return best;
}`;
const site = (each) =>
  `class Solution { public int longestValidParentheses(String s) ${body(each)} }`;

test("a site's form passes in full, printing at each character", async () => {
  expect(await checkSolution(saved(site("System.out.println(free);")), full)).toMatchObject({
    verdict: "pass",
    function: "Solution.longestValidParentheses",
    passed: { length: 1_100_000 },
  });
});

test.each([
  [
    { function: "Problem32.go" },
    `/* package no; é */\npackage a.b;\nimport javafx.util.Pair;\npublic final class Problem32 {
    private Problem32() {} public static class Node {} boolean ok(String s) { return true; }
    int go(String s) ${body("new Pair<>(i, s).getKey();")} public static void main(String[] a) { System.exit(1); } }`,
  ],
  [
    { function: "Solution.maxLength" },
    `class GFG { public static void main(String[] a) { new Scanner(System.in).nextInt(); } }
    class Pair {} class Solution { static int maxLength(String s) ${body()} }`,
  ],
  [
    { function: "Mine.maxLength" },
    `public class Mine { private static int maxLength(String s) ${body()}
    public static int runCase(String text) { return Integer.parseInt(text); } }`,
  ],
  [{ function: "Solution.longestValidParentheses" }, `public class Outer { ${site()} }`],
  [
    { convention: "count-first", notes: [says("empty string")] },
    `public class Main { static int f(String s) ${body()}
    public static void main(String[] a) { Scanner in = new Scanner(System.in);
      for (int t = in.nextInt(); t > 0; t--) System.out.println(f(in.next())); } }`,
  ],
])("passes as %j", async (how, source) => {
  expect(await checkSolution(saved(source), small)).toMatchObject({ verdict: "pass", ...how });
});

test.each([
  [site("s.charAt(i + 1);"), { verdict: "crash", input: "(", message: says("IndexOutOfBounds") }],
  [site("free.search(-2);"), { verdict: "superlinear" }],
  [
    site("oops();"),
    { verdict: "crash", message: expect.stringMatching(/solution \d+\.java:6: error.*oops/s) },
  ],
])("fails %#", async (source, expected) => {
  expect(await checkSolution(saved(source), full)).toMatchObject(expected);
});

test("a source beside the file is used", async () => {
  const own = join(folder, "problems");
  mkdirSync(own);
  writeFileSync(join(own, "Base.java"), "package problems; abstract class Base { int zero; }");
  writeFileSync(
    join(own, "Mine.java"),
    `package problems; public class Mine extends Base { int go(String s) ${body("best += zero;")} }`,
  );
  expect(await checkSolution(join(own, "Mine.java"), small)).toMatchObject({ verdict: "pass" });
});

test("a package that this machine lacks is no verdict", async () => {
  const source = `import org.absent.Tools;\n${site("Tools.go();")}`;
  await expect(checkSolution(saved(source), small)).rejects.toThrow(
    ".java:1 needs the package org.absent",
  );
});

test("Windows' line ends, and another language's messages, change nothing", async () => {
  const env = environment({ JAVA_TOOL_OPTIONS: '-Dline.separator="\r\n" -Duser.language=ja' });
  const check = async (source) =>
    JSON.parse(
      (await lbs(["check", saved(source), "--max-length", "200", "--json"], { env })).stdout,
    );
  expect(await check(site())).toMatchObject({ verdict: "pass" });
  expect(await check(site("oops();"))).toMatchObject({ message: says("cannot find symbol") });
});

test.each([
  [
    "class Solution {\n static int[] t = new int[-1];\n int f(String s) { return 0; } }",
    "NegativeArraySize",
  ],
  [
    'public class A { static {\n if (f("()") != 2) throw new AssertionError(); }\n static int f(String s) { return 0; } }',
    "AssertionError",
  ],
  [
    'class Solution {\n int n = Integer.parseInt("(");\n int f(String s) { return n; } }',
    "NumberFormatException",
  ],
  [
    'public class Main {\n static int n = Integer.parseInt("(");\n public static void main(String[] a) { new Scanner(System.in).next(); } }',
    "NumberFormatException",
  ],
])("a failure to load names the file, the line and the error %#", async (source, error) => {
  const path = saved(source);
  const { verdict, message } = await checkSolution(path, small);
  expect([verdict, message, message]).toEqual(["crash", says(`${basename(path)}:2`), says(error)]);
});
