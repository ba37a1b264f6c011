/** Writes a rewrite that the search has found in the form that the checker replays. */

import { ANY, variableOver } from "../checker/domains.ts";
import type { Rule as CheckedRule } from "../checker/given.ts";
import type { Goal } from "../checker/goal.ts";
import { holeTaking, ruleBehind, type Warrant } from "../checker/rewrite.ts";
import { atArgument } from "../checks/equation.ts";
import { sameTerm } from "../terms/same.ts";
import { abstraction, applied, binding, substitute } from "../terms/substitute.ts";
import { isExpression, type Syntax, spineOf, subterms, type Unknown } from "../terms/syntax.ts";
import type { Rewrite } from "./rewrite.ts";

/** The input of a rule between functions. */
const IT = variableOver(ANY, "input");

export interface Certificate {
  readonly warrant: Warrant;
  readonly rule: CheckedRule;
  readonly withHole: Syntax;
  /** The term that the rewrite has for an unknown of the rule. */
  termFor(x: Unknown): Syntax;
}

/** It throws a Refusal if the checker has no such rule. */
export function certificateOf(rewrite: Rewrite, goal: Goal): Certificate {
  const { instance, equality } = rewrite;
  const { source, warrant: reason, terms, input, argument } = rewrite.rule;
  const warrant: Warrant =
    reason === "hypothesis"
      ? { kind: "hypothesis" }
      : typeof reason === "string"
        ? { kind: "in force", left: equality.left, right: equality.right }
        : { kind: "rule", source: source ?? {} };
  const rule = ruleBehind(goal, warrant);
  const found = new Map([...instance, ...(input ? binding([input], [IT]) : [])]);
  // A hint such as `law.at(f)` has its own terms for the law's unknowns, and the search has terms for theirs.
  const termFor = (x: Unknown): Syntax =>
    substitute(x === rule.input && argument ? argument : (terms?.get(x) ?? x), found);
  return { warrant, rule, withHole: plugged(rewrite, rule.parameters.map(termFor)), termFor };
}

function plugged({ equality, plug }: Rewrite, terms: readonly Syntax[]): Syntax {
  const redex = applied(holeTaking(terms.length), terms);
  return plug(isExpression(equality.left) ? redex : abstraction([IT], redex));
}

/** What a term stands for at the place of a rewrite. In `g · f`, the input of g is `f input`. */
export function atPlace(rewrite: Rewrite, { input }: Goal, term: Syntax): Syntax {
  const line = plugged(rewrite, [term]);
  const [, found] =
    subterms(input ? applied(line, [input]) : line)
      .map(spineOf)
      .find(([head]) => sameTerm(head, holeTaking(1))) ?? [];
  return found ?? term;
}

/** The rule's side condition, for the values that reach its place. */
export function conditionOf(rewrite: Rewrite, goal: Goal): Syntax | undefined {
  const { equality } = rewrite;
  const { premise } = isExpression(equality.left) ? equality : atArgument(equality, IT);
  return premise && substitute(premise, binding([IT], [atPlace(rewrite, goal, IT)]));
}
