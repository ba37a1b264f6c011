/**
 * Our proof of last-head, in four parts. The list of a string's forests is `forestsUpTo ts` for its last
 * forest ts. Each part is tested with the law. proofs-of-last-head.ts has the proofs.
 */

import { converseDomain } from "../4-inversion/converse-domain.ts";
import { small } from "../general/effort.ts";
import { append, last, map, maxBy } from "../general/terms.ts";
import {
  type Check,
  compose,
  differs,
  type Equation,
  equation,
  forAll,
  type Law,
  nil,
  type Pointwise,
} from "../kit/index.ts";
import { cons, head, one } from "../vocabulary/stacks.ts";
import { size, unwrap } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { type Forest, type Tree, t, ts, tss } from "../vocabulary/variables.ts";
import { closedForm } from "./closed-form.ts";
import { onSamples } from "./last-head.samples.ts";
import { forestsUpTo, isForestsOfPrefixes, singles } from "./prefixes.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

const largest = maxBy(compose(size, unwrap));

/**
 * The form that is proved, and that a step of lbp-fold.ts rewrites by:
 *
 *     unwrap · maxBy (size · unwrap) = head · last
 *     provided that their input is the list of forests of some string's prefixes
 *
 * Without that premise it is false, as on [[B N N], [N]]. Between functions, a premise is a predicate on their input.
 */
const restated: Equation<readonly Forest[], Tree> = equation(
  compose(unwrap, maxBy(compose(size, unwrap))),
  compose(head<Tree>, last<Forest>),
  isForestsOfPrefixes,
);

const partsOfProof: readonly Check[] = [
  // If the last forest has several trees, the list has two parts: the prefixes that end before the
  // first unmatched ')', and the others.
  {
    role: "split",
    ...forAll(
      equation(forestsUpTo(cons(t, ts)), append(singles(t), map(cons(t))(forestsUpTo(ts)))),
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
  { role: "together", ...forAll(equation(unwrap(largest(forestsUpTo(ts))), head(ts))) },
];

/** The rest of the law, given the paper's claim. A calculation that cites the law gets what `at` gives. */
export const withProof = (
  claim: Pointwise,
): Pick<Law, "uses" | "checks"> & { at: () => typeof restated } => ({
  uses: [converseDomain, unwrapUnderMax, closedForm],
  at: () => restated,
  checks: [...onSamples(claim, restated), ...partsOfProof],
});
