/** A theorem as a question for Z3: can it be false, given its induction hypothesis and its lemmas? */

import type { Theorem } from "../../laws/kit/proof.ts";
import { implies, Refusal, sortName, subterms, type Term } from "./logic.ts";
import { Script } from "./smt.ts";
import type { Statement, Translator } from "./translator.ts";

export function goalOf(t: Translator, theorem: Theorem): string {
  const script = new Script(t.types, theorem.fuel);
  const { variables, formula } = t.statement(theorem.check);
  // The goal is written first, so that no lemma can narrow its sorts.
  script.deny(formula, [...variables.values()]);

  const input = variables.get("") ?? Object.fromEntries(variables);
  /** Any instance of a true statement is true, so it does not matter how `at` arrives at one. */
  const chosen = (at: unknown): unknown => t.isolated(() => t.apply(at, [input])).value;

  // The statement may be assumed of each field of the variable that is of the variable's own type.
  if (theorem.on !== undefined) {
    const whole = variables.get(theorem.on) ?? variables.get("");
    if (!whole) throw new Refusal(`the statement has no variable ${theorem.on}`);
    const others = { ...input, ...Object(theorem.varying && chosen(theorem.varying)) };
    for (const { tag, fields } of t.types.constructorsOf(whole.sort))
      for (const [field] of [...fields].filter(
        ([, sort]) => sortName(sort) === sortName(whole.sort),
      )) {
        const part = t.types.get(whole, field).value;
        const smaller = variables.has("") ? part : { ...others, [theorem.on]: part };
        script.assert(implies(t.types.is(whole, tag), t.statement(theorem.check, smaller).formula));
      }
  }

  for (const premise of theorem.assuming) forAll(script, t.statement(premise));
  for (const { theorem: lemma, at } of theorem.using) {
    if (at) script.assert(t.statement(lemma.check, chosen(at)).formula);
    else forAll(script, t.statement(lemma.check));
  }
  return String(script);
}

function forAll(script: Script, { variables: all, formula, parts }: Statement): void {
  const variables = [...all.values()].filter((variable) => mentions(formula, variable));
  if (variables.length === 0) script.assert(formula);
  else script.assertForAll(variables, formula, triggerFor(variables, parts));
}

const mentions = (term: Term, variable: Term): boolean => term.key.includes(variable.key);

/**
 * The smallest calls that mention every variable, on the left side if it has any; or else a set of
 * calls that do so together. Triggers decide only what Z3 finds, never what is true.
 */
function triggerFor(variables: readonly Term[], parts: readonly Term[]): Term[] {
  const callsIn = (part: Term): Term[] =>
    subterms(part).filter(
      (term) =>
        term.kind === "call" &&
        term.name !== "head" &&
        subterms(term).every(({ kind }) => kind !== "operator" && kind !== "is"),
    );
  for (const part of parts) {
    const covering = callsIn(part).filter((term) =>
      variables.every((variable) => mentions(term, variable)),
    );
    const [smallest] = covering.sort((a, b) => a.key.length - b.key.length);
    if (smallest) return [smallest];
  }
  const calls = parts.flatMap(callsIn).sort((a, b) => a.key.length - b.key.length);
  const set = variables.map((variable) => calls.find((term) => mentions(term, variable)));
  if (set.includes(undefined))
    throw new Refusal("a lemma has no trigger, so say at which instance it is wanted");
  return [...new Set(set.flatMap((term) => term ?? []))];
}
