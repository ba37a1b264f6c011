import { expect, test } from "vitest";
import { inOrder } from "../../laws/kit/proof.ts";
import { search } from "../../laws/kit/search.ts";
import { theory } from "../../laws/theory.ts";

test.each(inOrder(theory.theorems))("$id also holds as a test", ({ check }) => {
  const report = search(check, { depth: 8, runs: 5, maxSize: 60, notation: theory.notation });
  expect(report).toMatchObject({ counterexample: null, problem: null });
});
