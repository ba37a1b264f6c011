/** What the kit decides about a calculation without running it. */

import { describe, expect, test } from "vitest";
import {
  append,
  appendClauses,
  map,
  mapClauses,
  mapFusion,
  minus,
  plus,
  times,
} from "../../../laws/index.ts";
import { gapIn } from "../../../laws/kit/calculations/calculation.ts";
import { hintName } from "../../../laws/kit/checks/law.ts";
import * as kit from "../../../laws/kit/index.ts";

const {
  and,
  arithmetic,
  assumption,
  calculation,
  choice,
  clauses,
  compose,
  cons,
  differs,
  equals,
} = kit;
const {
  equation,
  hypothesis,
  integers,
  list,
  listOf,
  literal,
  named,
  naturals,
  nil,
  not,
  or,
  succ,
} = kit;
const { thisCase, tuple, variable } = kit;

const over = (domain, names) => names.split(" ").map((name) => variable(name, domain));
const [a, b, c, x, y] = over(integers, "a b c x y");
const [m, n] = over(naturals, "m n");
const [p, q] = over(choice([true, false]), "p q");
const [xs, ys] = over(listOf(integers), "xs ys");
const [full] = over(kit.nonEmpty(listOf(integers)), "full");
const [ns] = over(listOf(naturals), "ns");
const [unit] = over(
  kit.datatype(() => ({ Unit: [] })),
  "unit",
);
const trees = kit.datatype((self) => ({ Tip: [n], Fork: over(self, "l r") }));
const [[t, u], { Tip, Fork }] = [over(trees, "t u"), trees.constructors];
const [zero, yes, no] = [literal(0), literal(true), literal(false)];

const length = named("length", (items) => items.length);
const [same, copy] = [named("same", (v) => v), named("copy", (v) => v)];
const [double, atMost] = [named("double", (i) => 2 * i), named("(≤)", (i, j) => i <= j)];
const min = named("min", (i, j) => Math.min(i, j));
const lengthClauses = clauses(
  equation(length(nil), 0),
  equation(length(cons(x, xs)), plus(1, length(xs))),
);

const law = (id, ...statement) => kit.law({ id, checks: [kit.forAll(equation(...statement))] });
/** The first thing that keeps a calculation from being a proof. */
const gapOf = (written) =>
  calculation({ id: "subject", ...written })
    .checks.map(gapIn)
    .find(Boolean) ?? "a proof";
const stepGap = (from, by, to, ...premises) =>
  gapOf({ shows: equation(from, to, ...premises), steps: [{ by, to }] });

describe("the cases", () => {
  const coverGap = (on, whens, ...premises) =>
    gapOf({
      shows: equation(on, on, ...premises),
      on,
      cases: whens.map((when) => ({ when, steps: [] })),
    });

  test.each([
    [xs, [nil, list(x), cons(x, cons(y, ys))]],
    [xs, [nil, full]],
    [full, [cons(x, xs)]],
    [m, [0, 1, succ(succ(n))]],
    [m, [a]],
    [t, [Tip(zero), Tip(succ(m)), Fork(t, u)]],
    [equals(a, b), [false, true]],
    [tuple(p, xs), [tuple(yes, ys), tuple(q, nil), tuple(no, cons(x, ys))]],
    [plus(m, m), [0, succ(n)]],
  ])("cover every value (%#)", (on, whens) => {
    expect(coverGap(on, whens)).toBe("a proof");
  });

  test.each([
    [xs, [nil, list(x), list(x, y)], "Add the case x : x' : x'' : xs"],
    [xs, [full], "Add the case []"],
    [xs, [nil, cons(n, ys)], "a case is missing"],
    [xs, [ns], "covers only its own domain"],
    [a, [n], "covers only its own domain"],
    [a, [0, succ(n)], "a case is missing"],
    [m, [0, 1, 2, succ(succ(succ(succ(n))))], "Add the case 0 + 1 + 1 + 1"],
    [t, [Tip(m), Fork(Tip(m), u)], "Add the case Fork (Fork l r) r'"],
    [equals(a, 1e9), [false], "Add the case True"],
    [tuple(p, xs), [tuple(yes, ys), tuple(q, nil)], "Add the case (False, x : xs)"],
    [minus(m, 1), [0, succ(n)], "a case is missing"],
    [plus(a, 1), [true, false], "a case is missing"],
    [plus(a, 1), [unit], "a case is missing"],
    [variable("none", choice([])), [], "a case is missing"],
  ])("miss one (%#)", (on, whens, said) => {
    expect(coverGap(on, whens)).toContain(said);
  });

  test("may leave out what the premise rules out", () => {
    expect(coverGap(xs, [cons(x, ys)], differs(xs, nil))).toBe("a proof");
    expect(coverGap(xs, [nil], differs(xs, nil))).toContain("Add the case x : xs");
  });

  test("of an induction on non-empty lists may not assume anything of a list that may be empty", () => {
    const both = clauses(equation(same(cons(x, xs)), same(xs)));
    const cases = [{ when: cons(x, xs), steps: [{ by: [both, hypothesis], to: 0 }] }];
    expect(gapOf({ shows: equation(same(full), 0), induction: full, cases })).toContain(
      "that xs lies in the domain of full in { induction hypothesis }",
    );
  });
});

