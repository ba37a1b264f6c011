/**
 * size-annotation: §6, a law
 *
 *     maxBy size · map head · scanr step [Nul]
 *       = fst · maxBy snd · map head · scanr step [(Nul, 0)]
 *
 * It rests on these, which are tested too:
 *
 *   conclusion annotate · foldr step [Nul] = foldr sizedStep [(Nul, 0)]
 *   base       annotate [Nul] = [(Nul, 0)]
 *   condition  annotate (step x ts) = sizedStep x (annotate ts)
 *   program    lbsPlain = lbsSized
 *
 * Names that the paper does not have:
 *
 *   `annotate ts` pairs each tree of the forest ts with its size.
 *   `sizedStep` is the `step` of §6 that works on pairs of a tree and its size.
 *   `lbsPlain` is the first `lbs` of §6. It measures each tree afresh, so it is
 *     quadratic on ()()()…
 *   `lbsSized` is the second `lbs` of §6, which stores each tree's size and so
 *     takes linear time.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import type { Sized } from "../../derived/sized.ts";
import type { Stack } from "../../derived/stack.ts";
import type { Paren, Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { iterativeSize } from "../1-specification/iterative-size.ts";
import { fusionLast } from "../5-fusion/fusion-last.ts";
import { linear, quadratic } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { scanLemma } from "../general/scan-lemma.ts";
import { map, maxBy, scanr } from "../general/terms.ts";
import {
  clauses,
  compose,
  type Equation,
  equation,
  forAll,
  lambda,
  law,
  named,
} from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import * as stack from "../vocabulary/stacks.ts";
import { head, one } from "../vocabulary/stacks.ts";
import * as paper from "../vocabulary/terms.ts";
import {
  fst,
  lbsPlain,
  lbsSized,
  size,
  sizeByLoop,
  snd,
  step,
  withSize,
} from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { t, ts, x } from "../vocabulary/variables.ts";

/** The paper calls both steps `step`. The one on the right works on pairs of a tree and its size. */
const at = (): Equation<Parens, Tree> =>
  equation(
    compose(maxBy(size), map(head<Tree>), scanr(step, one(Nul))),
    compose(fst, maxBy(snd), map(head<Sized>), scanr(paper.sizedStep, one(withSize(Nul, 0)))),
  );

export const measure = lambda([t], withSize(t, size(t)));

/** `annotate ts` pairs each tree of the forest ts with its size. */
export const annotate = named<(ts: Forest) => Stack<Sized>>(
  "annotate",
  stack.map(lambda([t], withSize(t, sizeByLoop(t)))),
);

export const annotateClauses = clauses(equation(annotate(ts), stack.map(measure)(ts)));

/** `sizedStep` is the `step` of §6 that works on pairs of a tree and its size. */
export const sizedStep = named<(x: Paren, ts: Stack<Sized>) => Stack<Sized>>(
  "sizedStep",
  paper.sizedStep,
);

/** Storing the sizes is itself a fusion. */
const fusion = fuse({
  h: annotate,
  from: [step, one(Nul)],
  to: [sizedStep, one(withSize(Nul, 0))],
  inputs: strings,
  x,
  y: ts,
  effort: linear,
});

export const sizeAnnotation = law({
  id: "size-annotation",
  section: "6",
  statement: at().claim,
  why: `Measuring the head at every position is quadratic on ()()()…. With each tree's size stored
    beside it the program is linear. The stored size is always the true one, so the same tree wins.`,
  uses: [foldrFusion, fusionLast, scanLemma, iterativeSize],
  at,
  checks: [
    ...fusion.checks,
    forAll(strings, at(), quadratic),
    {
      ...forAll(strings, equation(lbsPlain, lbsSized), quadratic),
      role: "program",
    },
  ],
});
