import type { Paren } from "../../spec/parens.ts";
import { mapClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { bind, Just, map } from "../general/terms.ts";
import { calculation, compose, cons, lambda, nil } from "../kit/index.ts";
import { parseFClauses } from "../vocabulary/clauses.ts";
import { bindStepM, parseF, stepM } from "../vocabulary/terms.ts";
import { x, xs, xss } from "../vocabulary/variables.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";

export const fusionParseForestCondition = calculation({
  id: "fusion-parse-forest-condition",
  section: "5",
  why: `The condition of the first fusion. The aim is a line in which xss occurs only as
    map parseF xss; what stands around that is the step of the fused fold.`,
  code: ["derived/parse-forest.ts"],
  effort: small,
  from: map(parseF)(cons(nil<Paren>, map(cons(x))(xss))),
  steps: [
    {
      by: [mapClauses, parseFClauses, mapFusion], // the paper leaves out the last
      to: cons(Just(one(Nul)), map(compose(parseF, cons(x)))(xss)),
    },
    {
      by: [parseFClauses],
      to: cons(Just(one(Nul)), map(lambda([xs], bind(parseF(xs), stepM(x))))(xss)),
    },
    {
      by: [mapFusion],
      to: cons(Just(one(Nul)), map(bindStepM(x))(map(parseF)(xss))),
    },
  ],
});
