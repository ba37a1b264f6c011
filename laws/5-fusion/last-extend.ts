import { small } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { fits } from "../kit/builders/operators.ts";
import { differs, equation, forAll, law, nil } from "../kit/index.ts";
import { extend, OPEN } from "../vocabulary/terms.ts";
import { tss } from "../vocabulary/ascending.ts";
import { t_u_ts, Bin_t_u_ts } from "../vocabulary/variables.ts";

const premises = [differs(tss, nil), fits(last(tss), t_u_ts)];

export const lastExtend = law({
  id: "last-extend",
  section: "5",
  why: "Case (b). A last forest of two trees or more is not dropped, so it is still the last.",
  code: ["derived/extend.ts"],
  checks: [forAll(equation(last(extend(OPEN, tss)), Bin_t_u_ts, ...premises), small)],
});
