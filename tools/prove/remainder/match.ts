/** Is a term of the logic an instance of a pattern? */

import { type LogicTerm, same } from "../logic/terms.ts";

/** The term that stands in the place of each of the pattern's holes, which are variables. */
export function matched(
  pattern: LogicTerm,
  holes: readonly LogicTerm[],
  term: LogicTerm,
): readonly LogicTerm[] | undefined {
  const found = new Map<number, LogicTerm>();
  function fits(part: LogicTerm, given: LogicTerm | undefined): boolean {
    if (!given) return false;
    if (holes.some((hole) => same(hole, part))) {
      const earlier = found.get(part.id) ?? given;
      found.set(part.id, earlier);
      return same(earlier, given);
    }
    return headOf(part) === headOf(given) && part.args.every((arg, i) => fits(arg, given.args[i]));
  }
  if (!fits(pattern, term)) return undefined;
  const fillings = holes.flatMap(({ id }) => found.get(id) ?? []);
  return fillings.length === holes.length ? fillings : undefined;
}

/** What a term is, apart from its arguments. */
function headOf(term: LogicTerm): unknown {
  if (term.kind === "call") return term.definition;
  if (term.args.length === 0) return term.id;
  return JSON.stringify([term.kind, "tag" in term && term.tag, "field" in term && term.field]);
}
