/**
 * Forests, and other stacks (non-empty linked lists), as terms. They print as the paper's lists do.
 * A module that needs both kinds writes `cons` for a list and `stack.cons` for a stack.
 */

import type { Stack } from "../../derived/stack.ts";
import * as stack from "../../derived/stack.ts";
import { type Expression, named, type Operand, type Pipeline, type Stage } from "../kit/index.ts";
import {
  declare,
  fn,
  generic,
  higherOrder,
  NUMBER,
  type Type,
  type,
  typeVariable,
} from "../kit/internal.ts";

type E<A> = Expression<A>;

/** [t] */
export const one = generic<<A>(t: E<A>) => E<Stack<A>>>()("[_]", stack.one, {
  made: (ts) => ts.tag === "One",
  parts: (ts) => [ts.head],
});

/** t : ts, where ts is not empty. */
export const cons = generic<{
  <A>(t: E<A>): Stage<Stack<A>, Stack<A>>;
  <A>(t: Operand<NoInfer<A>>, ts: E<Stack<A>>): E<Stack<A>>;
}>()("(:)", stack.cons, {
  made: (ts) => ts.tag === "Cons",
  parts: (ts) => (ts.tag === "Cons" ? [ts.head, ts.tail] : []),
});

/** What follows the head of a stack: another stack, or nothing. */
export type Rest<A> = { readonly tag: "End" } | { readonly tag: "More"; readonly stack: Stack<A> };

const restOf = <A>(ts: Stack<A>): Rest<A> =>
  ts.tag === "One" ? { tag: "End" } : { tag: "More", stack: ts.tail };

const before = <A>(t: A, ts: Rest<A>): Stack<A> =>
  ts.tag === "End" ? stack.one(t) : stack.cons(t, ts.stack);

export const more = <A>(stack: Stack<A>): Rest<A> => ({ tag: "More", stack });

/** t : ts, where ts may be empty. So `cons(t, consRest(u, ts))` is the paper's t : u : ts. */
export const consRest = generic<<A>(t: E<A>, ts: E<Rest<A>>) => E<Stack<A>>>()("(:)", before, {
  made: () => true,
  parts: (ts) => [ts.head, restOf(ts)],
});

const headOf = <A>(ts: Stack<A>): A => ts.head;
export const head = generic<<A>(ts: E<Stack<A>>) => E<A>>()("head", headOf);

/**
 * The stack without its first element. Only proofs use it, and only of a stack that has a tail,
 * so its result on a one-element stack does not matter.
 */
export const tail = generic<<A>(ts: E<Stack<A>>) => E<Stack<A>>>()(
  "tail",
  <A>(ts: Stack<A>): Stack<A> => (ts.tag === "Cons" ? ts.tail : ts),
);

export const lengthOf = (ts: Stack<unknown>): number => stack.toList(ts).length;
export const length = named("length", lengthOf);

const mapping =
  <A, B>(f: (t: A) => B) =>
  (ts: Stack<A>): Stack<B> =>
    stack.fromList(stack.toList(ts).map((t) => f(t)));

export const map: <A, B>(f: Stage<A, B>) => Pipeline<Stack<A>, Stack<B>> = higherOrder(
  "map",
  mapping,
);

// Their types, for the checker of proofs.
const [a, b] = [typeVariable(), typeVariable()];
const stackOf = (element: Type): Type => type("stack", element);
const restAfter = (element: Type): Type => type("tail", element);

declare(stack.one, fn(a, stackOf(a)));
declare(stack.cons, fn(a, stackOf(a), stackOf(a)));
declare(before, fn(a, restAfter(a), stackOf(a)));
declare(more, fn(stackOf(a), restAfter(a)));
declare(headOf, fn(stackOf(a), a));
declare(lengthOf, fn(stackOf(a), NUMBER));
declare(mapping, fn(fn(a, b), stackOf(a), stackOf(b)));
