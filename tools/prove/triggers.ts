/** Where Z3 is to use a lemma. That decides only what it finds, never what is true. */

import type { Fact } from "./logic/fact.ts";
import type { Script } from "./logic/smt.ts";
import { constructorsOf } from "./logic/sorts.ts";
import { armsOf, FALSE, get, type LogicTerm, same } from "./logic/terms.ts";
import { calls, memoised, mentions, substitute, subterms } from "./logic/walk.ts";

/** A lemma is used wherever Z3 meets all the terms of one of its triggers. */
type Trigger = readonly LogicTerm[];

/**
 * Asserts a fact for all values of its variables. An eager one has every trigger that will do, and
 * not only the first. One that has no trigger is of no use, and is left out.
 */
export function assume(
  script: Script,
  { variables, formula, premise, sides }: Fact,
  isEager: boolean,
  label?: number,
): void {
  const all = [...variables.values()];
  const solution = conjunctsOf(premise)
    .flatMap((conjunct) => solved(conjunct, all))
    .filter(([x], i, pairs) => pairs.findIndex(([y]) => y === x) === i);
  const at = (term: LogicTerm): LogicTerm =>
    solution.reduce((sofar, [x, value]) => substitute(sofar, [x], [value]), term);
  const instance = at(formula);
  const bound = all.filter((x) => mentions(instance, x));
  const [left = formula, whole = formula] = sides;
  const parts = (solution.length > 0 ? [premise, left, whole] : [left, premise, whole]).map(at);
  if (bound.length === 0) script.assert(instance, label);
  else script.assertForAll(bound, instance, triggersFor(bound, parts, isEager), label);
}

function conjunctsOf(term: LogicTerm): readonly LogicTerm[] {
  const arms = armsOf(term);
  return arms && same(arms[2], FALSE) ? [arms[0], arms[1]].flatMap(conjunctsOf) : [term];
}

/** A premise `f x = Just y` says what y has to be. */
function solved(
  { kind, args: [subject, pattern] }: LogicTerm,
  variables: readonly LogicTerm[],
): (readonly [LogicTerm, LogicTerm])[] {
  if (kind !== "=" || !subject || !pattern) return [];
  const apart = (value: LogicTerm, part: LogicTerm): (readonly [LogicTerm, LogicTerm])[] => {
    const x = variables.find((other) => same(other, part));
    if (x) return mentions(subject, x) ? [] : [[x, value]];
    if (part.kind !== "make") return [];
    const [...keys] =
      constructorsOf(part.sort)
        .find(({ tag }) => tag === part.tag)
        ?.fields.keys() ?? [];
    return part.args.flatMap((arg, i) => apart(get(value, part.tag, keys[i] ?? ""), arg));
  };
  return apart(subject, pattern);
}

/** The smallest call that mentions every variable, from the first part that has one; or a set of calls. */
function triggersFor(
  variables: readonly LogicTerm[],
  parts: readonly LogicTerm[],
  isEager: boolean,
): readonly Trigger[] {
  const size = memoised<number>(({ args }, recur) =>
    args.reduce((sum, arg) => sum + recur(arg), 1),
  );
  const canMatch = memoised<boolean>(
    (term, recur) =>
      ["call", "make", "get", "variable", "literal"].includes(term.kind) && term.args.every(recur),
  );
  const callsIn = (part: LogicTerm): LogicTerm[] =>
    subterms(part).filter(
      (term) => term.kind === "call" && term.definition.builtIn !== "field" && canMatch(term),
    );
  const bySize = (terms: LogicTerm[]): LogicTerm[] => terms.sort((a, b) => size(a) - size(b));

  const covering = parts.flatMap((part) =>
    bySize(callsIn(part).filter((term) => variables.every((x) => mentions(term, x)))),
  );
  const distinct = [...new Map(covering.map((term) => [term.id, term])).values()];
  // One that fits another of the lemma's own terms would set it off again and again.
  const own = parts.flatMap(subterms);
  const loops = (trigger: LogicTerm): boolean =>
    own.some((term) => !same(term, trigger) && fits(trigger, term, variables));
  distinct.sort((a, b) => Number(loops(a)) - Number(loops(b)));
  if (distinct.length > 0) return distinct.slice(0, isEager ? undefined : 1).map((term) => [term]);
  const all = bySize(parts.flatMap(callsIn));
  const set = variables.map((x) => all.find((term) => mentions(term, x)));
  return set.includes(undefined) ? [] : [[...new Set(set.flatMap((term) => term ?? []))]];
}

/** Roughly, whether a term is an instance of a pattern. */
function fits(pattern: LogicTerm, term: LogicTerm, variables: readonly LogicTerm[]): boolean {
  if (same(pattern, term) || variables.some((x) => same(x, pattern))) return true;
  const isSameCall = pattern.kind === "call" && calls(term, pattern.definition);
  return isSameCall && pattern.args.every((arg, i) => fits(arg, term.args[i] ?? arg, variables));
}
