/** §5: lists of forests in which no forest has more trees than the one after it. */

import type { Forest } from "../../derived/forest.ts";
import { head, type List } from "../../spec/list.ts";
import { and, differs, named, nil, variable } from "../kit/index.ts";
import { ascendingForestLists } from "./domains.ts";
import { lengthOf } from "./stacks.ts";

/**
 * `ascending tss` says that no forest in tss has more trees than the one after it.
 *
 * Two may have the same number: the prefixes of "()" give two forests of one tree each.
 */
export function ascends(tss: List<Forest>): boolean {
  if (tss.length === 0) return true;
  const rest = tss.slice(1);
  return rest.length === 0 || (lengthOf(head(tss)) <= lengthOf(head(rest)) && ascends(rest));
}

export const ascending = named("ascending", ascends);

/**
 * Any non-empty list of forests. Its random values ascend, because a long list drawn at random
 * would almost never meet the premise below.
 */
export const tss = variable("tss", ascendingForestLists);

/** `tss ≠ [] ∧ ascending tss`, which is the invariant of the third fusion. */
export const nonEmptyAscending = and(differs(tss, nil), ascending(tss));
