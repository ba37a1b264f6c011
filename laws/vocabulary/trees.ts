import { lbs } from "../../derived/tuned/programs.ts";
import type { Tree } from "../../spec/tree.ts";
import { type Callable, type Domain, datatype, type Expression, variable } from "../kit/index.ts";

/** A Bin prints as two characters, so a tree is as large as its text. */
const declared = datatype(
  (self) => ({ Nul: [], Bin: [variable("left", self), variable("right", self)] }),
  { weight: 2 },
);

export const trees: Domain<Tree> = { ...declared, read: lbs };

export const Nul: Expression<Tree> = declared.constructors.Nul;
export const Bin: Callable<(t: Tree, u: Tree) => Tree> = declared.constructors.Bin;
