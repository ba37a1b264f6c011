/** The constructors of lists, and the connectives from which premises are made. */

import { type Operand, termFor } from "./application.ts";
import { equal } from "./equal.ts";
import { constructorOf } from "./pattern.ts";
import {
  type Constructs,
  combine,
  type Expression,
  type Fn,
  named,
  type Stage,
  type Term,
} from "./term.ts";

type List<A> = readonly A[];
type Truth = Expression<boolean>;

/** `named` for a generic function. TypeScript cannot work out how that is called on expressions. */
export const generic =
  <Written>() =>
  <F extends Fn>(name: string, f: F, constructs?: Constructs<ReturnType<F>>): Written & Term<F> => {
    const term: Term<F> = constructs ? constructorOf(name, f, constructs) : named(name, f);
    return term as Written & Term<F>; // every term can be called on expressions
  };

const isEmpty = (xs: List<unknown>): boolean => xs.length === 0;

export const nil: Term<<A>() => List<A>> = constructorOf("[]", <A>(): List<A> => [], {
  made: isEmpty,
  parts: () => [],
});

export const cons = generic<{
  <A>(x: Expression<A>): Stage<List<A>, List<A>>;
  <A>(x: Expression<A>, xs: Expression<List<NoInfer<A>>>): Expression<List<A>>;
  <A>(x: Operand<NoInfer<A>>, xs: Expression<List<A>>): Expression<List<A>>;
}>()("(:)", <A>(x: A, xs: List<A>): List<A> => [x, ...xs], {
  made: (xs) => !isEmpty(xs),
  parts: (xs) => [xs[0], xs.slice(1)],
});

/** The same term as nil, spelt otherwise. */
const nilAs = (name: string): Expression<List<never>> => combine({ ...nil.form, name }, nil<never>);

/** What ends a literal. It tells the printer to write `[x]` for `x : []`. */
export const CLOSING = nilAs("[]");
const QUOTE = nilAs('""');

/** `[x, y]` */
export function list<A>(first: Expression<A>, ...more: Operand<NoInfer<A>>[]): Expression<List<A>>;
export function list<A>(...items: Operand<A>[]): Expression<List<A>>;
export function list<A>(...items: Operand<A>[]): Expression<List<A>> {
  return items.reduceRight<Expression<List<A>>>((rest, item) => cons<A>(item, rest), CLOSING);
}

/** `"()"`, as a list of characters. */
export const text = <const C extends string>(...characters: readonly C[]): Expression<List<C>> =>
  characters.reduceRight<Expression<List<C>>>((rest, c) => cons<C>(c, rest), QUOTE);

export type Relation = <A>(a: Expression<A>, b: Operand<NoInfer<A>>) => Truth;

export const equals = generic<Relation>()("(=)", <A>(a: A, b: A): boolean => equal(a, b));
export const differs = generic<Relation>()("(≠)", <A>(a: A, b: A): boolean => !equal(a, b));
export const not = named("not", (p: boolean): boolean => !p);

// These work out an operand only if they need it, so `xs ≠ [] ∧ head xs = 0` is always defined.

export const and = (p: Truth, q: Truth): Truth =>
  combine({ name: "∧", fixity: "infix", origin: and, operands: [p, q] }, () => p() && q());

export const or = (p: Truth, q: Truth): Truth =>
  combine({ name: "∨", fixity: "infix", origin: or, operands: [p, q] }, () => p() || q());

export function ifThenElse<A>(p: Truth, yes: Expression<A>, no: Operand<NoInfer<A>>): Expression<A>;
export function ifThenElse<A>(p: Truth, yes: Operand<A>, no: Operand<A>): Expression<A>;
export function ifThenElse(p: Truth, ...arms: unknown[]): Expression {
  const [yes = p, no = p] = arms.map((arm) => termFor(arm, "an arm of ifThenElse"));
  return combine(
    { name: "if _ then _ else _", fixity: "prefix", origin: ifThenElse, operands: [p, yes, no] },
    () => (p() ? yes() : no()),
  );
}
