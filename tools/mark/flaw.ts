/** Runs some checks, and tells of the first flaw that they find. */

import type { Check } from "../../laws/kit/index.ts";
import { search } from "../../laws/kit/internal.ts";
import type { Position } from "../reader/mistake.ts";

export interface Flaw {
  readonly text: string;
  /** The text without the name of its step, for the editor, which shows it beside that step. */
  readonly cause?: string;
  /** By label: what the hints do give, and a counterexample if there is one. */
  readonly evidence?: Readonly<Record<string, string>>;
  /** Where it is, in an answer that was read from a text. */
  readonly offset?: number | undefined;
  readonly position?: Position;
  /** It only follows from another flaw, as when a step cites a lemma that does not hold. */
  readonly isSequel?: boolean;
}

export const inOneLine = ({ text, evidence = {} }: Flaw): string =>
  [text, ...Object.entries(evidence).map((pair) => pair.join(": "))].join("; ");

/** The first result of `flawOf` that is a flaw. The items after that one are not looked at. */
export function firstFlaw<A>(
  items: readonly A[],
  flawOf: (item: A, i: number) => Flaw | undefined,
): Flaw | undefined {
  for (const [i, item] of items.entries()) {
    const flaw = flawOf(item, i);
    if (flaw) return flaw;
  }
  return undefined;
}

const FOR_THE_TEACHER =
  ". If your lines are well typed, then the task's own statements cannot be typed, so show this to your teacher";

/** `place` says whose check it is. Unless it `mayRun`, only a flaw that is already known is given. */
export function flawInCheck(place: string, check: Check, mayRun = true): Flaw | undefined {
  // Running what is ill typed would give a counterexample such as NaN.
  if (check.isUntyped && check.flaw)
    return {
      text: `${place}: ${check.flaw}${FOR_THE_TEACHER}`,
      evidence: check.clues ?? {},
      offset: check.offset,
    };
  const known = { problem: check.flaw, clues: check.clues, counterexample: undefined };
  const { problem, clues, counterexample } = mayRun ? search(check) : known;
  if (!problem && !counterexample) return undefined;
  const cause = problem ?? `${check.claim} is false`;
  return {
    text: `${place}: ${cause}`,
    cause,
    evidence: { ...clues, ...counterexample },
    offset: check.offset,
  };
}
