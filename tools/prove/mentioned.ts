/** The functions that a theory's statements mention by name. */

import { functionsNamedIn, reasoningOf, termsOf } from "../../laws/kit/internal.ts";
import { originalOf, type Source } from "./evaluate/context.ts";
import type { FunctionNode } from "./source/instrument.ts";

/** The code behind each name in a statement, or in a line of a calculation. */
export function mentionedIn(
  source: Pick<Source, "kit" | "program" | "theory">,
): ReadonlySet<FunctionNode> {
  const checks = source.theory.theorems.flatMap(({ check, also }) => [check, ...also]);
  const steps = checks.flatMap((check) => reasoningOf(check)?.steps ?? []);
  const terms = [...checks, ...steps].flatMap(({ sides }) => termsOf(sides));
  const functions = terms.flatMap(functionsNamedIn).map((f) => originalOf(source, f));
  return new Set(functions.flatMap((f) => source.program.originOf(f)?.node ?? []));
}