describe("a law is cited within its domains", () => {
  const about = (v) => law("narrow", same(v), copy(v));
  const stuck = named("stuck", (i) => i);

  test.each([
    [n, succ(m)],
    [n, plus(times(m, m), 2)],
    [n, kit.ifThenElse(p, m, 0)],
    [full, cons(x, xs)],
    [xs, full],
    [ns, list(m, 0)],
    [a, m],
    [t, Fork(u, Tip(literal(3)))],
    [p, equals(a, b)],
  ])("inside (%#)", (v, term) => {
    expect(stepGap(same(term), [about(v)], copy(term))).toBe("a proof");
  });

  test.each([
    [n, a],
    [n, succ(a)],
    [n, minus(m, 1)],
    [n, literal(-1)],
    [n, kit.ifThenElse(p, m, a)],
    [n, double(m)],
    [full, xs],
    [full, append(xs, ys)],
    [ns, cons(a, ns)],
    [t, Tip(a)],
    [a, literal(0.5)],
    [p, plus(a, 1)],
    [unit, plus(a, 1)],
    [xs, plus(a, 1)],
    [variable("k", choice([0, 1])), m],
  ])("outside, by matching or by at (%#)", (v, term) => {
    const cited = about(v);
    for (const hint of [cited, cited.at({ [v.form.name]: term })])
      expect(stepGap(same(term), [hint], copy(term))).toContain("lies in the domain of");
  });

  test("a law's own at is no way round", () => {
    const at = (v) => equation(same(v), copy(v));
    const cited = kit.law({ id: "narrow", at, checks: [kit.forAll(at(n))] });
    expect(stepGap(same(m), [cited.at(m)], copy(m))).toBe("a proof");
    expect(stepGap(same(a), [cited.at(a)], copy(a))).toContain("that a lies in the domain");
  });

  test("a premise can say that a list is not empty", () => {
    expect(stepGap(same(xs), [about(full)], copy(xs), differs(xs, nil))).toBe("a proof");
  });

  test("clauses can say what a function gives, if they end", () => {
    const viaClauses = (v, inner, by, result) =>
      gapOf({
        from: tuple(same(inner), result[0]),
        steps: [{ by: [about(v), by], to: tuple(copy(inner), result[1]) }],
      });
    expect(viaClauses(n, length(xs), lengthClauses, [length(nil), 0])).toBe("a proof");
    expect(viaClauses(full, append(full, ys), appendClauses, [append(nil, xs), xs])).toBe(
      "a proof",
    );
    const [circle, partial] = [
      [stuck(a), stuck(a)],
      [stuck(zero), 0],
    ];
    for (const clause of [circle, partial])
      expect(viaClauses(n, stuck(a), clauses(equation(...clause)), clause)).toContain(
        "that stuck a lies",
      );
  });

  test("a λ's parameter gets what it is applied to, whatever its own domain", () => {
    const each = (f, v) => map(kit.lambda([v], plus(f(v), v)))(xs);
    expect(stepGap(each(same, m), [about(n)], each(copy, m))).toContain("lies in the domain");
    expect(stepGap(each(same, m), [about(a)], each(copy, m))).toBe("a proof");
  });

  test("a law between functions holds only of its own inputs", () => {
    const cited = kit.law({ id: "narrow", checks: [kit.forAll(naturals, equation(same, copy))] });
    const before = (inputs, inner) =>
      gapOf({
        over: inputs,
        from: compose(same, inner),
        steps: [{ by: [cited], to: compose(copy, inner) }],
      });
    expect(before(naturals, succ)).toBe("a proof");
    expect(before(integers, succ)).toContain("that input + 1 lies in the domain of { narrow }");
    expect(stepGap(same(a), [cited], copy(a))).toContain("that a lies");
    expect(stepGap(map(same)(xs), [cited], map(copy)(xs))).toContain("lies in the domain");
    expect(gapOf({ over: integers, from: same, steps: [{ by: [about(n)], to: copy }] })).toContain(
      "lies in",
    );
  });

  test("a tested law about one anyFunction is no law about another, nor is a lemma that rests on it", () => {
    const [f, g] = ["f", "g"].map((name) => kit.anyFunction(name, (i) => i));
    const cited = law("twice", f(f(x)), f(x));
    const lemma = calculation({
      id: "thrice",
      from: f(f(f(x))),
      steps: [{ by: [cited], to: f(x) }],
    });
    expect(stepGap(f(f(a)), [cited], f(a))).toBe("a proof");
    expect(stepGap(g(g(a)), [cited], g(a))).toContain("which is about f, holds of g too");
    expect(stepGap(g(g(g(a))), [lemma], g(a))).toContain("which is about f, holds of g too");
    expect(stepGap(map(g)(list(a)), [mapClauses], list(g(a)))).toBe("a proof");
    expect(stepGap(map(g)(map(succ)(xs)), [mapFusion], map(compose(g, succ))(xs))).toBe("a proof");
  });

  test("an anyFunction that gives naturals stands for no other", () => {
    const f = kit.anyFunction("f", (i) => i * i, naturals);
    const lemma = calculation({
      id: "lemma",
      from: same(f(x)),
      steps: [{ by: [about(n)], to: copy(f(x)) }],
    });
    expect(lemma.checks.some(gapIn)).toBe(false);
    expect(stepGap(same(double(a)), [lemma], copy(double(a)))).toContain("holds of double too");
  });
});

