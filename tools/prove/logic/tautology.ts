/** Is a formula true whatever its atoms are? That settles most questions of definedness without Z3. */

import { recalled } from "../remember.ts";
import { armsOf, type LogicTerm, same, TRUE } from "./terms.ts";

/** After this many cases, the answer is "no", which is always safe. */
const MAX_CASES = 500;

const known = new Map<number, boolean>();

export function isTautology(formula: LogicTerm): boolean {
  if (formula.kind === "literal") return same(formula, TRUE);
  const chosen = new Map<number, boolean>();
  let cases = 0;
  function holds(): boolean {
    const result = truthOf(formula, chosen, new Map());
    if (typeof result === "boolean") return result;
    if (++cases > MAX_CASES) return false;
    const both = [false, true].every((value) => chosen.set(result.id, value) && holds());
    chosen.delete(result.id);
    return both;
  }
  return recalled(known, formula.id, holds);
}

/** Its truth for the atoms chosen so far, or else the next atom to choose. */
function truthOf(
  formula: LogicTerm,
  chosen: ReadonlyMap<number, boolean>,
  seen: Map<number, boolean | LogicTerm>,
): boolean | LogicTerm {
  if (formula.kind === "literal") return same(formula, TRUE);
  const arms = armsOf(formula);
  if (!arms) return chosen.get(formula.id) ?? formula;
  const earlier = seen.get(formula.id);
  if (earlier !== undefined) return earlier;

  const [test, yes, no] = arms;
  const of = (part: LogicTerm): boolean | LogicTerm => truthOf(part, chosen, seen);
  const outcome = of(test);
  let result = outcome;
  if (typeof outcome === "boolean") result = of(outcome ? yes : no);
  else if (typeof of(yes) === "boolean" && of(yes) === of(no)) result = of(yes);
  seen.set(formula.id, result);
  return result;
}
