/** The paper's clauses for the functions on forests that are written with loops. See forest-clauses. */

import type { Forest } from "../../derived/forest.ts";
import { cons, one, type Stack } from "../../derived/stack.ts";
import { head, type List } from "../../spec/list.ts";
import { pr } from "../../spec/tree.ts";

export const toList = <A>(xs: Stack<A>): List<A> =>
  xs.tag === "One" ? [xs.head] : [xs.head, ...toList(xs.tail)];

export const fromList = <A>(xs: List<A>): Stack<A> =>
  xs.length <= 1 ? one(head(xs)) : cons(head(xs), fromList(xs.slice(1)));

export const prF = (ts: Forest): string =>
  ts.tag === "One" ? pr(ts.head) : `${pr(ts.head)})${prF(ts.tail)}`;
