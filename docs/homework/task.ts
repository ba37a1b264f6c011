/** Homework: show that reversing a list keeps its length. You may cite all that is exported here. */

import {
  arithmetic,
  clauses,
  cons,
  equation,
  forAll,
  integers,
  law,
  list,
  listOf,
  named,
  nil,
  variables,
} from "lbs-pearl/kit";
import { append, appendClauses, plus } from "lbs-pearl/laws";

export { append, appendClauses, arithmetic, plus };

type Ns = readonly number[];

export const length = named("length", (ns: Ns) => ns.length);
export const reverse = named("reverse", (ns: Ns): Ns => ns.toReversed());

export const { x, a, b, c, xs, ys } = variables({
  x: integers,
  a: integers,
  b: integers,
  c: integers,
  xs: listOf(integers),
  ys: listOf(integers),
});

export const lengthClauses = clauses(
  equation(length(nil), 0),
  equation(length(cons(x, xs)), plus(1, length(xs))),
);

export const reverseClauses = clauses(
  equation(reverse(nil), nil),
  equation(reverse(cons(x, xs)), append(reverse(xs), list(x))),
);

export const plusZero = law({
  id: "plus-zero",
  why: "Adding zero changes nothing.",
  checks: [forAll(equation(plus(0, a), a))],
});

export const plusAssoc = law({
  id: "plus-assoc",
  why: "The brackets in a sum do not matter.",
  checks: [forAll(equation(plus(plus(a, b), c), plus(a, plus(b, c))))],
});

export const goal = equation(length(reverse(xs)), length(xs));
