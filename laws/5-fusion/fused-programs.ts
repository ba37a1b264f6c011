/**
 * fused-programs: §5, a law
 *
 *     each program of §5 in derived/
 *       = the formula that it was written from (in words)
 *
 * What is tested:
 *
 *   parses     map parseF · inits = prefixParses
 *   forests    prefixForests = foldr (λx tss → [Nul] : extend x tss) [[Nul]]
 *   its step   forestsStep x tss = [Nul] : extend x tss
 *   last       lastForest = foldr step [Nul]
 *   best tree  lbpFolded = head · foldr step [Nul]
 *
 * Names that the paper does not have:
 *
 *   `prefixParses` is the first fused fold, as a program. It gives `parseF` of
 *     each prefix.
 *   `prefixForests` is the second fused fold, as a program. It gives the forest
 *     of each prefix that has one.
 *   `forestsStep` is the step of the second fused fold, as a program.
 *   `lastForest` is the third fused fold, as a program. It gives the forest of
 *     the longest prefix that has one.
 *   `lbpFolded` is the program that §5 ends with. The paper calls it `lbp`, as
 *     it does the specification of §2.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as derived from "../../derived/extend.ts";
import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { linear, quadratic, small } from "../general/effort.ts";
import { foldr, inits, map } from "../general/terms.ts";
import { compose, cons, equation, forAll, law, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import {
  extend,
  lastForest,
  lbpFolded,
  parseF,
  prefixForests,
  prefixParses,
  step,
} from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { tss, x } from "../vocabulary/variables.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { lbpFold } from "./lbp-fold.ts";

export const fusedPrograms = law({
  id: "fused-programs",
  section: "5",
  statement: "each program of §5 in derived/ = the formula that it was written from",
  why: `The laws of §5 are about formulas. The package exports their results as ordinary functions,
    which repeat those formulas and so could drift from them.`,
  uses: [lbpFold],
  checks: [
    {
      role: "parses",
      ...forAll(strings, equation(compose(map(parseF), inits<Paren>), prefixParses), quadratic),
    },
    { role: "forests", ...forAll(strings, equation(prefixForests, fusionFiltJust.at().right)) },
    {
      role: "its step",
      ...forAll(
        equation(named("forestsStep", derived.forestsStep)(x, tss), cons(one(Nul), extend(x, tss))),
        small,
      ),
    },
    { role: "last", ...forAll(strings, equation(lastForest, foldr(step, one(Nul)))) },
    {
      role: "best tree",
      ...forAll(strings, equation(lbpFolded, compose(head<Tree>, foldr(step, one(Nul)))), linear),
    },
  ],
});
