import type { Forest } from "../../derived/forest.ts";
import { quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { last } from "../general/terms.ts";
import { and, equals, law, not, print } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { forestsSeed, forestsStep, seed, single, step } from "../vocabulary/terms.ts";
import { column, x } from "../vocabulary/variables.ts";
import { forestsAscending, inOrder } from "./forests-ascending.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLastCondition } from "./fusion-last-condition.ts";

export const fusionLast = law({
  id: "fusion-last",
  section: "5",
  sideCondition: `in the fusion condition, ${print(inOrder)}`,
  why: `Only the last forest is needed, so only the last is kept, and each character costs constant
    time. The result is the step of prF⁻¹ with one more clause, case (a): on an unmatched '(',
    start again from [Nul].`,
  uses: [foldrFusion, fusionFiltJust, forestsAscending],
  code: ["derived/step.ts"],
  ...fuse({
    h: last<Forest>,
    from: [forestsStep, forestsSeed],
    to: [step, seed],
    invariant: inOrder,
    condition: fusionLastCondition,
    cases: [
      equals(x, ")"),
      and(equals(x, "("), single(last(column))),
      and(equals(x, "("), not(single(last(column)))),
    ],
    inputs: strings,
    x,
    y: column,
    effort: quadratic,
    conditionEffort: steep(quadratic),
  }),
});
