import { expect, test } from "vitest";
import { search } from "../../laws/kit/checks/search.ts";
import { theory } from "../../laws/theory.ts";

test.each(theory.theorems.filter(({ law }) => law.kind === "lemma"))(
  "$id also holds as a test",
  ({ check }) => {
    const report = search(check, { depth: 8, runs: 5, maxSize: 60, notation: theory.notation });
    expect(report).toMatchObject({ counterexample: null, problem: null });
  },
);
