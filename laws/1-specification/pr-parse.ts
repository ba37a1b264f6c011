/**
 * pr-parse: §1, a law
 *
 *     pr t = xs
 *     provided: parse xs = Just t
 *
 * Tested with it:
 *
 *   displayed  strings of length n, less those that give Nothing
 *                = trees of size n (in words)
 *              = Catalan (n / 2), or 0 for odd n (in words)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Parens } from "../../spec/parens.ts";
import { quadratic } from "../general/effort.ts";
import { Just } from "../general/terms.ts";
import {
  chain,
  type Expression,
  equation,
  forAll,
  law,
  naturals,
  type Pointwise,
  variable,
} from "../kit/index.ts";
import { fits } from "../kit/internal.ts";
import { nearlyBalanced, strings } from "../vocabulary/domains.ts";
import { parse, pr } from "../vocabulary/terms.ts";
import { trees } from "../vocabulary/trees.ts";
import { t } from "../vocabulary/variables.ts";
import { parsePr } from "./parse-pr.ts";

const statement = (xs: Expression<Parens>): Pointwise =>
  equation(pr(t), xs, fits(parse(xs), Just(t)));

function count<A>(values: Iterable<A>, counts: (value: A) => boolean = () => true): number {
  let total = 0;
  for (const value of values) if (counts(value)) total++;
  return total;
}

const catalan = (k: number): number => (k === 0 ? 1 : (catalan(k - 1) * (4 * k - 2)) / (k + 1));

export const prParse = law({
  id: "pr-parse",
  section: "1",
  why: `This is how §1 defines parse: as the right inverse of pr. With parse-pr it says that parse
    gives Nothing exactly off the range of pr. Counting confirms it: as many strings parse as there
    are trees.`,
  uses: [parsePr],
  checks: [
    forAll(statement(variable("xs", nearlyBalanced)), quadratic),
    ...chain(
      naturals,
      {
        "strings of length n, less those that give Nothing": (n) =>
          2 ** n - count(strings.ofSize(n), (xs) => parse(xs).tag === "Nothing"),
        "trees of size n": (n) => count(trees.ofSize(n)),
        "Catalan (n / 2), or 0 for odd n": (n) => (n % 2 === 0 ? catalan(n / 2) : 0),
      },
      { size: 0, runs: 0 },
    ),
  ],
});
