/** The user's mistakes, which every command reports in one line and without a stack trace. */

import { closest, distance } from "fastest-levenshtein";

export class InputError extends Error {
  override readonly name = "InputError";
}

/** The user's code may throw anything, and not only an Error. */
export const thrown = (error: unknown): Pick<Error, "message" | "stack"> =>
  error instanceof Error ? error : { message: String(error) };

/** The name that is most like the given one. One that contains it comes first. */
export function nearest(given: string, names: readonly string[]): string {
  const containing = names.filter((name) => name.includes(given));
  return closest(given, containing.length > 0 ? containing : names);
}

/** Could the given word be a slip for this name, or a telling part of it? */
function isNear(given: string, name: string): boolean {
  const [a, b] = [given.toLowerCase(), name.toLowerCase()];
  const isShuffled = [...a].sort().join("") === [...b].sort().join("");
  const isPart = a.length >= 4 && b.includes(a);
  return isShuffled || isPart || distance(a, b) <= Math.floor((a.length + 1) / 4);
}

/** The nearest of the names, if any is near. */
export function nearName(given: string, names: readonly string[]): string | undefined {
  const near = names.filter((name) => isNear(given, name));
  return near.length > 0 ? nearest(given, near) : undefined;
}

/** `no law is called "scan-lema". Did you mean scan-lemma?` If no name is near, the advice is given instead. */
export function unknownName(
  kind: string,
  given: string,
  names: readonly string[],
  advice: string,
): InputError {
  const near = nearName(given, names);
  const help = near ? `Did you mean ${near}?` : advice;
  return new InputError(`no ${kind} is called ${JSON.stringify(given)}. ${help}`);
}
