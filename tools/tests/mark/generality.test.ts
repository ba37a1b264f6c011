/** Which of its `anyFunction`s a clause holds of in general. */

import { expect, test } from "vitest";
import { foldrClauses, mapClauses, plus } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { flawInTask, taskOf } from "../../mark/task.ts";
import { said } from "../support/marking.ts";

const { anyFunction, clauses, cons, equation, integers, listOf, named, nil } = kit;
const { a, b, xs } = kit.variables({ a: integers, b: integers, xs: listOf(integers) });
const e = anyFunction("e", () => 0);
const f = anyFunction("f", (n) => n);

test("a clause of an unknown operator is about its own e", () => {
  const op = anyFunction("(⊕)", (_, n) => n);
  const unit = clauses(equation(op(e, b), b));
  const saidOf = (left, text) => said(taskOf({ unit, a, goal: equation(left, b) }), text);
  expect(saidOf(op(e, b), "e ⊕ b = { ⊕ } b")).toBe("pass");
  expect(saidOf(op(a, b), "a ⊕ b = { ⊕ } b")).toContain("which is about e, holds of a too");
});

const double = named("double", (n) => 2 * n);
const add = named("add", (m, n) => m + n);
const sum = named("sum", (ns) => ns.reduce((m, n) => m + n, 0));
const sumBy = named("sumBy", (g, ns) => ns.reduce((m, n) => m + g(n), 0));
const flawIn = (...given) => flawInTask(taskOf({ given, goal: equation(a, a) }))?.text;

test.each([
  [equation(double(e), 0), "every e, and double e = 0 does not"],
  [equation(add(e, b), b), "every e, and add e b = b does not"],
  [equation(sumBy(f, xs), sum(xs)), "every f, and sumBy f xs = sum xs does not"],
])("a clause that holds only of its example is a fault of the task (%#)", (clause, message) => {
  expect(flawIn(clauses(clause))).toContain(message);
});

test("a clause that holds of every function is none", () => {
  const own = clauses(
    equation(sumBy(f, nil), 0),
    equation(sumBy(f, cons(a, xs)), plus(f(a), sumBy(f, xs))),
  );
  expect(flawIn(own, foldrClauses, mapClauses)).toBeUndefined();
});
