/** The comment that opens each law's module, and how the module goes on from there. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { equation, forAll, integers, law, named } from "../../../laws/kit/index.ts";
import { catalogue, moduleOf } from "../../../laws/pearl.ts";
import { codeOf, commentOf } from "../../docs/comment.ts";
import { meaningsIn } from "../../docs/glossary.ts";
import { withCode } from "../../input/definitions.ts";
import { withoutImports } from "../../views/declarations.ts";
import { definitionViews } from "../../views/definitions.ts";
import { lawIn, viewOf } from "../../views/derivation.ts";

const located = withCode(catalogue);
const whole = viewOf(located);

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const shown = definitionViews(located, read);

/** The ids of the laws that break a rule. */
const offenders = (obeys) =>
  catalogue.laws.filter((law) => !obeys(law, lawIn(whole, law.id))).map(({ id }) => id);

test("each module opens with its mathematics (npm run docs rewrites it)", () => {
  expect(offenders((law) => read(moduleOf(law)) === commentOf(law) + codeOf(law))).toEqual([]);
});

test("no law checks what has no part in its statement or its argument", () => {
  expect(offenders((_, { argument }) => argument.every(({ role }) => role !== "also"))).toEqual([]);
});

test("each comment shows every premise of what is tested with the law", () => {
  const squeezed = (text) => text.replace(/[\s*]/g, "");
  function showsPremises(law, { argument, asPrinted }) {
    const premises =
      argument.length > 12 || asPrinted ? [] : argument.flatMap(({ claim }) => claim.premise ?? []);
    const comment = squeezed(commentOf(law));
    return premises.every((text) => comment.includes(`if${squeezed(text)}`));
  }
  expect(offenders(showsPremises)).toEqual([]);
});

test("each statement is the first code after the imports", () => {
  const STATEMENT =
    /^((export )?const (at|asPrinted|asClaimed|statement|fusion) =|export const \w+ = (law|calculation|falseClaim)\()/;
  const opening = (law) =>
    withoutImports(codeOf(law))
      .replace(/^\/\/ biome-ignore.*\n/gm, "")
      .replace(/^\/\*\*.*?\*\/\n/s, "");
  expect(offenders((law) => STATEMENT.test(opening(law)))).toEqual([]);
});

test("each law is explained with the code of its functions, and none of the kit's", () => {
  const KITS = /\b(generic<|(named|combine|combinator|higherOrder)[<(]|fixity)/;
  function isExplained(_, { mentions }) {
    const codes = mentions.map((key) => shown[key].code);
    return codes.length > 0 && codes.every((code) => code !== "" && !KITS.test(code));
  }
  expect(offenders(isExplained)).toEqual([]);
});

test("no case uses a letter both for a value and for a part of it", () => {
  const casesOf = ({ steps }) => steps.flatMap(({ heading }) => heading?.split(", ") ?? []);
  expect(offenders((law) => !casesOf(law).some((text) => /^(\w+) = .*\b\1\b/.test(text)))).toEqual(
    [],
  );
});

test("prf-inductive is explained with the code of prFInductive", () => {
  const codes = lawIn(whole, "prf-inductive").mentions.map((key) => shown[key].code);
  expect(codes).toContainEqual(expect.stringMatching(/function prFInductive.*const clause/s));
});

test.each([
  ["closed-form", "forestsUpTo"],
  ["converse-theorem", "atEveryStep"],
  ["converse-theorem", "defined"],
  ["main-derivation", "swept"],
  ["unwrap-under-max", "single"],
])("the comment of %s says what %s means", (id, name) => {
  expect(commentOf(catalogue.laws.find((law) => law.id === id))).toContain(` *   \`${name} `);
});

test("a name that the paper does not have needs a line", () => {
  const [mystery, size] = ["mystery", "size"].map((name) => named(name, (n) => n));
  const unexplained = law({ id: "new", checks: [forAll(integers, equation(size, mystery))] });
  expect(() => meaningsIn(unexplained.statement, unexplained)).toThrow("the paper has no mystery");
});
