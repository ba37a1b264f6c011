import { type Forest, prF } from "../../derived/forest.ts";
import { cons, one } from "../../derived/stack.ts";
import type { List } from "../../spec/list.ts";
import { filtJust } from "../../spec/maybe.ts";
import { type Parens, parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import type { Tree } from "../../spec/tree.ts";
import { iterativePr } from "../1-specification/iterative-pr.ts";
import { prParse } from "../1-specification/pr-parse.ts";
import { cubic, quadratic } from "../general/effort.ts";
import { forAll, law } from "../kit/index.ts";
import { isLeftPartiallyBalanced } from "../vocabulary/balance.ts";
import { forests, strings } from "../vocabulary/domains.ts";

/** Every forest that prints as xs, found by trying each ")" as the end of the first tree. */
function factorings(xs: Parens): List<Forest> {
  const firsts = (n: number): List<Tree> => filtJust([parse(xs.slice(0, n))]);
  return [
    ...firsts(xs.length).map(one),
    ...xs.flatMap((x, n) =>
      x === ")"
        ? firsts(n).flatMap((t) => factorings(xs.slice(n + 1)).map((ts) => cons(t, ts)))
        : [],
    ),
  ];
}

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
      strings,
      {
        claim: "one forest prints as xs if xs is left-partially balanced, and none otherwise",
        left: (xs) => factorings(xs).map(prF),
        right: (xs) => (isLeftPartiallyBalanced(xs) ? [xs.join("")] : []),
      },
      cubic,
    ),
    forAll(
      forests,
      {
        claim: "the forests that print as prF ts = [ts]",
        left: (ts) => factorings(parens(prF(ts))),
        right: (ts) => [ts],
      },
      { ...quadratic, size: 2100 }, // odd shares are rounded down to trees
    ),
  ],
});
