/**
 * fusion-parse-forest: §5, a law
 *
 *     map parseF · foldr (λx xss → [] : map (x:) xss) [[]]
 *       = foldr (λx tss → Just [Nul] : map (>>= stepM x) tss) [Just [Nul]]
 *
 * Tested with it:
 *
 *   base       map parseF [[]] = [Just [Nul]]
 *   condition  map parseF ([] : map (x:) xss)
 *                = Just [Nul] : map (>>= stepM x) (map parseF xss)
 *                calculated in fusion-parse-forest-condition.ts
 *   program    map parseF · inits = prefixParses
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8–12, or
 * as far as 100,000 cases reach, and on random inputs up to about size 300–2,000.
 * The size of an input is its length, or roughly its number of parts if it is
 * nested. `npm run prove` proves the first statement by foldr-fusion, using
 * fusion-parse-forest-condition. The plan for that, which leads to any lemmas, is
 * in laws/5-fusion/proofs-of-fusion.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Paren } from "../../spec/parens.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { cubic, quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { initsFold } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { inits, Just, map } from "../general/terms.ts";
import { compose, cons, equation, forAll, lambda, law, list, nil } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, parseF, prefixParses } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { parsed, x, xss } from "../vocabulary/variables.ts";
import { fusionParseForestCondition } from "./fusion-parse-forest-condition.ts";

/**
 * The first of §5's three fusions. `fuse` takes an instance of Theorem 2.2,
 * `h · foldr f e = foldr g d`, and gives its conclusion, with tests of that and of its premises.
 * The fold on the left is `inits` (§2). `one(Nul)` is the forest [Nul], and `bindStepM(x)` is
 * `(>>= stepM x)`. `parsed.tss` is the paper's tss, which here is a list of `Maybe Forest`.
 */
const fusion = fuse({
  h: map(parseF),
  from: [lambda([x, xss], cons(nil<Paren>, map(cons(x))(xss))), list(nil<Paren>)],
  to: [
    lambda([x, parsed.tss], cons(Just(one(Nul)), map(bindStepM(x))(parsed.tss))),
    list(Just(one(Nul))),
  ],
  condition: fusionParseForestCondition,
  // The conclusion is tested on strings of parentheses, and the condition on any x and any list of
  // strings xss.
  inputs: strings,
  x,
  y: xss,
  // An effort says how large the random cases are, and is named for the running time that it suits.
  // The fold on the left copies every prefix at every step, so it is cubic where `inits` itself is
  // quadratic. `steep` tries fewer sizes in full, since there are so many small lists of strings.
  effort: { ...cubic, size: 300 },
  conditionEffort: steep(quadratic),
});

/** `prefixParses`, in derived/, is the fused fold written as an ordinary function. */
const program = equation(compose(map(parseF), inits<Paren>), prefixParses);

export const fusionParseForest = law({
  id: "fusion-parse-forest",
  section: "5",
  why: `The prefixes of x : xs are the empty one, which parses to [Nul], and those of xs with x in
    front. Since parseF is a right fold, putting x in front of a string takes its parse through
    one stepM x. So the new parses come from the old parses alone, and the prefixes need not be
    built. The same fusion fails for parse, which is not a fold.`,
  // converse-domain is the law of §4 which shows that parseF, a fold, is the inverse of prF.
  uses: [foldrFusion, initsFold, mapFusion, converseDomain],
  at: fusion.at,
  checks: [...fusion.checks, { ...forAll(strings, program, quadratic), role: "program" }],
});
