import { Just } from "../../spec/maybe.ts";
import { parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import { pr } from "../../spec/tree.ts";
import { quadratic } from "../general/effort.ts";
import { forAll, law } from "../kit/index.ts";
import { trees } from "../vocabulary/trees.ts";

export const parsePr = law({
  id: "parse-pr",
  section: "1",
  why: `Parsing undoes printing. So no two trees print alike, which is what it means for the grammar
    to be unambiguous, and every balanced string has a parse.`,
  code: ["spec/parse.ts", "spec/tree.ts"],
  checks: [
    forAll(
      trees,
      { claim: "parse (pr t) = Just t", left: (t) => parse(parens(pr(t))), right: Just },
      quadratic,
    ),
  ],
});
