/** Tasks that ask for a program, and the fusion theorem. */

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as laws from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { Marker } from "../../mark/marker.ts";
import { sheetOf } from "../../mark/sheet.ts";
import { flawInTask, taskOf } from "../../mark/task.ts";
import * as revcat from "../support/course/revcat/task.ts";
import * as sumsq from "../support/course/sumsq/task.ts";
import { marked, said } from "../support/marking.ts";

const { append, foldr, foldrFusion, map, mapClauses, plus, times } = laws;
const { clauses, compose, cons, derive, equation, integers, listOf, named, naturals, nil } = kit;
const sample = (path) => readFileSync(`tools/tests/support/course/${path}.txt`, "utf8");

describe("revcat", () => {
  const task = taskOf(revcat);
  const HONEST = sample("revcat/pass-by-cases");
  const PROGRAM = ["revcat [] ys = ys", "revcat (x : xs) ys = revcat xs (x : ys)"];

  test("the program is printed, and the sheet does not give it away", () => {
    expect(marked(task, HONEST)).toMatchObject({
      verdict: "pass",
      message: `it derives ${PROGRAM.join("; ")}`,
      derived: PROGRAM,
    });
    expect(sheetOf(task)).toContain("  revcat xs ys\n  that does not use reverse or (++).");
    expect(sheetOf(task)).not.toContain("x : ys");
  });

  test("a textbook may call the specification its hypothesis", () => {
    const text = HONEST.replace(/goal\s+by cases on xs/, "")
      .replace("case []", "Base case:")
      .replace("case x : xs", "Inductive case:")
      .replace("{ def revcat, def reverse }", "{ specification, applying reverse }")
      .replace("{ def revcat }", "{ induction hypothesis }");
    expect(marked(task, text).derived).toEqual(PROGRAM);
  });

  test("a bare function of two arguments gets its variables from the answer", () => {
    const [f] = revcat.goal.left.form.operands;
    const bare = taskOf({ ...revcat, goal: derive(f, { without: [append] }) });
    expect(marked(bare, HONEST).derived).toEqual(PROGRAM);
    expect(said(bare, HONEST.replace("on xs", "on ys"))).toContain("has ys as another argument");
  });

  // biome-ignore format: each mistake is one line
  test.each([
    [sample("revcat/fail-loops"), "the recursion may not end"],
    ["goal", "the recursion may not end"],
    ["revcat xs ys = { def revcat } reverse xs ++ ys", "which the result may not use"],
    [HONEST.replace(/= \{ def revcat \}.*/s, ""), "reverse xs ++ x : ys, is no program yet"],
    [HONEST.replace(/case \[\].*?(?=case)/s, ""), "Add the case []"],
    [HONEST.replace("revcat xs (x : ys)\n", "revcat xs ys\n").replace(/revcat xs \(x : ys\)\s*$/, "revcat xs ys"), "does not give the next line"],
    [HONEST.replace("def ++ } ys", "def ++ } if True then ys else xs'"), "the variable xs', which the first line lacks"],
    [HONEST.replace("def ++ } ys", "def ++ } if True then ys else [] ++ ys"), "it has (++)"],
    ["revcat [] ys = { def revcat, def reverse, def ++ } ys", "starts at revcat [] ys, and not at revcat xs ys"],
    ["goal\n revcat [] ys = ys\n revcat [] ys = { def revcat, def reverse, def ++ } ys", "states no equation"],
    [`${HONEST}\n revcat xs ys`, "a derivation has one for each case"],
  ])("what is no program fails (%#)", (text, message) => {
    expect(said(task, text)).toContain(message);
  });

  test("a module may answer too, and the marker goes by the task's own conditions", () => {
    const { goal, specification, xs, ys, x, reverseClauses, appendClauses, appendAssoc } = revcat;
    const [f] = goal.left.form.operands;
    const by = [specification, reverseClauses, appendClauses];
    const marker = new Marker(task);
    const cases = [
      { when: nil, steps: [{ by, to: ys }] },
      { when: cons(x, xs), steps: [{ by: [...by, appendAssoc], to: f(xs, cons(x, ys)) }] },
    ];
    const honest = marker.calculation({ id: "honest", shows: goal, on: xs, cases });
    expect([marker.flawIn([honest]), marker.derivedIn([honest])]).toEqual([undefined, PROGRAM]);

    const unfolded = specification.checks[0].sides.right;
    const steps = [{ by: [specification], to: unfolded }];
    const lax = marker.calculation({ id: "lax", shows: derive(goal.left), steps });
    expect(marker.flawIn([lax]).text).toContain("which the result may not use");
    const one = [{ by, to: ys }];
    const narrow = marker.calculation({ id: "narrow", from: f(nil, ys), steps: one });
    expect(marker.flawIn([narrow]).text).toContain("does not start from the function");
  });
});

