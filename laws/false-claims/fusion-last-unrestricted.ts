/**
 * fusion-last-unrestricted: §5, a false claim
 *
 *     last ([Nul] : extend x tss) = step x (last tss)
 *     provided: tss ≠ []
 *
 * For what is true instead, see fusion-last.ts.
 *
 * False.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { fusionLast } from "../5-fusion/fusion-last.ts";
import { steep } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { cons, differs, equation, falseClaim, forAll, nil, USUAL_EFFORT } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { extend, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { tss, x } from "../vocabulary/variables.ts";

const statement = equation(
  last(cons(one(Nul), extend(x, tss))),
  step(x, last(tss)),
  differs(tss, nil),
);

export const fusionLastUnrestricted = falseClaim({
  id: "fusion-last-unrestricted",
  section: "5",
  why: `Theorem 2.2 as printed asks for the fusion condition on every list, and here it fails. The
    paper rightly appeals to the order of the forests, which takes a stronger form of the theorem.`,
  repair: { text: "Fuse under the invariant that the lengths ascend.", law: fusionLast },
  checks: [forAll(statement, steep(USUAL_EFFORT))],
});
