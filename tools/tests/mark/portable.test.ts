/** The homework page has the task as data. On every answer that we have, it must say what the command says. */

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as homework from "../../../docs/homework/task.ts";
import * as kit from "../../../laws/kit/index.ts";
import * as exercise8 from "../../exercises/given.ts";
import * as exercise9 from "../../exercises/given-step.ts";
import { toPortable } from "../../mark/portable.ts";
import { taskOf } from "../../mark/task.ts";
import { asAnswerText } from "../../reader/write.ts";
import { marked } from "../support/marking.ts";

const read = (path) => readFileSync(path, "utf8");
const COURSE = "tools/tests/support/course";

// `marked` compares the two, so every other test of a text does this as well.
test.each(readdirSync(COURSE))(
  "the answers to %s get the verdicts in their names",
  async (name) => {
    const task = taskOf(await import(`../support/course/${name}/task.ts`));
    const files = readdirSync(`${COURSE}/${name}`).filter((file) => file.endsWith(".txt"));
    expect(files.map((file) => marked(task, read(`${COURSE}/${name}/${file}`)).verdict)).toEqual(
      files.map((file) => file.split("-")[0]),
    );
  },
);

test.each([
  ["docs/homework/answer.txt", homework, "pass"],
  ["proofs-by-test/exercises/solution-8.txt", exercise8, "pass"],
  ["proofs-by-test/exercises/solution-9.txt", exercise9, "pass"],
])("%s gets the same verdict on the page", (path, task, verdict) => {
  expect(marked(taskOf(task), read(path)).verdict).toBe(verdict);
});

test("neither the teacher's code nor the teacher's proofs travel", () => {
  const { xs, reverse, reverseClauses, length, lengthClauses } = homework;
  const secret = kit.named("detour", (ns) => ns.filter(() => "in the code"));
  const unfold = kit.clauses(kit.equation(secret(xs), xs));
  const lemma = kit.calculation({
    id: "given",
    from: length(reverse(kit.nil)),
    steps: [
      { by: [reverseClauses, unfold], to: length(secret(kit.nil)) },
      { by: [unfold, lengthClauses], to: 0 },
    ],
  });
  const table = kit.constant("table", { key: "in a constant" });
  const json = JSON.stringify(toPortable(taskOf({ ...homework, lemma, table })));
  expect([json, asAnswerText(lemma)]).toEqual([
    expect.stringContaining("given"),
    expect.stringContaining("detour"),
  ]);
  expect(json).not.toMatch(/detour|in the code|in a constant|toReversed|task\.ts/);
});
