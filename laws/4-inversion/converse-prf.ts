/**
 * converse-prf: §4, a law
 *
 *     prF (foldr step [Nul] (prF ts)) = prF ts
 *
 * Tested with it:
 *
 *   base       prF [Nul] = []
 *   condition  prF (step x ts) = x : prF ts
 *                if x = ')' ∨ length ts > 1
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 20,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * `npm run prove` proves the first statement by converse-theorem, using
 * converse-prf-base, converse-prf-condition, parsef-complete, inverse-defined,
 * inverse-along. The plan for that, which leads to any lemmas, is in
 * laws/4-inversion/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { converseTheorem } from "../general/converse-theorem.ts";
import { linear } from "../general/effort.ts";
import { invert } from "../general/invert.ts";
import { exceeds } from "../general/numbers.ts";
import { equals, law, or } from "../kit/index.ts";
import { length, one } from "../vocabulary/stacks.ts";
import { partialStep, prFInductive } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ts, x } from "../vocabulary/variables.ts";
import { prfInductive } from "./prf-inductive.ts";

export const conversePrf = law({
  id: "converse-prf",
  section: "4",
  why: `Theorem 4.1 at prF. Each clause of the inductive prF, read backwards, is a clause of step,
    and a shift-reduce parser falls out. This step is partial: '(' needs two trees to join.`,
  uses: [converseTheorem, prfInductive],
  ...invert({
    f: prFInductive,
    base: one(Nul),
    step: partialStep,
    defined: or(equals(x, ")"), exceeds(length(ts), 1)),
    x,
    t: ts,
    effort: linear,
  }),
});
