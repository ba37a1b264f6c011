/**
 * size-fusion: §6, a law
 *
 *     lbslSized = size · lbsSized
 *
 * It rests on these, which are tested too:
 *
 *   conclusion map snd · foldr sizedStep [(Nul, 0)] = foldr lengthStep [0]
 *   base       map snd [(Nul, 0)] = [0]
 *   condition  map snd (sizedStep x ts) = lengthStep x (map snd ts)
 *
 * Names that the paper does not have:
 *
 *   `lbslSized` is the `lbsl` of §6, which keeps only sizes.
 *   `lbsSized` is the second `lbs` of §6, which stores each tree's size and so
 *     takes linear time.
 *   `sizedStep` is the `step` of §6 that works on pairs of a tree and its size.
 *   `lengthStep` is the `step` of §6 that works on sizes alone.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
import { lbslSized, lbsSized, sizeByLoop, snd, withSize } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { x } from "../vocabulary/variables.ts";
import { sizeAnnotation, sizedStep } from "./size-annotation.ts";

const statement = equation(lbslSized, compose(sizeByLoop, lbsSized));

export const sizes = stack.map(snd);

/** `lengthStep` is the `step` of §6 that works on sizes alone. */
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
