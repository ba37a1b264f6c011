/** A claim between two terms. Its text is printed from them, so it says just what is run. */

import { applied, type Operand, termFor } from "./application.ts";
import type { Claim, Condition } from "./check.ts";
import { and } from "./operators.ts";
import { print, printSide } from "./print.ts";
import { type Bindings, substitute } from "./substitute.ts";
import {
  demandTerms,
  type Expression,
  isExpression,
  isTerm,
  named,
  type Stage,
  type Term,
} from "./term.ts";

/** An equation whose types have been forgotten. */
export interface Statement extends Claim<never, unknown> {
  readonly left: Term;
  readonly right: Term;
}

/** Between two functions. */
export interface Equation<A, B> extends Claim<A, B> {
  readonly left: Stage<A, B>;
  readonly right: Stage<A, B>;
}

/** Between two expressions, for all values of their variables. */
export interface Pointwise<B = unknown> extends Claim<unknown, B> {
  readonly left: Expression<B>;
  readonly right: Expression<B>;
}

/** `equation(p, true)` says that p holds. Of functions, the premise is a test of their input. */
export function equation<B>(
  left: Expression<B>,
  right: Operand<NoInfer<B>>,
  ...premises: readonly Expression<boolean>[]
): Pointwise<B>;
export function equation<A, B>(
  left: Stage<A, B>,
  right: Stage<A, B>,
  given?: Condition<NoInfer<A>> | Stage<NoInfer<A>, boolean>,
): Equation<A, B>;
export function equation(left: Term, other: unknown, ...given: readonly Premise[]): Statement {
  const right = isExpression(left) ? termFor(other, "the right side of an equation") : other;
  demandTerms("equation", [left, right]);
  const [first, ...more] = given.filter((premise) => premise !== undefined);
  demandTerms("the premises of an equation", more.length > 0 ? given : []);
  const premise = more.length > 0 ? conjunction(given.filter(isTerm)) : first;
  return stating(left, termFor(right, "it"), premise);
}

type Premise = Condition<never> | Term | undefined;

/** `equation` without its types, for terms that came out of well-typed ones. */
export function stating(left: Term, right: Term, premise?: Premise): Statement {
  const given = isTerm(premise) ? conditionOf(premise) : premise;
  return { claim: claimOf(left, right), left, right, given };
}

const conjuncts = (truth: Term): readonly Term[] =>
  truth.form.origin === and ? truth.form.operands.flatMap(conjuncts) : [truth];

export function conjunction(truths: readonly Term[]): Term | undefined {
  const all = truths.flatMap(conjuncts) as Expression<boolean>[]; // they are premises
  return all.length === 0 ? undefined : all.reduceRight((q, p) => and(p, q));
}

export function claimOf(left: Term, right: Term): string {
  const isTruth = right.form.literal !== undefined && right() === true;
  return isTruth ? print(left) : `${printSide(left)} = ${printSide(right)}`;
}

export const conditionOf = (term: Term): Condition<unknown> => ({
  text: textOf(term),
  holds: term as Term<() => boolean>, // it is a premise
});

/** A premise, as it is shown. One that tests a function's input has to name that input. */
export function textOf(premise: Term): string {
  const { parameters: [x] = [], operands } = premise.form;
  if (isExpression(premise)) return print(premise);
  return x
    ? `${operands.map(print)}, of the input ${print(x)}`
    : `${print(premise)} holds of the input`;
}

/** The premise, unless it is in words. */
export const premiseOf = ({ given }: Pick<Claim<never, unknown>, "given">): Term | undefined =>
  given && isTerm(given.holds) && textOf(given.holds) === given.text ? given.holds : undefined;

export const isStatement = (claim: Claim<never, unknown> | undefined): claim is Statement =>
  isTerm(claim?.left) && isTerm(claim.right);

/** Its two sides, and its premise. */
export const termsOf = (claim: Claim<never, unknown>): readonly Term[] =>
  [claim.left, claim.right, claim.given?.holds].filter(isTerm);

/** From f = g to f x = g x. Its premise becomes a term, if it was in words. */
export function atArgument(statement: Statement, x: Term): Statement {
  const { left, right, given } = statement;
  const test = premiseOf(statement) ?? (given && named(`(${given.text})`, given.holds));
  return stating(applied(left, [x]), applied(right, [x]), test && applied(test, [x]));
}

export function instanceOf(statement: Statement, bindings: Bindings): Statement {
  if (bindings.size === 0) return statement;
  const { left, right, given } = statement;
  const premise = premiseOf(statement);
  const of = (term: Term): Term => substitute(term, bindings);
  return { ...statement, ...stating(of(left), of(right), premise ? of(premise) : given) };
}
