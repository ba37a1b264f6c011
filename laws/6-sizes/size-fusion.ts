import { lbsl } from "../../derived/length.ts";
import { size } from "../../derived/print.ts";
import { lbsSized, type Sized } from "../../derived/sized.ts";
import { fromList, type Stack, toList } from "../../derived/stack.ts";
import { linear } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { forAll, image, law, named } from "../kit/index.ts";
import { characters, forests, strings } from "../vocabulary/domains.ts";
import { lengthSeed, lengthStep, sizedSeed, sizedStep } from "../vocabulary/terms.ts";
import { annotate, sizeAnnotation } from "./size-annotation.ts";

export const sizes = (ts: Stack<Sized>): Stack<number> => fromList(toList(ts).map((t) => t.size));

const fusion = fuse({
  h: named("map snd", sizes),
  from: [named("sizedStep", sizedStep), sizedSeed],
  to: [named("lengthStep", lengthStep), lengthSeed],
  inputs: strings,
  x: characters,
  y: image(forests, annotate, (ts) => toList(ts).reduce((n, t) => n + t.size + 1, -1)),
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
    forAll(
      strings,
      { claim: "lbsl = size · lbs", left: lbsl, right: (xs) => size(lbsSized(xs)) },
      linear,
    ),
    ...fusion.checks,
  ],
});
