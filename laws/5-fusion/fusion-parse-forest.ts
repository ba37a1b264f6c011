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
 *
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Paren } from "../../spec/parens.ts";
import { forestParsers } from "../4-inversion/forest-parsers.ts";
import { cubic, quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { initsFold } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { Just, map } from "../general/terms.ts";
import { cons, lambda, law, list, nil } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, parseF } from "../vocabulary/terms.ts";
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

export const fusionParseForest = law({
  id: "fusion-parse-forest",
  section: "5",
  why: `The prefixes of x : xs are the empty one, which parses to [Nul], and those of xs with x in
    front. Since parseF is a right fold, putting x in front of a string takes its parse through
    one stepM x. So the new parses come from the old parses alone, and the prefixes need not be
    built. The same fusion fails for parse, which is not a fold.`,
  // forest-parsers is the law of §4 which shows that parseF, a fold, is the inverse of prF.
  uses: [foldrFusion, initsFold, mapFusion, forestParsers],
  ...fusion,
});
