import type { Forest } from "../../derived/forest.ts";
import { head, type List } from "../../spec/list.ts";
import { quadratic, steep } from "../general/effort.ts";
import { keeps } from "../general/fuse.ts";
import { and, differs, equation, forAll, law, named, nil } from "../kit/index.ts";
import { lengthOf } from "../vocabulary/stacks.ts";
import { forestsOfPrefixes, forestsStep } from "../vocabulary/terms.ts";
import { x, xs } from "../vocabulary/variables.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { tss } from "../vocabulary/ascending.ts";
import { list } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";

/** The lengths never fall. They may stay: the prefixes of "()" give two forests of one tree each. */
export function ascends(tss: List<Forest>): boolean {
  if (tss.length === 0) return true;
  const rest = tss.slice(1);
  return rest.length === 0 || (lengthOf(head(tss)) <= lengthOf(head(rest)) && ascends(rest));
}

export const ascending = named("ascending", ascends);

/** The invariant of the third fusion. */
export const nonEmptyAscending = and(differs(tss, nil), ascending(tss));

export const forestsAscending = law({
  id: "forests-ascending",
  section: "5",
  why: `If the last forest is a single tree, all of them are, and a '(' wipes out the whole list.
    That is the reset clause of step. The order is true of the seed and kept by each step, so it
    can serve as the invariant of the third fusion.`,
  uses: [fusionFiltJust],
  code: ["derived/extend.ts"],
  checks: [
    forAll(equation(ascending(forestsOfPrefixes(xs)), true), quadratic),
    ...keeps(forestsStep, list(one(Nul)), nonEmptyAscending, x, tss, steep(quadratic)),
  ],
});
