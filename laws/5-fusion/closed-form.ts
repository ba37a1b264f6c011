/**
 * closed-form: §5, a law
 *
 *     filtJust · map parseF · inits = prefixes · foldr step [Nul]
 *
 * Tested with it:
 *
 *   condition  prefixes (step x ts) = [Nul] : extend x (prefixes ts)
 *   last       last (prefixes ts) = ts
 *   largest    unwrap (maxBy (size · unwrap) (prefixes ts)) = head ts
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300–2,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * `npm run prove` proves the first statement by cases, using prefix-forests,
 * fold-prefixes. The plan for that, which leads to any lemmas, is in
 * laws/5-fusion/proofs-of-last-head.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { costly, quadratic } from "../general/effort.ts";
import { foldr, last, maxBy } from "../general/terms.ts";
import { compose, equation, forAll, law } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import { forestsOfPrefixes, forestsStep, size, step, unwrap } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ts, x } from "../vocabulary/variables.ts";
import { fusionLast } from "./fusion-last.ts";
import { prefixes } from "./prefixes.ts";

export const closedForm = law({
  id: "closed-form",
  section: "5",
  why: `Figure 1 in closed form: the last forest determines the whole list of forests. First come the single
    trees that its head starts with, each larger than the one before. Then come the forests of its
    tail, each behind the head. So the largest single tree is that head, which is last/head.`,
  uses: [fusionLast],
  checks: [
    forAll(
      strings,
      equation(forestsOfPrefixes, compose(prefixes, foldr(step, one(Nul)))),
      quadratic,
    ),
    {
      ...forAll(equation(prefixes(step(x, ts)), forestsStep(x, prefixes(ts))), costly),
      role: "condition",
    },
    { ...forAll(equation(last(prefixes(ts)), ts)), role: "last" },
    {
      ...forAll(equation(unwrap(maxBy(compose(size, unwrap))(prefixes(ts))), head(ts)), costly),
      role: "largest",
    },
  ],
});