describe("the recursion must end", () => {
  const { m, n, i, xs, ys, x } = kit.variables({
    ...{ m: naturals, n: naturals, i: integers, x: integers },
    ...{ xs: listOf(integers), ys: listOf(integers) },
  });
  const [zero, other] = ["zero", "other"].map((name) => named(name, (_a, _b) => 0));
  const saidOf = (a, b, text, more = {}) =>
    said(
      taskOf({
        ...{ x, i, mapClauses, plus, minus: laws.minus, ...more },
        specification: clauses(equation(zero(a, b), 0)),
        anywhere: kit.law({ id: "anywhere", checks: [kit.forAll(equation(zero(i, x), 0))] }),
        goal: derive(zero(a, b)),
      }),
      text,
    );
  const lists = (text, more) => saidOf(xs, ys, text, more);
  const NIL = "case xs = [], ys = []\n zero [] [] = { zero } 0\n";
  const SECOND = "case xs = [], ys = x : ys\n zero [] (x : ys) = { zero } ";
  const FIRST = "\ncase xs = x : xs\n zero (x : xs) ys = { zero } ";

  test("one argument must get smaller throughout", () => {
    expect(lists(`${NIL}${SECOND}0${FIRST}zero xs (x : ys)`)).toBe("pass");
    expect(lists(`${NIL}${SECOND}zero [x] ys${FIRST}zero xs (x : ys)`)).toContain(
      "no one argument gets smaller in every call",
    );
    expect(lists(`${NIL}${SECOND}0${FIRST}zero ys xs`)).toContain("on a part of");
    expect(lists(`${NIL}${SECOND}0${FIRST}zero xs [zero (x : xs) ys]`)).toContain("on a part of");
  });

  test("a test may not loop either", () => {
    const text = `by cases\n case (zero xs ys = 0) = True\n zero xs ys = { zero } 0
      case (zero xs ys = 0) = False\n zero xs ys = { zero } 0`;
    expect(lists(text)).toContain("the recursion may not end");
  });

  test("nor may it loop through another function", () => {
    const back = clauses(equation(other(xs, ys), zero(xs, ys)));
    expect(lists("zero xs ys = { other } other xs ys", { back })).toContain(
      "other is itself defined by the function",
    );
  });

  const p = kit.anyFunction("p", (_a, _b) => 0);
  const isZero = (term) => kit.equals(term, 0);
  test.each([
    ["a guard", [equation(other(xs, ys), 0, isZero(zero(xs, ys)))], "other xs ys"],
    [
      "a clause about one function",
      [equation(other(xs, ys), plus(zero(xs, ys), p(xs, ys)))],
      "other xs ys",
    ],
    ["an unknown function", [equation(p(xs, ys), zero(xs, ys))], "p xs ys"],
  ])("nor through %s", (_, equations, call) => {
    const text = `zero xs ys = { arithmetic, zero } 0 * ${call}`;
    const more = { back: clauses(...equations), arithmetic: kit.arithmetic };
    expect(lists(text, more)).toContain("is itself defined by the function");
  });

  test.each(["left", "right"])("nor through a definition that has its name on the %s", (side) => {
    const [total, mean, slow] = ["total", "mean", "slow"].map((name) => named(name, (_) => 0));
    const task = taskOf({
      specification: clauses(equation(total(xs), slow(xs))),
      helper: kit.definition("mean", ...(side === "left" ? [mean, total] : [total, mean])),
      goal: derive(total(xs), { without: [slow] }),
    });
    expect(said(task, "total xs = { mean } mean xs")).toContain("mean is itself defined by");
  });

  test("only its pattern may tell a case from a later one", () => {
    const text = (pattern) => `by cases\n case i + 0 = ${pattern}\n zero i x = { zero } 0
      case i + 0 = j\n zero i x = { zero } 0`;
    const more = { n, j: kit.variable("j", integers) };
    expect(saidOf(i, x, text("n"), more)).toContain("tell them apart by the domain of n");
    expect(saidOf(i, x, text("n + 1"), more)).toContain("tell them apart by the domain of n");
    expect(saidOf(i, x, text("0"), more)).toBe("pass");
  });

  test("n + 1 overlaps a large number too", () => {
    const { c, b } = kit.variables({ c: kit.choice([0, 200]), b: kit.choice([0, 1]) });
    const text = ["b + 1", "0", "200"].map((p) => `case c = ${p}\n zero (${p}) x = { zero } 0`);
    const task = taskOf({
      b,
      specification: clauses(equation(zero(i, x), 0)),
      goal: derive(zero(c, x)),
    });
    expect(said(task, text.join("\n"))).toContain("by the domain of b");
  });

  test("a recursive call must keep what is known of a function that is passed on", () => {
    const any = kit.anyFunction("any", (k) => k);
    const saidWith = (f, passed, more) =>
      said(
        taskOf({
          ...{ x, minus: laws.minus, ...more },
          specification: clauses(equation(zero(any, xs), 0)),
          goal: derive(zero(f, xs)),
        }),
        `case []\n zero f [] = { zero } 0\ncase x : xs\n zero f (x : xs) = { zero } zero ${passed} xs`,
      );
    const [free, positive] = [integers, naturals].map((gives) =>
      kit.anyFunction("f", (k) => k * k, gives),
    );
    const known = kit.law({
      id: "at-zero",
      checks: [kit.forAll(equation(free(kit.literal(0)), 0))],
    });
    const NEGATED = "(\\k -> 0 - f k)";
    expect([saidWith(free, NEGATED), saidWith(positive, "f")]).toEqual(["pass", "pass"]);
    expect(saidWith(free, "f", { known })).toBe("pass");
    expect(saidWith(free, NEGATED, { known })).toContain("the specification is not about");
    expect(saidWith(positive, NEGATED)).toContain("the specification is not about");
  });

  test("a function that has several types may call itself only at its own", () => {
    const xss = kit.variable("xss", listOf(listOf(integers)));
    const flat = kit.law({ id: "flat", checks: [kit.forAll(equation(zero(xs, x), 0))] });
    const task = taskOf({
      flat,
      specification: clauses(equation(zero(xss, x), 0)),
      goal: derive(zero(xss, x)),
    });
    const text = (call) =>
      `case []\n zero [] x = { zero } 0\ncase xs : xss\n zero (xs : xss) x = { zero } 0 = ${call}`;
    expect(said(task, text("{ zero } zero xss x"))).toBe("pass");
    expect(said(task, text("{ flat } zero xs x"))).toContain("the specification is not about");
  });

  test("an unknown function may be forbidden", () => {
    const specification = clauses(equation(other(xs, ys), p(xs, ys)));
    const task = taskOf({ specification, goal: derive(other(xs, ys), { without: [p] }) });
    expect(flawInTask(task)).toBeUndefined();
    expect(said(task, "other xs ys = { other } p xs ys")).toContain("it has p, which the result");
  });

  test("but cases that differ in shape may overlap", () => {
    const ns = kit.variable("ns", listOf(naturals));
    const text = ["[]", "[k]", "k : ks"].map((p) => `case ns = ${p}\n zero (${p}) x = { zero } 0`);
    const task = taskOf({
      specification: clauses(equation(zero(ns, x), 0)),
      goal: derive(zero(ns, x)),
    });
    expect(said(task, text.join("\n"))).toBe("pass");
  });

  test("a natural number may count down, within the specification's domains", () => {
    const text = (call) =>
      `case m = 0\n zero 0 n = { zero } 0\n case m = k + 1\n zero (k + 1) n = { anywhere } ${call}`;
    const through = (call) => text(`0 = { anywhere } ${call}`);
    expect(saidOf(m, n, through("zero k (n + 1)"))).toBe("pass");
    expect(saidOf(m, n, through("zero k (n - 1)"))).toContain("the specification is not about");
  });

  test("an integer may not", () => {
    const text = `by cases\n case i = x' + 1\n zero (x' + 1) x = { zero } 0 = { zero } zero x' x
      case i = i\n zero i x = { zero } 0`;
    expect(saidOf(i, x, text)).toContain("on a part of");
  });
});

