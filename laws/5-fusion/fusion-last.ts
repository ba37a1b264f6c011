/**
 * fusion-last: §5, a law
 *
 *     last · foldr (λx tss → [Nul] : extend x tss) [[Nul]] = foldr step [Nul]
 *     provided: in the fusion condition, tss ≠ [] ∧ ascending tss
 *
 * Tested with it:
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
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import { quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { last } from "../general/terms.ts";
import { and, cons, differs, equals, lambda, law, list, nil, not, print } from "../kit/index.ts";
import { ascending, nonEmptyAscending, tss } from "../vocabulary/ascending.ts";
import { strings } from "../vocabulary/domains.ts";
import { one } from "../vocabulary/stacks.ts";
import { extend, single, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { x } from "../vocabulary/variables.ts";
import { forestsAscending } from "./forests-ascending.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLastCondition } from "./fusion-last-condition.ts";

/**
 * The third of §5's three fusions. `fuse` takes an instance of Theorem 2.2,
 * `h · foldr f e = foldr g d`, and gives its conclusion, with tests of that and of its premises.
 * The conclusion holds for every string. Its condition needs an invariant, which the paper's theorem
 * lacks and foldr-fusion.ts adds.
 * The fold on the left is `filtJust · map parseF · inits`, by the second fusion. `one(Nul)` is the
 * forest [Nul].
 */
const fusion = fuse({
  h: last<Forest>,
  from: [lambda([x, tss], cons(one(Nul), extend(x, tss))), list(one(Nul))],
  to: [step, one(Nul)],
  // The fusion condition is false of some lists of forests, but the fold never makes those.
  // `ascending tss` says that no forest has more trees than the one after it. The checks "at first"
  // and "kept" show that this is true of the seed and stays true at each step: extend changes the
  // length of every forest that it keeps by the same amount, and the new first forest is the shortest.
  invariant: and(differs(tss, nil), ascending(tss)),
  condition: fusionLastCondition,
  // The test fails unless it meets each of these: ')', and the paper's cases (a) and (b).
  // `single` says that a forest has exactly one tree.
  cases: [
    equals(x, ")"),
    and(equals(x, "("), single(last(tss))),
    and(equals(x, "("), not(single(last(tss)))),
  ],
  // The conclusion is tested on strings of parentheses, and the condition on any x and any tss that
  // has the invariant.
  inputs: strings,
  x,
  y: tss,
  // An effort says how large the random cases are. `quadratic` suits code that takes quadratic time,
  // and `steep` also tries fewer sizes in full, since there are so many small lists of lists.
  effort: quadratic,
  conditionEffort: steep(quadratic),
});

export const fusionLast = law({
  id: "fusion-last",
  section: "5",
  sideCondition: `in the fusion condition, ${print(nonEmptyAscending)}`,
  why: `The new last forest depends only on the old last forest, so the others need not be kept.
    If extend keeps the last forest, it is still the last. If extend drops it, it was a single
    tree. Then so were all the others, because their lengths ascend, and they are dropped too,
    which leaves only the new [Nul]. That is case (a), the one clause that step has and the step
    of prF⁻¹ lacks.`,
  uses: [foldrFusion, fusionFiltJust, forestsAscending],
  ...fusion,
});
