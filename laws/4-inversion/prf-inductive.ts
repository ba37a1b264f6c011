/**
 * prf-inductive: §4, a law
 *
 *     prFInductive = prF
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 20,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Forest } from "../../derived/forest.ts";
import type { Parens } from "../../spec/parens.ts";
import { forestRange } from "../3-forests/forest-range.ts";
import { linear } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { forests } from "../vocabulary/domains.ts";
import { prF, prFInductive } from "../vocabulary/terms.ts";

export const prfInductive = law({
  id: "prf-inductive",
  section: "4",
  why: `The converse theorem wants a function that gives one character a clause. The second clause
    needs a non-empty tail, which the type of forests sees to. The paper calculates the third for a
    non-empty tail only (see prf-third-clause); this law shows that it holds for the empty one too.`,
  uses: [forestRange],
  checks: [
    forAll(
      forests,
      equation(named<(ts: Forest) => Parens>("prFInductive", prFInductive), prF),
      linear,
    ),
  ],
});
