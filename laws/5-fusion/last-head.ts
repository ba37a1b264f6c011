/**
 * last-head: §5, last/head, a law
 *
 *     unwrap · maxBy (size · unwrap) = head · last
 *       provided tss ≠ [] ∧ tss = prefixes (last tss), of the input tss
 *
 * Tested with it:
 *
 *   also       ⟨prF, pr · head⟩ (last (filtJust (map parseF (inits xs))))
 *                = ⟨longestPrefix leftPartiallyBalanced, longestPrefix balanced⟩
 *                xs
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 2,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * `npm run prove` proves the first statement by cases, using largest-prefixes. The
 * plan for that, which leads to any lemmas, is in
 * laws/5-fusion/proofs-of-last-head.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Forest } from "../../derived/forest.ts";
import type { List } from "../../spec/list.ts";
import type { Tree } from "../../spec/tree.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { quadratic } from "../general/effort.ts";
import { filtJust, inits, last, map, maxBy, pair } from "../general/terms.ts";
import {
  and,
  compose,
  differs,
  type Equation,
  equals,
  equation,
  forAll,
  lambda,
  law,
  nil,
} from "../kit/index.ts";
import { balanced, leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { head } from "../vocabulary/stacks.ts";
import { parseF, pr, prF, size, unwrap } from "../vocabulary/terms.ts";
import { tss, xs } from "../vocabulary/variables.ts";
import { closedForm } from "./closed-form.ts";
import { longestPrefix, results } from "./last-head.samples.ts";
import { prefixes } from "./prefixes.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

/**
 * The two sides, and then the premise on their input tss. The paper makes the claim only of the lists
 * that `filtJust · map parseF · inits` gives, and it is false of others, such as
 * [[Bin Nul Nul], [Nul]]. The premise describes those lists without mentioning a string:
 * `prefixes ts` lists the forests of the prefixes of `prF ts` that parse, shortest first. The law
 * closed-form shows that every result of `filtJust · map parseF · inits` has that form.
 *
 * In the paper's Figure 1, the string is "())()(". With N for Nul and B for Bin:
 *
 *     prefix    ""     "()"       "())"         "())()"
 *     forest    [N]    [B N N]    [B N N, N]    [B N N, B N N]
 *
 * The largest single tree is B N N, and so is the head of the last forest.
 */
const at = (): Equation<List<Forest>, Tree> =>
  equation(
    compose(unwrap, maxBy(compose(size, unwrap))),
    compose(head<Tree>, last<Forest>),
    lambda([tss], and(differs(tss, nil), equals(tss, prefixes(last(tss))))),
  );

export const lastHead = law({
  id: "last-head",
  section: "5",
  aliases: ["last/head"],
  why: `The search for the largest single tree can go. Let t be the head of the last forest. That
    forest's text starts with pr t, so [t] is in the list, and every forest before [t] comes from a
    shorter prefix. Any longer prefix includes the unmatched ')' that follows pr t, so if it has a
    forest, that has several trees, and unwrap gives Nul for it. So t is the largest. The paper argues this from
    Figure 1. Here the lemma largest-prefixes proves it, and closed-form shows that the premise holds.`,
  uses: [converseDomain, unwrapUnderMax, closedForm],
  at,
  checks: [
    // `results` gives `filtJust (map parseF (inits xs))` for each string xs, and the random strings are
    // as long as quadratic code can bear.
    forAll(results, at(), quadratic),
    // The same idea in terms of text: the last forest prints as the longest left-partially balanced
    // prefix, and its head as the longest balanced one. `pair(f, g)`, or ⟨f, g⟩, gives both results.
    forAll(
      equation(
        pair(prF, compose(pr, head<Tree>))(last(filtJust(map(parseF)(inits(xs))))),
        pair(longestPrefix(leftPartiallyBalanced), longestPrefix(balanced))(xs),
      ),
      quadratic,
    ),
  ],
});
