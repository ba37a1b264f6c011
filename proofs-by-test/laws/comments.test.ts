import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { definitions } from "../../laws/definitions.ts";
import { spelt } from "../../laws/kit/checks/check.ts";
import { declarationOf } from "../../tools/views/declarations.ts";

/** A comment may line its equations up, and end one with a label. */
const plainly = (line) =>
  line
    .replace(/ -- .*/, "")
    .replace(/\s+/g, " ")
    .trim();

const declared = ({ file, name, symbol = name }) =>
  declarationOf(symbol, readFileSync(file, "utf8").replaceAll("\r\n", "\n"));

test.each(definitions)("the code of $name is found in $file", (definition) => {
  expect(declared(definition)?.code).toMatch(/^(export )?(const|function) /);
});

const commented = definitions.filter(
  (definition) =>
    definition.clauses && (!definition.file.startsWith("laws/") || declared(definition).summary),
);

test.each(commented)("the comment on $name in $file is its clauses", (definition) => {
  const lines = declared(definition).summary.split("\n").map(plainly);
  expect(lines).toEqual(definition.clauses.checks.map(spelt));
});
