/** Answers in text are typed as a whole, and their functions are curried. */

import { describe, expect, test } from "vitest";
import {
  append,
  appendClauses,
  foldrClauses,
  map,
  mapClauses,
  minus,
  plus,
} from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { warningAboutValues } from "../../mark/odd-values.ts";
import { taskOf } from "../../mark/task.ts";
import { said as saidOf } from "../support/marking.ts";

const { anyFunction, clauses, cons, equation, forAll, integers, law, named, nil, not } = kit;
const truths = kit.choice([true, false]);
const { x, a, xs, q } = kit.variables({
  ...{ x: integers, a: integers },
  ...{ xs: kit.listOf(integers), q: truths },
});
const trees = kit.datatype((self) => ({ Leaf: [], Node: [kit.variable("l", self)] }));
const t = kit.variable("t", trees);
const sum = named("sum", (ns) => ns.reduce((i, j) => i + j, 0));
const [head, length] = [named("head", (ns) => ns[0]), named("length", (ns) => ns.length)];
const [le, sub] = [named("(≤)", (i, j) => i <= j), named("sub", (i, j) => i - j)];
const [neg, half] = [named("neg", (i) => 0 - i), named("half", (i) => i / 2)];
const op = anyFunction("op", (i, j) => i + j);
const [f, r] = [anyFunction("f", (i) => 2 * i), anyFunction("r", (i) => i > 0)];
const p = anyFunction("p", (i) => i > 0, truths);

const stated = (id, ...sides) => law({ id, checks: [forAll(equation(...sides))] });
const general = (id, at, example) => law({ id, at, checks: [forAll(at(example))] });
const given = [
  ...[kit.arithmetic, appendClauses, foldrClauses, mapClauses, q, p, t],
  ...Object.values(trees.constructors),
  clauses(equation(sum(nil), 0), equation(sum(cons(x, xs)), plus(x, sum(xs)))),
  clauses(equation(length(nil), 0), equation(length(cons(x, xs)), plus(1, length(xs)))),
  clauses(equation(head(cons(x, xs)), x)),
  stated("le-refl", le(x, x), true),
  clauses(equation(neg(x), minus(0, x))),
  stated("sub-neg", neg(sub(x, a)), sub(a, x)),
  general("comm", (g) => equation(g(op(x, a)), g(op(a, x))), f),
  general("twice-denied", (g) => equation(not(not(g(x))), g(x)), r),
];

const said = (text, goal = equation(x, 0)) => saidOf(taskOf({ given, goal }), text);

