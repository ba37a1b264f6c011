import { expect, test } from "vitest";
import { gather } from "../../../laws/gather.ts";
import { asInput } from "../../../laws/kit/checks/examples.ts";
import * as kit from "../../../laws/kit/index.ts";
import { strings, texts } from "../../../laws/vocabulary/domains.ts";
import { viewOf } from "../../views/derivation.ts";
import { exampleOf } from "../../views/example.ts";
import { OUTSIDE } from "../../views/inputs.ts";
import { unsoundUnder } from "../../views/report.ts";
import { valuesOfLine } from "../../views/stages.ts";

const {
  calculation,
  cons,
  derivation,
  equation,
  forAll,
  integers,
  law,
  listOf,
  named,
  naturals,
  nil,
} = kit;
const lists = listOf(integers);
const about = { id: "it", section: "", why: "" };
const same = named("same", (a) => a);
const whole = (it) => derivation({ title: "", laws: [it] });
const evens = kit.image(
  integers,
  (n) => 2 * n,
  (n) => Math.abs(n) / 2,
);
const options = kit.datatype(() => ({ None: [], Some: [kit.variable("n", naturals)] }));

test.each([
  [lists, [7, -8], ["a"]],
  [lists, [], 3],
  [integers, -3, 0.5],
  [naturals, 3, -3],
  [kit.nonEmpty(lists), [1], []],
  [kit.record({ n: naturals }), { n: 1 }, { m: 1 }],
  [options, { tag: "Some", n: 1 }, { tag: "Some", n: -1 }],
  [evens, 4, 3],
  [{ ...lists, ofSize: (n) => lists.ofSize(n) }, [7, 8, 9], "abc"],
  [{ ...lists, ofSize: (n) => lists.ofSize(n), size: () => 20 }, [7, 8, 9], ["a"]],
  [texts, "(()())()(()())", [1]],
  [strings, ["(", ")"], ["a"]],
])("an example is taken only where it lies in the domain (%#)", (domain, inside, outside) => {
  const check = forAll(domain, equation(same, same));
  expect([asInput(check, inside), asInput(check, outside)]).toEqual([{ input: inside }, undefined]);
  const it = law({ ...about, checks: [check] });
  expect(exampleOf(whole(it), it, inside).remark).toBeUndefined();
  expect(exampleOf(whole(it), it, outside).remark).toBe(OUTSIDE);
});

test("a calculation over another type is not given the example", () => {
  const shout = named("shout", (s) => s.toUpperCase());
  const it = calculation({ ...about, over: texts, from: shout, steps: [{ by: [], to: shout }] });
  const shown = [valuesOfLine(whole(it), it, 1, [1, 2]), exampleOf(whole(it), it, [1, 2])];
  expect(shown.map(({ remark }) => remark)).toEqual([OUTSIDE, OUTSIDE]);
  expect(JSON.stringify(shown)).not.toContain("threw");
});

const { x, y, xs } = kit.variables({ x: integers, y: integers, xs: lists });

test("an example is matched against cases within cases", () => {
  const stay = (when, to) => ({ when, steps: [{ by: [], to: same(to) }] });
  const inner = [stay(nil, cons(x, nil)), stay(cons(y, xs), cons(x, cons(y, xs)))];
  const cases = [stay(nil, nil), { when: cons(x, xs), on: xs, cases: inner }];
  const it = calculation({ ...about, shows: equation(same(xs), same(xs)), on: xs, cases });
  const on = (line) => valuesOfLine(whole(it), it, line, { xs: [7, 8, 9] });
  expect(on(5)).toMatchObject({ input: "x = 7, y = 8, xs = [9]", remark: undefined });
  expect(on(3).remark).toBe("The example does not fit this case.");
});

test("a case whose premise is false says that this is why it has no steps", () => {
  const isFull = named("isFull", (ns) => ns.length > 0);
  const shows = equation(same(xs), xs, isFull(xs));
  const it = calculation({ ...about, shows, induction: xs, cases: [{ when: nil, steps: [] }] });
  expect(viewOf(whole(it)).laws[0].emptyCases).toMatchObject([
    { heading: "xs = []", isVacuous: true },
  ]);
});

