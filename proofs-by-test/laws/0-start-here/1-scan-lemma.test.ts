/**
 * Lemma 2.1, the scan lemma
 *
 *     map (foldr (⊕) e) · tails = scanr (⊕) e
 *
 * The left side folds each suffix from scratch. But the fold of x : xs is x ⊕ the fold of xs, and
 * xs is the next suffix. So the right side gets each result from its neighbour, in one step.
 */

import fc from "fast-check";
import { expect, test } from "vitest";
import { one } from "../../../derived/stack.ts";
import { step } from "../../../derived/step.ts";
import { foldr, scanr, tails } from "../../../spec/list.ts";
import { Nul } from "../../../spec/tree.ts";

test("Lemma 2.1 holds for any ⊕, e and list", () => {
  const anyOperator = fc.func(fc.integer());
  fc.assert(
    fc.property(anyOperator, fc.integer(), fc.array(fc.integer()), (f, e, xs) => {
      const foldOfEachSuffix = tails(xs).map((suffix) => foldr(f, e, suffix));
      expect(scanr(f, e, xs)).toEqual(foldOfEachSuffix);
    }),
    { seed: 2021 },
  );
});

test("§6 uses it at step and [Nul]: every string of up to 8 parentheses", () => {
  const strings = [[]];
  for (const xs of strings) {
    const foldOfEachSuffix = tails(xs).map((suffix) => foldr(step, one(Nul), suffix));
    expect(scanr(step, one(Nul), xs), xs.join("")).toEqual(foldOfEachSuffix);
    if (xs.length < 8) strings.push([...xs, "("], [...xs, ")"]);
  }
});
