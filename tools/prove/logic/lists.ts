/** An array is a list: nil, or a cell with a first element and the rest. */

import { INT, listOf, resolved, type Sort, unknownSort } from "./sorts.ts";
import {
  and,
  arithmetic,
  call,
  get,
  is,
  ite,
  type LogicFunction,
  type LogicTerm,
  literal,
  make,
  TRUE,
  variable,
  ZERO,
} from "./terms.ts";

export const nil = (sort: Sort = listOf(unknownSort())): LogicTerm => make(sort, "nil", []);
export const cell = (first: LogicTerm, rest: LogicTerm): LogicTerm =>
  make(rest.sort, "cell", [first, rest]);
export const first = (xs: LogicTerm): LogicTerm => get(xs, "cell", "first");

export const elementSort = (sort: Sort): Sort => resolved(sort).args[0] ?? unknownSort();

/** What follows the first n elements, if there are so many. */
export const after = (xs: LogicTerm, n: number): LogicTerm =>
  n <= 0 ? xs : get(after(xs, n - 1), "cell", "rest");

export const hasAtLeast = (xs: LogicTerm, n: number): LogicTerm =>
  n <= 0 ? TRUE : and(hasAtLeast(xs, n - 1), is(after(xs, n - 1), "cell"));

export function lengthOf(list: LogicTerm): LogicTerm {
  const xs = variable(list.sort);
  const length: LogicFunction = {
    name: "length",
    params: [xs],
    sort: INT,
    isRecursive: true,
    builtIn: "length",
  };
  length.body = ite(is(xs, "nil"), ZERO, arithmetic("+", literal(1), call(length, [after(xs, 1)])));
  return call(length, [list]);
}

/** The list, if this term is the length of one. */
export const measuredBy = (term: LogicTerm): LogicTerm | undefined =>
  term.kind === "call" && term.definition.builtIn === "length" ? term.args[0] : undefined;

export const charactersOf = (text: LogicTerm): LogicTerm => get(text, "string", "characters");
