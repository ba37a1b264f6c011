import { expect, test } from "vitest";
import * as kit from "../../../laws/kit/index.ts";
import { printChange } from "../../../laws/kit/terms/change.ts";
import { print } from "../../../laws/kit/terms/print.ts";
import { isExpression, subterms } from "../../../laws/kit/terms/syntax.ts";
import { laws } from "../../../laws/pearl.ts";

const { compose, cons, integers, list, listOf, named, succ, variables } = kit;
const { x, y, xs } = variables({ x: integers, y: integers, xs: listOf(integers) });
const [plus, f] = [named("(+)", (a, b) => a + b), named("f", (a) => a)];

const g = named("g", (a) => a);

test.each([
  ["f · ⟦g · g⟧ · f", compose(f, g, g, f), compose(f, f)],
  ["f · ⟦id⟧ · f", compose(f, f), compose(f, g, f)],
  ["f · ⟦id⟧", f, compose(f, g)],
  ["⟦id⟧ · f", f, compose(g, f)],
  ["g · f · ⟦f⟧", compose(g, f, f), compose(g, f, g)],
  ["⟦x + (y + x)⟧", plus(x, plus(y, x)), plus(plus(x, y), x)],
  ["x + ⟦x⟧", plus(x, x), plus(x, plus(x, x))],
  ["f (⟦x + y⟧) : xs", cons(f(plus(x, y)), xs), cons(f(y), xs)],
  ["⟦f x⟧ + 1", succ(f(x)), succ(x)],
  ["[⟦x⟧, y]", list(x, y), list(y, y)],
  ["⟦[x, y]⟧", list(x, y), cons(x, xs)],
])("the change is %s", (expected, term, other) => {
  const [before, change, after] = printChange(term.syntax, other.syntax);
  expect(`${before}⟦${change}⟧${after}`).toBe(expected);
});

test("in every step of the pearl between values, the change is a whole subterm", () => {
  const steps = laws.flatMap(({ steps }) => steps).filter(({ to }) => isExpression(to.syntax));
  for (const { from, to } of steps) {
    const parts = printChange(to.syntax, from.syntax);
    expect(parts.join("")).toBe(print(to.syntax));
    expect(subterms(to.syntax).map(print)).toContain(parts[1]);
  }
});
