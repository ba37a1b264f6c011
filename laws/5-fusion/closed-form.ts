/**
 * closed-form: §5, a law
 *
 *     filtJust · map parseF · inits = prefixes · foldr step [Nul]
 *
 * Tested with it:
 *
 *   condition  prefixes (step x ts) = [Nul] : extend x (prefixes ts)
 *   last       last (prefixes ts) = ts
 *
 * Names that the paper does not have:
 *
 *   `prefixes ts` parses each prefix of the text `prF ts`, and lists the forests
 *     of those that parse. It equals `filtJust (map parseF (inits (prF ts)))`.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import type { Paren } from "../../spec/parens.ts";
import { quadratic } from "../general/effort.ts";
import { filtJust, foldr, inits, last, map } from "../general/terms.ts";
import { compose, cons, equation, forAll, law, USUAL_EFFORT } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { one } from "../vocabulary/stacks.ts";
import { extend, parseF, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ts, x } from "../vocabulary/variables.ts";
import { fusionLast } from "./fusion-last.ts";
import { prefixes } from "./prefixes.ts";

const statement = equation(
  compose(filtJust<Forest>, map(parseF), inits<Paren>),
  compose(prefixes, foldr(step, one(Nul))),
);

export const closedForm = law({
  id: "closed-form",
  section: "5",
  why: `Figure 1 in closed form: the last forest determines the whole list of forests. First come the
    single trees that its head starts with, each larger than the one before. Then come the forests
    of its tail, each behind the head. A forest is also the last of its own prefixes, so the list
    meets the premise of last-head. The lemmas fold-prefixes and last-prefixes prove these two facts.`,
  uses: [fusionLast],
  checks: [
    forAll(strings, statement, quadratic),
    {
      role: "condition",
      ...forAll(
        equation(prefixes(step(x, ts)), cons(one(Nul), extend(x, prefixes(ts)))),
        USUAL_EFFORT,
      ),
    },
    { role: "last", ...forAll(equation(last(prefixes(ts)), ts)) },
  ],
});
