/**
 * Whatever lemma the marker accepts must be true on small values, and must not get a false goal a pass.
 * A lemma that is accepted may be cited by later ones. For a long search, set SEARCH_RUNS and SEARCH_SEED.
 */

import { expect, test } from "vitest";
import { gapIn } from "../../../laws/kit/internal.ts";
import { Marker } from "../../mark/marker.ts";
import { taskOf } from "../../mark/task.ts";
import { readAnswer } from "../../reader/answer.ts";
import { counterexampleTo, GIVEN, lemmaMaker, lemmaText, task } from "../support/random-lemmas.ts";

const [RUNS, SEED] = [
  Number(process.env.SEARCH_RUNS ?? 1500),
  Number(process.env.SEARCH_SEED ?? 1),
];

/** The lemma, after the lemmas that it rests on. */
const fileOf = (lemma) =>
  lemma?.argument === undefined ? "" : fileOf(lemma.cites) + lemmaText(lemma);

const given = taskOf(task);

function marked(text, hint) {
  const marker = new Marker(given);
  try {
    const sections = readAnswer(`${text}goal\nx = { ${hint} } 0`, given, marker.calculation);
    if (sections.some(({ mistakes }) => mistakes.length > 0)) return { isAccepted: false };
    const laws = sections.map(({ law }) => law);
    const isAccepted = laws.slice(0, -1).every(({ checks }) => !checks.some(gapIn));
    const isPass = isAccepted && !laws.at(-1).checks.some(gapIn) && !marker.flawIn(laws.slice(-1));
    return { isAccepted, isPass };
  } catch (error) {
    throw new Error(`the marker crashed on\n${text}`, { cause: error });
  }
}

test("the marker accepts only lemmas that are true", () => {
  const makeLemma = lemmaMaker(SEED);
  const [proved, unsound] = [[], []];
  let falseOnes = 0;
  for (let i = 0; i < RUNS; i++) {
    const lemma = { ...makeLemma(GIVEN, proved), hint: `lemma-${i}` };
    const { isAccepted, isPass } = marked(fileOf(lemma), lemma.hint);
    const isFalse = counterexampleTo(lemma) !== undefined;
    if (isFalse) falseOnes++;
    if (isPass || (isAccepted && isFalse)) unsound.push(fileOf(lemma));
    else if (isAccepted && fileOf(lemma).length < 1000) proved.push(lemma);
  }
  expect(unsound).toEqual([]);
  // The search would show nothing if it made only lemmas that are true, or only ones that are refused.
  expect(Math.min(proved.length, falseOnes)).toBeGreaterThan(RUNS / 10);
});
