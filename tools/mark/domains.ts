/**
 * The kit lets a law be cited for any term, whatever the domains of its variables. So a student
 * could prove the goal for a few values, and cite that for all. These rules are there to stop it.
 */

import type { Step } from "../../laws/kit/checks/types.ts";
import { CONS, NIL } from "../../laws/kit/terms/primitives.ts";
import { print } from "../../laws/kit/terms/print.ts";
import type { Bindings } from "../../laws/kit/terms/substitute.ts";
import { isVariable, originOf, type Syntax, spineOf } from "../../laws/kit/terms/syntax.ts";
import { type Domain, makingOf } from "../../laws/kit/values/domain.ts";

/** The domains that a domain is built from: `listOf(naturals)` is built from `naturals`. */
export function partsOf(domain: Domain<unknown>): readonly Domain<unknown>[] {
  const making = makingOf(domain);
  if (making && "of" in making) return [making.of];
  const records = making?.kind === "datatype" ? making.alternatives : [domain];
  return records.flatMap(({ fields = {} }) => Object.values(fields));
}

/** A student may use the task's domains, the integers, and lists of any of these. */
export function isAllowed(domain: Domain<unknown>, given: readonly Domain<unknown>[]): boolean {
  const making = makingOf(domain);
  if (given.includes(domain) || making?.kind === "integers") return true;
  return making?.kind === "list" && isAllowed(making.of, given);
}

const kindOf = (term: Syntax): string => (isVariable(term) && makingOf(term.domain)?.kind) || "";

/** Is it a step of the case `[x]` of an induction? */
const isOfSingleton = ({ inductive }: Step): boolean =>
  inductive !== undefined && originOf(spineOf(inductive.pattern)[2] ?? CONS) === NIL.origin;

/**
 * Even a domain of the task can be too narrow. A lemma about non-empty lists says nothing of a list
 * that may be empty, and an induction on non-empty lists needs the case `[x]` to start from.
 * `instance` gives a term for each variable of a hint that one of the `steps` cites.
 */
export function overreachIn(instance: Bindings, steps: readonly Step[]): string | undefined {
  for (const [x, term] of instance) {
    const kind = kindOf(x);
    if (kind === "non-empty" && x === steps[0]?.inductive?.variable && !steps.some(isOfSingleton))
      return "a case is missing: an induction on non-empty lists starts from the case [x]";
    const isNarrow = ["non-empty", "naturals", "choice"].includes(kind);
    if (isNarrow && isVariable(term) && kindOf(term) !== kind)
      return `its hint holds for the domain of ${print(x)}, and ${print(term)} may lie outside that`;
  }
  return undefined;
}
