/** Runs some checks, and puts the first flaw that they find on one line. */

import { stepName } from "../../laws/kit/checks/law.ts";
import { search } from "../../laws/kit/checks/search.ts";
import type { Check, Step } from "../../laws/kit/checks/types.ts";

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

/**
 * `name` says whose checks these are. A calculation's checks begin with its `steps`, and `lineOf`
 * finds a check in the student's file.
 */
export const flawInChecks = (
  name: string,
  checks: readonly Check[],
  steps: readonly Step[] = [],
  lineOf?: (check: number) => number | undefined,
): string | undefined =>
  firstFlaw(checks, (check, i) => {
    const { problem, counterexample } = search(check);
    if (!problem && !counterexample) return undefined;
    const line = lineOf?.(i);
    const place = [line && `line ${line}`, name, steps[i] && stepName(steps, i)].filter(Boolean);
    const evidence = Object.entries(counterexample ?? {}).map((pair) => `; ${pair.join(": ")}`);
    return `${place.join(", ")}: ${problem ?? `${check.claim} is false`}${evidence.join("")}`;
  });
