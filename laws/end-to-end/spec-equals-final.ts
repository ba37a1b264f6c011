/**
 * spec-equals-final: §6, a law
 *
 *     ⟨id, id⟩ · ⟨lbs, lbsl⟩ = ⟨⟨lbsSized, lbslSized⟩, ⟨lbsTuned, lbslTuned⟩⟩
 *
 * `npm start` runs both sides of each equation on all inputs up to size 14, or as
 * far as 100,000 cases reach, and on random inputs up to about size 160. The size
 * of an input is its length, or roughly its number of parts if it is nested. The
 * law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Tree } from "../../spec/tree.ts";
import { sizeFusion } from "../6-sizes/size-fusion.ts";
import { cubic } from "../general/effort.ts";
import { type Pair, pair } from "../general/terms.ts";
import { compose, equation, forAll, id, law } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbs, lbsl, lbslSized, lbslTuned, lbsSized, lbsTuned } from "../vocabulary/terms.ts";
import { mainDerivation } from "./main-derivation.ts";

/** `pair(f, g)`, or ⟨f, g⟩, gives both results. The spec is slow, so it runs once and is compared twice. */
const statement = equation(
  compose(pair(id<Pair<Tree, number>>, id<Pair<Tree, number>>), pair(lbs, lbsl)),
  pair(pair(lbsSized, lbslSized), pair(lbsTuned, lbslTuned)),
);

export const specEqualsFinal = law({
  id: "spec-equals-final",
  section: "6",
  why: `The two ends, compared directly: whole trees, not only lengths. The calculation already
    implies it. It is here so that a fault in the checker of calculations cannot hide a wrong
    program.`,
  uses: [mainDerivation, sizeFusion],
  checks: [
    forAll(strings, statement, {
      ...cubic,
      depth: 14,
    }),
  ],
});
