/** The functions on stacks that are written with loops, by recursion. See forest-clauses. */

import { cons, one, type Stack } from "../../derived/stack.ts";
import { head, type List } from "../../spec/list.ts";

export const toList = <A>(xs: Stack<A>): List<A> =>
  xs.tag === "One" ? [xs.head] : [xs.head, ...toList(xs.tail)];

export const fromList = <A>(xs: List<A>): Stack<A> =>
  xs.length <= 1 ? one(head(xs)) : cons(head(xs), fromList(xs.slice(1)));
