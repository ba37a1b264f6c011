/**
 * prf-third-clause: §4, a calculation
 *
 *     prF (Bin t u : ts)
 *   =   { definition of prF, definition of pr, append-assoc }
 *     "(" ++ pr t ++ ")" ++ pr u ++ ")" ++ prF ts
 *   =   { definition of prF, definition of (++) }
 *     '(' : prF (t : u : ts)
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Paren } from "../../spec/parens.ts";
import { appendAssoc } from "../general/append-assoc.ts";
import { appendClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { joined } from "../general/terms.ts";
import { calculation, cons } from "../kit/index.ts";
import { text } from "../kit/internal.ts";
import { prClauses, prFClauses } from "../vocabulary/clauses.ts";
import * as stack from "../vocabulary/stacks.ts";
import { OPEN, pr, prF } from "../vocabulary/terms.ts";
import { Bin } from "../vocabulary/trees.ts";
import { t, ts, u } from "../vocabulary/variables.ts";
import { prfInductive } from "./prf-inductive.ts";

export const prfThirdClause = calculation({
  id: "prf-third-clause",
  section: "4",
  why: `The third clause of the inductive prF is calculated, for a tail that is not empty. The paper
    rebrackets (++) and works out "(" ++ … in silence; here both are cited.`,
  after: [prfInductive],
  effort: small,
  from: prF(stack.cons(Bin(t, u), ts)),
  steps: [
    {
      by: [prFClauses, prClauses, appendAssoc],
      to: joined(text<Paren>("("), pr(t), text(")"), pr(u), text(")"), prF(ts)),
    },
    {
      by: [prFClauses, appendClauses],
      to: cons(OPEN, prF(stack.cons(t, stack.cons(u, ts)))),
    },
  ],
});
