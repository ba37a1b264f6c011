import { prF } from "../../derived/forest.ts";
import { fromList, toList } from "../../derived/stack.ts";
import { parens } from "../../spec/parens.ts";
import { iterativePr } from "../1-specification/iterative-pr.ts";
import { lists } from "../general/free.ts";
import { forAll, law, nonEmpty } from "../kit/index.ts";
import * as clauses from "../vocabulary/clauses.ts";
import { forests, texts } from "../vocabulary/domains.ts";

export const forestClauses = law({
  id: "forest-clauses",
  section: "3",
  why: `Forests are listed and printed with loops, and a proof by induction needs the clauses. So the
    proofs assume this law, which is only tested.`,
  uses: [iterativePr],
  code: ["derived/forest.ts", "derived/stack.ts"],
  checks: [
    forAll(forests, { claim: "prF = its two clauses", left: prF, right: clauses.prF }),
    forAll(forests, { claim: "toList = its clauses", left: toList, right: clauses.toList }),
    forAll(nonEmpty(lists), {
      claim: "fromList = its clauses",
      left: fromList,
      right: clauses.fromList,
    }),
    forAll(texts, {
      claim: "parens text = the characters of text",
      left: (text): readonly string[] => parens(text),
      right: (text) => [...text],
    }),
  ],
});
