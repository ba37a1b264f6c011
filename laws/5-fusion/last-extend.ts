/**
 * last-extend: §5, a law
 *
 *     last (extend '(' tss) = Bin t u : ts
 *       provided tss ≠ [] ∧ last tss = t : u : ts
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8, or as
 * far as 100,000 cases reach, and on random inputs up to about size 100. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on tss. The plan for that,
 * which leads to any lemmas, is in laws/5-fusion/proofs-of-fusion.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { small } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { fits } from "../kit/builders/operators.ts";
import { differs, equation, forAll, law, nil } from "../kit/index.ts";
import { tss } from "../vocabulary/ascending.ts";
import { extend, OPEN } from "../vocabulary/terms.ts";
import { Bin_t_u_ts, t_u_ts } from "../vocabulary/variables.ts";

export const lastExtend = law({
  id: "last-extend",
  section: "5",
  why: "Case (b). A last forest of two trees or more is not dropped, so it is still the last.",
  checks: [
    forAll(
      equation(last(extend(OPEN, tss)), Bin_t_u_ts, differs(tss, nil), fits(last(tss), t_u_ts)),
      small,
    ),
  ],
});
