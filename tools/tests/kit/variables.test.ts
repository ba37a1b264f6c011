/** Statements with variables, clauses, and calculations by cases. */

import { describe, expect, test } from "vitest";
import { append, appendAssoc, appendClauses, map, mapFusion } from "../../../laws/index.ts";
import { shown } from "../../../laws/kit/checks/check.ts";
import * as kit from "../../../laws/kit/index.ts";

const {
  calculation,
  clauses,
  compose,
  cons,
  equation,
  forAll,
  hypothesis,
  law,
  list,
  named,
  nil,
  print,
} = kit;
const lists = kit.listOf(kit.integers);
const { x, y, xs, ys } = kit.variables({ x: kit.integers, y: kit.integers, xs: lists, ys: lists });
const plus = named("(+)", (m, n) => m + n);
const times = named("(*)", (m, n) => m * n);
const double = named("double", (n) => 2 * n);
const length = named("length", (ns) => ns.length);

const about = { id: "subject", section: "0", why: "" };
const report = (written) =>
  kit
    .verify([calculation({ ...about, ...written })], { depth: 5, runs: 2, maxSize: 20 })
    .laws.at(-1);
const problemOf = (written) =>
  report(written).checks.find(({ status }) => status === "broken")?.problem;

test.each([
  [times(plus(x, y), plus(x, times(y, 2))), "(x + y) * (x + y * 2)"],
  [plus(x, plus(y, -1)), "x + (y + -1)"],
  [append(append(xs, ys), cons(x, xs)), "(xs ++ ys) ++ x : xs"],
  [map(plus(x))(list(x, 1)), "map (x +) [x, 1]"],
  [map(kit.section(plus, y))(nil), "map (+ y) []"],
  [map(kit.lambda([y], times(y, y)))(xs), "map (λy → y * y) xs"],
  [compose(length, map(double))(xs), "length (map double xs)"],
])("it prints as the paper would (%#)", (term, text) => {
  expect(print(term)).toBe(text);
});

test("a statement is printed from its terms, and any other is marked", () => {
  const stated = forAll(equation(length(cons(x, xs)), 1, kit.equals(xs, nil)));
  expect([shown(stated, stated.claim), shown(stated, stated.premise)]).toEqual([
    "length (x : xs) = 1",
    "xs = []",
  ]);
  const retold = forAll({ ...equation(plus(x, 0), x), claim: "x = 1" });
  expect(shown(retold, retold.claim)).toBe("x = 1 (in words)");
});

test("matching finds the instance of a law, and of a point-free law in a line with variables", () => {
  const twice = map(double)(map(double)(append(append(xs, ys), xs)));
  const to = map(compose(double, double))(append(xs, append(ys, xs)));
  expect(report({ from: twice, steps: [{ by: [appendAssoc, mapFusion], to }] }).status).toBe(
    "holds",
  );
  expect(problemOf({ from: twice, steps: [{ by: [appendAssoc], to }] })).toContain(
    "does not give the next line",
  );
});

test("a law with variables is cited only where its premise holds", () => {
  const short = law({
    ...about,
    id: "short",
    checks: [forAll(equation(length(xs), 0, kit.equals(xs, nil)))],
  });
  expect(
    problemOf({
      from: times(0, length(ys)),
      steps: [{ by: [short], to: times(0, kit.literal(0)) }],
    }),
  ).toContain("side condition fails: ys = []");
});

describe("a hint does not fit where its equation is no instance, though the lines are equal", () => {
  const zero = named("zero", () => 0);
  const never = named("never", () => false);
  const stated = (...check) => law({ ...about, id: "cited", checks: [forAll(...check)] });
  const cite = (cited, from, to) => ({ from: zero(from), steps: [{ by: [cited], to: zero(to) }] });
  const first = named("first", (m) => m);

  test.each([
    ["one variable for two terms", equation(plus(x, x), double(x)), plus(y, y), plus(y, x)],
    ["another literal", equation(times(x, 2), double(x)), times(y, 2), times(y, 3)],
  ])("%s", (_, statement, fitting, other) => {
    expect(report(cite(stated(statement), fitting, double(y))).status).toBe("holds");
    expect(problemOf(cite(stated(statement), other, double(y)))).toContain("found no place");
  });

  test("a parameter that would leave its λ", () => {
    const count = (body, list) => length(map(kit.lambda([y], plus(body, times(y, y))))(list));
    const counted = stated(equation(count(x, xs), length(xs)));
    expect(report(cite(counted, count(double(x), ys), length(ys))).status).toBe("holds");
    expect(problemOf(cite(counted, count(double(y), ys), length(ys)))).toContain("found no place");
  });

  test("a pipeline with a stage too many", () => {
    const halved = stated(equation(map(double)(map(first)(xs)), map(double)(xs)));
    const more = map(compose(double, double));
    expect(problemOf(cite(halved, more(map(first)(ys)), map(double)(ys)))).toContain("no place");
  });

  test("a premise is not lost between the two styles", () => {
    const isZero = named("isZero", (n) => n === 0);
    const ofFunctions = stated(kit.integers, equation(compose(double, double), first, isZero));
    expect(problemOf(cite(ofFunctions, double(double(y)), first(y)))).toContain(
      "side condition fails",
    );
    const ofValues = stated(equation(double(x), first(x), isZero(x)));
    const steps = [{ by: [ofValues], to: compose(never, first) }];
    expect(problemOf({ over: kit.integers, from: compose(never, double), steps })).toContain(
      "found no place",
    );
  });
});

