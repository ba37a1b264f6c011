import type { Fn, Law } from "../../laws/kit/index.ts";
import { lawsWith, type OwnFunctions, REPLACEABLE } from "../../laws/own-code/laws-about.ts";
import { InputError, nearest } from "../errors.ts";

/**
 * The pearl's laws about some functions of `lbs-pearl/derived`, with your own functions in their place.
 *
 * @example
 * assertHolds(lawsAbout({ step: myStep }));
 */
export function lawsAbout(functions: OwnFunctions): readonly Law[] {
  const given: readonly [string, unknown][] = Object.entries(functions ?? {});
  if (given.length === 0)
    throw new InputError("lawsAbout takes functions by name, as in lawsAbout({ step: myStep })");
  return lawsWith(given.map(([name, own]) => [name, checked(name, own)]));
}

function checked(name: string, own: unknown): Fn {
  if (!REPLACEABLE.includes(name))
    throw new InputError(
      `lbs-pearl/derived has no function called ${JSON.stringify(name)}. Did you mean ${nearest(name, REPLACEABLE)}?`,
    );
  if (typeof own !== "function")
    throw new InputError(`the ${name} that was given to lawsAbout is not a function`);
  return own as Fn; // its type is the caller's promise, and the laws test it
}
