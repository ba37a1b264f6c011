/**
 * extend-empty: §5, a law
 *
 *     extend '(' tss = []
 *       provided tss ≠ [] ∧ ascending tss ∧ last tss = [t]
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8, or as
 * far as 100,000 cases reach, and on random inputs up to about size 100. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on tss, using
 * last-is-longest, forest-length. The plan for that, which leads to any lemmas, is
 * in laws/5-fusion/proofs-of-fusion.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { small } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { fits } from "../kit/builders/operators.ts";
import { equation, forAll, law, nil } from "../kit/index.ts";
import { nonEmptyAscending, tss } from "../vocabulary/ascending.ts";
import { one } from "../vocabulary/stacks.ts";
import { extend, OPEN } from "../vocabulary/terms.ts";
import { t } from "../vocabulary/variables.ts";

export const extendEmpty = law({
  id: "extend-empty",
  section: "5",
  why: `Case (a). The last forest is the longest, so if it is a single tree then all are, and a '('
    drops every one. This is the only place where the order of the forests is needed.`,
  checks: [
    forAll(equation(extend(OPEN, tss), nil, nonEmptyAscending, fits(last(tss), one(t))), small),
  ],
});
