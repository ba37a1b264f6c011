/**
 * size-fusion: §6, a law
 *
 *     lbsl = size · lbsSized
 *
 * Tested with it:
 *
 *   conclusion map snd · foldr sizedStep [(Nul, 0)] = foldr lengthStep [0]
 *   base       map snd [(Nul, 0)] = [0]
 *   condition  map snd (sizedStep x ts) = lengthStep x (map snd ts)
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 20,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * `npm run prove` proves the first statement by cases, using lbsl-maximum,
 * sizes-scan, annotate-scan, maximum-sizes, sized-program. The plan for that,
 * which leads to any lemmas, is in laws/6-sizes/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Stack } from "../../derived/stack.ts";
import type { Paren } from "../../spec/parens.ts";
import { linear } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { compose, equation, forAll, law, literal, named, variable } from "../kit/index.ts";
import { sizedForests } from "../vocabulary/clauses.ts";
import { strings } from "../vocabulary/domains.ts";
import * as stack from "../vocabulary/stacks.ts";
import { one } from "../vocabulary/stacks.ts";
import * as paper from "../vocabulary/terms.ts";
import { lbslBySizes, lbsSized, sizeByLoop, snd, withSize } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { x } from "../vocabulary/variables.ts";
import { sizeAnnotation, sizedStep } from "./size-annotation.ts";

/** On the left is the `lbsl` of §6, which keeps only sizes. */
const statement = equation(lbslBySizes, compose(sizeByLoop, lbsSized));

export const sizes = stack.map(snd);

/** §6's step on sizes alone. The paper calls it `step`, but the fusion below needs both steps in one line. */
export const lengthStep = named<(x: Paren, ns: Stack<number>) => Stack<number>>(
  "lengthStep",
  paper.lengthStep,
);

const fusion = fuse({
  h: sizes,
  from: [sizedStep, one(withSize(Nul, 0))],
  to: [lengthStep, one(literal<number>(0))],
  inputs: strings,
  x,
  y: variable("ts", sizedForests),
  effort: linear,
});

export const sizeFusion = law({
  id: "size-fusion",
  section: "6",
  why: `The sized step never looks inside a tree. So when only the length is wanted, taking the
    sizes fuses into the fold, and the forest becomes a stack of numbers.`,
  uses: [foldrFusion, sizeAnnotation],
  checks: [forAll(strings, statement, linear), ...fusion.checks],
});