describe("a side condition", () => {
  const minLeft = law("min-left", min(a, b), a, atMost(a, b));
  const leNext = law("le-next", atMost(a, succ(a)), true);
  const leOn = law("le-on", atMost(a, succ(b)), true, atMost(a, b));

  test("is a premise, or a case, or is rewritten to True by the other hints", () => {
    expect(stepGap(min(x, y), [minLeft], x, atMost(x, y))).toBe("a proof");
    expect(stepGap(min(x, succ(x)), [minLeft, leNext], x)).toBe("a proof");
    expect(stepGap(min(x, succ(succ(x))), [leNext, leOn, minLeft], x)).toBe("a proof");
    const to = kit.ifThenElse(atMost(x, y), x, min(x, y));
    const cases = [
      {
        when: true,
        steps: [
          { by: [minLeft], to: x },
          { by: [thisCase], to },
        ],
      },
      { when: false, steps: [{ by: [thisCase], to }] },
    ];
    expect(gapOf({ shows: equation(min(x, y), to), on: atMost(x, y), cases })).toBe("a proof");
  });

  test("that is not shown is printed with its terms", () => {
    const said = "nothing shows the side condition of { min-left }: x ≤ x + 1";
    expect(stepGap(min(x, succ(x)), [minLeft], x)).toBe(said);
    expect(stepGap(min(x, succ(x)), [minLeft, leOn], x)).toBe(said);
    expect(stepGap(min(x, succ(x)), [minLeft], x, atMost(succ(x), x))).toBe(said);
  });

  test("is not shown by assuming it", () => {
    const circle = law("circle", atMost(a, b), true, atMost(a, b));
    expect(stepGap(atMost(x, y), [circle, circle], true)).toContain("side condition of { circle }");
    const cases = [{ when: n, steps: [{ by: [minLeft, hypothesis], to: n }] }];
    expect(gapOf({ shows: equation(min(m, y), m), induction: m, cases })).not.toBe("a proof");
  });

  test("that is only tested still holds under verify, which says so", () => {
    const [tested, decided] = [[minLeft], [minLeft, leNext]].map((by) => {
      const subject = calculation({ id: "subject", from: min(x, succ(x)), steps: [{ by, to: x }] });
      return kit.verify([subject], { depth: 3, runs: 1 }).laws.at(-1).checks[0];
    });
    const facts = ["the side condition of { min-left }: x ≤ x + 1"];
    expect(tested).toMatchObject({ status: "holds", decided: [], onlyTested: facts });
    expect(decided).toMatchObject({ status: "holds", decided: facts, onlyTested: [] });
  });
});

