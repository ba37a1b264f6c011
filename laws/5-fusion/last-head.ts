import type { Forest } from "../../derived/forest.ts";
import type { List } from "../../spec/list.ts";
import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { quadratic } from "../general/effort.ts";
import { inits, last, pair } from "../general/terms.ts";
import {
  and,
  combinator,
  compose,
  differs,
  type Equation,
  equals,
  equation,
  forAll,
  image,
  lambda,
  law,
  nil,
} from "../kit/index.ts";
import { typedAs } from "../kit/values/domain.ts";
import { balanced, leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { forestLists, strings } from "../vocabulary/domains.ts";
import { head } from "../vocabulary/stacks.ts";
import { chooseLargest, forestsOfPrefixes, pr, prF } from "../vocabulary/terms.ts";
import { tss, xs } from "../vocabulary/variables.ts";
import { closedForm, prefixes } from "./closed-form.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

export const headOfLast = compose(head<Tree>, last<Forest>);

/** By closed-form, this says that it is a result of filtJust · map parseF · inits. */
const isColumn = lambda([tss], and(differs(tss, nil), equals(tss, prefixes(last(tss)))));

const at = (): Equation<List<Forest>, Tree> => equation(chooseLargest, headOfLast, isColumn);

/** Each is as large as the string that it comes from. */
const lengths = new WeakMap<List<Forest>, number>();
const results = typedAs(
  forestLists,
  image(
    strings,
    (xs) => {
      const tss = forestsOfPrefixes(xs);
      lengths.set(tss, xs.length);
      return tss;
    },
    (tss) => lengths.get(tss) ?? 0,
  ),
);

const longestPrefix = combinator(
  "longestPrefix",
  (passes: (xs: Parens) => boolean) =>
    (xs: Parens): Parens =>
      inits(xs).findLast((ys) => passes(ys)) ?? [],
);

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
      equation(
        pair(prF, compose(pr, head<Tree>))(last(forestsOfPrefixes(xs))),
        pair(longestPrefix(leftPartiallyBalanced), longestPrefix(balanced))(xs),
      ),
      quadratic,
    ),
  ],
});
