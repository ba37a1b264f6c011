import { type Forest, prF } from "../../derived/forest.ts";
import { inits, type List } from "../../spec/list.ts";
import type { Parens } from "../../spec/parens.ts";
import { pr, type Tree } from "../../spec/tree.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { quadratic } from "../general/effort.ts";
import { last } from "../general/terms.ts";
import { compose, type Equation, equal, equation, forAll, image, law } from "../kit/index.ts";
import { isBalanced, isLeftPartiallyBalanced } from "../vocabulary/balance.ts";
import { strings } from "../vocabulary/domains.ts";
import { chooseLargest, forestsOfPrefixes, head } from "../vocabulary/terms.ts";
import { closedForm, prefixes } from "./closed-form.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

export const headOfLast = compose(head<Tree>, last<Forest>);

const at = (): Equation<List<Forest>, Tree> =>
  equation(chooseLargest, headOfLast, {
    text: "the list is a result of filtJust · map parseF · inits, that is, tss = prefixes (last tss)",
    holds: (tss) => tss.length > 0 && equal(tss, prefixes(last(tss))),
  });

/** Each is as large as the string that it comes from. */
const lengths = new WeakMap<List<Forest>, number>();
const results = image(
  strings,
  (xs) => {
    const tss = forestsOfPrefixes(xs);
    lengths.set(tss, xs.length);
    return tss;
  },
  (tss) => lengths.get(tss) ?? 0,
);

const longestPrefix = (xs: Parens, passes: (prefix: Parens) => boolean): string | undefined =>
  inits(xs).findLast(passes)?.join("");

export const lastHead = law({
  id: "last-head",
  section: "5",
  aliases: ["last/head"],
  why: `The search for the largest single tree can go: that tree is always the head of the last
    forest. The paper argues from Figure 1, and closed-form makes that a proof. Put another way,
    the last forest prints the longest left-partially balanced prefix, and its head the longest
    balanced one.`,
  uses: [converseDomain, unwrapUnderMax, closedForm],
  code: ["derived/unwrap.ts"],
  at,
  checks: [
    forAll(results, at(), quadratic),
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
