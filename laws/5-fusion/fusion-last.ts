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
 *   at first   [[Nul]] ≠ [] ∧ ascending [[Nul]]
 *   kept       [Nul] : extend x tss ≠ [] ∧ ascending ([Nul] : extend x tss)
 *                if tss ≠ [] ∧ ascending tss
 *
 * Names that the paper does not have:
 *
 *   `ascending tss` says that no forest in tss has more trees than the one after
 *     it.
 *
 * A plain test of it: proofs-by-test/laws/0-start-here/3-fusion-conditions.test.ts
 *
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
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
 * The third of §5's three fusions, which holds for every string. `fuse` applies Theorem 2.2,
 * `h · foldr f e = foldr g (h e)`, and gives checks of the conclusion and of the theorem's premises.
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
  // the fold makes only such lists: the seed is one ("at first"), and each step gives one ("kept").
  invariant: and(differs(tss, nil), ascending(tss)),
  ...thirdFusionTests, // which inputs to try
});

export const fusionLast = law({
  id: "fusion-last",
  section: "5",
  why: `The new last forest depends only on the old last forest, so the others need not be kept.
    If extend keeps the last forest, it is still the last. If extend drops it, it was a single
    tree. Then so were all the others, because their lengths ascend, and they are dropped too,
    which leaves only the new [Nul]. That is the paper's case (a). It gives step '(' [t] = [Nul],
    the one clause that the step of §4 lacks.`,
  uses: [foldrFusion, fusionFiltJust, forestsAscending],
  ...fusion,
});
