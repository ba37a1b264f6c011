import type { Forest } from "../../derived/forest.ts";
import { toList } from "../../derived/stack.ts";
import { head, type List } from "../../spec/list.ts";
import { quadratic, steep } from "../general/effort.ts";
import { keeps } from "../general/fuse.ts";
import { type Condition, forAll, law, record } from "../kit/index.ts";
import { ascendingForestLists, characters, strings } from "../vocabulary/domains.ts";
import { forestsOfPrefixes, forestsSeed, forestsStep } from "../vocabulary/terms.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";

export const lengthOf = (ts: Forest): number => toList(ts).length;

/** Weakly: the prefixes of "()" give two forests of one tree each. */
export function ascends(tss: List<Forest>): boolean {
  if (tss.length === 0) return true;
  const rest = tss.slice(1);
  return rest.length === 0 || (lengthOf(head(tss)) <= lengthOf(head(rest)) && ascends(rest));
}

export const ascending: Condition<List<Forest>> = {
  text: "tss is non-empty and ascending",
  holds: (tss) => tss.length > 0 && ascends(tss),
};

export const forestsAscending = law({
  id: "forests-ascending",
  section: "5",
  why: `If the last forest is a single tree, all of them are, and a '(' wipes out the whole list.
    That is the reset clause of step. The order is true of the seed and kept by each step, so it
    can serve as the invariant of the third fusion.`,
  uses: [fusionFiltJust],
  code: ["derived/extend.ts"],
  checks: [
    forAll(
      strings,
      {
        claim: "the lengths in filtJust (map parseF (inits xs)) never decrease",
        left: (xs) => ascending.holds(forestsOfPrefixes(xs)),
        right: () => true,
      },
      quadratic,
    ),
    ...keeps(
      forestsStep,
      forestsSeed,
      ascending,
      record({ x: characters, y: ascendingForestLists }),
      steep(quadratic),
    ),
  ],
});
