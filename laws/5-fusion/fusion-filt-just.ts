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
 *   also       prefixForests = foldr (λx tss → [Nul] : extend x tss) [[Nul]]
 *   also       forestsStep x tss = [Nul] : extend x tss
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8–12, or
 * as far as 100,000 cases reach, and on random inputs up to about size 100–2,000.
 * The size of an input is its length, or roughly its number of parts if it is
 * nested. `npm run prove` proves the first statement by foldr-fusion, using
 * fusion-filt-just-condition. The plan for that, which leads to any lemmas, is in
 * laws/5-fusion/proofs-of-fusion.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { forestsStep } from "../../derived/extend.ts";
import type { Forest } from "../../derived/forest.ts";
import { costly, quadratic, small, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { filtJust, Just, map } from "../general/terms.ts";
import { cons, equation, forAll, lambda, law, list, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, extend, prefixForests } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ms, parsed, tss, x } from "../vocabulary/variables.ts";
import { fusionFiltJustCondition } from "./fusion-filt-just-condition.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";

/**
 * The second of §5's three fusions. `fuse` takes an instance of Theorem 2.2,
 * `h · foldr f e = foldr g d`, and gives its conclusion, with tests of that and of its premises.
 * The fold on the left is `map parseF · inits`, by the first fusion. `one(Nul)` is the forest [Nul],
 * and `bindStepM(x)` is `(>>= stepM x)`. The paper uses the name tss in both folds: `parsed.tss` is
 * a list of `Maybe Forest`, and `tss` a list of forests.
 */
const fusion = fuse({
  h: filtJust<Forest>,
  from: [
    lambda([x, parsed.tss], cons(Just(one(Nul)), map(bindStepM(x))(parsed.tss))),
    list(Just(one(Nul))),
  ],
  to: [lambda([x, tss], cons(one(Nul), extend(x, tss))), list(one(Nul))],
  condition: fusionFiltJustCondition,
  // The conclusion is tested on strings of parentheses, and the condition on any x and any list ms
  // of `Maybe Forest`.
  inputs: strings,
  x,
  y: ms,
  // An effort says how large the random cases are. `quadratic` suits code that takes quadratic time,
  // and `steep` also tries fewer sizes in full, since there are so many small lists of lists.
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
  at: fusion.at,
  checks: [
    ...fusion.checks,
    // `prefixForests` and `forestsStep`, in derived/, are the fused fold and its step, written as
    // ordinary functions.
    forAll(strings, equation(prefixForests, fusion.at().right), costly),
    forAll(
      equation(named("forestsStep", forestsStep)(x, tss), cons(one(Nul), extend(x, tss))),
      small,
    ),
  ],
});
