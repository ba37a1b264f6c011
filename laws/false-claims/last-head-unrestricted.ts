import { one } from "../../derived/stack.ts";
import { Nul } from "../../spec/tree.ts";
import { ascending } from "../5-fusion/forests-ascending.ts";
import { headOfLast, lastHead } from "../5-fusion/last-head.ts";
import { steep } from "../general/effort.ts";
import { equal, equation, falseClaim, forAll, USUAL_EFFORT } from "../kit/index.ts";
import { ascendingForestLists, forestLists } from "../vocabulary/domains.ts";
import { chooseLargest } from "../vocabulary/terms.ts";

const claim = equation(chooseLargest, headOfLast);

export const lastHeadUnrestricted = falseClaim({
  id: "last-head-unrestricted",
  section: "5",
  statement: `${claim.claim}, on any non-empty list`,
  why: `The paper claims this only in context, and the context is needed. Even ascending lengths are
    not enough: the forests must be those of the prefixes of one string.`,
  repair: { text: "Claim it only of results of filtJust · map parseF · inits.", law: lastHead },
  checks: [
    forAll(forestLists, claim, steep(USUAL_EFFORT)),
    forAll(
      ascendingForestLists,
      {
        ...claim,
        given: {
          text: "the list starts with [Nul] and ascends",
          holds: (tss) => equal(tss[0], one(Nul)) && ascending.holds(tss),
        },
      },
      steep(USUAL_EFFORT),
    ),
  ],
});
