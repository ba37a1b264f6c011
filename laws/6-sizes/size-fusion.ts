import type { Stack } from "../../derived/stack.ts";
import type { Paren } from "../../spec/parens.ts";
import { linear } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { compose, equation, forAll, law, named, variable } from "../kit/index.ts";
import { sizedForests } from "../vocabulary/clauses.ts";
import { strings } from "../vocabulary/domains.ts";
import { mapStack } from "../vocabulary/stacks.ts";
import { lbslBySizes, lbsSized, lengthSeed, sizeByLoop, sizedSeed, snd } from "../vocabulary/terms.ts";
import { x } from "../vocabulary/variables.ts";
import { sizeAnnotation, sizedStep } from "./size-annotation.ts";
import * as paper from "../vocabulary/terms.ts";

export const sizes = mapStack(snd);

/** §6's step on sizes alone. The paper calls it `step`, but the fusion below needs both steps in one line. */
export const lengthStep = named<(x: Paren, ns: Stack<number>) => Stack<number>>(
  "lengthStep",
  paper.lengthStep,
);

const fusion = fuse({
  h: sizes,
  from: [sizedStep, sizedSeed],
  to: [lengthStep, lengthSeed],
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
  code: ["derived/length.ts", "derived/sized.ts"],
  checks: [
    forAll(strings, equation(lbslBySizes, compose(sizeByLoop, lbsSized)), linear),
    ...fusion.checks,
  ],
});
