import type { Forest } from "../../derived/forest.ts";
import { lbsPlain } from "../../derived/plain.ts";
import * as iterative from "../../derived/print.ts";
import { lbsSized, type Sized } from "../../derived/sized.ts";
import { fromList, type Stack, toList } from "../../derived/stack.ts";
import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { fusionLast } from "../5-fusion/fusion-last.ts";
import { linear, quadratic } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { scanLemma } from "../general/scan-lemma.ts";
import { map, maxBy, scanr } from "../general/terms.ts";
import { compose, type Equation, equation, forAll, law, named } from "../kit/index.ts";
import { characters, forests, strings } from "../vocabulary/domains.ts";
import { fst, head, seed, size, sizedSeed, sizedStep, snd, step } from "../vocabulary/terms.ts";

export const plainLine = compose(maxBy(size), map(head<Tree>), scanr(step, seed));
export const sizedLine = compose(fst, maxBy(snd), map(head<Sized>), scanr(sizedStep, sizedSeed));

const at = (): Equation<Parens, Tree> => equation(plainLine, sizedLine);

/** annotate = map (λt → (t, size t)) */
export const annotate = (ts: Forest): Stack<Sized> =>
  fromList(toList(ts).map((tree) => ({ tree, size: iterative.size(tree) })));

/** Storing the sizes is itself a fusion. */
const fusion = fuse({
  h: named("annotate", annotate),
  from: [step, seed],
  to: [named("sizedStep", sizedStep), sizedSeed],
  inputs: strings,
  x: characters,
  y: forests,
  effort: linear,
});

export const sizeAnnotation = law({
  id: "size-annotation",
  section: "6",
  statement: at().claim,
  why: `Measuring the head at every position is quadratic on ()()()…. With each tree's size stored
    beside it the program is linear. The stored size is always the true one, so the same tree wins.`,
  uses: [foldrFusion, fusionLast, scanLemma],
  code: ["derived/sized.ts", "derived/plain.ts"],
  at,
  checks: [
    ...fusion.checks,
    forAll(strings, at(), quadratic),
    forAll(strings, { claim: "lbsPlain = lbsSized", left: lbsPlain, right: lbsSized }, quadratic),
  ],
});
