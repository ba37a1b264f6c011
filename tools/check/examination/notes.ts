/** The hints and notes that go with a verdict. */

import type { Ruling } from "../rules/result.ts";
import { isTelling } from "../subjects/choose.ts";
import type { Subject } from "../subjects/subject.ts";
import type { Examiner } from "./examiner.ts";

/** Adds a likely cause to a failure: the program opens a file, or another function was meant. */
export function explained(
  { message, input }: Ruling,
  { redirected, others = [] }: Subject,
): string {
  if (redirected && (input?.length ?? 0) <= 2) return `${redirected}, and so ${message}`;
  const likely = others.filter(isTelling);
  return likely.length > 0 ? `${message}. Did you mean to check ${likely.join(" or ")}?` : message;
}

export function notesOn(
  { subject, printed, gaveLengths, sanitizerFailed, plan }: Examiner,
  { ok }: Ruling,
): readonly string[] {
  const { kind, name, notes = [], others = [], runnable } = subject;
  const chosen =
    kind === "function"
      ? `${name === "default" ? "the default export" : name} was checked`
      : "it was run as a program";
  return [
    ...notes,
    others.length > 0 &&
      `${chosen}; to check something else, add ${others.join(" or ")} to the file's name`,
    ok &&
      runnable.neededStack &&
      "it needs a larger stack than its language gives by default, and was given one",
    sanitizerFailed &&
      "memory errors were not looked for, because the address sanitizer is missing or does not work here",
    printed && "it printed other output, which was ignored",
    plan.leftmost &&
      gaveLengths &&
      "a length does not say which segment, so --leftmost was not tested",
  ].filter((note) => note !== false);
}
