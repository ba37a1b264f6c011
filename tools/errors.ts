/** The user's mistakes, which every command reports in one line and without a stack trace. */

import { closest } from "fastest-levenshtein";

export class InputError extends Error {
  override readonly name = "InputError";
}

/** The user's code may throw anything, and not only an Error. */
export const thrown = (error: unknown): Pick<Error, "message" | "stack"> =>
  error instanceof Error ? error : { message: String(error) };

/** `no law is called "scan-lema". Did you mean scan-lemma?` */
export function unknownName(kind: string, given: string, names: readonly string[]): InputError {
  const containing = names.filter((name) => name.includes(given));
  const nearest = closest(given, containing.length > 0 ? containing : names);
  return new InputError(`no ${kind} is called ${JSON.stringify(given)}. Did you mean ${nearest}?`);
}
