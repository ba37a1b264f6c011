import type { Forest } from "../../derived/forest.ts";
import { cons, one } from "../../derived/stack.ts";
import type { List } from "../../spec/list.ts";
import { filtJust } from "../../spec/maybe.ts";
import type { Parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import type { Tree } from "../../spec/tree.ts";
import { iterativePr } from "../1-specification/iterative-pr.ts";
import { prParse } from "../1-specification/pr-parse.ts";
import { cubic, quadratic } from "../general/effort.ts";
import { map } from "../general/terms.ts";
import { equation, forAll, ifThenElse, law, list, named, nil } from "../kit/index.ts";
import { leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { prF } from "../vocabulary/terms.ts";
import { ts, xs } from "../vocabulary/variables.ts";

/** Every forest that prints as xs, found by trying each ")" as the end of the first tree. */
function factoringsOf(xs: Parens): List<Forest> {
  const firsts = (n: number): List<Tree> => filtJust([parse(xs.slice(0, n))]);
  return [
    ...firsts(xs.length).map(one),
    ...xs.flatMap((x, n) =>
      x === ")"
        ? firsts(n).flatMap((t) => factoringsOf(xs.slice(n + 1)).map((ts) => cons(t, ts)))
        : [],
    ),
  ];
}

const factorings = named("factorings", factoringsOf);

export const forestRange = law({
  id: "forest-range",
  section: "3",
  statement: "prF is injective, and its range is the left-partially balanced strings",
  why: `Forests are the right generalisation of trees: each left-partially balanced string is the
    print of exactly one forest, and no other string is the print of any. Neither side uses parseF.`,
  uses: [prParse, iterativePr],
  code: ["derived/forest.ts", "derived/stack.ts"],
  checks: [
    forAll(
      equation(map(prF)(factorings(xs)), ifThenElse(leftPartiallyBalanced(xs), list(xs), nil)),
      cubic,
    ),
    // Odd shares of the size are rounded down to trees.
    forAll(equation(factorings(prF(ts)), list(ts)), { ...quadratic, size: 2100 }),
  ],
});
