/**
 * fusion-filt-just: §5, a law
 *
 *     filtJust
 *       · foldr (λx tss → Just [Nul] : map (>>= stepM x) tss) [Just [Nul]]
 *       = foldr (λx tss → [Nul] : extend x tss) [[Nul]]
 *
 * It rests on these, which are tested too:
 *
 *   base       filtJust [Just [Nul]] = [[Nul]]
 *   condition  filtJust (Just [Nul] : map (>>= stepM x) ms)
 *                = [Nul] : extend x (filtJust ms)
 *                calculated in fusion-filt-just-condition.ts
 *
 * A plain test of it: proofs-by-test/laws/0-start-here/3-fusion-conditions.test.ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { filtJust, Just, map } from "../general/terms.ts";
import { cons, lambda, law, list } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, extend } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { type Forest, tss, tssM, x } from "../vocabulary/variables.ts";
import { fusionFiltJustCondition } from "./fusion-filt-just-condition.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { secondFusionTests } from "./fusions.samples.ts";

/**
 * The second of §5's three fusions. The fold on the left gives `parseF` of each prefix, and the one on
 * the right keeps only the forests. For the prefixes "", "(" and "()" of "()":
 *
 *     the fold on the left     [Just [Nul], Nothing, Just [Bin Nul Nul]]
 *     the fold on the right    [[Nul], [Bin Nul Nul]]
 *
 * `fuse` applies Theorem 2.2, `h · foldr f e = foldr g (h e)`, and gives checks of the conclusion and of the
 * theorem's premises. In code, `one(Nul)` is the forest [Nul], `bindStepM(x)` is `(>>= stepM x)`, and `tssM`
 * is the paper's tss where that is a list of `Maybe Forest`.
 */
const fusion = fuse({
  h: filtJust<Forest>,
  // f and e. This fold is `map parseF · inits`, by the first fusion.
  from: [lambda([x, tssM], cons(Just(one(Nul)), map(bindStepM(x))(tssM))), list(Just(one(Nul)))],
  // g and h e
  to: [lambda([x, tss], cons(one(Nul), extend(x, tss))), list(one(Nul))],
  // Our calculation of the fusion condition, h (f x y) = g x (h y)
  condition: fusionFiltJustCondition,
  ...secondFusionTests, // which inputs to try
});

export const fusionFiltJust = law({
  id: "fusion-filt-just",
  section: "5",
  why: `A Nothing stays Nothing whatever character is put in front, so it can be dropped at once
    rather than at the end. On the forests that remain, extend x does what stepM x does to each,
    and leaves out those on which stepM x fails. The paper gives this result without its
    calculation.`,
  uses: [foldrFusion, fusionParseForest],
  ...fusion,
});
