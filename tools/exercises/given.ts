/** All that exercise 8 may cite, and the terms to write its lines with. */

import { append, appendClauses } from "../../laws/index.ts";
import {
  clauses,
  cons,
  equation,
  forAll,
  hypothesis,
  integers,
  law,
  listOf,
  named,
  nil,
  variables,
} from "../../laws/kit/index.ts";

export { append, appendClauses, cons, hypothesis, nil };

export const { x, y, z, xs, ys } = variables({
  x: integers,
  y: integers,
  z: integers,
  xs: listOf(integers),
  ys: listOf(integers),
});

export const plus = named("(+)", (m: number, n: number) => m + n);
export const sum = named("sum", (ns: readonly number[]) => ns.reduce((m, n) => m + n, 0));

export const sumClauses = clauses(
  equation(sum(nil), 0),
  equation(sum(cons(x, xs)), plus(x, sum(xs))),
);

const about = { section: "exercises", why: "" };

export const plusZero = law({
  ...about,
  id: "plus-zero",
  checks: [forAll(equation(plus(0, x), x))],
});

export const plusAssoc = law({
  ...about,
  id: "plus-assoc",
  checks: [forAll(equation(plus(plus(x, y), z), plus(x, plus(y, z))))],
});

export const goal = equation(sum(append(xs, ys)), plus(sum(xs), sum(ys)));
