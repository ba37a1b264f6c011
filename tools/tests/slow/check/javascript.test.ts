import { basename } from "node:path";
import { checkSolution } from "lbs-pearl/check";
import { expect, test } from "vitest";
import { says, shelf, small, stack } from "../../support/solutions.ts";

const { saved } = shelf("js");
const body = `{ ${stack()} return solve(s).length; }`;
const usual = "longestValidParentheses";

test.each([
  [
    "a var, and a trial call",
    "js",
    usual,
    `var ${usual} = function (s) ${body}; console.log(${usual}("("))`,
  ],
  [
    "the later of two",
    "js",
    usual,
    `function ${usual}(s) { return 0 }\nfunction ${usual}(s) ${body} // end`,
  ],
  [
    "the later of two, typed",
    "ts",
    usual,
    `function ${usual}(s: string) { return 0 }\nfunction ${usual}(s: string) ${body}`,
  ],
  [
    "a typed const",
    "ts",
    "maxLength",
    `const ok = (s: string) => !s, maxLength: (s: string) => number = (s) => ${body}`,
  ],
  [
    "types that parse as comparisons",
    "ts",
    "mine",
    `const none = new Array<number>(0); const mine = (s) => ${body}`,
  ],
  [
    "the only candidate",
    "js",
    "mine",
    `const { max } = Math, { inspect } = require("util"), two = (a, b) => a; const mine = s => ${body}`,
  ],
  [
    "a method, with state in its object",
    "js",
    "Solution.findMaxLen",
    `class Solution { n = 0; help(s) {} findMaxLen(s) { if (this.n++) return -1; ${body} } }`,
  ],
  [
    "a static method of an exported class",
    "ts",
    "Solution.run",
    `export class Solution { static run(s: string): number ${body} }`,
  ],
  [
    "imports but no export",
    "mjs",
    usual,
    `import assert from "node:assert"; const ${usual} = (s) => ${body}; assert(await ${usual}("()"))`,
  ],
  ["an undeclared variable", "js", usual, `${usual} = function (s) { leaked = 1; ${body} }`],
  [
    "the usual name among several exports",
    "js",
    usual,
    `exports.isValid = (s) => true; exports.${usual} = (s) => ${body}`,
  ],
  [
    "a guarded main",
    "cjs",
    "default",
    `module.exports = (s) => ${body}; if (require.main === module) process.stdin.resume(), process.exit(3)`,
  ],
  [
    "a prompt for its input",
    "js",
    usual,
    `function ${usual}(s) ${body} console.log("Length:", ${usual}(require("fs").readFileSync(0, "utf8").trim()))`,
  ],
  [
    "its own tests, with no framework",
    "js",
    usual,
    `function ${usual}(s) ${body} describe("it", () => { it("works", () => expect(${usual}("()")).toBe(2)); });`,
  ],
  [
    "UTF-16 and CRLF",
    "js",
    usual,
    Buffer.from(`\ufeff#!/bin/node\r\n// é\r\nfunction ${usual}(s) ${body}`, "utf16le"),
  ],
])("%s", async (_, ending, chosen, source) => {
  expect(await checkSolution(saved(source, ending), small)).toMatchObject({
    verdict: "pass",
    function: chosen,
    convention: null,
  });
});

test("between equals the user chooses", async () => {
  const path = saved(`function first(s) { return 0 } class Two { second(s) ${body} }`);
  await expect(checkSolution(path)).rejects.toThrow("choose one of #first, #second");
  expect(await checkSolution(`${path}#first`, small)).toMatchObject({
    verdict: "wrong",
    input: "()",
  });
  expect(await checkSolution(`${path}#second`, small)).toMatchObject({ verdict: "pass" });
});

test("a file that does not parse is a crash, with its line", async () => {
  expect(await checkSolution(saved("function f(s) {\n  return ) }"))).toMatchObject({
    verdict: "crash",
    message: says(".js:2"),
  });
});

test("a package that is not installed is no verdict", async () => {
  const path = saved(`const _ = require("absent-package"); function f(s) { _.go(); ${body} }`);
  await expect(checkSolution(path, small)).rejects.toThrow(".js:1 needs the module absent-package");
});

const runner = (name) => `(json) => ${name}(JSON.parse(json))`;
const right = (name) => `function ${name}(s) ${body}\n`;

test.each([
  ["ts", usual, `${right(usual)} export const runCase = ${runner(usual)}`],
  ["mjs", usual, `${right(usual)} export default ${runner(usual)}`],
  ["cjs", "maxLength", `${right("maxLength")} module.exports = ${runner("maxLength")}`],
  ["cjs", "lbs", `${right("lbs")} exports.a = ${runner("lbs")}; exports.b = () => {}`],
  ["ts", "solve", `${right("solve")} export const runCase = ${runner("solve")}`],
  ["ts", usual, `${right(usual)} export const solve = ${runner(usual)}`],
  ["ts", usual, `${right(usual)} export const ${usual}Test = ${runner(usual)}`],
  ["ts", usual, `${right(usual)} export class Runner { static run = ${runner(usual)} }`],
  ["js", "mine", `${right("mine")} const ${usual} = mine; exports.run = ${runner("mine")}`],
  ["ts", "Solution.findMaxLen", `class Solution { findMaxLen(s) ${body} } export function go() {}`],
])("a usual name wins over an export with another name %#", async (ending, chosen, source) => {
  expect(await checkSolution(saved(source, ending), small)).toMatchObject({
    verdict: "pass",
    function: chosen,
    notes: [says(`${chosen} was checked`)],
  });
});

test.each([
  ["mine", `const longestBalancedPrefix = (s) => 0; export ${right("mine")}`],
  ["longestValid", `const maxLength = (s) => 0; export ${right("longestValid")}`],
  ["default", `const maxLength = (s) => 0; export default ${right("longestValid")}`],
  ["default", `const solve = (s) => 0; export default ${right("")}`],
])("an export still wins over a helper %#", async (chosen, source) => {
  expect(await checkSolution(saved(source, "mjs"), small)).toMatchObject({
    verdict: "pass",
    function: chosen,
  });
});

test("a right export does not excuse a wrong function with the usual name", async () => {
  const path = saved(`const ${usual} = (s) => 0; export ${right("reference")}`, "mjs");
  expect(await checkSolution(path, small)).toMatchObject({ verdict: "wrong", function: usual });
  expect(await checkSolution(`${path}#reference`, small)).toMatchObject({ verdict: "pass" });
});

test.each([
  ["js", 'const f = (s) => 0;\n\nrequire("assert").equal(f("()"), 2);', "AssertionError"],
  ["ts", "interface A {\r\n}\r\nexport const f = (s: string) => s, n = f.a.b;", "TypeError"],
  [
    "mjs",
    'export const f = (s) => 0;\n\nawait Promise.reject(new RangeError("no"));',
    "RangeError",
  ],
  ["js", 'function f(s) {\n\n  return JSON.parse(s); }\nf("(");', "SyntaxError"],
  ["js", "const f = (s) => 0;\n\nprocess.exit(7);", "status 7"],
  ["js", 'require("fs").readFileSync(0);\n\nnull.x;', "TypeError"],
  ["ts", "const f = (s: string) => 0;\n\nconst f = 1;", "already been declared"],
])("a failure to load names the file, the line and the error %#", async (ending, source, error) => {
  const path = saved(source, ending);
  const { verdict, message } = await checkSolution(path, small);
  expect([verdict, message, message]).toEqual(["crash", says(`${basename(path)}:3`), says(error)]);
});
