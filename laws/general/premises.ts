/** `fuse` and `invert` take their variables and premises as terms, or as domains and words. */

import { applied } from "../kit/application.ts";
import { spelt } from "../kit/check.ts";
import {
  type Check,
  type Condition,
  type Domain,
  type Expression,
  lambda,
  type Term,
  variable,
} from "../kit/index.ts";
import { inWords, isTerm } from "../kit/term.ts";
import { asValueOf } from "../kit/typed.ts";
import { isVariable } from "../kit/variable.ts";
import type { Operator } from "./terms.ts";

/** A function on all its arguments. */
export const on = <P extends unknown[], R>(
  f: Term<(...args: P) => R>,
  ...args: { [I in keyof P]: Expression<P[I]> }
): Expression<R> => applied(f, args) as Expression<R>; // that is its result

/** The side condition of a theorem, printed from the checks of its premises. */
export const provided = (premises: readonly Check[]): string => premises.map(spelt).join("; ");

export type Ranging<A> = Domain<A> | Expression<A>;

export function variableFor<A>(name: string, given: Ranging<A>): Expression<A> {
  if (typeof given !== "function") return variable(name, given);
  if (!isVariable(given)) throw new Error(`${name} must be a variable or a domain`);
  return given;
}

export type Premise<A> = Condition<A> | Expression<boolean>;

/** A premise about the variable y. In words, it calls that variable y. */
export function about<B>(y: Expression<B>, premise: Premise<B>): Expression<boolean> {
  if (isTerm(premise)) return premise;
  const { text, holds } = premise;
  const mentions = text.match(/\by\b/g) ?? [];
  const name = mentions.length === 1 ? text.replace(/\by\b/, "_") : `${text}, at _`;
  return on<[B], boolean>(
    inWords(name, (value: B) => holds(value)),
    y,
  );
}

/** A premise about two variables, which in words takes a record. */
export function aboutBoth<A, B, R>(
  [x, y]: readonly [Expression<A>, Expression<B>],
  together: (x: A, y: B) => R,
  premise: Premise<R>,
): Expression<boolean> {
  if (isTerm(premise)) return premise;
  const { text, holds } = premise;
  return on<[A, B], boolean>(
    inWords(text, (a: A, b: B) => holds(together(a, b))),
    x,
    y,
  );
}

/**
 * A fold's step, made to test that its arguments have the types of x and y. What is proved of those
 * variables then holds of every value that the fold meets.
 */
export const within = <A, B>(
  f: Operator<A, B>,
  x: Expression<A>,
  y: Expression<B>,
): Operator<A, B> => lambda([x, y], on(f, typed(x), typed(y)));

/** The value of a term, tested for the type of a variable. */
export const typed = <A>(x: Expression<A>, value: Expression<A> = x): Expression<A> =>
  applied(asValueOf(x), [value]) as Expression<A>; // it is the identity
