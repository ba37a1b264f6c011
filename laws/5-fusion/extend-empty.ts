/**
 * extend-empty: §5, a law
 *
 *     extend '(' tss = []
 *     provided: tss ≠ [] ∧ ascending tss ∧ last tss = [t]
 *
 * Names that the paper does not have:
 *
 *   `ascending tss` says that no forest in tss has more trees than the one after
 *     it.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { small } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { equation, forAll, law, nil } from "../kit/index.ts";
import { fits } from "../kit/internal.ts";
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
