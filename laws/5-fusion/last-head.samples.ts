/** What last-head is tested on. */

import type { Forest } from "../../derived/forest.ts";
import type { List } from "../../spec/list.ts";
import { image } from "../kit/index.ts";
import { typedAs } from "../kit/internal.ts";
import { forestLists, strings } from "../vocabulary/domains.ts";
import { forestsOfPrefixes } from "../vocabulary/terms.ts";

/** A list of forests counts as large as the string that it came from, which the list does not show. */
const lengths = new WeakMap<List<Forest>, number>();

/** The results of `filtJust · map parseF · inits`, one for each string. */
export const results = typedAs(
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