describe("a false goal gets no pass", () => {
  const OVERFLOW = "sum [9007199254740991, 2, 0 - 9007199254740991]";

  test.each(["(not . not) = (not . not)", "head [] <= head []", `${OVERFLOW} = 2`])(
    "from the premise %s, which JavaScript finds false",
    (premise) => {
      for (const by of ["magic", "magic, le-refl", "magic, def sum, arithmetic"]) {
        const text = `lemma magic\n x = 0\n provided: ${premise}\ngoal\n x = { ${by} } 0`;
        expect(said(text)).not.toBe("pass");
      }
    },
  );

  test("from a law about one operator, cited for another", () => {
    const goal = (g) => equation(neg(g(x, a)), neg(g(a, x)));
    expect(said("goal\n neg (op x a) = { comm } neg (op a x)", goal(op))).toBe("pass");
    expect(said("goal\n neg (sub x a) = { comm } neg (sub a x)", goal(sub))).toContain(
      "{ comm }, which is about op, holds of sub too",
    );
  });

  const BOOL = "lemma bool\n q = (q = True)\n by cases on q\n case True\n case False\n";
  const TWO = "(\\u v -> if not False then v else v)";
  const IS_TRUE = "(\\u v -> True && (v = True))";
  const ID = "(\\u -> if not False then u else u)";
  const FIVE = "(if not False then 5 else 5)";
  /** From `lemma five`, which says that 5 = False, anything follows. */
  const BOOM = `lemma boom\n not False = False
    not False = { } (5 = 5) = { five } (False = 5) = { } False
    goal\n x = { } if not False then x else 0 = { boom } 0`;

  test.each([
    [
      "a lemma between functions of two parameters",
      `${BOOL}lemma two\n ${TWO} = ${IS_TRUE}\n ${TWO} = { bool } ${IS_TRUE}`,
      `5 = { } ${TWO} 0 ${FIVE} = { two } ${IS_TRUE} 0 ${FIVE} = { } False`,
    ],
    [
      "a polymorphic λ in the place of a predicate",
      `lemma each\n map p [x] = [p x = True]\n by cases
       case p x = True\n map p [x] = { def map, this case } [p x = True]
       case p x = False\n map p [x] = { def map, this case } [p x = True]`,
      `5 = { def head, def map } head (map ${ID} [5]) = { each, def head } False`,
    ],
  ])("from %s", (_, lemmas, chain) => {
    expect(said(`${lemmas}\nlemma five\n 5 = False\n ${chain}\n${BOOM}`)).toContain(
      "`5` is a number, and `False` is a truth value",
    );
  });

  test.each([
    [kit.choice([true, false, "unknown"]), q],
    [kit.choice([0.5, 1]), a],
  ])("from a law about other values of a like type (%#)", (domain, about) => {
    const [score, v] = [named("score", (_) => 0), kit.variable("v", domain)];
    const verdictIf = (over) =>
      saidOf(
        taskOf({ known: stated("known", score(over), 0), goal: equation(score(v), 0) }),
        "goal\n score v = { known } 0",
      );
    expect(verdictIf(v)).toBe("pass");
    expect(verdictIf(about)).toContain("nothing shows");
  });

  test("from a case that takes ∞ for an integer", () => {
    const [below, top] = [named("below", (i, j) => i < j), kit.constant("top", Infinity)];
    const laws = [stated("high", below(x, top), true), stated("strict", below(x, x), false)];
    const answer = `goal by cases case top = a
      x = { high } if below a top then x else 0
      = { this case } if below a a then x else 0 = { strict } 0`;
    const flaw = saidOf(taskOf({ laws, a, goal: equation(x, 0) }), answer);
    expect(flaw).toMatch(/no integer|cover/);
  });

  test("from a function of the wrong type in a given law", () => {
    const lemma = (g) =>
      `lemma wrong\n not (not (${g} x)) = ${g} x\n not (not (${g} x)) = { twice-denied } ${g} x`;
    expect(said(`${lemma("p")}\ngoal\n x = { } x`, equation(x, x))).toBe("pass");
    expect(said(`${lemma("neg")}\ngoal\n x = { } x`, equation(x, x))).toContain(
      "`neg x` is a number, but `not` needs a truth value there",
    );
  });
});

describe("a type error is told at its place", () => {
  test.each([
    ["lemma l\n t = []\ngoal", "line 2, column 2: `t` is a Leaf or a Node, and `[]` is a list"],
    ["goal\n x = { } sum x", "line 2, column 10: `x` is a number, but `sum` needs a list"],
    ["goal\n x = { } x + xs", "`xs` is a list of numbers, but `(+)` needs a number there"],
    ["goal\n x = { } head (map sum xs)", "`xs` is a list of numbers, but `map` needs a list of"],
    ["goal\n x = { } if x then x else x", "`x` is a number, but"],
  ])("%j", (text, message) => {
    expect(said(text)).toContain(message);
  });

  test("if it lies in the task, the teacher is to mend it", () => {
    const odd = named("odd", (i) => (i > 0 ? i : false));
    const both = clauses(equation(odd(kit.literal(1)), 1), equation(odd(kit.literal(0)), false));
    const task = taskOf({ both, goal: equation(odd(kit.literal(1)), 1) });
    expect(saidOf(task, "goal\n odd 1 = { def odd } 1")).toMatch(/teacher/);
  });
});

describe("functions are curried", () => {
  const goal = equation(map(f)(cons(x, nil)), cons(f(x), nil));

  test.each([
    "foldr ((:) . f) [] [x]",
    "foldr (\\y -> \\ys -> f y : ys) [] [x]",
    "foldr (\\y ys -> f y : ys) [] [x]",
    "foldr (\\y -> (:) (f y)) [] [x]",
  ])("%s unfolds", (line) => {
    const text = `goal\n map f [x] = { def map, def foldr } ${line} = { def foldr } [f x]`;
    expect(said(text, goal)).toBe("pass");
    expect(said(text.replace(/\[f x]$/, "[]"), goal)).toContain("does not give the next line");
  });
});

