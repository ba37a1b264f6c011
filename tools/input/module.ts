/** A user's module, as a command names it. */

import { resolve } from "node:path";
import { InputError, thrown } from "../errors.ts";

/** No id has a slash or a file's ending, though "last/head" and "Theorem 4.1" name laws too. */
export const isModule = (word: string | undefined): word is string =>
  word !== undefined && /[/\\]|\.[a-z]+$/i.test(word) && word.toLowerCase() !== "last/head";

/** What a module threw as it was run, with its line if the stack shows that. */
export function cannotLoad(path: string, error: unknown): InputError {
  const { message, stack = "" } = thrown(error);
  const [, after = ""] = stack.replaceAll("\\", "/").split(resolve(path).replaceAll("\\", "/"));
  const [, line] = /^:(\d+)/.exec(after) ?? [];
  const [cause] = message.trim().split(/\s*(?:\n|Require stack:)/);
  return new InputError(`cannot load ${path}${line ? `, line ${line}` : ""}: ${cause}`);
}
