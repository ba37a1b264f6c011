/** What a proof may take for granted: the laws and the clauses of a task, as rules to rewrite by. */

import { isExpression, type Syntax, type Unknown, type Variable } from "../terms/syntax.ts";
import type { Domain } from "../values/domain.ts";
import { variableOver } from "./domains.ts";
import {
  apply,
  fresh,
  isUnknown,
  matches,
  spineOf,
  type Term,
  TRUE,
  translate,
  unknownsIn,
} from "./terms.ts";
import type { Type } from "./types.ts";

/** `left = right`, if the premise holds. */
export interface Statement {
  readonly left: Syntax;
  readonly right: Syntax;
  readonly premise?: Syntax | undefined;
  /** If the sides are functions: the inputs on which they are said to agree. */
  readonly inputs: Domain<unknown>;
}

/** A statement between values. Sides that are functions have been applied to the variable `input`. */
export interface Equation {
  readonly left: Term;
  readonly right: Term;
  readonly premise: Term;
  readonly input?: Variable | undefined;
}

export function equationOf({ left, right, premise, inputs }: Statement): Equation {
  const input = isExpression(left) ? undefined : variableOver(inputs, "input");
  const at = (side: Syntax): Term => (input ? apply(translate(side), input) : translate(side));
  const sides = { left: at(left), right: at(right), input };
  if (!premise) return { ...sides, premise: TRUE };
  if (isExpression(premise)) return { ...sides, premise: translate(premise) };
  // A test of all the variables at once is JavaScript, so it is an unknown that nothing can show.
  return { ...sides, premise: input ? at(premise) : UNSHOWN };
}

const UNSHOWN: Term = translate({ kind: "constant", name: "its premise in words", value: {} });

export const unknownsOf = ({ left, right, premise }: Equation): readonly Unknown[] =>
  unknownsIn(apply(left, right, premise));

/** An equation that holds whatever terms are put for its parameters, if they lie in their domains. */
export interface Rule extends Equation {
  readonly parameters: readonly Unknown[];
  /** The functions that it is about in particular, as "⊕ is associative" is about ⊕. */
  readonly particular: readonly Unknown[];
  /** The variables of a premise that must hold for all their values, as the fusion condition must. */
  readonly quantified?: readonly Unknown[];
  /** Of something that was proved: the scheme, from its parameters to its sides, for which it was proved. */
  readonly scheme?: Type;
}

export function ruleOf(equation: Equation, isGeneralIn: (f: Unknown) => boolean): Rule {
  const unknowns = unknownsOf(equation);
  const parameters = unknowns.filter((x) => x.kind === "variable" || isGeneralIn(x));
  return { ...equation, parameters, particular: unknowns.filter((x) => !parameters.includes(x)) };
}

/** How far a proof reaches: to all functions but those that it is about in particular, at the types of its scheme. */
export type Generality = Required<Pick<Rule, "particular" | "scheme">>;

/** One equation that a task gives. It is cited by its `source`. */
export type Axiom = { readonly source: object; readonly statement: Statement } & (
  | { readonly kind: "clause" }
  /** `at` gives the law's statement for some terms, if the law was written with parameters. */
  | {
      readonly kind: "law";
      readonly at?: ((terms: readonly Syntax[]) => Statement | undefined) | undefined;
      readonly arity: number;
    }
  | ({ readonly kind: "calculation" } & Generality)
  /** It holds of all functions that meet its premise, for all values of the `quantified` variables. */
  | { readonly kind: "theorem"; readonly quantified: readonly Unknown[] }
);

/**
 * A test runs only the example of an `anyFunction`, so a law about one may be no law about another.
 * A clause is about every function among its arguments, and a law about every function that its `at` takes.
 */
export function ruleFor(axiom: Axiom): Rule {
  const equation = equationOf(axiom.statement);
  if (axiom.kind === "calculation")
    return { ...ruleOf(equation, (f) => !axiom.particular.includes(f)), scheme: axiom.scheme };
  if (axiom.kind === "theorem") {
    const { quantified } = axiom;
    const parameters = unknownsOf(equation).filter((x) => !quantified.includes(x));
    return { ...equation, parameters, particular: [], quantified };
  }
  const general = axiom.kind === "clause" ? argumentsOf(equation) : takenBy(axiom);
  return ruleOf(equation, (f) => general.includes(f));
}

/** With an unknown ⊕, the clause `e ⊕ b = b` defines nothing. It is an assumption about that ⊕ and that e. */
function argumentsOf({ left }: Equation): readonly Term[] {
  const [f, ...args] = spineOf(left);
  return isUnknown(f) ? [] : args;
}

/** The functions that the statement has just where `at` puts its parameters, and nowhere else. */
function takenBy({ statement, at, arity }: Extract<Axiom, { kind: "law" }>): readonly Term[] {
  const markers = Array.from({ length: arity }, () => fresh());
  const template = at?.(markers);
  if (!template) return [];
  const whole = ({ left, right, premise }: Statement): Term =>
    apply(translate(left), translate(right), premise ? translate(premise) : TRUE);
  const [general, found] = [whole(template), new Map<Unknown, Term>()];
  if (!matches(general, whole(statement), markers, found)) return [];
  const terms = [...found.values()];
  return terms.flatMap(unknownsIn).filter((f) => !unknownsIn(general).includes(f));
}