describe("the fusion theorem", () => {
  const task = taskOf(sumsq);
  const HONEST = sample("sumsq/pass-by-fusion");
  const RESULT = "foldr (\\x y -> square x + y) 0";
  const ending = (line, hints = "foldr-fusion, def sum") =>
    HONEST.replace(RESULT, line).replace("foldr-fusion, def sum", hints);

  test("its conditions are shown by the step's other hints", () => {
    expect(flawInTask(task)).toBeUndefined();
    expect(marked(task, HONEST).derived).toEqual(["sumsq = foldr (λx y → square x + y) 0"]);
    expect(said(task, ending("foldr ((+) . square) 0", "Theorem 2.2 and sum"))).toBe("pass");
  });

  test.each([
    [ending(RESULT.replace("0", "1")), "{ foldr-fusion }: sum [] = 1"],
    [ending(RESULT.replace("square x", "x")), "sum (square x : y) = x + sum y, for all x and y"],
    [ending(RESULT, "foldr-fusion"), "nothing shows the side condition of { foldr-fusion }"],
    [ending("sumsq"), "its other side is not in the next line"],
  ])("a condition that is not shown is printed with its terms (%#)", (text, message) => {
    expect(said(task, text)).toContain(message);
  });

  test("a λ of two parameters is the same as its point-free form", () => {
    const text = `sumsq = { sumsq } sum . map square = { map-as-fold } sum . foldr ((:) . square) []
      = { foldr-fusion, sum } foldr ((+) . square) 0`;
    expect(said(task, text)).toBe("pass");
    expect(said(task, text.replace("((:) . square)", "(:)"))).toContain("does not give the next");
  });

  test("a lemma may show a condition, also on an argument and from right to left", () => {
    const lemma = `lemma mine\n sum (square z : zs) = square z + sum zs
      sum (square z : zs) = { sum } square z + sum zs
      lemma none\n sum [] = 0\n sum [] = { sum } 0
      lemma back\n (${RESULT}) xs = sum (map square xs)
      (${RESULT}) xs = { foldr fusion, mine, none } sum (foldr (\\x xs -> square x : xs) [] xs)
      = { map-as-fold } sum (map square xs)
      goal\n sumsq ns = { sumsq, back } (${RESULT}) ns`;
    expect(marked(task, lemma).derived).toEqual(["sumsq ns = foldr (λx y → square x + y) 0 ns"]);
  });

  test("the same task may be answered by cases", () => {
    const text = `Base case: sumsq [] = { sumsq, map, sum } 0
      Inductive case: sumsq (x : xs) = { sumsq, map, sum } square x + sum (map square xs)
      = { sumsq } square x + sumsq xs`;
    expect(marked(taskOf({ ...sumsq, mapClauses }), text).derived).toEqual([
      "sumsq [] = 0",
      "sumsq (x : xs) = square x + sumsq xs",
    ]);
  });

  const { x, y, n, xs } = kit.variables({
    x: integers,
    y: integers,
    n: naturals,
    xs: listOf(integers),
  });
  const abs = named("abs", Math.abs);
  const stated = (id, ...sides) => kit.law({ id, checks: [kit.forAll(equation(...sides))] });
  const zero = kit.literal(0);

  test("a condition is about every x and y, whatever the goal says of its own", () => {
    const [left, right] = [abs(foldr(plus, zero)(xs)), foldr(plus, zero)(xs)];
    const given = {
      ...{ foldrFusion, x, y },
      natural: stated("natural", abs(n), n),
      both: stated("both", abs(plus(n, y)), plus(n, abs(y)), kit.equals(y, n)),
    };
    const text = (hints) => `abs (foldr (+) 0 xs) = { foldr-fusion, ${hints} } foldr (+) 0 xs`;
    const message = "abs (x + y) = x + abs y, for all x and y";
    expect(said(taskOf({ ...given, goal: equation(left, right) }), text("natural"))).toContain(
      message,
    );
    const premise = kit.equals(abs(plus(x, y)), plus(x, abs(y)));
    const goal = equation(left, right, premise);
    expect(said(taskOf({ ...given, goal }), text("natural, assumption"))).toContain(message);
  });

  test("a module's calculation may cite it, with arithmetic for the conditions", () => {
    const g = kit.lambda([x, y], plus(times(2, x), y));
    const citing = (seed) =>
      kit.calculation({
        id: "doubled",
        over: listOf(integers),
        from: compose(kit.lambda([x], times(2, x)), foldr(plus, zero)),
        steps: [{ by: [foldrFusion, kit.arithmetic], to: foldr(g, kit.literal(seed)) }],
      });
    expect([0, 1].map((seed) => citing(seed).steps[0].grounds.onlyTested)).toEqual([
      [],
      ["the side condition of { foldr-fusion }: 2 * 0 = 1"],
    ]);
  });
});

