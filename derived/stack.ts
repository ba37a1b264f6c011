import { foldr, type List, last } from "../spec/list.ts";

/** A non-empty linked list. Cons takes constant time and tails are shared, as the scan needs. */
export type Stack<A> = One<A> | Cons<A>;
export type One<A> = { readonly tag: "One"; readonly head: A };
export type Cons<A> = { readonly tag: "Cons"; readonly head: A; readonly tail: Stack<A> };

/** [x] */
export const one = <A>(head: A): Stack<A> => ({ tag: "One", head });

/** x : xs */
export const cons = <A>(head: A, tail: Stack<A>): Stack<A> => ({ tag: "Cons", head, tail });

/** `replaceHead y ts` is the stack ts with y in place of its first element. */
export const replaceHead = <A>(head: A, xs: Stack<A>): Stack<A> =>
  xs.tag === "One" ? one(head) : cons(head, xs.tail);

/** `fromList xs` is the stack, or non-empty linked list, that has the elements of the array xs. */
export const fromList = <A>(xs: List<A>): Stack<A> => foldr(cons, one(last(xs)), xs.slice(0, -1));

/** `toList ts` is the array that has the elements of the stack ts. */
export function toList<A>(stack: Stack<A>): List<A> {
  const xs = [stack.head];
  for (let rest = stack; rest.tag === "Cons"; rest = rest.tail) xs.push(rest.tail.head);
  return xs;
}
