import { describe, expect, test } from "vitest";
import { furtherLaws } from "../../laws/general/all.ts";
import { depthOf, search } from "../../laws/kit/checks/search.ts";
import { laws } from "../../laws/pearl.ts";
import { paperNotation as notation } from "../../laws/vocabulary/notation.ts";

const holds = { counterexample: null, problem: null };

for (const law of [...laws, ...furtherLaws]) {
  describe(law.id, () => {
    for (const check of law.checks) {
      if (law.kind === "false claim") {
        test(`refuted: ${check.claim}`, () => {
          const report = search(check, { notation });
          expect(report.problem).toBeNull();
          expect(report.counterexample).not.toBeNull();
        });
        continue;
      }
      test(`exhaustive: ${check.claim}`, () => {
        const report = search(check, { notation }, ["exhaustive"]);
        expect(report).toMatchObject(holds);
        if (check.effort.runs > 0 && !check.domain.flat)
          expect(report.exhaustive.size).toBe(depthOf(check));
      });
      if (check.effort.runs === 0) continue;
      test(`random: ${check.claim}`, () => {
        const report = search(check, { notation }, ["random"]);
        expect(report).toMatchObject({ ...holds, random: { cases: check.effort.runs } });
        if (!check.domain.flat)
          expect(report.random.size).toBeGreaterThanOrEqual(0.9 * check.effort.size);
      });
    }
  });
}
