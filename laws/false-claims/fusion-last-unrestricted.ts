import { extend } from "../../derived/extend.ts";
import { one } from "../../derived/stack.ts";
import { step } from "../../derived/step.ts";
import { last } from "../../spec/list.ts";
import { Nul } from "../../spec/tree.ts";
import { fusionLast } from "../5-fusion/fusion-last.ts";
import { steep } from "../general/effort.ts";
import { falseClaim, forAll, record, USUAL_EFFORT } from "../kit/index.ts";
import { characters, forestLists } from "../vocabulary/domains.ts";

export const fusionLastUnrestricted = falseClaim({
  id: "fusion-last-unrestricted",
  section: "5",
  statement: "last ([Nul] : extend x tss) = step x (last tss), on any non-empty list",
  why: `Theorem 2.2 as printed asks for the fusion condition on every list, and here it fails. The
    paper rightly appeals to the order of the forests, which takes a stronger form of the theorem.`,
  code: ["derived/step.ts"],
  repair: { text: "Fuse under the invariant that the lengths ascend.", law: fusionLast },
  checks: [
    forAll(
      record({ x: characters, tss: forestLists }),
      {
        claim: "last ([Nul] : extend x tss) = step x (last tss)",
        left: ({ x, tss }) => last([one(Nul), ...extend(x, tss)]),
        right: ({ x, tss }) => step(x, last(tss)),
      },
      steep(USUAL_EFFORT),
    ),
  ],
});
