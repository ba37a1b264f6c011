/**
 * parse-via-forest: §4, a law
 *
 *     parse = unwrapM <=< parseF
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 2,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * `npm run prove` proves the first statement by cases, using parse-pr, pr-parse,
 * parsef-sound, parsef-tree. The plan for that, which leads to any lemmas, is in
 * laws/4-inversion/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Maybe } from "../../spec/maybe.ts";
import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { prParse } from "../1-specification/pr-parse.ts";
import { quadratic } from "../general/effort.ts";
import { kleisli } from "../general/terms.ts";
import { type Equation, equation, forAll, law } from "../kit/index.ts";
import { stringsOf } from "../vocabulary/domains.ts";
import { shapes } from "../vocabulary/shapes.ts";
import { parse, parseF, unwrapM } from "../vocabulary/terms.ts";
import { converseDomain } from "./converse-domain.ts";

const at = (): Equation<Parens, Maybe<Tree>> => equation(parse, kleisli(unwrapM, parseF));

export const parseViaForest = law({
  id: "parse-via-forest",
  section: "4",
  why: `A string is balanced when its forest is a single tree. The left side is the spec's own
    recursive descent, so this compares two parsers that share no parsing code.`,
  uses: [converseDomain, prParse],
  at,
  checks: [
    forAll(
      stringsOf(
        shapes.balanced,
        shapes["near-balanced"],
        shapes.nested,
        shapes.flat,
        shapes.random,
      ),
      at(),
      quadratic,
    ),
  ],
});
