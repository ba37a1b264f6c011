/** The derivation in a user's module, or a plain message if it holds none. */

import { parse } from "node:path";
import type { gather } from "../../laws/gather.ts";
import type { Derivation, Law } from "../../laws/kit/index.ts";
import { InputError, thrown } from "../errors.ts";

/** A step is decided when its flaw is first read. That can throw on a term that was made by hand, so a user's steps do not wait. */
export function decideSteps({ checks, steps }: Law): void {
  const borrowed = checks.flatMap(({ reasoning }) => reasoning?.steps ?? []);
  for (const step of [...steps, ...borrowed]) void step.flaw;
}

/** The prover has its own copy of the laws, and so of `gather`. */
export function derivationOf(by: typeof gather, given: unknown, path = ""): Derivation {
  let found: Derivation | undefined;
  try {
    found = by(given, path, parse(path).name);
    for (const law of found?.laws ?? []) decideSteps(law);
  } catch (error) {
    throw new InputError(`cannot use ${path || "it"}: ${thrown(error).message}`);
  }
  if (found) return found;
  throw new InputError(
    `${path || "it"} exports no law; put export in front of a law, a calculation or a derivation`,
  );
}