test.each([
  [() => derive((n) => n), "wrap its function in named"],
  [() => derive(plus(revcat.x, 1)), "bare or applied to different variables"],
  [() => derive(plus(revcat.x, revcat.x)), "bare or applied to different variables"],
  [() => derive(plus, { without: map }), "a list of functions"],
])("derive says what is wrong with its arguments (%#)", (make, message) => {
  expect(make).toThrow(message);
});

test("a forbidden function that no statement mentions is a fault of the task", () => {
  const goal = derive(revcat.goal.left, { without: [append, (xs) => xs.toReversed()] });
  expect(flawInTask(taskOf({ ...revcat, goal })).text).toContain("function 2 of without");
});

test("a function is forbidden by its name, so another name for it must be listed too", () => {
  const { x, y } = kit.variables({ x: integers, y: integers });
  const f = named("f", (m, n) => m !== n);
  const specification = clauses(equation(f(x, y), kit.not(kit.equals(x, y))));
  const saidWithout = (...without) =>
    said(taskOf({ specification, goal: derive(f(x, y), { without }) }), "f x y = { f } x /= y");
  expect(saidWithout(kit.not)).toBe("pass");
  expect(saidWithout(kit.not, kit.differs)).toContain("which the result may not use");
});

test("the sheet says that + 1 is left when only (+) is forbidden", () => {
  const n = kit.variable("n", naturals);
  const double = named("double", (k) => 2 * k);
  const given = [kit.arithmetic, clauses(equation(double(n), plus(n, n)))];
  const taskWithout = (...without) => taskOf({ given, goal: derive(double(n), { without }) });
  const text = `case 0
    double 0 = { double, arithmetic } 0
    case n + 1
    double (n + 1) = { double, arithmetic } n + n + 1 + 1 = { double } double n + 1 + 1`;
  const ALLOWED = "you may still write + 1";
  expect(said(taskWithout(plus), text)).toBe("pass");
  expect(sheetOf(taskWithout(plus))).toContain(ALLOWED);
  expect(said(taskWithout(plus, kit.succ), text)).toContain("which the result may not use");
  expect(sheetOf(taskWithout(plus, kit.succ))).not.toContain(ALLOWED);
});
