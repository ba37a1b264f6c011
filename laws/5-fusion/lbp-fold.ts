/**
 * lbp-fold: §5, a calculation
 *
 *     maxBy size · filtJust · map parse · inits = head · foldr step [Nul]
 *
 * The calculation:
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
 * The laws that its hints name:
 *
 *   parse-via-forest
 *     parse = unwrapM <=< parseF
 *   map-fusion
 *     map f · map g = map (f · g)
 *   unwrap-under-max
 *     maxBy size · filtJust · map (unwrapM =<<)
 *       = maxBy size · map unwrap · filtJust
 *     provided: any single (filtJust ms), of the input ms
 *   max-by-map
 *     maxBy f · map g = g · maxBy (f · g)
 *     provided: xs ≠ [], of the input xs
 *   inits-fold
 *     inits = foldr (λx xss → [] : map (x:) xss) [[]]
 *   fusion-parse-forest
 *     map parseF · foldr (λx xss → [] : map (x:) xss) [[]]
 *       = foldr (λx tss → Just [Nul] : map (>>= stepM x) tss) [Just [Nul]]
 *   fusion-filt-just
 *     filtJust
 *       · foldr (λx tss → Just [Nul] : map (>>= stepM x) tss) [Just [Nul]]
 *       = foldr (λx tss → [Nul] : extend x tss) [[Nul]]
 *   last-head
 *     unwrap · maxBy (size · unwrap) = head · last
 *     provided: tss ≠ [] ∧ tss = prefixes (last tss), of the input tss
 *   fusion-last
 *     last · foldr (λx tss → [Nul] : extend x tss) [[Nul]] = foldr step [Nul]
 *     provided: in the fusion condition, tss ≠ [] ∧ ascending tss
 *
 * Names that the paper does not have:
 *
 *   `single ts` says that the forest ts has exactly one tree.
 *   `prefixes ts` parses each prefix of `prF ts`, shortest first, and lists the
 *     forests of those that parse.
 *   `ascending tss` says that no forest in tss has more trees than the one after
 *     it.
 *
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { parseViaForest } from "../4-inversion/parse-via-forest.ts";
import { kleisliClauses } from "../general/clauses.ts";
import { quadratic } from "../general/effort.ts";
import { initsFold } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { maxByMap } from "../general/max-by-map.ts";
import {
  bound,
  filtJust,
  foldr,
  inits,
  Just,
  kleisli,
  last,
  map,
  maxBy,
} from "../general/terms.ts";
import { calculation, compose, cons, lambda, list } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import {
  bindStepM,
  extend,
  parse,
  parseF,
  size,
  step,
  unwrap,
  unwrapM,
} from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { parsed, tss, x } from "../vocabulary/variables.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLast } from "./fusion-last.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { lastHead } from "./last-head.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

/**
 * Each step gives its hints (`by`) and the next line (`to`). A hint is a law, or the clauses that
 * define a function. `law.at(…)` is a law at the given functions. `compose(f, g)` is `f · g`,
 * `kleisli(f, g)` is `f <=< g`, `bound(f)` is `(f =<<)`, `bindStepM(x)` is `(>>= stepM x)`, and
 * `one(Nul)` is the forest [Nul]. The paper uses the name tss twice: `parsed.tss` is a list of
 * `Maybe Forest`, and `tss` a list of forests.
 */
export const lbpFold = calculation({
  id: "lbp-fold",
  section: "5",
  why: `This is the heart of the paper: the longest balanced prefix is the head of one fold. The
    first four steps parse each prefix to a forest, and put off taking a tree out of it until the
    end. The next two get the forests of all prefixes from a single fold. The largest single tree
    among them is the head of the last forest, so the final step keeps only that forest.`,
  // Every line is run on strings of parentheses, which are as long as quadratic code can bear.
  over: strings,
  effort: quadratic,
  from: compose(maxBy(size), filtJust<Tree>, map(parse), inits<Paren>),
  steps: [
    {
      // A string is balanced when its forest is a single tree.
      by: [parseViaForest.at()],
      to: compose(maxBy(size), filtJust<Tree>, map(kleisli(unwrapM, parseF)), inits<Paren>),
    },
    {
      by: [kleisliClauses, mapFusion.at(bound(unwrapM), parseF)],
      to: compose(maxBy(size), filtJust<Tree>, map(bound(unwrapM)), map(parseF), inits<Paren>),
    },
    {
      // The paper's hint is `filtJust · map (unwrapM =<<) = map unwrap · filtJust`, which is false:
      // where the left drops a forest of several trees, the right gives Nul. The step is still sound,
      // because an extra Nul does not change the maximum, and the empty prefix always gives a tree.
      // That is its premise: `single` says that a forest has one tree, and parse-empty proves it.
      by: [unwrapUnderMax.at()],
      to: compose(maxBy(size), map(unwrap), filtJust<Forest>, map(parseF), inits<Paren>),
    },
    {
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
          lambda([x, parsed.tss], cons(Just(one(Nul)), map(bindStepM(x))(parsed.tss))),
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
      // The last forest starts with the longest balanced prefix, as any longer prefix that has a
      // forest includes an unmatched ')'. The premise of this law is that tss holds the forests of one
      // string's prefixes. The law closed-form shows that this fold's results meet it.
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
});
