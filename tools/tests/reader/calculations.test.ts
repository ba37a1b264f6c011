/** Every calculation that the project has can be printed, read back and checked. */

import { readdirSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { gather } from "../../../laws/gather.ts";
import { calculationIn } from "../../../laws/kit/calculations/calculation.ts";
import { hintName, lawsCitedIn } from "../../../laws/kit/checks/law.ts";
import { search } from "../../../laws/kit/checks/search.ts";
import { calculation } from "../../../laws/kit/index.ts";
import { identityOfSyntax } from "../../../laws/kit/terms/same.ts";
import { pearl } from "../../../laws/pearl.ts";
import { givenFor } from "../../explorer/pearl/given.ts";
import { check } from "../../explorer/pearl/rework.ts";
import { taskOf } from "../../mark/task.ts";
import { readAnswer } from "../../reader/answer.ts";
import { asAnswerText } from "../../reader/write.ts";
import { calculationLines, goalLines } from "../../terminal/layout.ts";
import { lawIn, viewOf } from "../../views/derivation.ts";
import { said } from "../support/marking.ts";
import { exercises } from "../support/textbook.ts";

const modules = readdirSync("docs").filter((name) => name.endsWith(".ts"));
const examples = await Promise.all(
  modules.map(async (name) =>
    gather(await import(`../../../docs/${name.slice(0, -3)}.ts`), name, name),
  ),
);
const calculationsOf = (derivation) =>
  derivation?.laws.filter(({ kind }) => kind === "calculation") ?? [];

/** Its very terms, and not only how they print. */
const outline = ({ steps }) =>
  steps.map(({ heading, from, hints, to }) => [
    heading,
    identityOfSyntax(from.syntax),
    hints.map(hintName),
    identityOfSyntax(to.syntax),
  ]);

function givenBy(law) {
  const cited = [...lawsCitedIn(law.steps), ...law.steps.flatMap(({ cites }) => cites)];
  const lines = law.steps.flatMap(({ from, to }) => [from, to]);
  return taskOf({ goal: law.asserts.sides, over: law.asserts.domain, lines, cited });
}

for (const derivation of [pearl, ...examples].filter((each) => calculationsOf(each).length > 0)) {
  const view = viewOf(derivation);
  test.each(calculationsOf(derivation))(
    "$id is read back, as it is written and as it is explained",
    (law) => {
      const given = derivation === pearl ? givenFor(law) : givenBy(law);
      const shown = lawIn(view, law.id);
      const explained = ["goal", ...goalLines(shown), ...calculationLines(shown)].join("\n");
      const [again, fromExplained] = [asAnswerText(law), stripVTControlCharacters(explained)].map(
        (text) => readAnswer(text, given, (written) => calculationIn(given.theory, written))[0].law,
      );
      expect([outline(again), outline(fromExplained)]).toEqual([outline(law), outline(law)]);
      for (const part of again.checks)
        expect(search(part, { depth: 8, runs: 2 })).toMatchObject({
          problem: null,
          counterexample: null,
        });
    },
  );
}

test("the examples have calculations to read", () => {
  expect(examples.flatMap(calculationsOf).map(({ id }) => id)).toEqual(
    expect.arrayContaining(["compiler", "mss"]),
  );
});

test.each(exercises)("both honest answers pass as text: $title", ({ task, answers }) => {
  for (const answer of answers) {
    const laws = [];
    answer((written) => laws[laws.push(calculation(written)) - 1]);
    const lemmas = new Map(
      laws.slice(0, -1).map((law) => [law.id, asAnswerText(law, `lemma ${law.id}`)]),
    );
    const text = [...lemmas.values(), asAnswerText(laws.at(-1))].join("\n");
    const variables = laws.flatMap(({ asserts }) => asserts.variables);
    expect(said(taskOf({ ...task, variables }), text), text).toBe("pass");
  }
});

// What the pearl's page says of an edited text.

const lbpFold = pearl.laws.find(({ id }) => id === "lbp-fold");
const edited = (from, to, law = lbpFold) => check(law, asAnswerText(law).replace(from, to));
const SIGNS = { holds: "h", broken: "x", open: "?" };
const signs = ({ verdicts, summary }) => [
  verdicts.map(({ state }) => SIGNS[state]).join(""),
  /^✓ Every step holds, and together they show (.*?)\.( Some|$)/.exec(summary)?.[1],
];

test.each(calculationsOf(pearl))(
  "each step of $id holds, and none does with its hints blanked",
  (law) => {
    expect(signs(check(law, asAnswerText(law)))).toEqual([
      "h".repeat(law.steps.length),
      expect.stringContaining(law.statement),
    ]);
    expect(signs(check(law, asAnswerText(law, "goal", true)))).toEqual([
      "?".repeat(law.steps.length),
      undefined,
    ]);
  },
);

test.each([
  ["the paper's false hint", "unwrap-under-max", "unwrap-hint", "hhxhhhhh"],
  [
    "the same, as the paper writes it",
    "unwrap-under-max",
    "filtJust . map (unwrapM =<<) = map unwrap . filtJust",
    "hhxhhhhh",
  ],
  ["another law", "max-by-map", "map-fusion", "hhhxhhhh"],
  ["the calculation itself", "max-by-map", "lbp-fold", "hhhxhhhh"],
  ["half a hint", "max-by-map", "max-b", "hhhxhhhh"],
  ["a typo in a line", "map unwrap ·", "map unwrp ·", "hhxxhhhh"],
  ["an open bracket", "map unwrap ·", "map (unwrap ·", "hhxxhhhh"],
  ["a last step that is left out", /=\s+\{ fusion-last \}.*/s, "", "hhhhhhh?"],
])("%s is not shown as holding", (_, from, to, states) => {
  expect(signs(edited(from, to))).toEqual([states, undefined]);
});

test("a step that cites a broken lemma does not hold", () => {
  const [left, right] = [
    "filtJust · map (unwrapM =<<) · map parseF · inits",
    "map unwrap · filtJust · map parseF · inits",
  ];
  const text = `lemma mine\n ${left} = ${right}\n ${left} = { } ${right}\n${asAnswerText(lbpFold).replace("unwrap-under-max", "mine")}`;
  const { verdicts, summary } = check(lbpFold, text);
  expect([verdicts.find(({ text }) => text.includes("it cites mine"))?.state, summary]).toEqual([
    "broken",
    expect.stringMatching(/^\d mistakes/),
  ]);
});

test("a broken lemma does not borrow the verdict of a law with the same id", () => {
  const lemma =
    "lemma goal\n parse = unwrapM <=< parseF\n parse = { map-fusion } unwrapM <=< parseF\n";
  expect(signs(check(lbpFold, lemma + asAnswerText(lbpFold)))).toEqual(["xhhhhhhhh", undefined]);
});

test("a lemma between two functions is tested on the pearl's own values, and can be cited", () => {
  const [left, right] = ["map (unwrapM <=< parseF)", "map (unwrapM =<<) · map parseF"];
  const lemma = `lemma mine\n ${left} = ${right}\n ${left} = { def <=<, map-fusion } ${right}\n`;
  const text = lemma + asAnswerText(lbpFold).replace("definition of <=<, map-fusion", "mine");
  expect(signs(check(lbpFold, text))).toEqual(["hhhhhhhhh", lbpFold.statement]);
});

test("a step may be split, through a line that the pearl does not have", () => {
  const main = pearl.laws.find(({ id }) => id === "main-derivation");
  const split = "map-fusion } maxBy size · map head · map (foldr step [Nul]) · tails = { Lemma 2.1";
  expect(edited("map-fusion, scan-lemma", split, main).summary).toContain("lbs = lbsTuned");
});

const lawOf = (id) => pearl.laws.find((law) => law.id === id);

test.each([
  ["lbp-fold", "goal\n 1 = 1\n 1 = { } 1"],
  [
    "lbp-fold",
    "goal\n parse = unwrapM <=< parseF\n parse = { parse-via-forest } unwrapM <=< parseF",
  ],
  [
    "fusion-filt-just-condition",
    asAnswerText(lawOf("fusion-filt-just-condition")).replace(/(stepM|extend) x/g, "$1 '('"),
  ],
  [
    "fusion-filt-just-condition",
    asAnswerText(lawOf("fusion-filt-just-condition")).replace("ms)\n", "ms)\n provided: ms ≠ []\n"),
  ],
])("a proof of something else is not the goal of %s (%#)", (id, text) => {
  expect(check(lawOf(id), text).summary).toMatch(
    /^This holds, but it is not the calculation's goal/,
  );
});

test.each(calculationsOf(pearl))("the goal of $id may be turned round", (law) => {
  const text = asAnswerText(law).replace(/^goal\n {2}(.*?) = (.*)/, "goal\n $2 = $1");
  expect(check(law, text).summary).toMatch(/^✓/);
});

test("a chain that stops early is told how far it has got", () => {
  expect(edited(/=\s+\{ inits-fold.*/s, "").summary).toBe(
    "No step is wrong. The chain has got as far as step 4 of 8, and has still to reach head · foldr step [Nul].",
  );
});

test("without its premise, a calculation shows what breaks", () => {
  const { verdicts } = edited(/provided.*/, "", lawOf("fusion-last-condition"));
  expect(verdicts.filter(({ state }) => state === "broken").map(({ text }) => text)).toContainEqual(
    expect.stringContaining("extend-empty is cited where its side condition fails"),
  );
});

test("a lemma is judged even if nothing gives values for its inputs", () => {
  const [left, right] = ["map parse . concat", "concat . map (map parse)"];
  const law = lawOf("prefix-suffix");
  const lemma = `lemma mine\n ${left} = ${right}\n ${left} = { map-concat } ${right}\n`;
  expect(signs(check(law, lemma + asAnswerText(law)))).toEqual(["hhhhhh", law.statement]);
  expect(signs(check(law, lemma.replace("map-concat", "map-fusion") + asAnswerText(law)))[0]).toBe(
    "xhhhhh",
  );
});

test.each([
  ["fusion-last-condition", /\[t\]/g, "(t : [])"],
  ["fusion-last-condition", /\[Nul\]/g, "(Nul : [])"],
  ["extend-filt-just", /\[t\]/g, "(t : [])"],
  ["lbp-fold", /\[Nul\]/g, "(Nul : [])"],
  ["fusion-parse-forest-condition", /\[Nul\]/g, "(Nul : [])"],
  ["main-derivation", /\[Nul\]/g, "(Nul : [])"],
  ["main-derivation", /prF⁻¹/g, "prF^-1"],
])("in %s, %s may be typed as %s", (id, from, to) => {
  expect(edited(from, to, lawOf(id)).summary).toMatch(/^✓/);
});

test("in the exercise, one of two right hints is unfinished, and no hint is given away", () => {
  const law = lawOf("prefix-suffix");
  const second = (hints) => {
    const text = asAnswerText(law, "goal", true).replace("?", "segments").replace("?", hints);
    return check(law, text, true).verdicts[1];
  };
  for (const hint of ["map-concat", "map-fusion"])
    expect(second(hint)).toMatchObject({
      state: "open",
      text: expect.stringContaining("something more is needed"),
    });
  expect(second("max-by-map")).toMatchObject({
    state: "broken",
    text: expect.not.stringContaining("would give"),
  });
});
