/**
 * Forests, and other stacks (non-empty linked lists), as terms. They print as the paper's lists do.
 * A module that needs both kinds writes `cons` for a list and `stack.cons` for a stack.
 */

import type { Stack } from "../../derived/stack.ts";
import * as stack from "../../derived/stack.ts";
import { type Expression, named, type Operand, type Pipeline, type Stage } from "../kit/index.ts";
import { generic, higherOrder } from "../kit/internal.ts";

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

/** t : ts, where ts may be empty. So `cons(t, consRest(u, ts))` is the paper's t : u : ts. */
export const consRest = generic<<A>(t: E<A>, ts: E<Rest<A>>) => E<Stack<A>>>()(
  "(:)",
  <A>(t: A, ts: Rest<A>): Stack<A> => (ts.tag === "End" ? stack.one(t) : stack.cons(t, ts.stack)),
  { made: () => true, parts: (ts) => [ts.head, restOf(ts)] },
);

export const head = generic<<A>(ts: E<Stack<A>>) => E<A>>()(
  "head",
  <A>(ts: Stack<A>): A => ts.head,
);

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
