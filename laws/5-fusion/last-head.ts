/**
 * last-head: §5, last/head, a law
 *
 *     unwrap · maxBy (size · unwrap) = head · last
 *     provided: tss ≠ [] ∧ tss = prefixes (last tss), of the input tss
 *
 * Tested with it:
 *
 *   split      prefixes (t : ts) = singles t ++ map (t:) (prefixes ts)
 *   first      maxBy (size · unwrap) (singles t) = [t]
 *   second     unwrap (maxBy (size · unwrap) (map (t:) tss)) = Nul
 *                if tss ≠ []
 *   together   unwrap (maxBy (size · unwrap) (prefixes ts)) = head ts
 *
 * Names that the paper does not have:
 *
 *   `prefixes ts` parses each prefix of `prF ts`, shortest first, and lists the
 *     forests of those that parse.
 *   `singles t` lists the forests of the balanced prefixes of `pr t`, shortest
 *     first. Each has one tree.
 *
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import type { List } from "../../spec/list.ts";
import type { Tree } from "../../spec/tree.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { quadratic, small } from "../general/effort.ts";
import { append, last, map, maxBy } from "../general/terms.ts";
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
import { cons, head, one } from "../vocabulary/stacks.ts";
import { size, unwrap } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { t, ts, tss } from "../vocabulary/variables.ts";
import { closedForm } from "./closed-form.ts";
import { results } from "./last-head.samples.ts";
import { prefixes, singles } from "./prefixes.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

/**
 * The paper's Figure 1 lists the forests of the prefixes of "())()(". With N for Nul and B for Bin:
 *
 *     prefix    ""     "()"       "())"         "())()"
 *     forest    [N]    [B N N]    [B N N, N]    [B N N, B N N]
 *
 * The left side picks the largest forest of one tree, and gives its tree B N N. The right side takes
 * the head of the last forest, which is B N N too.
 *
 * That is false of other lists, such as [[B N N], [N]]. So the third argument of `equation` is a
 * premise on the input tss, which says that it is a list like that of Figure 1. A calculation cites
 * this equation as `lastHead.at()`.
 */
const at = (): Equation<List<Forest>, Tree> =>
  equation(
    compose(unwrap, maxBy(compose(size, unwrap))),
    compose(head<Tree>, last<Forest>),
    lambda([tss], and(differs(tss, nil), equals(tss, prefixes(last(tss))))),
  );

const largest = maxBy(compose(size, unwrap));

/** By the premise, tss is `prefixes ts` for its last forest ts. From there the reasoning has four parts. */
const argument = [
  // If the last forest has several trees, the list has two parts: the prefixes that end before the
  // first unmatched ')', and the others.
  {
    role: "split",
    ...forAll(
      equation(prefixes(cons(t, ts)), append(singles(t), map(cons(t))(prefixes(ts)))),
      small,
    ),
  },
  // The largest of the first part is the whole of t. If the last forest is [t], there is no second part.
  { role: "first", ...forAll(equation(largest(singles(t)), one(t)), small) },
  // Each forest of the second part has several trees, so it unwraps to Nul, and no tree is smaller.
  // Here tss is any list of forests.
  {
    role: "second",
    ...forAll(equation(unwrap(largest(map(cons(t))(tss))), Nul, differs(tss, nil)), small),
  },
  // So the head of the last forest wins.
  { role: "together", ...forAll(equation(unwrap(largest(prefixes(ts))), head(ts))) },
];

export const lastHead = law({
  id: "last-head",
  section: "5",
  aliases: ["last/head"],
  why: `The search for the largest single tree is not needed. Let t be the head of the last forest, whose
    text therefore starts with pr t. The prefixes that lie within pr t give single trees, and the
    largest of those is t. Any longer prefix includes the unmatched ')' that follows pr t, so its
    forest has several trees, and unwrap gives Nul for it. The paper argues this from Figure 1.
    The law closed-form shows that the forests of any string's prefixes meet the premise.`,
  uses: [converseDomain, unwrapUnderMax, closedForm],
  at,
  checks: [
    // The equation is tested on `results`, which has `filtJust (map parseF (inits xs))` for each string
    // xs. `quadratic` and `small` say how large the random inputs are.
    forAll(results, at(), quadratic),
    ...argument,
  ],
});
