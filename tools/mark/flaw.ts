/** Runs some checks, and puts the first flaw that they find on one line. */

import { search } from "../../laws/kit/checks/search.ts";
import type { Check } from "../../laws/kit/checks/types.ts";

/** The first result of `flawOf` that is a flaw. The items after that one are not looked at. */
export function firstFlaw<A>(
  items: readonly A[],
  flawOf: (item: A, i: number) => string | undefined,
): string | undefined {
  for (const [i, item] of items.entries()) {
    const flaw = flawOf(item, i);
    if (flaw) return flaw;
  }
  return undefined;
}

/** `place` says whose check it is. */
export function flawInCheck(place: string, check: Check): string | undefined {
  const { problem, counterexample } = search(check);
  if (!problem && !counterexample) return undefined;
  const evidence = Object.entries(counterexample ?? {}).map((pair) => `; ${pair.join(": ")}`);
  return `${place}: ${problem ?? `${check.claim} is false`}${evidence.join("")}`;
}
