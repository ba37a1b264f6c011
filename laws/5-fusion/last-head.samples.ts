/** What last-head is tested on. */

import type { Forest } from "../../derived/forest.ts";
import type { List } from "../../spec/list.ts";
import type { Tree } from "../../spec/tree.ts";
import { quadratic } from "../general/effort.ts";
import { inPaper } from "../general/in-paper.ts";
import {
  type Check,
  type Equation,
  forAll,
  image,
  type Pointwise,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { typedAs } from "../kit/internal.ts";
import { forestLists, strings } from "../vocabulary/domains.ts";
import { forestsOfPrefixes } from "../vocabulary/terms.ts";

/** A list of forests counts as large as the string that it came from, which the list does not show. */
const lengths = new WeakMap<List<Forest>, number>();

/** The results of `filtJust · map parseF · inits`, one for each string. */
const results = typedAs(
  forestLists,
  image(
    strings,
    (xs) => {
      const tss = forestsOfPrefixes(xs);
      lengths.set(tss, xs.length);
      return tss;
    },
    (tss) => lengths.get(tss) ?? 0,
  ),
);

/** The paper's form is tried on strings, and ours on the lists of forests that strings give. */
export const onSamples = (
  printed: Pointwise,
  restated: Equation<List<Forest>, Tree>,
): readonly Check[] => [
  forAll(results, restated, quadratic),
  ...inPaper(forAll(printed, USUAL_EFFORT)),
];
