/** The derivation in a user's module, or a plain message if it holds none. */

import { parse } from "node:path";
import type { gather } from "../../laws/gather.ts";
import type { Derivation } from "../../laws/kit/index.ts";
import { InputError, thrown } from "../errors.ts";

/** The prover has its own copy of the laws, and so of `gather`. */
export function derivationOf(by: typeof gather, given: unknown, path = ""): Derivation {
  let found: Derivation | undefined;
  try {
    found = by(given, path, parse(path).name);
  } catch (error) {
    throw new InputError(`cannot use ${path || "it"}: ${thrown(error).message}`);
  }
  if (found) return found;
  throw new InputError(
    `${path || "it"} exports no law; put export in front of a law, a calculation or a derivation`,
  );
}
