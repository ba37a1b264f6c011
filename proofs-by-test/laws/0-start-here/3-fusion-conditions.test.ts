/**
 * Theorem 2.2, fold fusion, and its three uses in §5
 *
 *     h · foldr f e = foldr g (h e),  if h (f x y) = g x (h y)
 *
 * The condition lets h move inwards past one f, which becomes a g. Repeating that takes h all the way
 * to e. Each y on the way is a result of the fold, so those are the only ys that are tried here.
 * §5 starts from inits, which is a fold, and fuses three functions into it in turn.
 */

import fc from "fast-check";
import { expect, test } from "vitest";
import { extend } from "../../../derived/extend.ts";
import { parseF, stepM } from "../../../derived/parse-forest.ts";
import { one } from "../../../derived/stack.ts";
import { step } from "../../../derived/step.ts";
import { inits, last } from "../../../spec/list.ts";
import { bind, filtJust, Just } from "../../../spec/maybe.ts";
import { Nul } from "../../../spec/tree.ts";

// The step of each fold. The g of one fusion is the f of the next, and the last g is `step`.
const initsStep = (x, xss) => [[], ...xss.map((xs) => [x, ...xs])];
const parsesStep = (x, ms) => [Just(one(Nul)), ...ms.map((m) => bind(m, (ts) => stepM(x, ts)))];
const forestsStep = (x, tss) => [one(Nul), ...extend(x, tss)];

test("map parseF ([] : map (x:) xss) = Just [Nul] : map (>>= stepM x) (map parseF xss)", () => {
  forAllStrings((xs) => {
    const xss = inits(xs);
    for (const x of "()")
      expect(initsStep(x, xss).map(parseF)).toEqual(parsesStep(x, xss.map(parseF)));
  });
});

test("filtJust (Just [Nul] : map (>>= stepM x) ms) = [Nul] : extend x (filtJust ms)", () => {
  forAllStrings((xs) => {
    const ms = inits(xs).map(parseF);
    for (const x of "()") expect(filtJust(parsesStep(x, ms))).toEqual(forestsStep(x, filtJust(ms)));
  });
});

// This one is false of some lists, such as [[Nul, Nul], [Nul]]. It holds of the fold's own results,
// because in those no forest has more trees than the last one.
test("last ([Nul] : extend x tss) = step x (last tss)", () => {
  forAllStrings((xs) => {
    const tss = filtJust(inits(xs).map(parseF));
    for (const x of "()") expect(last(forestsStep(x, tss))).toEqual(step(x, last(tss)));
  });
});

/** Tries a claim on every string of up to 8 parentheses, and then on 100 longer random ones. */
function forAllStrings(claim) {
  const strings = [[]];
  for (const xs of strings) {
    claim(xs);
    if (xs.length < 8) strings.push([...xs, "("], [...xs, ")"]);
  }
  const longer = fc.array(fc.constantFrom("(", ")"), { minLength: 9, maxLength: 40, size: "max" });
  fc.assert(fc.property(longer, claim), { seed: 2021, numRuns: 100 });
}
