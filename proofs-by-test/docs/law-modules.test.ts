/** The comment that opens each law's module, and how the module goes on from there. */

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { equation, forAll, integers, law, named } from "../../laws/kit/index.ts";
import { catalogue, moduleOf } from "../../laws/pearl.ts";
import { codeOf, commentOf } from "../../tools/docs/comment.ts";
import { meaningsIn } from "../../tools/docs/glossary.ts";
import { withCode } from "../../tools/input/definitions.ts";
import { withoutImports } from "../../tools/views/declarations.ts";
import { definitionViews } from "../../tools/views/definitions.ts";
import { lawIn, viewOf } from "../../tools/views/derivation.ts";

const located = withCode(catalogue);
const whole = viewOf(located);

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const shown = definitionViews(located, read);

describe.each(catalogue.laws.map((law) => [law.id, law]))("%s", (id, law) => {
  const code = codeOf(law);

  test("opens with its mathematics (npm run docs rewrites it)", () => {
    expect(read(moduleOf(law))).toBe(commentOf(law) + code);
  });

  test("checks nothing that has no part in its statement or its argument", () => {
    expect(lawIn(whole, id).argument.filter(({ role }) => role === "also")).toEqual([]);
  });

  test("shows every premise of what is tested with it", () => {
    const { argument, asPrinted } = lawIn(whole, id);
    const squeezed = (text) => text.replace(/[\s*]/g, "");
    const premises =
      argument.length > 12 || asPrinted ? [] : argument.flatMap(({ claim }) => claim.premise ?? []);
    const comment = squeezed(commentOf(law));
    expect(premises.filter((text) => !comment.includes(`if${squeezed(text)}`))).toEqual([]);
  });

  test("has its statement as the first code after the imports", () => {
    expect(
      withoutImports(code)
        .replace(/^\/\/ biome-ignore.*\n/gm, "")
        .replace(/^\/\*\*.*?\*\/\n/s, ""),
    ).toMatch(
      /^((export )?const (at|asPrinted|asClaimed|statement|fusion) =|export const \w+ = (law|calculation|falseClaim)\()/,
    );
  });

  test("is explained with the code of its functions, and none of the kit's", () => {
    const codes = lawIn(whole, id).mentions.map((key) => shown[key].code);
    expect(codes.length).toBeGreaterThan(0);
    expect(codes).not.toContain("");
    expect(codes.join("\n")).not.toMatch(
      /\b(generic<|(named|combine|combinator|higherOrder)[<(]|fixity)/,
    );
  });

  test("uses no letter both for a value and for a part of it", () => {
    const cases = law.steps.flatMap(({ heading }) => heading?.split(", ") ?? []);
    expect(cases.filter((text) => /^(\w+) = .*\b\1\b/.test(text))).toEqual([]);
  });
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
