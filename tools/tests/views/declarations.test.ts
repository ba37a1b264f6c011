import { expect, test } from "vitest";
import { declarationOf, withoutImports } from "../../views/declarations.ts";
import { definitionViews } from "../../views/definitions.ts";

test.each([
  ["an old version in a comment", "/*\nconst sum = old;\n*/\n", "const sum = total;"],
  ["a version in a string", "const note = `\nconst sum = old;\n`;\n", "const sum = total;"],
  ["a body at the margin", "", "function sum(ns) {\nreturn total(ns)\n}"],
  ["an indented module", "  const one = 1;\n  ", "const sum = total;"],
  ["one line of several statements", "const one = 1; ", "const sum = total;"],
  ["a second declarator", "", "export const one = 1,\n  sum = total;"],
  ["a type of the same name", "type sum = number;\n", "export default function sum() {}"],
  ["an overload", "function sum(ns: Ns): number;\n", "function sum(ns) {}"],
])("the code is found whole, despite %s", (_, before, code) => {
  expect(declarationOf("sum", `${before}${code}\n// the end\n`)?.code).toBe(code);
});

test.each([
  ["/** Adds. */\n", "Adds."],
  ["/**\n * Adds them\n * all.\n */\n", "Adds them all."],
  [
    "/**\n * sum [] = 0\n * sum (x : xs) = x + sum xs\n *\n * Why.\n */\n",
    "sum [] = 0\nsum (x : xs) = x + sum xs",
  ],
  ["/** Adds. */\n// Stryker disable next-line all\n", "Adds."],
  ["/** The module. */\n\n", ""],
  ["/* const sum = old; */\n", ""],
])("the comment %j says %j", (comment, summary) => {
  expect(declarationOf("sum", `${comment}const sum = total;`)?.summary).toBe(summary);
});

const total = "function total(ns) {\n  return 0;\n}";

test.each([
  ["named('sum', total)", total],
  ['kit.named<F>("sum", total)', total],
  ['named("sum", (ns) => 0)', "(ns) => 0"],
  ['named(\n  "sum",\n  (ns) =>\n    0,\n)', "(ns) =>\n  0"],
  ['named("sum", (ns) => total(ns))', `(ns) => total(ns)\n\n${total}`],
  ['generic<F>()("sum", total)', total],
  ['(f) => combine({ name: "sum", fixity: "infix" }, (n) => f(n))', "(n) => f(n)"],
])("of the term %j, only the function is shown", (term, code) => {
  const source = `${total}\nlog("sum", 1);\nexport const sum = ${term};\n`;
  expect(declarationOf("sum", source)?.code).toBe(code);
});

test.each([
  ['import { total } from "./lib.ts"', "total"],
  ['import { total as mine } from "./lib.js"', "mine"],
  ['import * as lib from "./lib"', "lib.total"],
])("a function is followed through %s", (line, f) => {
  const files = { "work/mine.ts": `${line};\nnamed("sum", ${f});`, "./lib.ts": `export ${total}` };
  const definitions = [{ name: "sum", file: "work/mine.ts" }];
  const views = definitionViews({ definitions }, (path) => files[path] ?? "");
  expect(views["work/mine.ts#sum"].code).toBe(`export ${total}`);
});

test("a file in another language has no code to show", () => {
  expect(declarationOf("sum", "def sum(ns):\n  pass")).toBeUndefined();
});

test("imports alone are left out", () => {
  const rest = 'const text = `\nimport "kept";\n`';
  expect(
    withoutImports(`/** A. */\n\nimport {\n  a, // one; two\n} from 'a'\nimport "b"\n\n${rest}\n`),
  ).toBe(`/** A. */\n\n${rest}`);
});
