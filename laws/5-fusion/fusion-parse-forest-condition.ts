/**
 * fusion-parse-forest-condition: §5, a calculation
 *
 *     map parseF ([] : map (x:) xss)
 *   =   { definition of map, definition of parseF, map-fusion }
 *     Just [Nul] : map (parseF · (x:)) xss
 *   =   { definition of parseF }
 *     Just [Nul] : map (λxs → parseF xs >>= stepM x) xss
 *   =   { map-fusion }
 *     Just [Nul] : map (>>= stepM x) (map parseF xss)
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Paren } from "../../spec/parens.ts";
import { mapClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { bind, Just, map } from "../general/terms.ts";
import { calculation, compose, cons, lambda, nil } from "../kit/index.ts";
import { parseFClauses } from "../vocabulary/clauses.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, parseF, stepM } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { x, xs, xss } from "../vocabulary/variables.ts";

/**
 * Each step gives its hints (`by`) and the next line (`to`). A hint is a law, or the clauses that
 * define a function. x is a parenthesis, and xss any list of strings. `one(Nul)` is the forest
 * [Nul], and `bindStepM(x)` is `(>>= stepM x)`.
 */
export const fusionParseForestCondition = calculation({
  id: "fusion-parse-forest-condition",
  section: "5",
  why: `This is the condition of the first fusion. It holds because parseF is a right fold: the
    parse of x : xs is the parse of xs, taken through stepM x. The aim is a line in which xss
    occurs only as map parseF xss. What stands around that is the step of the fused fold.`,
  effort: small,
  from: map(parseF)(cons(nil<Paren>, map(cons(x))(xss))),
  steps: [
    {
      by: [mapClauses, parseFClauses, mapFusion], // the paper uses map fusion here without naming it
      to: cons(Just(one(Nul)), map(compose(parseF, cons(x)))(xss)),
    },
    {
      // The paper calls this bound variable ts, but it is a string.
      by: [parseFClauses],
      to: cons(Just(one(Nul)), map(lambda([xs], bind(parseF(xs), stepM(x))))(xss)),
    },
    {
      by: [mapFusion],
      to: cons(Just(one(Nul)), map(bindStepM(x))(map(parseF)(xss))),
    },
  ],
});
