import {
  arithmetic,
  calculation,
  clauses,
  cons,
  equation,
  integers,
  listOf,
  named,
  nil,
  variables,
} from "lbs-pearl/kit";
import { plus } from "lbs-pearl/laws";

type Ns = readonly number[];

const total = ([n, ...ns]: Ns): number => (n === undefined ? 0 : n + total(ns));
const sum = named("sum", total);
const { n, x, xs } = variables({ n: integers, x: integers, xs: listOf(integers) });

const sumClauses = clauses(equation(sum(nil), 0), equation(sum(cons(x, xs)), plus(x, sum(xs))));

// This is only a specification. The two calculations find a definition that does not call sum.
const sumFrom = named("sumFrom", (n: number, xs: Ns): number => n + total(xs));
const specification = clauses(equation(sumFrom(n, xs), plus(n, sum(xs))));

export const ofNil = calculation({
  id: "sum-from-nil",
  from: sumFrom(n, nil),
  steps: [{ by: [specification, sumClauses, arithmetic], to: n }],
});

export const ofCons = calculation({
  id: "sum-from-cons",
  from: sumFrom(n, cons(x, xs)),
  steps: [
    { by: [specification, sumClauses], to: plus(n, plus(x, sum(xs))) },
    { by: [arithmetic], to: plus(plus(n, x), sum(xs)) },
    { by: [specification], to: sumFrom(plus(n, x), xs) },
  ],
});