describe("what needs no law", () => {
  test.each([
    [and(yes, q), q],
    [and(q, yes), q],
    [and(no, q), no],
    [and(q, no), no],
    [or(no, q), q],
    [or(q, no), q],
    [or(yes, q), yes],
    [or(q, yes), yes],
    [not(yes), no],
    [kit.ifThenElse(not(no), p, q), p],
    [differs(cons(x, xs), nil), yes],
    [equals(t, t), yes],
    [equals(Tip(m), Fork(t, u)), no],
  ])("logic (%#)", (from, to) => {
    expect(stepGap(from, [], to)).toBe("a proof");
    expect(gapOf({ shows: equation(from, to), steps: [] })).toBe("a proof");
    expect(stepGap(from, [], not(to))).toContain("does not give the next line");
  });

  test.each([
    [plus(1, zero), literal(1)],
    [times(plus(a, b), minus(a, b)), minus(times(a, a), times(b, b))],
    [double(plus(1, length(xs))), double(succ(length(xs)))],
    [minus(a, a), zero],
  ])("arithmetic (%#)", (from, to) => {
    expect(stepGap(from, [arithmetic], to)).toBe("a proof");
    expect(stepGap(from, [arithmetic], succ(to))).toContain("does not give the next line");
    expect(stepGap(from, [], to)).toContain("does not give the next line");
  });

  test("arithmetic knows no other function, whatever its name", () => {
    const impostor = named("(+)", (i, j) => i - j);
    expect(stepGap(impostor(a, b), [arithmetic], impostor(b, a))).toContain("does not give");
    expect(stepGap(double(a), [arithmetic], plus(a, a))).toContain("does not give");
  });

  test("assumption rewrites by the premises, and by no others", () => {
    expect(stepGap(kit.ifThenElse(p, a, b), [assumption], a, p)).toBe("a proof");
    expect(stepGap(kit.ifThenElse(p, a, b), [assumption], b, not(p))).toBe("a proof");
    expect(stepGap(double(a), [assumption], double(b), q, equals(a, b))).toBe("a proof");
    expect(stepGap(kit.ifThenElse(p, a, b), [assumption], a, or(p, q))).toContain("does not give");
    expect(stepGap(kit.ifThenElse(p, a, b), [assumption], a)).toContain("has no premise");
  });

  test("two chains must meet", () => {
    const meeting = (to) =>
      gapOf({
        shows: equation(length(list(x)), length(list(y))),
        steps: [{ by: [lengthClauses], to: plus(1, zero) }],
        otherSide: [{ by: [lengthClauses], to }],
      });
    expect(meeting(plus(1, zero))).toBe("a proof");
    expect(meeting(plus(1, length(nil)))).toContain("do not meet");
  });
});

describe("the search for a rewrite", () => {
  const assoc = law("assoc", plus(plus(a, b), c), plus(a, plus(b, c)));
  const commutes = law("commutes", plus(a, b), plus(b, a));
  const unitLaw = law("unit", plus(0, a), a);
  const terms = over(integers, "a b c d e f g h i j k l m n o p q r s t u v w x");
  const sumOf = (some) => some.reduce((sum, term) => plus(sum, term));
  const eight = terms.slice(0, 8);

  test("takes hints in any order, and keeps the order in which they were written", () => {
    for (const by of [
      [lengthClauses, unitLaw, appendClauses],
      [unitLaw, appendClauses, lengthClauses],
    ]) {
      const steps = [{ by, to: plus(length(nil), length(xs)) }];
      const [step] = calculation({ id: "subject", from: length(append(nil, xs)), steps }).steps;
      expect([gapIn(step), step.hints.map(hintName)]).toEqual([
        undefined,
        by.map(({ id, name }) => id ?? `definition of ${name}`),
      ]);
    }
  });

  test("regroups eight terms, and only by the laws that are cited", () => {
    const [from, to] = [sumOf(eight), sumOf([3, 7, 0, 5, 2, 1, 6, 4].map((i) => eight[i]))];
    expect(stepGap(from, [commutes, assoc], to)).toBe("a proof");
    expect(stepGap(from, [assoc], to)).toContain("does not give the next line");
    expect(stepGap(from, [commutes], to)).toContain("does not give the next line");
    expect(
      stepGap(from, [assoc, commutes, unitLaw, lengthClauses], sumOf(eight.with(3, eight[0]))),
    ).toContain("does not give the next line");
  });

  test("says that a step is too large, and calls it wrong only if a test does", () => {
    const said = /too large to check.*split it/;
    expect(stepGap(sumOf(terms), [assoc, commutes], sumOf(terms.toReversed()))).toMatch(said);
    const power = Array(6)
      .fill(sumOf(terms))
      .reduce((product, term) => times(product, term));
    expect(stepGap(power, [arithmetic], plus(power, 0))).toMatch(said);
    const wrong = calculation({
      id: "wrong",
      from: power,
      steps: [{ by: [arithmetic], to: succ(power) }],
    });
    expect(kit.verify([wrong], { depth: 0, runs: 0 }).laws[0].checks[0].problem).toBe(
      "its two lines are not equal",
    );
  });

  test("does not take an operator for a composition, which would lose an argument", () => {
    expect(stepGap(plus(a, b), [unitLaw], plus(a, c))).toContain("does not give the next line");
  });
});
