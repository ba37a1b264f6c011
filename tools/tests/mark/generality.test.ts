/** What a task's statement may be cited for: no more than was tested or proved of it. */

import { describe, expect, test } from "vitest";
import { foldr, foldrClauses, foldrFusion, mapClauses, minus, plus } from "../../../laws/index.ts";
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

test("a clause of a bare function is tested wherever it may be cited", () => {
  const norm = named("norm", (ns) => ns.reduce((m, n) => m + Math.abs(n), 0));
  const over = listOf(kit.naturals);
  const sumClauses = clauses(equation(sum(cons(a, xs)), plus(a, sum(xs))));
  const taskWith = (clause) =>
    taskOf({ over, sumClauses, normClause: clauses(clause), goal: equation(norm, sum) });
  expect(flawInTask(taskWith(equation(norm, sum))).text).toContain("the clauses of norm");

  const narrowed = taskWith(kit.forAll(over, equation(norm, sum)));
  const honest = "norm = { norm } sum";
  const lemma = "lemma l\n norm xs = sum xs\n norm xs = { norm } sum xs";
  expect([flawInTask(narrowed), said(narrowed, honest)]).toEqual([undefined, "pass"]);
  expect(said(narrowed, `${lemma}\ngoal\n norm = { l } sum`)).toContain("lies in the domain");
});

describe("a given calculation holds of other functions only if it is a proof", () => {
  const zero = named("zero", (_) => 0);
  const zeroClause = clauses(equation(zero(a), 0));
  const g = anyFunction("g", (n) => n - n);
  const calculated = (from, ...steps) => kit.calculation({ id: "given", from, steps });

  test("so one that is decided does", () => {
    const given = calculated(zero(g(a)), { by: [zeroClause], to: 0 });
    const task = taskOf({ given, goal: equation(zero(double(a)), 0) });
    expect(said(task, "zero (double a) = { given } 0")).toBe("pass");
  });

  test("though only at the types for which it was decided", () => {
    const truths = kit.choice([true, false]);
    const { q, r, s } = kit.variables({ q: truths, r: truths, s: truths });
    const clash = named("clash", (i, j, k) => new Set([i, j, k]).size < 3);
    const pigeon = kit.law({ id: "pigeon", checks: [kit.forAll(equation(clash(q, r, s), true))] });
    const on = (h) => clash(h(a), h(b), h(plus(a, b)));
    const given = calculated(on(anyFunction("p", (n) => n > 0)), { by: [pigeon], to: true });
    const saidOf = (name, h) => {
      const text = `clash (${name} a) (${name} b) (${name} (a + b)) = { given } True`;
      const typed = clauses(equation(named(name, h)(kit.literal(0)), h(0)));
      const goal = equation(on(named(name, h)), true);
      return said(taskOf({ given, typed, goal }), text);
    };
    expect(saidOf("even", (n) => n % 2 === 0)).toBe("pass");
    expect(saidOf("triple", (n) => 3 * n)).toContain("nothing shows");
  });

  test("but not one that cites a definition of its function", () => {
    const unfold = { by: [kit.definition("g", g, zero)], to: zero(a) };
    const given = calculated(g(a), unfold, { by: [zeroClause], to: 0 });
    const task = taskOf({ given, goal: equation(double(a), 0) });
    expect(said(task, "double a = { given } 0")).toContain("which is about g");
  });

  test("nor one whose side condition is only tested", () => {
    const fused = (h) => foldr(kit.lambda([a, b], plus(h(a), b)), kit.literal(0))(xs);
    const whole = (h) => h(foldr(plus, kit.literal(0))(xs));
    const given = calculated(whole(f), { by: [foldrFusion], to: fused(f) });
    const abs = named("abs", Math.abs);
    const task = taskOf({ given, goal: equation(whole(abs), fused(abs)) });
    const text = "abs (foldr (+) 0 xs) = { given } foldr (\\a b -> abs a + b) 0 xs";
    expect(said(task, text)).toContain("which is about f");
  });
});

test("the conditions of a theorem do not take the place of its premise", () => {
  const square = anyFunction("square", (n) => n * n);
  const even = kit.law({
    id: "even",
    whenCited: [equation(square(a), square(a))],
    checks: [kit.forAll(equation(square(a), square(b), kit.equals(a, minus(0, b))))],
  });
  const task = taskOf({ even, goal: equation(double(a), double(b)) });
  expect(said(task, "double a = { even } double b")).not.toBe("pass");
});

test("a law between functions of two arguments is tested on both", () => {
  const flawBetween = (g) => {
    const checks = [kit.forAll(kit.naturals, equation(add, g))];
    const typed = clauses(equation(add(a, b), plus(a, b)));
    return flawIn(typed, kit.law({ id: "same", checks }));
  };
  expect(flawBetween(named("sub", (m, n) => m - n))).toContain("same");
  expect(flawBetween(named("flipped", (m, n) => n + Math.abs(m)))).toBeUndefined();
});

test("so is a clause that gives the domain of the first argument", () => {
  const flawBetween = (g) => {
    const typed = clauses(equation(add(a, b), plus(a, b)));
    return flawIn(typed, clauses(kit.forAll(kit.naturals, equation(g, add))));
  };
  expect(flawBetween(named("sub", (m, n) => m - n))).toContain("the clauses of sub");
  expect(flawBetween(named("flipped", (m, n) => n + Math.abs(m)))).toBeUndefined();
});
