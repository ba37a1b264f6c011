/**
 * prf-inductive: §4, a law
 *
 *     prFInductive = prF
 *
 * Names that the paper does not have:
 *
 *   `prFInductive` is the `prF` of §4, with three clauses that each give at most
 *     one character.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import type { Parens } from "../../spec/parens.ts";
import { forestRange } from "../3-forests/forest-range.ts";
import { linear } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { forests } from "../vocabulary/domains.ts";
import { prF, prFInductive } from "../vocabulary/terms.ts";

/** `prFInductive` is the `prF` of §4, with three clauses that each give at most one character. */
const statement = equation(named<(ts: Forest) => Parens>("prFInductive", prFInductive), prF);

export const prfInductive = law({
  id: "prf-inductive",
  section: "4",
  why: `The converse theorem wants a function that gives one character a clause. The second clause
    needs a non-empty tail, which the type of forests sees to. The paper calculates the third for a
    non-empty tail only (see prf-third-clause); this law shows that it holds for the empty one too.`,
  uses: [forestRange],
  checks: [forAll(forests, statement, linear)],
});
