/** Writes the comment that opens each law's module, and tests how the module goes on from there. */

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { furtherLaws } from "../../laws/general/all.ts";
import { depthOf } from "../../laws/kit/checks/search.ts";
import { moduleOf, pearl } from "../../laws/pearl.ts";
import { fileOfProof } from "../../laws/theory.ts";
import { withCode } from "../../tools/input/definitions.ts";
import { calculationLines, formula, premise, wrap } from "../../tools/terminal/layout.ts";
import { withoutImports } from "../../tools/views/declarations.ts";
import { definitionViews } from "../../tools/views/definitions.ts";
import { lawIn, subtitleOf, viewOf } from "../../tools/views/derivation.ts";
import { methodText } from "../../tools/views/proof.ts";
import { span } from "../../tools/views/wording.ts";

const laws = [...pearl.laws, ...furtherLaws];
const located = withCode({ ...pearl, laws });
const whole = viewOf(located);

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const OPENING_COMMENT = /^\/\*\*.*?\*\/\n\n/s;

/** A statement, and under it each of its premises. */
const stated = ({ statement, sideCondition }, indent = "    ") => [
  formula(indent, statement.text),
  ...(sideCondition?.split("; ") ?? []).map((text, i) =>
    premise(`${indent}  ${i === 0 ? "provided" : "     and"} `, text),
  ),
];

const titled = (title, lines) => (lines.length > 0 ? [title, "", ...lines, ""] : []);

/** The laws that the hints of a calculation name. */
function cited({ steps }) {
  const hints = steps.flatMap((step) => step.hints).filter(({ kind }) => kind === "law");
  const ids = [...new Set(hints.map(({ name }) => name))];
  return ids.flatMap((id) => [`  ${id}`, ...stated(lawIn(whole, id))]);
}

/** The premises that a general theorem asks for, and whatever else is checked. */
function otherChecks({ argument }) {
  if (argument.length > 12)
    return [`    ${argument.length} equations, which \`lbs explain\` lists`];
  return argument.flatMap(({ role, claim, calculation }) => [
    formula(`  ${role.padEnd(10)} `, claim.text),
    ...(claim.premise ? [premise("               if ", claim.premise)] : []),
    ...(calculation ? [`               calculated in ${calculation}.ts`] : []),
  ]);
}

function whatIsRun(law, { steps, isAboutCost, proof: [proof] }) {
  if (law.kind === "false claim")
    return `\`npm start\` searches for a counterexample, and fails if it finds none. For what is true instead, see ${law.repair.law.id}.ts.`;
  if (isAboutCost)
    return "`npm start` counts the work of each program on each sample shape of string, at rising sizes. The law is measured, and not proved.";
  const varying = law.checks.filter(({ effort }) => effort.runs > 0);
  const small = span(varying.map((check) => depthOf(check)));
  const large = span(varying.map(({ effort }) => effort.size));
  const inputs =
    varying.length > 0
      ? `on all inputs up to size ${small}, or as far as 100,000 cases reach, and on random inputs up to about size ${large}. The size of an input is its length, or roughly its number of parts if it is nested`
      : "on fixed cases";
  return [
    `\`${pearl.laws.includes(law) ? "npm start" : "npm test"}\` runs both sides of each equation ${inputs}.`,
    ...(steps.length > 0 ? ["It also checks that the hints rewrite each line to the next."] : []),
    proof
      ? `\`npm run prove\` proves the first statement ${methodText(proof)}. The plan for that, which leads to any lemmas, is in ${fileOfProof(law)}.`
      : "The law is tested, and not proved.",
  ].join(" ");
}

function commentOf(law) {
  const view = lawIn(whole, law.id);
  const lines = [
    // The place of Lemma 2.1 is "§2.1", which is no section of the paper.
    `${law.id}: ${subtitleOf(view).replace(/^(§\d+)\.\d+/, "$1")}`,
    "",
    ...stated(view),
    "",
    ...titled("The calculation:", calculationLines(view)),
    ...titled("The laws that its hints name:", cited(view)),
    ...titled(
      law.kind === "false claim"
        ? "Also false:"
        : view.isAboutCost
          ? "Measured:"
          : "Tested with it:",
      otherChecks(view),
    ),
    wrap("", whatIsRun(law, view)),
    "",
    "`npm run docs` writes this comment from the code below. For the meaning of `at`,",
    "`uses` and the other parts of that code, see docs/reading-a-law.md.",
  ];
  const text = stripVTControlCharacters(lines.join("\n"));
  return `/**\n${text.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */\n\n`;
}

const shown = definitionViews(located, read);

describe.each(laws.map((law) => [law.id, law]))("%s", (id, law) => {
  const code = read(moduleOf(law)).replace(OPENING_COMMENT, "");

  test("opens with its mathematics (npm run docs rewrites it)", async () => {
    await expect(commentOf(law) + code).toMatchFileSnapshot(resolve(moduleOf(law)));
  });

  test("shows every premise of what is tested with it", () => {
    const { argument } = lawIn(whole, id);
    const squeezed = (text) => text.replace(/[\s*]/g, "");
    const premises =
      argument.length > 12 ? [] : argument.flatMap(({ claim }) => claim.premise ?? []);
    const comment = squeezed(commentOf(law));
    expect(premises.filter((text) => !comment.includes(`if${squeezed(text)}`))).toEqual([]);
  });

  test("has its statement as the first code after the imports", () => {
    expect(withoutImports(code).replace(/^\/\*\*.*?\*\/\n/s, "")).toMatch(
      /^((export )?const (at|statement|fusion) =|export const \w+ = (law|calculation|falseClaim)\()/,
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
