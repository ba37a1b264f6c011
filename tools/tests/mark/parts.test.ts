/** Each lemma and each case is judged by itself. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { taskOf } from "../../mark/task.ts";
import * as sums from "../support/course/sum/task.ts";
import { marked } from "../support/marking.ts";

const task = taskOf(sums);
const FLAWED = readFileSync("tools/tests/support/course/sum/fail-two-mistakes.txt", "utf8");
const HONEST = FLAWED.replace("{ def sum } sum ys", "{ def ++ } sum ys").replace(
  "(sum ys + sum ys)",
  "(sum xs + sum ys)",
);
const [LEMMA, BASE, STEP] = ["lemma sum-single", "case xs = []", "case xs = x : xs"];

/** The verdict, the parts with a sign each, and the lines of all the flaws. */
function summary(text) {
  const { verdict, parts, flaws } = marked(task, text);
  const signed = parts.map(({ name, verdict }) => `${verdict === "pass" ? "+" : "-"}${name}`);
  return [verdict, signed.join(" "), flaws.map(({ position }) => position.line)];
}

const citingLemma = HONEST.replace(
  "} sum [] + sum ys",
  "} sum [] + sum ys = { sum-single } sum [] + sum [sum ys] = { sum-single } sum [] + sum ys",
);

// biome-ignore format: each answer is one line
test.each([
  ["no mistake", HONEST, "pass", `+${LEMMA} +${BASE} +${STEP}`, []],
  ["two mistakes", FLAWED, "fail", `+${LEMMA} -${BASE} -${STEP}`, [11, 17, 18]],
  ["a lemma and no goal", HONEST.replace(/goal.*/s, ""), "fail", `+${LEMMA} -goal`, [4]],
  ["nothing", "", "fail", "-goal", [1]],
  ["a typing slip", HONEST.replace("x + sum (xs", "x + smu (xs"), "fail", `+${LEMMA} +${BASE} -${STEP}`, [16]],
  ["slips in a first line and in a later hint", HONEST.replace("sum ([] ++", "sum ([] +++").replace("def sum, arithmetic } sum []", "def smu } sum []"), "fail", `+${LEMMA} -${BASE} +${STEP}`, [10, 12]],
  ["a slip in a heading", HONEST.replace("case []", "case [ "), "fail", `+${LEMMA} -case with an unreadable heading +${STEP}`, [9]],
  ["a missing case and a slip", HONEST.replace(/case \[\].*?(?=case)/s, "").replace("IH", "HI"), "fail", `+${LEMMA} -${STEP} -goal`, [7, 12]],
  ["two chains that stop short", HONEST.replace(/= \{ def sum, arithmetic \} sum.*/g, ""), "fail", `+${LEMMA} -${BASE} -${STEP}`, [11, 17]],
  ["a wrong lemma that is not used", HONEST.replace("def sum, arithmetic } x", "def sum } x"), "pass", `-${LEMMA} +${BASE} +${STEP}`, [4]],
  ["a wrong lemma that is used", citingLemma.replace("def sum, arithmetic } x", "def sum } x"), "fail", `-${LEMMA} -${BASE} +${STEP}`, [4]],
  ["an unreadable lemma that is used", citingLemma.replace("sum [x] = x", "smu [x] = x"), "fail", `-${LEMMA} -${BASE} +${STEP}`, [3]],
  ["a proof of something else", "goal\n 1 = 1\n 1 = { } 1", "fail", "-goal", [1]],
])("an answer with %s", (_, text, ...expected) => {
  expect(summary(text)).toEqual(expected);
});

test("the message is still that of the first flaw, and each part has its own", () => {
  const { message, parts } = marked(task, FLAWED);
  expect(parts.map((part) => part.message)).toEqual([
    "it holds",
    message,
    expect.stringMatching(/^line 17, column 3: goal, step 2 of the case xs = x : xs/),
  ]);
});
