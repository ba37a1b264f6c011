import type { Forest } from "../../derived/forest.ts";
import { quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { last } from "../general/terms.ts";
import { and, equals, law, not, print } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { forestsStep, single, step } from "../vocabulary/terms.ts";
import { x } from "../vocabulary/variables.ts";
import { forestsAscending } from "./forests-ascending.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLastCondition } from "./fusion-last-condition.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";
import { tss } from "../vocabulary/ascending.ts";
import { nonEmptyAscending } from "../vocabulary/ascending.ts";
import { list } from "../kit/index.ts";

export const fusionLast = law({
  id: "fusion-last",
  section: "5",
  sideCondition: `in the fusion condition, ${print(nonEmptyAscending)}`,
  why: `Only the last forest is needed, so only the last is kept, and each character costs constant
    time. The result is the step of prF⁻¹ with one more clause, case (a): on an unmatched '(',
    start again from [Nul].`,
  uses: [foldrFusion, fusionFiltJust, forestsAscending],
  code: ["derived/step.ts"],
  ...fuse({
    h: last<Forest>,
    from: [forestsStep, list(one(Nul))],
    to: [step, one(Nul)],
    invariant: nonEmptyAscending,
    condition: fusionLastCondition,
    cases: [
      equals(x, ")"),
      and(equals(x, "("), single(last(tss))),
      and(equals(x, "("), not(single(last(tss)))),
    ],
    inputs: strings,
    x,
    y: tss,
    effort: quadratic,
    conditionEffort: steep(quadratic),
  }),
});
