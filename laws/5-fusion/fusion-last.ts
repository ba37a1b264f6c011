/**
 * fusion-last: §5, a law
 *
 *     last · foldr (λx tss → [Nul] : extend x tss) [[Nul]] = foldr step [Nul]
 *
 * It rests on these, which are tested too:
 *
 *   base       last [[Nul]] = [Nul]
 *   condition  last ([Nul] : extend x tss) = step x (last tss)
 *                if tss ≠ [] ∧ ascending tss
 *                calculated in fusion-last-condition.ts
 *   invariant  that premise is true of the seed, and stays true at each step
 *
 * Names that the paper does not have:
 *
 *   `ascending tss` says that no forest in tss has more trees than the one after
 *     it.
 *
 * A plain test of it: proofs-by-test/laws/0-start-here/3-fusion-conditions.test.ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { last } from "../general/terms.ts";
import { and, cons, differs, lambda, law, list, nil } from "../kit/index.ts";
import { ascending, tss } from "../vocabulary/ascending.ts";
import { one } from "../vocabulary/stacks.ts";
import { extend, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { type Forest, x } from "../vocabulary/variables.ts";
import { forestsAscending } from "./forests-ascending.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLastCondition } from "./fusion-last-condition.ts";
import { thirdFusionTests } from "./fusions.samples.ts";

/**
 * The third of §5's three fusions. `fuse` applies Theorem 2.2,
 * `h · foldr f e = foldr g (h e)`, and gives checks of the conclusion and of the theorem's premises.
 * The conclusion holds for every string: only the condition needs an invariant.
 * In code, `one(Nul)` is the forest [Nul].
 */
const fusion = fuse({
  h: last<Forest>,
  // f and e. This fold is `filtJust · map parseF · inits`, by the second fusion.
  from: [lambda([x, tss], cons(one(Nul), extend(x, tss))), list(one(Nul))],
  // g and h e
  to: [step, one(Nul)],
  // The fusion condition, h (f x y) = g x (h y), calculated for ')' and for the paper's cases (a) and (b)
  condition: fusionLastCondition,
  // As the paper says, the condition needs tss to be non-empty and in ascending lengths. We add checks that
  // the fold makes only such lists: the seed is one, and each step makes one from another.
  invariant: and(differs(tss, nil), ascending(tss)),
  ...thirdFusionTests, // which inputs to try
});

export const fusionLast = law({
  id: "fusion-last",
  section: "5",
  why: `The new last forest depends only on the old last forest, so the others need not be kept.
    If the last forest survives extend, its extended form is still last. It fails to survive only
    when it is a single tree and x is '('. Then every forest is a single tree, because their lengths
    ascend, so none survives and only the new [Nul] is left. That is the paper's case (a). It gives
    step '(' [t] = [Nul], the one clause that the step of §4 lacks.`,
  uses: [foldrFusion, fusionFiltJust, forestsAscending],
  ...fusion,
});
