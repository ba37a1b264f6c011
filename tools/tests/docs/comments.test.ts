import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { spelt } from "../../../laws/kit/checks/check.ts";
import { pearl } from "../../../laws/pearl.ts";
import { withCode } from "../../input/definitions.ts";
import { declarationOf } from "../../views/declarations.ts";
import { definitionView } from "../../views/definitions.ts";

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

const placeOf = ({ file, name }) => `${name} in ${file}`;

test("the code of each function is found", () => {
  function isFound(definition) {
    const { code } = definitionView(definition, read);
    return /=>|^(export )?(const|function) |^\w+(\.\w+)?\(/.test(code) && !PLUMBING.test(code);
  }
  expect(definitions.length).toBeGreaterThan(50);
  expect(definitions.filter((each) => !isFound(each)).map(placeOf)).toEqual([]);
});

/** The first definition to have some clauses is the one that they are written above. */
const commented = definitions.filter(
  (definition) =>
    definition.clauses &&
    definition === definitions.find(({ clauses }) => clauses === definition.clauses) &&
    // In laws/, a function may have no comment, or one that gives its meaning: "`forestsUpTo ts` lists…".
    (!definition.file.startsWith("laws/") || /^[^`]/.test(declared(definition).summary)),
);

test("the comment on each function is its clauses", () => {
  const byPlace = (linesOf) => commented.map((each) => [placeOf(each), linesOf(each)]);
  expect(commented.length).toBeGreaterThan(20);
  expect(byPlace((each) => declared(each).summary.split("\n").map(plainly))).toEqual(
    byPlace(({ clauses }) => clauses.checks.map(spelt)),
  );
});
