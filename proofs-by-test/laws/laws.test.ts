import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { furtherLaws } from "../../laws/general/all.ts";
import { spelt } from "../../laws/kit/checks/check.ts";
import { hintName, stepName } from "../../laws/kit/checks/law.ts";
import { depthOf, search } from "../../laws/kit/checks/search.ts";
import { MS } from "../../laws/kit/checks/tally.ts";
import { tooCostly } from "../../laws/kit/checks/verify.ts";
import { laws } from "../../laws/pearl.ts";
import { paperNotation as notation } from "../../laws/vocabulary/notation.ts";
import { excessOf } from "../../tools/views/cost.ts";

// These tests expect every case to run. A search tries no larger case once one is slow, which depends
// on the machine. So here its only limit is the longest one, which is there to stop a hang.
const usual = { ...MS };
beforeAll(() => {
  MS.slow = MS.limit = MS.limitIfAskedFor;
});
afterAll(() => {
  Object.assign(MS, usual);
});

const holds = { counterexample: null, problem: null };

/** So that a failure says where to look. The law's id comes before it, from `describe`. */
function titleOf({ checks, steps }, i) {
  if (!steps[i]) return spelt(checks[i]);
  const hints = [...new Set(steps[i].hints.map(hintName))].join(", ");
  return `${stepName(steps, i)}, by { ${hints} }: ${spelt(steps[i])}`;
}

test("a step's title gives its number, its case and its hint", () => {
  const law = laws.find(({ id }) => id === "fusion-last-condition");
  expect(titleOf(law, 1)).toMatch(/^step 2 of the case x = '\)', by \{ last-map \}: last /);
});

// A program that has become slow would take minutes on a large input, so then none is tried.
const isSlow = tooCostly(laws).length > 0;

for (const law of [...laws, ...furtherLaws]) {
  describe(law.id, () => {
    for (const [i, check] of law.checks.entries()) {
      const title = titleOf(law, i);
      if (law.kind === "false claim") {
        test(`refuted: ${title}`, () => {
          const report = search(check, { notation });
          expect(report.problem).toBeNull();
          expect(report.counterexample).not.toBeNull();
        });
        continue;
      }
      if (check.growth) {
        test(`measured: ${title}`, () => {
          const { problem, measured } = search(check);
          expect({ problem, ...excessOf(measured) }).toEqual({ problem: null });
          expect(measured.sizes).toEqual(check.growth.sizes);
        });
        continue;
      }
      test(`exhaustive: ${title}`, () => {
        const report = search(check, { notation }, ["exhaustive"]);
        expect(report).toMatchObject(holds);
        if (check.effort.runs > 0 && !check.domain.flat)
          expect(report.exhaustive.size).toBe(depthOf(check));
      });
      if (check.effort.runs === 0) continue;
      test.skipIf(isSlow && check.effort.size > 300)(`random: ${title}`, () => {
        const report = search(check, { notation }, ["random"]);
        expect(report).toMatchObject({ ...holds, random: { cases: check.effort.runs } });
        if (!check.domain.flat)
          expect(report.random.size).toBeGreaterThanOrEqual(0.9 * check.effort.size);
      });
    }
  });
}
