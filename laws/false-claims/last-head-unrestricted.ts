/**
 * last-head-unrestricted: §5, a false claim
 *
 *     unwrap (maxBy (size · unwrap) tss) = head (last tss)
 *     provided: tss ≠ []
 *
 * For what is true instead, see last-head.ts.
 *
 * False.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { lastHead } from "../5-fusion/last-head.ts";
import { steep } from "../general/effort.ts";
import { head, last, maxBy } from "../general/terms.ts";
import {
  compose,
  differs,
  type Expression,
  equals,
  equation,
  falseClaim,
  forAll,
  nil,
  type Pointwise,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { ascending, tss } from "../vocabulary/ascending.ts";
import * as stack from "../vocabulary/stacks.ts";
import { one } from "../vocabulary/stacks.ts";
import { size, unwrap } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";

const statement = (...premises: Expression<boolean>[]): Pointwise =>
  equation(unwrap(maxBy(compose(size, unwrap))(tss)), stack.head(last(tss)), ...premises);

export const lastHeadUnrestricted = falseClaim({
  id: "last-head-unrestricted",
  section: "5",
  why: `The paper claims this only in context, and the context is needed. Even ascending lengths are
    not enough: the forests must be those of the prefixes of one string.`,
  repair: { text: "Claim it only of results of filtJust · map parseF · inits.", law: lastHead },
  checks: [
    forAll(statement(differs(tss, nil)), steep(USUAL_EFFORT)),
    forAll(statement(equals(head(tss), one(Nul)), ascending(tss)), steep(USUAL_EFFORT)),
  ],
});
