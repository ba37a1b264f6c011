/** The functions that a theory's statements mention by name. */

import { reasoningOf, type Syntax, subterms, termsOf } from "../../laws/kit/internal.ts";
import { originalOf, type Source } from "./evaluate/context.ts";
import type { FunctionNode } from "./source/instrument.ts";

/** The code behind each name in a statement, or in a line of a calculation. */
export function mentionedIn(
  source: Pick<Source, "kit" | "program" | "theory">,
): ReadonlySet<FunctionNode> {
  const checks = source.theory.theorems.flatMap(({ check, also }) => [check, ...also]);
  const steps = checks.flatMap((check) => reasoningOf(check)?.steps ?? []);
  const terms = [...checks, ...steps].flatMap(({ sides }) => termsOf(sides));

  function functionsOf(whole: Syntax): readonly object[] {
    return subterms(whole).flatMap((term) => {
      if (term.kind !== "named") return [];
      return term.body ? functionsOf(term.body) : [originalOf(source, term.run)];
    });
  }
  return new Set(terms.flatMap(functionsOf).flatMap((f) => source.program.originOf(f)?.node ?? []));
}
