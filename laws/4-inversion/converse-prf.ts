/**
 * converse-prf: §4, a law
 *
 *     prF (foldr step [Nul] (prF ts)) = prF ts
 *
 * It rests on these, which are tested too:
 *
 *   base       prF [Nul] = []
 *   condition  prF (step x ts) = x : prF ts
 *                if x = ')' ∨ length ts > 1
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