describe("a lemma may bring in variables", () => {
  const goal = equation(length(append(xs, cons(x, nil))), plus(1, length(xs)));
  const answer = `lemma snoc
    length (zs ++ [y]) = 1 + length zs
    by induction on zs
    case []
      length ([] ++ [y]) = { def ++, def length } 1 + length []
    case z : zs
      length ((z : zs) ++ [y]) = { def ++, def length, IH } 1 + length (z : zs)
  goal
    length (xs ++ [x]) = { snoc } 1 + length xs`;

  test("whose types are inferred", () => {
    expect(said(answer, goal)).toBe("pass");
  });

  test.each([
    ["lenght (zs ++ [y])", "no function or variable lenght. Did you mean length?"],
    ["length (map negg zs)", "no function or variable negg. Did you mean neg?"],
  ])("but %s has a misspelt function", (side, message) => {
    expect(said(answer.replace("length (zs ++ [y])", side), goal)).toContain(message);
  });
});

test.each([
  ["top is Infinity", equation(le(x, kit.constant("top", Infinity)), true)],
  ["none is undefined", equation(head(nil), kit.constant("none", undefined))],
  ["half can give", equation(plus(half(x), half(x)), x)],
])("the teacher is warned of a number that is no integer: %s", (warning, statement) => {
  const goal = equation(x, x);
  const odd = law({ id: "odd", checks: [forAll(statement)] });
  expect(warningAboutValues(taskOf({ given, goal }))).toBeUndefined();
  expect(warningAboutValues(taskOf({ given, odd, goal }))).toContain(warning);
});

test("the teacher is warned of a variable whose values belie its uses", () => {
  const sets = kit.image(
    kit.listOf(integers),
    (ns) => new Set(ns),
    ({ size }) => size,
  );
  const task = taskOf({ given, goal: equation(length(kit.variable("s", sets)), 0) });
  expect(warningAboutValues(task)).toMatch(/^s can be .*takes for a list/);
});

test("a case of a comparison gives its equation, but only where it is true", () => {
  const goal = equation(kit.ifThenElse(kit.equals(x, 0), x, kit.literal(0)), 0);
  const text = `case (x == 0) = True\n if x == 0 then x else 0 = { this case } x = { this case } 0
    case (x == 0) = False\n if x == 0 then x else 0 = { this case } 0`;
  expect(said(text, goal)).toBe("pass");
  expect(said(`${text} = { this case } x = { this case } 0`, goal)).toContain("does not give");
});

test("a premise of two parts is refuted by one of them", () => {
  const goal = equation(x, 0, kit.and(q, not(q)));
  expect(said("not q = { assumption } False", goal)).toBe("pass");
  expect(said("q && not q = { assumption } False", goal)).toContain("just one part of the premise");
});

test("types that double 36 times can still be compared", () => {
  const side = `(${Array(36).fill("map (\\u -> (u, u))").join(" . ")}) xs`;
  const text = `lemma same\n ${side} = ${side}\n ${side} = { } ${side}\ngoal\n x = { } x`;
  expect(said(text, equation(x, x))).toBe("pass");
});

test.each([clauses, (given) => law({ id: "zero", checks: [forAll(given)] })])(
  "an equation whose right side ignores its variable gives a constant function (%#)",
  (stating) => {
    const zero = named("zero", (i) => i - i);
    const saidOfConstant = (value) => {
      const goal = equation(map(zero)(xs), map(kit.lambda([x], kit.literal(value)))(xs));
      const text = `map zero xs = { zero } map (\\x -> ${value}) xs`;
      return saidOf(taskOf({ given: stating(equation(zero(x), 0)), goal }), text);
    };
    expect(saidOfConstant(0)).toBe("pass");
    expect(saidOfConstant(1)).toContain("does not give the next line");
  },
);
