import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { spelt } from "../../laws/kit/checks/check.ts";
import { pearl } from "../../laws/pearl.ts";
import { withCode } from "../../tools/input/definitions.ts";
import { declarationOf } from "../../tools/views/declarations.ts";
import { definitionView } from "../../tools/views/definitions.ts";

const { definitions } = withCode(pearl);

/** A comment may line its equations up, and end one with a label. */
const plainly = (line) =>
  line
    .replace(/ -- .*/, "")
    .replace(/\s+/g, " ")
    .trim();

const read = (file) =>
  existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
const declared = ({ file, name, symbol = name }) => declarationOf(symbol, read(file));

const PLUMBING = /\b(generic<|(named|combine|combinator|higherOrder|constructorOf)[<(]|fixity)/;

test.each(definitions)("the code of $name is found in $file", (definition) => {
  const { code } = definitionView(definition, read);
  expect(code).toMatch(/=>|^(export )?(const|function) |^\w+(\.\w+)?\(/);
  expect(code).not.toMatch(PLUMBING);
});

/** The first definition to have some clauses is the one that they are written above. */
const commented = definitions.filter(
  (definition) =>
    definition.clauses &&
    definition === definitions.find(({ clauses }) => clauses === definition.clauses) &&
    // In laws/, a function may have no comment, or one that gives its meaning: "`forestsUpTo ts` lists…".
    (!definition.file.startsWith("laws/") || /^[^`]/.test(declared(definition).summary)),
);

test.each(commented)("the comment on $name in $file is its clauses", (definition) => {
  const lines = declared(definition).summary.split("\n").map(plainly);
  expect(lines).toEqual(definition.clauses.checks.map(spelt));
});
