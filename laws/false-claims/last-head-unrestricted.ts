import { headOfLast, lastHead } from "../5-fusion/last-head.ts";
import { steep } from "../general/effort.ts";
import { head } from "../general/terms.ts";
import { differs, equals, equation, falseClaim, forAll, nil, USUAL_EFFORT } from "../kit/index.ts";
import { chooseLargest } from "../vocabulary/terms.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";
import { tss } from "../vocabulary/ascending.ts";
import { ascending } from "../vocabulary/ascending.ts";

const [left, right] = [chooseLargest(tss), headOfLast(tss)];

export const lastHeadUnrestricted = falseClaim({
  id: "last-head-unrestricted",
  section: "5",
  why: `The paper claims this only in context, and the context is needed. Even ascending lengths are
    not enough: the forests must be those of the prefixes of one string.`,
  repair: { text: "Claim it only of results of filtJust · map parseF · inits.", law: lastHead },
  checks: [
    forAll(equation(left, right, differs(tss, nil)), steep(USUAL_EFFORT)),
    forAll(equation(left, right, equals(head(tss), one(Nul)), ascending(tss)), steep(USUAL_EFFORT)),
  ],
});
