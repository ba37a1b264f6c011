import { small } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { fits } from "../kit/builders/operators.ts";
import { differs, equation, forAll, law, nil } from "../kit/index.ts";
import { reduced, twoTrees } from "../vocabulary/clauses.ts";
import { extend, OPEN } from "../vocabulary/terms.ts";
import { column } from "../vocabulary/variables.ts";

const premises = [differs(column, nil), fits(last(column), twoTrees)];

export const lastExtend = law({
  id: "last-extend",
  section: "5",
  why: "Case (b). A last forest of two trees or more is not dropped, so it is still the last.",
  code: ["derived/extend.ts"],
  checks: [forAll(equation(last(extend(OPEN, column)), reduced, ...premises), small)],
});
