/**
 * last-extend: §5, a law
 *
 *     last (extend '(' tss) = Bin t u : ts
 *     provided: tss ≠ [] ∧ last tss = t : u : ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { small } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { differs, equation, forAll, law, nil } from "../kit/index.ts";
import { fits } from "../kit/internal.ts";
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
