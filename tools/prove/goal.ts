/** A theorem as a question for Z3: can it be false, given its induction hypothesis and its lemmas? */

import type { Theorem } from "../../laws/kit/proof.ts";
import type { Context } from "./evaluate/context.ts";
import type { Value } from "./evaluate/value.ts";
import { Script } from "./logic/smt.ts";
import { constructorsOf, sortName, unknownSort } from "./logic/sorts.ts";
import { get, implies, is, type Term } from "./logic/terms.ts";
import { memoised, mentions, subterms } from "./logic/walk.ts";
import { Refusal } from "./refusal.ts";
import { chosen, instance, type Statement, statementOf } from "./statement.ts";

export function goalOf(cx: Context, theorem: Theorem, goal: Statement): string {
  const script = new Script(theorem.fuel);
  // The goal is written first, so that no lemma can narrow its sorts.
  script.deny(goal.formula, [...goal.variables.values()]);
  for (const hypothesis of hypotheses(cx, theorem, goal)) script.assert(hypothesis);
  for (const check of theorem.assuming) {
    const premise = statementOf(cx, check);
    forAll(script, premise, premise.whereDefined);
  }
  for (const { theorem: used, at } of theorem.using) {
    const lemma = statementOf(cx, used.check, unknownSort());
    // Tests do not establish definedness as the prover counts it.
    const formula = used.isAssumed ? lemma.whereDefined : lemma.formula;
    if (!at) forAll(script, lemma, formula);
    else {
      const terms = chosen(cx, at, goal, () => lemma.variables);
      if (terms.size > 0) script.assert(instance(lemma, formula, terms));
    }
  }
  return String(script);
}

/** The statement may be assumed of each field of the variable that is of the variable's own type. */
function hypotheses(cx: Context, { on, varying }: Theorem, goal: Statement): readonly Term[] {
  if (on === undefined) return [];
  const name = goal.variables.has("") ? "" : on;
  const whole = goal.variables.get(name);
  if (!whole) throw new Refusal(`the statement has no variable ${on}`);
  const named = (choice: Value): Statement["variables"] =>
    new Map(
      [...goal.variables].filter(([key]) => choice.kind === "object" && choice.fields.has(key)),
    );
  const others = varying ? chosen(cx, varying, goal, named) : [];
  return constructorsOf(whole.sort).flatMap(({ tag, fields }) =>
    [...fields]
      .filter(([, sort]) => sortName(sort) === sortName(whole.sort))
      .map(([field]) => {
        const smaller = new Map([...others, [name, get(whole, tag, field)]]);
        return implies(is(whole, tag), instance(goal, goal.formula, smaller));
      }),
  );
}

function forAll(script: Script, { variables, parts }: Statement, formula: Term): void {
  const bound = [...variables.values()].filter((variable) => mentions(formula, variable));
  if (bound.length === 0) script.assert(formula);
  else script.assertForAll(bound, formula, triggerFor(bound, parts));
}

/**
 * The smallest calls that mention every variable, on the left side if it has any; or else a set of
 * calls that do so together. Triggers decide only what Z3 finds, never what is true.
 */
function triggerFor(variables: readonly Term[], parts: readonly Term[]): Term[] {
  const size = memoised<number>(({ args }, recur) =>
    args.reduce((sum, arg) => sum + recur(arg), 1),
  );
  const canMatch = memoised<boolean>(
    ({ kind, args }, recur) =>
      ["call", "make", "get", "variable", "literal"].includes(kind) && args.every(recur),
  );
  const callsIn = (part: Term): Term[] =>
    subterms(part).filter(
      (term) => term.kind === "call" && term.definition.builtIn !== "field" && canMatch(term),
    );
  const bySize = (terms: Term[]): Term[] => terms.sort((a, b) => size(a) - size(b));

  for (const part of parts) {
    const covering = callsIn(part).filter((term) =>
      variables.every((variable) => mentions(term, variable)),
    );
    const [smallest] = bySize(covering);
    if (smallest) return [smallest];
  }
  const calls = bySize(parts.flatMap(callsIn));
  const set = variables.map((variable) => calls.find((term) => mentions(term, variable)));
  if (set.includes(undefined))
    throw new Refusal("a lemma has no trigger, so say at which instance it is wanted");
  return [...new Set(set.flatMap((term) => term ?? []))];
}
