/**
 * fusion-filt-just: §5, a law
 *
 *     filtJust
 *       · foldr (λx tss → Just [Nul] : map (>>= stepM x) tss) [Just [Nul]]
 *       = foldr (λx tss → [Nul] : extend x tss) [[Nul]]
 *
 * Tested with it:
 *
 *   base       filtJust [Just [Nul]] = [[Nul]]
 *   condition  filtJust (Just [Nul] : map (>>= stepM x) ms)
 *                = [Nul] : extend x (filtJust ms)
 *                calculated in fusion-filt-just-condition.ts
 *
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import { quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { filtJust, Just, map } from "../general/terms.ts";
import { cons, lambda, law, list } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, extend } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ms, parsed, tss, x } from "../vocabulary/variables.ts";
import { fusionFiltJustCondition } from "./fusion-filt-just-condition.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";

/**
 * The second of §5's three fusions: `h · foldr f e = foldr g d`, with `filtJust` for h. The fold on
 * the left gives `parseF` of each prefix, and the one on the right keeps only the forests. For the
 * prefixes "", "(" and "()" of "()":
 *
 *     foldr f e    [Just [Nul], Nothing, Just [Bin Nul Nul]]
 *     foldr g d    [[Nul], [Bin Nul Nul]]
 *
 * `fuse` gives that equation, with tests of it and of what Theorem 2.2 asks for: that d is `h e`, and
 * that `h (f x y) = g x (h y)`.
 */
const fusion = fuse({
  h: filtJust<Forest>,
  // f and e. `one(Nul)` is [Nul], and `bindStepM(x)` is (>>= stepM x). The paper uses the name tss at two
  // types, so there are two variables that print as tss. `parsed.tss` is a list of Maybe Forest.
  from: [
    lambda([x, parsed.tss], cons(Just(one(Nul)), map(bindStepM(x))(parsed.tss))),
    list(Just(one(Nul))),
  ],
  // g and d. This tss is a list of forests.
  to: [lambda([x, tss], cons(one(Nul), extend(x, tss))), list(one(Nul))],
  // The calculation of `h (f x y) = g x (h y)`, and the variables that it has for x and y.
  condition: fusionFiltJustCondition,
  x,
  y: ms,
  // The equation is tested on strings of parentheses, as long as quadratic code can bear. There are far
  // more small lists of forests than small strings, so for the condition `steep` tries fewer sizes in full.
  inputs: strings,
  effort: quadratic,
  conditionEffort: steep(quadratic),
});

export const fusionFiltJust = law({
  id: "fusion-filt-just",
  section: "5",
  why: `A Nothing stays Nothing whatever character is put in front, so it can be dropped at once
    rather than at the end. On the forests that remain, extend x does what stepM x does to each,
    and leaves out those on which stepM x fails. The paper gives this result without its
    calculation.`,
  uses: [foldrFusion, fusionParseForest], // the first fusion gives this one its left side
  ...fusion,
});