test("a calculation rests on the clauses that it cites, and on no others", () => {
  const count = named("count", (ns) => ns.length);
  const wrong = kit.clauses(equation(count(nil), 0), equation(count(cons(x, xs)), 1));
  const right = kit.clauses(equation(same(x), x));
  const a = calculation({ ...about, id: "a", from: count(nil), steps: [{ by: [wrong], to: 0 }] });
  const b = calculation({ ...about, id: "b", from: same(x), steps: [{ by: [right], to: x }] });
  const all = gather([a, b], "", "");
  const under = (id) => unsoundUnder(viewOf(all), kit.verify(all.laws).laws, id);
  expect([under("a"), under("b")]).toEqual([["definitions"], []]);
});

/** The status of each law, after `gather` has been given these. */
function statuses(laws, examples) {
  const whole = gather(kit.derivation({ title: "", laws, examples }), "", "");
  return Object.fromEntries(kit.verify(whole.laws).laws.map(({ id, status }) => [id, status]));
}

test("an example is tested against each law in whose domain it lies", () => {
  const [y, ys] = [kit.variable("y", kit.naturals), kit.variable("ys", kit.listOf(kit.naturals))];
  const isCommon = kit.named("isCommon", (year) => year !== 1900 && year >= 0);
  const startsCommon = kit.named("startsCommon", ([year = 0]) => year !== 1900);
  function laws() {
    const rule = kit.law({ id: "rule", checks: [kit.forAll(kit.equation(isCommon(y), true))] });
    const first = kit.equation(startsCommon(kit.cons(y, ys)), true);
    return [rule, kit.law({ id: "first", checks: [kit.forAll(first)] })];
  }
  expect(statuses(laws(), [{ y: 2024 }, { y: -1 }])).toEqual({ rule: "holds", first: "holds" });
  expect(statuses(laws(), [{ y: 2024 }, { y: 1900 }])).toEqual({ rule: "broken", first: "holds" });
  expect(statuses(laws(), [{ y: 1900, ys: [] }])).toEqual({ rule: "broken", first: "broken" });
});

test("a law with the id definitions does not switch off the test of the clauses", () => {
  const n = kit.variable("n", kit.naturals);
  const wrong = kit.clauses(kit.equation(kit.named("twice", (i) => 2 * i)(n), n));
  const law = kit.law({ id: "definitions", checks: [kit.forAll(kit.equation(n, n))] });
  const { laws } = kit.verify(gather({ wrong, law }, "", "").laws);
  expect(laws.map(({ id, status }) => `${id} ${status}`)).toEqual([
    "definitions-2 broken",
    "definitions holds",
  ]);
});

test("an example that passes 2⁵³ is not said to miss a premise", () => {
  const n = kit.variable("n", naturals);
  const power = named("power", (i) => 2 ** i);
  const stay = (from, more) =>
    calculation({ ...about, ...more, from, steps: [{ by: [], to: from }] });
  const [ofValues, ofFunctions] = [stay(power(n)), stay(power, { over: naturals })];
  const it = law({ ...about, checks: [forAll(equation(power(n), power(n)))] });
  const shown = [
    exampleOf(whole(it), it, 60),
    valuesOfLine(whole(ofValues), ofValues, 1, 60),
    valuesOfLine(whole(ofFunctions), ofFunctions, 1, 60),
  ];
  for (const { remark } of shown) expect(remark).toContain("a number passes 2⁵³");
});

class Point {
  x = 1;
}

test.each([
  [new Set([1, [2]]), "Set {1, [2]}"],
  [new Map([["a", new Set()]]), 'Map {"a" → Set {}}'],
  [new Point(), "Point {x = 1}"],
  [/a/, "/a/"],
])("an instance of a class shows what it holds (%#)", (value, text) => {
  const make = named("make", () => value);
  const it = law({ ...about, checks: [forAll(naturals, equation(make, make))] });
  expect(exampleOf(whole(it), it, 1).values.left).toBe(text);
});
