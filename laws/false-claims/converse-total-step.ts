import { prF } from "../../derived/forest.ts";
import { step } from "../../derived/step.ts";
import { parens } from "../../spec/parens.ts";
import { fusionLast } from "../5-fusion/fusion-last.ts";
import { falseClaim, forAll, record } from "../kit/index.ts";
import { characters, forests } from "../vocabulary/domains.ts";

export const converseTotalStep = falseClaim({
  id: "converse-total-step",
  section: "5",
  why: `The paper does not claim this. §5's total step looks like §4's, but its extra clause throws
    input away, so the converse theorem says nothing about it. That is why §5 has to justify it.`,
  code: ["derived/step.ts"],
  repair: {
    text: "The extra clause comes from fusing last, not from inverting prF.",
    law: fusionLast,
  },
  checks: [
    forAll(record({ x: characters, ts: forests }), {
      claim: "prF (step x ts) = x : prF ts",
      left: ({ x, ts }) => prF(step(x, ts)),
      right: ({ x, ts }) => [x, ...parens(prF(ts))].join(""),
    }),
  ],
});
