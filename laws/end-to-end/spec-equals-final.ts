import * as tuned from "../../derived/tuned/programs.ts";
import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { sizeFusion } from "../6-sizes/size-fusion.ts";
import { cubic } from "../general/effort.ts";
import { type Pair, pair } from "../general/terms.ts";
import { compose, equation, forAll, id, law, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbs, lbsl, lbslBySizes, lbsSized, shipped } from "../vocabulary/terms.ts";
import { mainDerivation } from "./main-derivation.ts";

const lbslTuned = named("lbslTuned", (xs: Parens): number => tuned.lbsl(xs.join("")));
const lbslSized = named<(xs: Parens) => number>("lbslSized", lbslBySizes);

export const [specified, sized] = [pair(lbs, lbsl), pair(lbsSized, lbslSized)];
const twice = pair(id<Pair<Tree, number>>, id<Pair<Tree, number>>);
const final = pair(shipped, lbslTuned);

export const specEqualsFinal = law({
  id: "spec-equals-final",
  section: "6",
  why: `The two ends, compared directly: whole trees, not only lengths. The calculation already
    implies it. It is here so that a fault in the checker of calculations cannot hide a wrong
    program.`,
  uses: [mainDerivation, sizeFusion],
  code: ["spec/lbs.ts", "derived/sized.ts"],
  checks: [
    forAll(strings, equation(compose(twice, specified), pair(sized, final)), {
      ...cubic,
      depth: 14,
    }),
  ],
});
