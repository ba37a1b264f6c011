/**
 * Our proof of last-head, in four parts. By that law's premise, its list is `forestsUpTo ts` for its last
 * forest ts. Each part is tested with the law. proofs-of-last-head.ts has the proofs.
 */

import { small } from "../general/effort.ts";
import { append, map, maxBy } from "../general/terms.ts";
import { type Check, compose, differs, equation, forAll, nil } from "../kit/index.ts";
import { cons, head, one } from "../vocabulary/stacks.ts";
import { size, unwrap } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { t, ts, tss } from "../vocabulary/variables.ts";
import { forestsUpTo, singles } from "./prefixes.ts";

const largest = maxBy(compose(size, unwrap));

export const partsOfProof: readonly Check[] = [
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
