/** No code can be passed off as another term, while a user's own combinations keep their identity. */

import { expect, test } from "vitest";
import { map } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";

const { combine, compose, equation, forAll, integers, named } = kit;
const about = { id: "subject", section: "", why: "" };
const [next, same] = [named("next", (n) => n + 1), named("same", (n) => n)];
const n = kit.variable("n", integers);
const unit = kit.law({ ...about, checks: [forAll(integers, equation(compose(same, same), same))] });
const passes = (from, by, to) =>
  kit.verify([kit.calculation({ ...about, over: integers, from, steps: [{ by, to }] })]).ok;

const infix = (origin, operands, name = ">>>") => ({ name, fixity: "infix", origin, operands });
const then = (f, g) => combine(infix(then, [f, g]), (m) => g(f(m)));

test("a combination is the same term each time that it is written, and a step rewrites inside it", () => {
  expect(passes(then(same, next), [], then(same, next))).toBe(true);
  expect(passes(then(compose(same, same), next), [unit], then(same, next))).toBe(true);
});

test("its form gives back what combine was told", () => {
  expect(then(same, next).form).toEqual({ ...infix(then, [same, next]), arity: 1 });
});

test.each([
  ["a name", next],
  ["a combinator", kit.combinator("once", (f) => (m) => f(m))(next)],
  ["a combination", then(same, next)],
])("other code with the form of %s is another term, though no test tells them apart", (_, term) => {
  const other = combine(term.form, (m) => (m === 2 ** 40 ? m : m + 1));
  expect([kit.print(other), passes(other, [], term)]).toEqual([kit.print(term), false]);
});

const renamed = (f, g, name) => combine(infix(renamed, [f, g], name), (m) => g(f(m)));
const swapped = (f, g) => combine(infix(swapped, [g, f]), (m) => g(f(m)));

test.each([
  ["other code", (f) => combine(then(f, next).form, (m) => m)],
  ["a term of the kit", (f) => combine(map(f).form, (m) => m)],
  ["another name", (f) => renamed(f, next, "<<<")],
  ["other operands", (f) => swapped(f, next)],
])("no step rewrites inside a combination whose origin builds %s", (_, build) => {
  expect(() => passes(build(compose(same, same)), [unit], build(same))).toThrow(
    /the origin of \S+ must build \S+ again, from the same code and the operands/,
  );
});

test.each([
  ["has its syntax", (f) => Object.assign(f, { syntax: next.syntax })],
  ["has all its fields", (f) => Object.defineProperties(f, Object.getOwnPropertyDescriptors(next))],
  ["inherits from it", (f) => Object.setPrototypeOf(f, next)],
  ["is a proxy for it", (f) => new Proxy(next, { apply: (_, __, [m]) => f(m) })],
])("a function is not a term because it %s", (_, disguise) => {
  expect(() => map(disguise((m) => m))).toThrow("argument 1 of map is not a term");
});

test("a function that is passed to a named one can still be handed on to map", () => {
  const onPair = named("onPair", (f, m) => map(f)([m, m]));
  expect(forAll(equation(onPair(next, n), kit.list(next(n), next(n)))).test(1).left).toEqual([
    2, 2,
  ]);
});

test("combine says what it needs", () => {
  expect(() => combine(next, (m) => m)).toThrow("combine takes a form and then a function");
});
