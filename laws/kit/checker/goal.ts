/** What is still to be shown in one case of a proof, and what may be assumed there. */

import type { Syntax, Unknown, Variable } from "../terms/syntax.ts";
import { type Equation, equationOf, type Rule, ruleOf, type Statement } from "./given.ts";
import type { Scope } from "./inference.ts";
import { Membership } from "./membership.ts";
import { conjuncts, normalForm } from "./normal-form.ts";
import {
  apply,
  EQUALS,
  FALSE,
  hasFraction,
  is,
  Refusal,
  substitute,
  type Term,
  TRUE,
  translate,
  unknownsIn,
} from "./terms.ts";
import type { Theory } from "./theory.ts";
import { fn, freeze, instanceOf, TRUTH, type Type } from "./types.ts";

export interface Goal {
  readonly theory: Theory;
  /** The whole statement, with the types that it has throughout its proof. */
  readonly whole: Rule;
  /** The two sides in this case, and their type. */
  readonly left: Term;
  readonly right: Term;
  readonly type: Type;
  /** If the lines are functions: the variable that they are applied to. */
  readonly input: Variable | undefined;
  /** The parts of the premise, and the cases that lead here, in normal form. */
  readonly truths: readonly Term[];
  readonly scope: Scope;
  /** Those unknowns of the scope that are parameters of λs around a side condition. */
  readonly bound: readonly Unknown[];
  /** The variable of the induction, and the pattern that it has here. */
  readonly induction?: { readonly variable: Unknown; readonly pattern: Term } | undefined;
}

/** Types a statement as a whole. It also gives the scheme of each unknown and of the sides, for a lemma. */
export function goalOf(
  theory: Theory,
  statement: Statement,
  induction?: Syntax,
): Goal & { schemes: ReadonlyMap<Unknown | "sides", Type> } {
  const equation: Equation = equationOf(statement);
  const scope = theory.scopeWith(theory.ownUnknowns(equation));
  const inference = theory.inference();
  const type = theory.typeOfEquation(equation, inference, scope);
  inference.finish();

  const copies = new Map<Type, Type>();
  const types = new Map<Unknown | "sides", Type>(scope).set("sides", type);
  const schemes = new Map([...types].map(([x, t]) => [x, instanceOf(t, copies)]));
  // The proof has to work for every type that the statement leaves open.
  for (const [, each] of types) freeze(each, "any");

  const rule = ruleOf(equation, () => false);
  const whole = { ...rule, particular: [], scheme: schemeOf(rule, types) };
  const variable = rule.parameters.find((x) => x === induction);
  if (induction && !variable)
    throw new Refusal("an induction must be on a variable of the statement");
  return {
    theory,
    whole,
    left: equation.left,
    right: equation.right,
    type,
    input: equation.input,
    truths: conjuncts(normalForm(equation.premise)),
    scope,
    bound: [],
    induction: variable && { variable, pattern: variable },
    schemes,
  };
}

export const schemeOf = ({ parameters }: Rule, types: ReadonlyMap<Unknown | "sides", Type>): Type =>
  fn(...[...parameters, "sides" as const].flatMap((x) => types.get(x) ?? []));

/** The same case, for lines that are truth values. */
export const asCondition = (goal: Goal): Goal => ({
  ...goal,
  left: TRUE,
  type: TRUTH,
  input: undefined,
});

/** A line of a calculation between functions stands for its value on the input. */
export const lineOf = ({ input }: Goal, line: Syntax): Term =>
  input ? apply(translate(line), input) : translate(line);

/** The line must have the type of the sides. Any unknown that it brings in keeps the type that it has there. */
export function withLine(goal: Goal, line: Syntax): Goal {
  const { theory, left, type } = goal;
  const term = lineOf(goal, line);
  const scope = theory.scopeWith(
    unknownsIn(term).filter((x) => !goal.scope.has(x)),
    goal.scope,
  );
  const inference = theory.inference();
  inference.demand(term, type, scope, left);
  inference.finish();
  for (const each of scope.values()) freeze(each, "any");
  return { ...goal, scope };
}

/** The goal in the case that the subject fits the pattern. */
export function inCase(goal: Goal, written: Syntax, writtenPattern: Syntax): Goal {
  const { theory, induction } = goal;
  const [subject, pattern] = [translate(written), translate(writtenPattern)];
  if (goal.input) throw new Refusal("a statement between two functions can have no cases");
  // A pattern that shared a variable would stand for fewer values than it seems to.
  const own = occurrencesIn(normalForm(pattern));
  const isNew = (x: Unknown, i: number): boolean =>
    x.kind === "variable" && own.indexOf(x) === i && (x === subject || !goal.scope.has(x));
  if (!own.every(isNew)) throw new Refusal("a pattern needs new variables");
  if (hasFraction(subject) && own.some((x) => x.kind === "variable" && !hasFraction(x)))
    throw new Refusal("a variable of a pattern cannot stand for a number that is no integer");

  const outer = new Map(goal.scope);
  if (subject.kind === "variable") outer.delete(subject);
  const scope = theory.scopeWith(own, outer);
  const inference = theory.inference();
  const type = inference.typeOf(subject, goal.scope);
  inference.demand(pattern, type, scope, subject);
  inference.finish();
  for (const each of [type, ...scope.values()]) freeze(each, "any");

  if (subject.kind !== "variable") {
    const facts = [apply(EQUALS, subject, pattern), ...(is(pattern, TRUE) ? [subject] : [])];
    const truths = facts.flatMap((fact) => conjuncts(normalForm(fact)));
    return { ...goal, scope, truths: [...goal.truths, ...truths] };
  }
  const here = (term: Term): Term => substitute(term, new Map([[subject, pattern]]));
  return {
    ...goal,
    scope,
    left: here(goal.left),
    right: here(goal.right),
    truths: goal.truths.flatMap((truth) => conjuncts(normalForm(here(truth)))),
    induction: induction && { ...induction, pattern: normalForm(here(induction.pattern)) },
  };
}

/** Its unknowns, with repeats. */
const occurrencesIn = (term: Term): readonly Unknown[] =>
  term.kind === "application" ? [term.f, term.argument].flatMap(occurrencesIn) : unknownsIn(term);

export const membershipIn = (
  { theory, truths, bound }: Goal,
  more: readonly Unknown[] = [],
): Membership => new Membership(theory, truths, [...bound, ...more]);

/** Patterns for the values that these cases leave out. The premise `xs ≠ []` rules out `[]`, so that is not one. */
export function missingFrom(
  goal: Goal,
  written: Syntax,
  patterns: readonly Syntax[],
): readonly Term[] {
  const subject = normalForm(translate(written));
  const isPossible = (pattern: Term): boolean =>
    subject.kind !== "variable" ||
    !goal.truths.some((truth) =>
      is(normalForm(substitute(truth, new Map([[subject, pattern]]))), FALSE),
    );
  const terms = patterns.map((pattern) => normalForm(translate(pattern)));
  return membershipIn(goal).missing(subject, terms).filter(isPossible);
}
