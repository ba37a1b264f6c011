/** A copy of a law that runs other code in the place of some of its functions. */

import type { Check, Fn, Law } from "../kit/index.ts";
import { checkOf, isTerm, mapParts, type Syntax, termOf } from "../kit/internal.ts";

/** For each function to replace, the function to run. */
export type Replacements = ReadonlyMap<Fn, Fn>;

/** The copy has only the checks that run one of the functions. There is no copy if none does. */
export function lawWith(replacements: Replacements, law: Law): Law | undefined {
  const checks = law.checks.flatMap((check) => checkWith(replacements, check) ?? []);
  return checks.length > 0 ? { ...law, original: law, checks, uses: [], after: [] } : undefined;
}

/** A premise keeps the pearl's own functions, so that wrong code cannot rule out the inputs that would show it. */
function checkWith(replacements: Replacements, check: Check): Check | undefined {
  const { sides, role, stream } = check;
  if (!sides) return undefined;
  const [left = sides.left, right = sides.right] = [sides.left, sides.right].map((side) =>
    isTerm(side) ? termOf(termWith(replacements, side.syntax)) : side,
  );
  if (left === sides.left && right === sides.right) return undefined;
  return { ...checkOf({ ...sides, left, right }, check), role, stream };
}

/** It is the very same term if it has none of the functions. */
function termWith(replacements: Replacements, term: Syntax): Syntax {
  if (term.kind !== "named") return mapParts(term, (part) => termWith(replacements, part));
  const body = term.body && termWith(replacements, term.body);
  const run = body && body !== term.body ? termOf(body) : replacements.get(term.run);
  return run ? { ...term, run, origin: run, body } : term;
}
