/** A claim between two terms. Its text is printed from them, so it says just what is run. */

import { isTerm, operandOf, syntaxOfEach, termOf } from "../builders/term.ts";
import type { Expression, Operand, Stage, Term } from "../builders/types.ts";
import { conjunction } from "../terms/primitives.ts";
import { pieceOfEquation, print } from "../terms/print.ts";
import { applied, type Bindings, substitute } from "../terms/substitute.ts";
import { isExpression, named, type Syntax, subterms } from "../terms/syntax.ts";
import type { Claim, Condition } from "./types.ts";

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

/**
 * `left = right`, if the premises hold. `equation(p, true)` says that p holds. Between two
 * functions, the premise is a test of their input.
 *
 * @example
 * const n = variable("n", integers);
 * const square = named("square", (n: number) => n * n);
 * const { claim, given } = equation(square(n), n, equals(n, 1));
 * [claim, given?.text]; // ["square n = n", "n = 1"]
 */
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
export function equation(
  first: Term,
  second: unknown,
  ...given: readonly (Condition<never> | Term | undefined)[]
): Statement {
  if (!isTerm(first))
    throw new Error("the left side of an equation is not a term: wrap its function in named");
  const sides = { left: first.syntax, right: operandOf(second, "the right side of an equation") };
  const premises = given.filter((premise) => premise !== undefined);
  const [only] = premises;
  if (premises.length === 1 && typeof only === "object") return { ...stating(sides), given: only };
  const terms = syntaxOfEach("the premises of an equation", premises);
  return stating({ ...sides, premise: terms.length > 1 ? conjunction(terms) : terms[0] });
}

/** The syntax of a claim, which is what the kit works on. */
export interface Equality {
  readonly left: Syntax;
  readonly right: Syntax;
  readonly premise?: Syntax | undefined;
}

export const stating = ({ left, right, premise }: Equality): Statement => ({
  claim: claimOf({ left, right }),
  left: termOf(left),
  right: termOf(right),
  given: premise && conditionOf(premise),
});

/** A side or a premise that is a plain function becomes a term that is named by its words. */
export const equalityOf = ({ left, right, given }: Claim<never, unknown>): Equality => ({
  left: syntaxOfCondition({ text: "the left side", holds: left }),
  right: syntaxOfCondition({ text: "the right side", holds: right }),
  premise: given && syntaxOfCondition(given),
});

export const syntaxOfCondition = ({
  text,
  holds,
}: {
  readonly text: string;
  readonly holds: (input: never) => unknown;
}): Syntax => (isTerm(holds) ? holds.syntax : named(text, holds, { arity: 1, isProse: true }));

export const claimOf = ({ left, right }: Equality): string => pieceOfEquation(left, right).text;

export const conditionOf = (premise: Syntax): Condition<unknown> => ({
  text: premiseText(premise),
  holds: termOf<Expression<boolean>>(premise),
});

/** A premise, as it is shown. One that tests a function's input has to name that input. */
export function premiseText(premise: Syntax): string {
  if (isExpression(premise) || isProse(premise)) return print(premise);
  if (premise.kind !== "lambda") return `${print(premise)} holds of the input`;
  return `${print(premise.body)}, of the input ${premise.parameters.map(print)}`;
}

const isProse = (term: Syntax): boolean => term.kind === "named" && term.isProse === true;

/** Is some part of it only named by words, which nothing ties to its code? */
export const hasProse = (term: Syntax): boolean => subterms(term).some(isProse);

export const isStatement = (claim: Claim<never, unknown> | undefined): claim is Statement =>
  isTerm(claim?.left) && isTerm(claim.right);

/** Its two sides, and its premise. */
export const termsIn = ({ left, right, premise }: Equality): readonly Syntax[] =>
  premise ? [left, right, premise] : [left, right];

export const termsOf = (claim: Claim<never, unknown> | undefined): readonly Syntax[] =>
  claim ? termsIn(equalityOf(claim)) : [];

export const mapped = ({ left, right, premise }: Equality, f: (t: Syntax) => Syntax): Equality => ({
  left: f(left),
  right: f(right),
  premise: premise && f(premise),
});

/** From f = g to f x = g x. */
export const atArgument = (equality: Equality, x: Syntax): Equality =>
  mapped(equality, (term) => (isExpression(term) ? term : applied(term, [x])));

export const instanceOf = (equality: Equality, bindings: Bindings): Equality =>
  mapped(equality, (term) => substitute(term, bindings));