describe("clauses", () => {
  test.each([
    [
      [equation(length(append(xs, ys)), 0)],
      "xs ++ ys is not a variable, a literal or a constructor's pattern",
    ],
    [[equation(length(cons(double(x), xs)), 0)], "is not a variable, a literal or a"],
    [[equation(double(named("one", () => 1)), 2)], "one is not a variable, a literal or a"],
    [[equation(length(nil), 0), kit.fact("", Number, Number)], "takes one or more equations"],
    [[equation(length(nil), 0), equation(double(x), plus(x, x))], "its left side is about double"],
    [[equation(length(xs), length(xs)), equation(length(nil), 0)], "it overlaps"],
  ])("are no place for a theorem (%#)", (equations, message) => {
    expect(() => clauses(...equations)).toThrow(message);
  });

  test("a false one is caught where it is cited", () => {
    const wrong = clauses(equation(double(x), plus(x, 2)));
    expect(
      problemOf({ from: times(0, double(y)), steps: [{ by: [wrong], to: times(0, plus(y, 2)) }] }),
    ).toContain("the hint is false");
  });

  test("a definition must be about the function that it names", () => {
    const [apart, fused] = [compose(map(double), map(double)), map(compose(double, double))];
    const step = (name) => ({
      over: lists,
      from: apart,
      steps: [{ by: [kit.definition(name, apart, fused)], to: fused }],
    });
    expect(problemOf(step("filter"))).toContain("is not about the function that it names");
  });
});

describe("an induction", () => {
  const shows = equation(append(xs, nil), xs);
  const base = { when: nil, steps: [{ by: [appendClauses], to: nil }] };
  const steps = [
    { by: [appendClauses], to: cons(x, append(xs, nil)) },
    { by: [hypothesis], to: cons(x, xs) },
  ];
  const step = { when: cons(x, xs), steps };
  const induction = (...cases) => ({ shows, induction: xs, cases });

  test("passes with a case for each constructor", () => {
    expect(report(induction(base, step)).status).toBe("holds");
  });

  test.each([
    ["a missing case", [step], "a case is missing: none covers this value of xs"],
    [
      "a case that is too narrow",
      [base, { when: list(x), steps: [{ by: [appendClauses], to: list(x) }] }],
      "a case is missing",
    ],
    [
      "a case that is no pattern",
      [base, { ...step, when: append(ys, xs) }],
      "ys ++ xs is no case of xs",
    ],
    [
      "a case that starts elsewhere",
      [base, { ...step, from: steps[0].to, steps: [steps[1]] }],
      "neither side of what it has to show",
    ],
    ["a case that stops short", [base, { ...step, steps: [steps[0]] }], "proves some other goal"],
    [
      "the hypothesis on the whole",
      [base, { ...step, steps: [steps[1]] }],
      "which is the whole of this case",
    ],
    [
      "the hypothesis in the base case",
      [{ when: nil, steps: [{ by: [hypothesis], to: nil }] }, step],
      "which is the whole",
    ],
  ])("fails with %s", (_, cases, message) => {
    expect(problemOf(induction(...cases))).toContain(message);
  });

  test("the hypothesis is no equation between functions, which would fit the whole too", () => {
    const count = named("count", (ns) => ns.length);
    const whole = { when: cons(x, xs), steps: [{ by: [hypothesis], to: count(cons(x, xs)) }] };
    const cases = [whole, { when: nil, steps: [] }];
    expect(problemOf({ shows: equation(length(xs), count(xs)), induction: xs, cases })).toContain(
      "which is the whole of this case",
    );
  });

  test.each([
    ["a variable of the statement", cons(x, ys), "ys is already in use"],
    ["a variable twice", cons(x, cons(x, xs)), "x is already in use"],
  ])("fails with a pattern that has %s, and so is narrower than it looks", (_, when, message) => {
    const shows = equation(append(xs, ys), append(xs, ys));
    const cases = [when, xs].map((when) => ({ when, steps: [] }));
    expect(problemOf({ shows, induction: xs, cases })).toContain(message);
  });

  test.each([
    [{ on: xs }, "there is no induction"],
    [{ induction: append(xs, nil) }, "must be on one of its variables"],
    [{ induction: ys }, "goes by cases on ys, which its statement lacks"],
  ])("is refused unless it is on a variable of the statement (%#)", (how, message) => {
    expect(() => report({ shows, ...how, cases: [base, step] })).toThrow(message);
  });
});
