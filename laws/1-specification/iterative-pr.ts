import * as iterative from "../../derived/print.ts";
import * as spec from "../../spec/tree.ts";
import { quadratic } from "../general/effort.ts";
import { forAll, law } from "../kit/index.ts";
import { trees } from "../vocabulary/trees.ts";
import { parsePr } from "./parse-pr.ts";

export const iterativePr = law({
  id: "iterative-pr",
  section: "1",
  why: `The spec's pr recurses, so a deep tree would overflow the stack. Everything outside spec/
    prints and measures with loops instead, and this law lets it.`,
  uses: [parsePr],
  code: ["derived/print.ts"],
  checks: [
    forAll(trees, { claim: "pr by a loop = pr", left: iterative.pr, right: spec.pr }, quadratic),
    forAll(
      trees,
      { claim: "size by a loop = length · pr", left: iterative.size, right: spec.size },
      quadratic,
    ),
  ],
});
