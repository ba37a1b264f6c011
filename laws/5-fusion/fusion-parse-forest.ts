/**
 * fusion-parse-forest: §5, a law
 *
 *     map parseF · foldr (λx xss → [] : map (x:) xss) [[]]
 *       = foldr (λx tss → Just [Nul] : map (>>= stepM x) tss) [Just [Nul]]
 *
 * It rests on these, which are tested too:
 *
 *   base       map parseF [[]] = [Just [Nul]]
 *   condition  map parseF ([] : map (x:) xss)
 *                = Just [Nul] : map (>>= stepM x) (map parseF xss)
 *                calculated in fusion-parse-forest-condition.ts
 *
 * A plain test of it: proofs-by-test/laws/0-start-here/3-fusion-conditions.test.ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { forestParsers } from "../4-inversion/forest-parsers.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { initsFold } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { Just, map } from "../general/terms.ts";
import { cons, lambda, law, list, nil } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, parseF } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { type Paren, tssM as tss, x, xss } from "../vocabulary/variables.ts";
import { fusionParseForestCondition } from "./fusion-parse-forest-condition.ts";
import { firstFusionTests } from "./fusions.samples.ts";

/**
 * The first of §5's three fusions, which fuses `map parseF` with `inits`. `fuse` applies Theorem 2.2,
 * `h · foldr f e = foldr g (h e)`, and gives checks of the conclusion and of the theorem's premises.
 * In code, `one(Nul)` is the forest [Nul], `cons(x)` is `(x:)`, and `bindStepM(x)` is `(>>= stepM x)`.
 */
const fusion = fuse({
  h: map(parseF),
  // f and e. This fold is `inits`.
  from: [lambda([x, xss], cons(nil<Paren>, map(cons(x))(xss))), list(nil<Paren>)],
  // g and h e
  to: [lambda([x, tss], cons(Just(one(Nul)), map(bindStepM(x))(tss))), list(Just(one(Nul)))],
  // The paper's calculation of the fusion condition, h (f x y) = g x (h y)
  condition: fusionParseForestCondition,
  ...firstFusionTests, // which inputs to try
});

export const fusionParseForest = law({
  id: "fusion-parse-forest",
  section: "5",
  why: `The prefixes of x : xs are the empty one, which parses to Just [Nul], and those of xs with x in
    front. Since parseF is a right fold, putting x in front of a string applies stepM x to
    its parse. So the new parses come from the old parses alone, and the prefixes need not be
    built. The same fusion fails for parse, which is not a fold.`,
  uses: [foldrFusion, initsFold, mapFusion, forestParsers],
  ...fusion,
});
