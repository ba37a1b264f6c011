/**
 * last-head: §5, last/head, a law
 *
 *     unwrap (maxBy (size · unwrap) (filtJust (map parseF (inits xs))))
 *       = head (last (filtJust (map parseF (inits xs))))
 *
 *   Our more general form, which is the one that is proved:
 *
 *     unwrap (maxBy (size · unwrap) tss) = head (last tss)
 *     provided: tss ≠ [] ∧ tss = prefixes (last tss)
 *
 * Names that the paper does not have:
 *
 *   `prefixes ts` parses each prefix of the text `prF ts`, and lists the forests
 *     of those that parse. It equals `filtJust (map parseF (inits (prF ts)))`.
 *
 * A plain test of it: proofs-by-test/laws/0-start-here/4-last-head.test.ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { converseDomain } from "../4-inversion/converse-domain.ts";
import { filtJust, inits, last, map, maxBy } from "../general/terms.ts";
import {
  and,
  compose,
  differs,
  type Equation,
  equals,
  equation,
  lambda,
  law,
  nil,
} from "../kit/index.ts";
import { head } from "../vocabulary/stacks.ts";
import { parseF, size, unwrap } from "../vocabulary/terms.ts";
import { type Forest, type Tree, tss, xs } from "../vocabulary/variables.ts";
import { closedForm } from "./closed-form.ts";
import { partsOfProof } from "./last-head.argument.ts";
import { onSamples } from "./last-head.samples.ts";
import { prefixes } from "./prefixes.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

/**
 * The paper's claim, for every string xs. Its Figure 1 has the forests of the prefixes of "())()(".
 * With N for Nul and B for Bin, the prefixes that parse are:
 *
 *     prefix    ""     "()"       "())"         "())()"
 *     forest    [N]    [B N N]    [B N N, N]    [B N N, B N N]
 *
 * The left side picks the largest forest of one tree, and gives its tree B N N. The right side takes
 * the head of the last forest, which is B N N too.
 */
const asPrinted = equation(
  unwrap(maxBy(compose(size, unwrap))(filtJust(map(parseF)(inits(xs))))),
  head(last(filtJust(map(parseF)(inits(xs))))),
);

/**
 * Our more general form, which is the same claim about a list of forests tss, with no string in it.
 * It is false of some lists, such as [[B N N], [N]]. So the third argument of `equation` is a premise:
 * that tss is the list for some string.
 *
 * The premise says so by way of `prefixes`, which is `filtJust · map parseF · inits · prF`. In Figure 1,
 * `last tss` is [B N N, B N N]. That prints as "())()", and parsing the prefixes of this text gives tss again.
 */
const general: Equation<readonly Forest[], Tree> = equation(
  compose(unwrap, maxBy(compose(size, unwrap))),
  compose(head<Tree>, last<Forest>),
  lambda([tss], and(differs(tss, nil), equals(tss, prefixes(last(tss))))),
);

export const lastHead = law({
  id: "last-head",
  section: "5",
  aliases: ["last/head"],
  why: `Both sides give the tree of the longest balanced prefix. On the left, a prefix is balanced when
    its forest is a single tree, and unwrap gives Nul for any other. On the right, the last forest is
    that of the longest prefix that parses. Its head prints as the text before the first unmatched ')', or
    all of it if there is none, and no balanced prefix can go past an unmatched ')'.`,
  uses: [converseDomain, unwrapUnderMax, closedForm],
  at: () => general, // what a calculation gets when it cites this law
  // Both forms are tested, and so are the four parts of our proof, from last-head.argument.ts.
  checks: [...onSamples(asPrinted, general), ...partsOfProof],
});
