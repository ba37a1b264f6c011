/** `fuse` and `invert` take their variables and premises as terms, or as domains and words. */

import {
  type Check,
  type Condition,
  type Domain,
  type Expression,
  lambda,
  type Pointwise,
  print,
  type Term,
  variable,
} from "../kit/index.ts";
import {
  applied,
  inWords,
  isTerm,
  isVariable,
  spelt,
  termOf,
  typeTest,
  unknownsIn,
} from "../kit/internal.ts";
import type { Operator } from "./terms.ts";

/** A function on all its arguments. TypeScript cannot type `f(x, y)` where the types of x and y are generic. */
export const call = <P extends unknown[], R>(
  f: Term<(...args: P) => R>,
  ...args: { [I in keyof P]: Expression<P[I]> }
): Expression<R> =>
  termOf(
    applied(
      f.syntax,
      args.map(({ syntax }) => syntax),
    ),
  );

/** The side condition of a theorem, printed from the checks of its premises, and from its statement's own premise. */
export const provided = (premises: readonly Check[], statement?: Pointwise): string =>
  [...premises.map(spelt), ...(statement?.given ? [statement.given.text] : [])].join("; ");

export type Ranging<A> = Domain<A> | Expression<A>;

export function variableFor<A>(name: string, given: Ranging<A>): Expression<A> {
  if (typeof given !== "function") return variable(name, given);
  if (!isVariable(given.syntax)) throw new Error(`${name} must be a variable or a domain`);
  return given;
}

/**
 * A theorem's condition is about every x and, apart from it, every y. So they must be two variables,
 * and the instance's functions must mention neither.
 */
export function entanglement(x: Term, y: Term, functions: readonly Term[]): string | undefined {
  if (x === y)
    return `its condition must be about two different variables, but both are ${print(x)}`;
  const mentions = (f: Term): boolean =>
    unknownsIn([f.syntax]).some((z) => z === x.syntax || z === y.syntax);
  const f = functions.find(mentions);
  return (
    f && `${print(f)} must not mention ${print(x)} or ${print(y)}, which vary in its condition`
  );
}

export type Premise<A> = Condition<A> | Expression<boolean>;

/** A premise about the variable y. In words, it calls that variable y. */
export function about<B>(y: Expression<B>, premise: Premise<B>): Expression<boolean> {
  if (isTerm(premise)) return premise;
  const { text, holds } = premise;
  const mentions = text.match(/\by\b/g) ?? [];
  const name = mentions.length === 1 ? text.replace(/\by\b/, "_") : `${text}, at _`;
  return call<[B], boolean>(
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
  return call<[A, B], boolean>(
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
): Operator<A, B> => lambda([x, y], call(f, typed(x), typed(y)));

const typed = <A>({ syntax }: Expression<A>): Expression<A> =>
  termOf(isVariable(syntax) ? typeTest(syntax, syntax) : syntax);
