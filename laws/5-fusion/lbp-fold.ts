/**
 * lbp-fold: §5, a calculation
 *
 *     maxBy size · filtJust · map parse · inits
 *   =   { parse-via-forest }
 *     maxBy size · filtJust · map (unwrapM <=< parseF) · inits
 *   =   { definition of <=<, map-fusion }
 *     maxBy size · filtJust · map (unwrapM =<<) · map parseF · inits
 *   =   { unwrap-under-max }
 *     maxBy size · map unwrap · filtJust · map parseF · inits
 *   =   { max-by-map }
 *     unwrap · maxBy (size · unwrap) · filtJust · map parseF · inits
 *   =   { inits-fold, fusion-parse-forest }
 *     unwrap · maxBy (size · unwrap) · filtJust
 *       · foldr (λx tss → Just [Nul] : map (>>= stepM x) tss) [Just [Nul]]
 *   =   { fusion-filt-just }
 *     unwrap · maxBy (size · unwrap)
 *       · foldr (λx tss → [Nul] : extend x tss) [[Nul]]
 *   =   { last-head }
 *     head · last · foldr (λx tss → [Nul] : extend x tss) [[Nul]]
 *   =   { fusion-last }
 *     head · foldr step [Nul]
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { parseViaForest } from "../4-inversion/parse-via-forest.ts";
import { kleisliClauses } from "../general/clauses.ts";
import { initsFold } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { maxByMap } from "../general/max-by-map.ts";
// biome-ignore format: one line
import { bound, filtJust, foldr, inits, Just, kleisli, last, map, maxBy } from "../general/terms.ts";
import { calculation, compose, cons, lambda, list } from "../kit/index.ts";
import { head, one } from "../vocabulary/stacks.ts";
// biome-ignore format: one line
import { bindStepM, extend, parse, parseF, size, step, unwrap, unwrapM } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { type Forest, type Paren, type Tree, tss, tssM, x } from "../vocabulary/variables.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLast } from "./fusion-last.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { lineTests } from "./fusions.samples.ts";
import { lastHead } from "./last-head.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

/**
 * The eight steps are those of the paper's §5, but for one hint: `unwrap-under-max` replaces one that is false.
 *
 * `from` is the first line, and each step gives its hints (`by`) and the next line (`to`). A hint is a law
 * or a definition. `law.at(f, g)` is a law with f and g put for its variables, and `law.at()` one as it stands.
 *
 *     compose(f, g)   f · g        bound(f)       (f =<<)          one(Nul)   the forest [Nul]
 *     kleisli(f, g)   f <=< g      bindStepM(x)   (>>= stepM x)    tssM       tss, as a list of Maybe Forest
 */
export const lbpFold = calculation({
  id: "lbp-fold",
  section: "5",
  why: `This is the heart of the paper: the longest balanced prefix is the head of one fold. The
    first four steps are the calculation that opens §5. The other four join up the rest of that
    section: two fusions get the forests of all prefixes from one fold, the best tree is the head of
    the last of them, and a third fusion keeps only that forest.`,
  from: compose(maxBy(size), filtJust<Tree>, map(parse), inits<Paren>),
  steps: [
    {
      // A string is balanced when its forest is a single tree.
      by: [parseViaForest.at()],
      to: compose(maxBy(size), filtJust<Tree>, map(kleisli(unwrapM, parseF)), inits<Paren>),
    },
    {
      // `kleisliClauses` is the definition of <=<.
      by: [kleisliClauses, mapFusion.at(bound(unwrapM), parseF)],
      to: compose(maxBy(size), filtJust<Tree>, map(bound(unwrapM)), map(parseF), inits<Paren>),
    },
    {
      // The paper's hint is `filtJust · map (unwrapM =<<) = map unwrap · filtJust`, which is false:
      // where the left drops a forest of several trees, the right gives Nul. So we cite the same equation
      // with `maxBy size` in front of both sides. It is true, as an extra Nul does not change the maximum.
      by: [unwrapUnderMax.at()],
      to: compose(maxBy(size), map(unwrap), filtJust<Forest>, map(parseF), inits<Paren>),
    },
    {
      // maxBy f · map g = g · maxBy (f · g)
      by: [maxByMap.at(size, unwrap)],
      to: compose(
        unwrap,
        maxBy(compose(size, unwrap)),
        filtJust<Forest>,
        map(parseF),
        inits<Paren>,
      ),
    },
    {
      // The first fusion. parseF is a fold, so each parse comes from an earlier one by one stepM.
      by: [initsFold.at<Paren>(), fusionParseForest.at()],
      to: compose(
        unwrap,
        maxBy(compose(size, unwrap)),
        filtJust<Forest>,
        foldr(
          lambda([x, tssM], cons(Just(one(Nul)), map(bindStepM(x))(tssM))),
          list(Just(one(Nul))),
        ),
      ),
    },
    {
      // The second fusion. A Nothing stays Nothing, so it can be dropped at once.
      by: [fusionFiltJust.at()],
      to: compose(
        unwrap,
        maxBy(compose(size, unwrap)),
        foldr(lambda([x, tss], cons(one(Nul), extend(x, tss))), list(one(Nul))),
      ),
    },
    {
      // The paper argues this from Figure 1: the head of the last forest is the longest balanced prefix.
      by: [lastHead.at()],
      to: compose(
        head<Tree>,
        last<Forest>,
        foldr(lambda([x, tss], cons(one(Nul), extend(x, tss))), list(one(Nul))),
      ),
    },
    {
      // The third fusion. The forests ascend in length, so the new last one depends only on the old.
      by: [fusionLast.at()],
      to: compose(head<Tree>, foldr(step, one(Nul))),
    },
  ],
  ...lineTests, // which strings to run the lines on
});
