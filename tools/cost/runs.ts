/** Makes a program ready to be counted on one input. */

import type { Growth } from "../../laws/kit/internal.ts";

/** The input is made now, and the function that is returned does all the program's work on it. */
export function runOn({ run }: Growth, input: unknown): () => void {
  flatten(input);
  return () => finish(run(input));
}

/**
 * V8 joins two strings without copying them, and copies when the result is first read. That work
 * belongs to whatever made the input. An input with several variables is a record of their values.
 */
function flatten(input: unknown): void {
  for (const value of input instanceof Object ? Object.values(input) : [input])
    if (typeof value === "string") value.charCodeAt(0);
}

/** A generator has done none of its work when it is returned, so it is run to its end. */
function finish(result: unknown): void {
  if (!(result instanceof Object)) return;
  if (result instanceof Promise || Symbol.asyncIterator in result)
    throw new TypeError("it gives a promise");
  if (!isIterator(result)) return;
  while (!result.next().done);
}

const isIterator = (value: object): value is Iterator<unknown> =>
  Symbol.iterator in value && "next" in value && typeof value.next === "function";
