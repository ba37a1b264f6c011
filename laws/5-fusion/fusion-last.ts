import type { Forest } from "../../derived/forest.ts";
import { quadratic, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { last } from "../general/terms.ts";
import { law } from "../kit/index.ts";
import { ascendingForestLists, characters, strings } from "../vocabulary/domains.ts";
import { forestsSeed, forestsStep, seed, step } from "../vocabulary/terms.ts";
import { ascending, forestsAscending } from "./forests-ascending.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";

export const fusionLast = law({
  id: "fusion-last",
  section: "5",
  sideCondition: `in the fusion condition, ${ascending.text}`,
  why: `Only the last forest is needed, so only the last is kept, and each character costs constant
    time. The result is the step of prF⁻¹ with one more clause, case (a): on an unmatched '(',
    start again from [Nul].`,
  uses: [foldrFusion, fusionFiltJust, forestsAscending],
  code: ["derived/step.ts"],
  ...fuse({
    h: last<Forest>,
    from: [forestsStep, forestsSeed],
    to: [step, seed],
    invariant: ascending,
    cases: [
      { text: "x = ')'", holds: ({ x }) => x === ")" },
      {
        text: "(a) x = '(', one tree in last tss",
        holds: ({ x, y }) => x === "(" && last(y).tag === "One",
      },
      {
        text: "(b) x = '(', more in last tss",
        holds: ({ x, y }) => x === "(" && last(y).tag === "Cons",
      },
    ],
    inputs: strings,
    x: characters,
    y: ascendingForestLists,
    effort: quadratic,
    conditionEffort: steep(quadratic),
  }),
});
