import type { Forest } from "../../derived/forest.ts";
import { prFInductive } from "../../derived/prf-inductive.ts";
import { partialStep } from "../../derived/prf-inverse.ts";
import { type Parens, parens } from "../../spec/parens.ts";
import { converseTheorem } from "../general/converse-theorem.ts";
import { linear } from "../general/effort.ts";
import { invert } from "../general/invert.ts";
import { law, named } from "../kit/index.ts";
import { characters, forests } from "../vocabulary/domains.ts";
import { seed } from "../vocabulary/terms.ts";
import { prfInductive } from "./prf-inductive.ts";

export const conversePrf = law({
  id: "converse-prf",
  section: "4",
  why: `Theorem 4.1 at prF. Each clause of the inductive prF, read backwards, is a clause of step,
    and a shift-reduce parser falls out. This step is partial: '(' needs two trees to join.`,
  uses: [converseTheorem, prfInductive],
  code: ["derived/prf-inverse.ts"],
  ...invert({
    f: named("prF", (ts: Forest): Parens => parens(prFInductive(ts))),
    base: seed,
    step: named("step", partialStep),
    defined: { text: "step x t is defined", holds: ({ x, t }) => x === ")" || t.tag === "Cons" },
    x: characters,
    t: forests,
    effort: linear,
  }),
});
