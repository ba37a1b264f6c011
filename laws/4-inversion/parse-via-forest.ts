/**
 * parse-via-forest: §4, a law
 *
 *     parse = unwrapM <=< parseF
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
import { forestParsers } from "./forest-parsers.ts";

const at = (): Equation<Parens, Maybe<Tree>> => equation(parse, kleisli(unwrapM, parseF));

export const parseViaForest = law({
  id: "parse-via-forest",
  section: "4",
  why: `A string is balanced when its forest is a single tree. The left side is the spec's own
    recursive descent, so this compares two parsers that share no parsing code.`,
  uses: [forestParsers, prParse],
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
