/**
 * Theorem 4.1, the converse of a function, as §4 uses it to turn the printer prF into a parser
 *
 *     if    prF [Nul]       = ""
 *     and   prF (step x ts) = x : prF ts
 *     then  prF (foldr step [Nul] xs) = xs,  for every xs that prF can print
 *
 * The fold starts with a forest that prints as nothing, and each step puts one character in front of
 * what the forest prints. So the final forest prints as the whole string.
 */

import fc from "fast-check";
import { expect, test } from "vitest";
import { prF } from "../../../derived/forest.ts";
import { partialStep } from "../../../derived/prf-inverse.ts";
import { fromList, one } from "../../../derived/stack.ts";
import { foldr } from "../../../spec/list.ts";
import { Bin, Nul } from "../../../spec/tree.ts";

const { tree } = fc.letrec((self) => ({
  tree: fc.oneof(
    { maxDepth: 5 },
    fc.constant(Nul),
    fc.tuple(self("tree"), self("tree")).map(([t, u]) => Bin(t, u)),
  ),
}));
const forestOfAtLeast = (minLength) => fc.array(tree, { minLength }).map(fromList);

test('first premise: prF [Nul] = ""', () => {
  expect(prF(one(Nul))).toBe("");
});

// The step for "(" joins the first two trees, so it is defined only where there are two.
test.each([
  { x: ")", forest: forestOfAtLeast(1) },
  { x: "(", forest: forestOfAtLeast(2) },
])("second premise: prF (step x ts) = x : prF ts, for x = $x", ({ x, forest }) => {
  fc.assert(
    fc.property(forest, (ts) => {
      expect(prF(partialStep(x, ts))).toBe(x + prF(ts));
    }),
    { seed: 2021 },
  );
});

test("conclusion: prF (foldr step [Nul] xs) = xs, for every xs that prF can print", () => {
  fc.assert(
    fc.property(forestOfAtLeast(1).map(prF), (xs) => {
      expect(prF(foldr(partialStep, one(Nul), [...xs]))).toBe(xs);
    }),
    { seed: 2021 },
  );
});
