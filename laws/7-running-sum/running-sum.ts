import { prF } from "../../derived/forest.ts";
import { toList } from "../../derived/stack.ts";
import { head, type List, scanr } from "../../spec/list.ts";
import { type Parens, parens } from "../../spec/parens.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { linear, quadratic } from "../general/effort.ts";
import { forAll, law } from "../kit/index.ts";
import { isLeftPartiallyBalanced } from "../vocabulary/balance.ts";
import { forests, strings } from "../vocabulary/domains.ts";

const sums = (xs: Parens): List<number> =>
  scanr((x, sum: number) => sum + (x === "(" ? -1 : 1), 0, xs);

export const runningSum = law({
  id: "running-sum",
  section: "7",
  why: `Count '(' as −1 and ')' as +1, from the right. The sum is the length of the forest less one,
    so a counter can tell where step would reset. The shipped program is built on this.`,
  uses: [converseDomain],
  checks: [
    forAll(
      strings,
      {
        claim: "xs is left-partially balanced ⇔ its running sum is never negative",
        left: isLeftPartiallyBalanced,
        right: (xs) => sums(xs).every((sum) => sum >= 0),
      },
      quadratic,
    ),
    forAll(
      forests,
      {
        claim: "the sum of prF ts = length ts − 1",
        left: (ts) => head(sums(parens(prF(ts)))),
        right: (ts) => toList(ts).length - 1,
      },
      linear,
    ),
  ],
});
