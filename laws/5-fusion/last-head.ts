import { type Forest, prF } from "../../derived/forest.ts";
import { inits, type List } from "../../spec/list.ts";
import { type Parens, parens } from "../../spec/parens.ts";
import { pr, type Tree } from "../../spec/tree.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { quadratic } from "../general/effort.ts";
import { last, maxBy } from "../general/terms.ts";
import { compose, type Equation, equal, equation, forAll, law } from "../kit/index.ts";
import { isBalanced, isLeftPartiallyBalanced } from "../vocabulary/balance.ts";
import { strings } from "../vocabulary/domains.ts";
import { forestsOfPrefixes, head, size, unwrap } from "../vocabulary/terms.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

export const chooseLargest = compose(unwrap, maxBy(compose(size, unwrap)));
export const headOfLast = compose(head<Tree>, last<Forest>);

const at = (): Equation<List<Forest>, Tree> =>
  equation(chooseLargest, headOfLast, {
    text: "the list is a result of filtJust · map parseF · inits",
    // If it is the result for any string, it is the result for the one its last forest prints.
    holds: (tss) => tss.length > 0 && equal(tss, forestsOfPrefixes(parens(prF(last(tss))))),
  });

const longestPrefix = (xs: Parens, passes: (prefix: Parens) => boolean): string | undefined =>
  inits(xs).findLast(passes)?.join("");

export const lastHead = law({
  id: "last-head",
  section: "5",
  aliases: ["last/head"],
  statement: at().claim,
  sideCondition: at().given?.text,
  why: `The search for the largest single tree can go: that tree is always the head of the last
    forest. The paper argues from Figure 1. The reason is that the last forest prints the longest
    left-partially balanced prefix, and its head the longest balanced one.`,
  uses: [converseDomain, unwrapUnderMax],
  code: ["derived/unwrap.ts"],
  at,
  checks: [
    forAll(
      strings,
      equation(compose(chooseLargest, forestsOfPrefixes), compose(headOfLast, forestsOfPrefixes)),
      quadratic,
    ),
    forAll(
      strings,
      {
        claim:
          "the last forest, and its head, print the longest left-partially balanced prefix, and the longest balanced one",
        left(xs): List<string | undefined> {
          const ts = last(forestsOfPrefixes(xs));
          return [prF(ts), pr(ts.head)];
        },
        right: (xs) => [longestPrefix(xs, isLeftPartiallyBalanced), longestPrefix(xs, isBalanced)],
      },
      quadratic,
    ),
  ],
});
