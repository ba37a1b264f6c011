/**
 * Textbook exercises. Each has a task and two honest answers: one is a single chain of small
 * steps, and the other works from both sides, in large steps and with other names. An answer is a
 * function of `calculation`, so that a test can supply the marker's, or one that spoils it.
 */

import {
  append,
  appendAssoc,
  appendClauses,
  map,
  mapClauses,
  plus,
  times,
} from "../../../laws/index.ts";
import {
  and,
  anyFunction,
  arithmetic,
  assumption,
  choice,
  clauses,
  compose,
  cons,
  datatype,
  equals,
  equation,
  forAll,
  hypothesis,
  ifThenElse,
  integers,
  law,
  list,
  listOf,
  literal,
  named,
  naturals,
  nil,
  or,
  succ,
  thisCase,
  variable,
  variables,
} from "../../../laws/kit/index.ts";

const lists = listOf(integers);
export const trees = datatype((self) => ({
  Leaf: [],
  Node: [variable("l", self), variable("x", integers), variable("r", self)],
}));
const { Leaf, Node } = trees.constructors;
const { x, y, z, a, b, c } = variables({
  x: integers,
  y: integers,
  z: integers,
  a: integers,
  b: integers,
  c: integers,
});
const { xs, ys, zs } = variables({ xs: lists, ys: lists, zs: lists });
const { k, m, n, j } = variables({ k: naturals, m: naturals, n: naturals, j: naturals });
const { t, u, l, r } = variables({ t: trees, u: trees, l: trees, r: trees });
const { p, q, s } = variables({
  p: choice([true, false]),
  q: choice([true, false]),
  s: choice([true, false]),
});
const [zero, f, g] = [literal(0), anyFunction("f", (i) => 3 * i), anyFunction("g", (i) => i - 2)];

const total = (ns) => (ns.length === 0 ? 0 : ns[0] + total(ns.slice(1)));
const backwards = (ns) => (ns.length === 0 ? [] : [...backwards(ns.slice(1)), ns[0]]);
const count = (tree) => (tree.tag === "Leaf" ? 0 : count(tree.l) + 1 + count(tree.r));
const inOrder = (tree) =>
  tree.tag === "Leaf" ? [] : [...inOrder(tree.l), tree.x, ...inOrder(tree.r)];
const reflect = (tree) =>
  tree.tag === "Leaf" ? tree : { tag: "Node", l: reflect(tree.r), x: tree.x, r: reflect(tree.l) };
const triangle = (i) => (i <= 0 ? 0 : i + triangle(i - 1));
const isEven = (i) => i % 2 === 0;

const [sum, reverse, length] = [
  named("sum", total),
  named("reverse", backwards),
  named("length", (ns) => ns.length),
];
const [size, flatten, mirror] = [
  named("size", count),
  named("flatten", inOrder),
  named("mirror", reflect),
];
const [add, sumTo, even] = [
  named("add", (i, h) => i + h),
  named("sumTo", triangle),
  named("even", isEven),
];
const evens = named("evens", (ns) => ns.filter((i) => isEven(i)));
const allEven = named("allEven", (ns) => ns.every((i) => isEven(i)));
const elem = named("elem", (i, ns) => ns.some((h) => h === i));
const abs = named("abs", (i) => Math.abs(i));
const [ms, ns] = ["ms", "ns"].map((name) => variable(name, listOf(naturals)));
const atMost = named("(≤)", (i, h) => i <= h);

const sumClauses = clauses(equation(sum(nil), 0), equation(sum(cons(x, xs)), plus(x, sum(xs))));
const lengthClauses = clauses(
  equation(length(nil), 0),
  equation(length(cons(x, xs)), plus(1, length(xs))),
);
const reverseClauses = clauses(
  equation(reverse(nil), nil),
  equation(reverse(cons(x, xs)), append(reverse(xs), list(x))),
);
const sizeClauses = clauses(
  equation(size(Leaf), 0),
  equation(size(Node(l, x, r)), plus(plus(size(l), 1), size(r))),
);
const flattenClauses = clauses(
  equation(flatten(Leaf), nil),
  equation(flatten(Node(l, x, r)), append(flatten(l), cons(x, flatten(r)))),
);
const mirrorClauses = clauses(
  equation(mirror(Leaf), Leaf),
  equation(mirror(Node(l, x, r)), Node(mirror(r), x, mirror(l))),
);
const addClauses = clauses(equation(add(zero, n), n), equation(add(succ(m), n), succ(add(m, n))));
const sumToClauses = clauses(
  equation(sumTo(zero), 0),
  equation(sumTo(succ(n)), plus(succ(n), sumTo(n))),
);
const evensClauses = clauses(
  equation(evens(nil), nil),
  equation(evens(cons(x, xs)), ifThenElse(even(x), cons(x, evens(xs)), evens(xs))),
);
const allEvenClauses = clauses(
  equation(allEven(nil), true),
  equation(allEven(cons(x, xs)), and(even(x), allEven(xs))),
);
const elemClauses = clauses(
  equation(elem(z, nil), false),
  equation(elem(z, cons(x, xs)), or(equals(x, z), elem(z, xs))),
);

const given = (id, ...statement) => law({ id, checks: [forAll(equation(...statement))] });
const plusZero = given("plus-zero", plus(0, a), a);
const plusAssoc = given("plus-assoc", plus(plus(a, b), c), plus(a, plus(b, c)));
const plusCommutes = given("plus-commutes", plus(a, b), plus(b, a));
const orAssoc = given("or-assoc", or(or(p, q), s), or(p, or(q, s)));
const leSame = given("le-same", atMost(a, a), true);
const leBoth = given("le-both", atMost(plus(1, a), plus(1, b)), atMost(a, b));
const leRight = given("le-right", atMost(a, plus(1, b)), true, atMost(a, b));
const absNatural = given("abs-natural", abs(n), n);

/** So that `lbs prove` proves them. */
export const laws = [
  plusZero,
  plusAssoc,
  plusCommutes,
  orAssoc,
  leSame,
  leBoth,
  leRight,
  absNatural,
];

const step = (to, ...by) => ({ by, to });
const when = (pattern, ...steps) => ({ when: pattern, steps });
const meet = (pattern, steps, otherSide) => ({ when: pattern, steps, otherSide });
const induction = (id, shows, on, ...cases) => ({ id, shows, induction: on, cases });

const lengthAppend = (calculation) =>
  calculation(
    induction(
      "length-append",
      equation(length(append(xs, ys)), plus(length(xs), length(ys))),
      xs,
      when(nil, step(plus(length(nil), length(ys)), arithmetic, lengthClauses, appendClauses)),
      when(
        cons(x, xs),
        step(plus(1, length(append(xs, ys))), appendClauses, lengthClauses),
        step(plus(length(cons(x, xs)), length(ys)), hypothesis, lengthClauses, arithmetic),
      ),
    ),
  );

function reverseAppend(calculation) {
  const appendNil = calculation(
    induction(
      "append-nil",
      equation(append(xs, nil), xs),
      xs,
      when(nil, step(nil, appendClauses)),
      when(cons(x, xs), step(cons(x, xs), hypothesis, appendClauses)),
    ),
  );
  return calculation(
    induction(
      "reverse-append",
      equation(reverse(append(xs, ys)), append(reverse(ys), reverse(xs))),
      xs,
      meet(nil, [step(reverse(ys), appendClauses)], [step(reverse(ys), appendNil, reverseClauses)]),
      when(
        cons(x, xs),
        step(append(reverse(append(xs, ys)), list(x)), appendClauses, reverseClauses),
        step(append(reverse(ys), reverse(cons(x, xs))), reverseClauses, appendAssoc, hypothesis),
      ),
    ),
  );
}

const exercise = (title, goal, cited, ...answers) => ({
  title,
  task: { goal, cited },
  answers: answers.map((answer) => (calculation) => calculation(answer(goal, calculation))),
});

export const exercises = [
  exercise(
    "the sum of two lists",
    equation(sum(append(xs, ys)), plus(sum(xs), sum(ys))),
    [sumClauses, appendClauses, plusZero, plusAssoc],
    (goal) =>
      induction(
        "answer",
        goal,
        xs,
        when(
          nil,
          step(sum(ys), appendClauses),
          step(plus(0, sum(ys)), plusZero),
          step(plus(sum(nil), sum(ys)), sumClauses),
        ),
        when(
          cons(x, xs),
          step(sum(cons(x, append(xs, ys))), appendClauses),
          step(plus(x, sum(append(xs, ys))), sumClauses),
          step(plus(x, plus(sum(xs), sum(ys))), hypothesis),
          step(plus(plus(x, sum(xs)), sum(ys)), plusAssoc),
          step(plus(sum(cons(x, xs)), sum(ys)), sumClauses),
        ),
      ),
    () =>
      induction(
        "answer",
        equation(plus(sum(zs), sum(xs)), sum(append(zs, xs))),
        zs,
        meet(nil, [step(sum(xs), plusZero, sumClauses)], [step(sum(xs), appendClauses)]),
        meet(
          cons(y, ys),
          [step(plus(y, plus(sum(ys), sum(xs))), plusAssoc, sumClauses)],
          [step(plus(y, plus(sum(ys), sum(xs))), hypothesis, sumClauses, appendClauses)],
        ),
      ),
  ),

  exercise(
    "reversing keeps the length",
    equation(length(reverse(xs)), length(xs)),
    [lengthClauses, reverseClauses, appendClauses, arithmetic],
    (goal, calculation) =>
      induction(
        "answer",
        goal,
        xs,
        when(nil, step(length(nil), reverseClauses)),
        when(
          cons(x, xs),
          step(length(append(reverse(xs), list(x))), reverseClauses),
          step(plus(length(reverse(xs)), length(list(x))), lengthAppend(calculation)),
          step(plus(length(xs), length(list(x))), hypothesis),
          step(plus(length(xs), plus(1, zero)), lengthClauses),
          step(plus(1, length(xs)), arithmetic),
          step(length(cons(x, xs)), lengthClauses),
        ),
      ),
    (_, calculation) =>
      induction(
        "answer",
        equation(length(reverse(ys)), length(ys)),
        ys,
        meet(nil, [step(0, lengthClauses, reverseClauses)], [step(0, lengthClauses)]),
        meet(
          cons(y, zs),
          [
            step(
              plus(length(zs), 1),
              arithmetic,
              hypothesis,
              lengthClauses,
              lengthAppend(calculation),
              reverseClauses,
            ),
          ],
          [step(plus(length(zs), 1), arithmetic, lengthClauses)],
        ),
      ),
  ),

  exercise(
    "reversing twice",
    equation(reverse(reverse(xs)), xs),
    [reverseClauses, appendClauses, appendAssoc],
    (goal, calculation) =>
      induction(
        "answer",
        goal,
        xs,
        when(nil, step(reverse(nil), reverseClauses), step(nil, reverseClauses)),
        when(
          cons(x, xs),
          step(reverse(append(reverse(xs), list(x))), reverseClauses),
          step(append(reverse(list(x)), reverse(reverse(xs))), reverseAppend(calculation)),
          step(append(reverse(list(x)), xs), hypothesis),
          step(append(append(nil, list(x)), xs), reverseClauses),
          step(cons(x, xs), appendClauses),
        ),
      ),
    (_, calculation) =>
      induction(
        "answer",
        equation(zs, reverse(reverse(zs))),
        zs,
        meet(nil, [], [step(nil, reverseClauses)]),
        meet(
          cons(y, ys),
          [],
          [
            step(
              cons(y, ys),
              appendClauses,
              hypothesis,
              reverseAppend(calculation),
              reverseClauses,
            ),
          ],
        ),
      ),
  ),

  exercise(
    "two maps are one",
    equation(compose(map(f), map(g)), map(compose(f, g))),
    [mapClauses],
    () =>
      induction(
        "answer",
        equation(map(f)(map(g)(xs)), map(compose(f, g))(xs)),
        xs,
        when(
          nil,
          step(map(f)(nil), mapClauses),
          step(nil, mapClauses),
          step(map(compose(f, g))(nil), mapClauses),
        ),
        when(
          cons(x, xs),
          step(map(f)(cons(g(x), map(g)(xs))), mapClauses),
          step(cons(f(g(x)), map(f)(map(g)(xs))), mapClauses),
          step(cons(f(g(x)), map(compose(f, g))(xs)), hypothesis),
          step(map(compose(f, g))(cons(x, xs)), mapClauses),
        ),
      ),
    () =>
      induction(
        "answer",
        equation(map(compose(f, g))(ys), map(f)(map(g)(ys))),
        ys,
        meet(nil, [step(nil, mapClauses)], [step(nil, mapClauses)]),
        meet(
          cons(z, zs),
          [step(cons(f(g(z)), map(f)(map(g)(zs))), hypothesis, mapClauses)],
          [step(cons(f(g(z)), map(f)(map(g)(zs))), mapClauses)],
        ),
      ),
  ),

  exercise(
    "an element of two lists",
    equation(elem(z, append(xs, ys)), or(elem(z, xs), elem(z, ys))),
    [elemClauses, appendClauses, orAssoc],
    (goal) =>
      induction(
        "answer",
        goal,
        xs,
        when(
          nil,
          step(elem(z, ys), appendClauses),
          step(or(elem(z, nil), elem(z, ys)), elemClauses),
        ),
        when(
          cons(x, xs),
          step(or(equals(x, z), elem(z, append(xs, ys))), appendClauses, elemClauses),
          step(or(equals(x, z), or(elem(z, xs), elem(z, ys))), hypothesis),
          step(or(or(equals(x, z), elem(z, xs)), elem(z, ys)), orAssoc),
          step(or(elem(z, cons(x, xs)), elem(z, ys)), elemClauses),
        ),
      ),
    () =>
      induction(
        "answer",
        equation(elem(a, append(ys, zs)), or(elem(a, ys), elem(a, zs))),
        ys,
        meet(
          nil,
          [step(elem(a, zs), appendClauses)],
          [step(or(literal(false), elem(a, zs)), elemClauses)],
        ),
        when(
          cons(y, ys),
          step(
            or(elem(a, cons(y, ys)), elem(a, zs)),
            orAssoc,
            hypothesis,
            elemClauses,
            appendClauses,
          ),
        ),
      ),
  ),

  exercise(
    "a tree's mirror image has its size",
    equation(size(mirror(t)), size(t)),
    [sizeClauses, mirrorClauses, plusAssoc, plusCommutes],
    (goal) =>
      induction(
        "answer",
        goal,
        t,
        when(Leaf, step(size(Leaf), mirrorClauses)),
        when(
          Node(l, x, r),
          step(size(Node(mirror(r), x, mirror(l))), mirrorClauses),
          step(plus(plus(size(mirror(r)), 1), size(mirror(l))), sizeClauses),
          step(plus(plus(size(r), 1), size(l)), hypothesis),
          step(plus(plus(size(l), 1), size(r)), plusAssoc, plusCommutes),
          step(size(Node(l, x, r)), sizeClauses),
        ),
      ),
    () =>
      induction(
        "answer",
        equation(size(mirror(u)), size(u)),
        u,
        meet(
          Node(t, y, u),
          [
            step(
              plus(1, plus(size(t), size(u))),
              plusCommutes,
              hypothesis,
              plusAssoc,
              sizeClauses,
              mirrorClauses,
            ),
          ],
          [step(plus(1, plus(size(t), size(u))), plusCommutes, plusAssoc, sizeClauses)],
        ),
        meet(Leaf, [step(0, sizeClauses, mirrorClauses)], [step(0, sizeClauses)]),
      ),
  ),

  exercise(
    "a tree has as many elements as its size",
    equation(length(flatten(t)), size(t)),
    [sizeClauses, flattenClauses, lengthClauses, appendClauses, arithmetic],
    (goal, calculation) =>
      induction(
        "answer",
        goal,
        t,
        when(
          Leaf,
          step(length(nil), flattenClauses),
          step(0, lengthClauses),
          step(size(Leaf), sizeClauses),
        ),
        when(
          Node(l, x, r),
          step(length(append(flatten(l), cons(x, flatten(r)))), flattenClauses),
          step(plus(length(flatten(l)), length(cons(x, flatten(r)))), lengthAppend(calculation)),
          step(plus(length(flatten(l)), plus(1, length(flatten(r)))), lengthClauses),
          step(plus(size(l), plus(1, size(r))), hypothesis),
          step(size(Node(l, x, r)), arithmetic, sizeClauses),
        ),
      ),
    (_, calculation) =>
      induction(
        "answer",
        equation(size(u), length(flatten(u))),
        u,
        meet(Leaf, [step(0, sizeClauses)], [step(0, lengthClauses, flattenClauses)]),
        meet(
          Node(l, y, r),
          [step(succ(plus(size(l), size(r))), arithmetic, sizeClauses)],
          [
            step(
              succ(plus(size(l), size(r))),
              arithmetic,
              hypothesis,
              lengthClauses,
              lengthAppend(calculation),
              flattenClauses,
            ),
          ],
        ),
      ),
  ),

  exercise(
    "addition is associative",
    equation(add(add(k, m), n), add(k, add(m, n))),
    [addClauses],
    (goal) =>
      induction(
        "answer",
        goal,
        k,
        when(0, step(add(m, n), addClauses), step(add(zero, add(m, n)), addClauses)),
        when(
          succ(k),
          step(add(succ(add(k, m)), n), addClauses),
          step(succ(add(add(k, m), n)), addClauses),
          step(succ(add(k, add(m, n))), hypothesis),
          step(add(succ(k), add(m, n)), addClauses),
        ),
      ),
    () =>
      induction(
        "answer",
        equation(add(add(n, m), k), add(n, add(m, k))),
        n,
        meet(0, [step(add(m, k), addClauses)], [step(add(m, k), addClauses)]),
        meet(
          succ(j),
          [step(succ(add(j, add(m, k))), hypothesis, addClauses)],
          [step(succ(add(j, add(m, k))), addClauses)],
        ),
      ),
  ),

  exercise(
    "the sum of the first numbers",
    equation(times(2, sumTo(n)), times(n, succ(n))),
    [sumToClauses, arithmetic],
    (goal) =>
      induction(
        "answer",
        goal,
        n,
        when(0, step(times(2, zero), sumToClauses), step(times(zero, succ(zero)), arithmetic)),
        when(
          succ(n),
          step(times(2, plus(succ(n), sumTo(n))), sumToClauses),
          step(plus(times(2, succ(n)), times(2, sumTo(n))), arithmetic),
          step(plus(times(2, succ(n)), times(n, succ(n))), hypothesis),
          step(times(succ(n), succ(succ(n))), arithmetic),
        ),
      ),
    () =>
      induction(
        "answer",
        equation(times(2, sumTo(m)), times(m, succ(m))),
        m,
        meet(0, [step(0, arithmetic, sumToClauses)], [step(0, arithmetic)]),
        meet(
          succ(k),
          [
            step(plus(times(2, sumTo(k)), plus(times(2, k), 2)), arithmetic, sumToClauses),
            step(plus(times(k, k), plus(times(3, k), 2)), arithmetic, hypothesis),
          ],
          [step(plus(times(k, k), plus(times(3, k), 2)), arithmetic)],
        ),
      ),
  ),

  exercise(
    "a list of even numbers loses none",
    equation(evens(xs), xs, allEven(xs)),
    [evensClauses, allEvenClauses],
    (goal) =>
      induction("answer", goal, xs, when(nil, step(nil, evensClauses)), {
        when: cons(x, xs),
        on: even(x),
        cases: [
          when(
            true,
            step(cons(x, evens(xs)), evensClauses, thisCase),
            step(cons(x, xs), hypothesis, allEvenClauses),
          ),
          when(false),
        ],
      }),
    () =>
      induction(
        "answer",
        equation(ys, evens(ys), allEven(ys)),
        ys,
        meet(nil, [], [step(nil, evensClauses)]),
        meet(
          cons(y, zs),
          [],
          [step(cons(y, zs), assumption, hypothesis, allEvenClauses, evensClauses)],
        ),
      ),
  ),

  exercise(
    "dropping elements makes no list longer",
    equation(atMost(length(evens(xs)), length(xs)), true),
    [evensClauses, lengthClauses, leSame, leBoth, leRight],
    (goal) =>
      induction(
        "answer",
        goal,
        xs,
        when(nil, step(atMost(length(nil), length(nil)), evensClauses), step(true, leSame)),
        {
          when: cons(x, xs),
          on: even(x),
          cases: [
            when(
              true,
              step(atMost(length(cons(x, evens(xs))), length(cons(x, xs))), evensClauses, thisCase),
              step(atMost(plus(1, length(evens(xs))), plus(1, length(xs))), lengthClauses),
              step(atMost(length(evens(xs)), length(xs)), leBoth),
              step(true, hypothesis),
            ),
            when(
              false,
              step(atMost(length(evens(xs)), length(cons(x, xs))), evensClauses, thisCase),
              step(atMost(length(evens(xs)), plus(1, length(xs))), lengthClauses),
              step(true, leRight, hypothesis),
            ),
          ],
        },
      ),
    () =>
      induction(
        "answer",
        equation(atMost(length(evens(zs)), length(zs)), true),
        zs,
        when(nil, step(true, leSame, evensClauses)),
        {
          when: cons(y, ys),
          on: even(y),
          cases: [
            when(false, step(true, hypothesis, leRight, lengthClauses, thisCase, evensClauses)),
            when(true, step(true, hypothesis, leBoth, lengthClauses, thisCase, evensClauses)),
          ],
        },
      ),
  ),

  exercise(
    "natural numbers have no sign to lose",
    equation(map(abs)(ns), ns),
    [mapClauses, absNatural],
    (goal) =>
      induction(
        "answer",
        goal,
        ns,
        when(nil, step(nil, mapClauses)),
        when(
          cons(n, ns),
          step(cons(abs(n), map(abs)(ns)), mapClauses),
          step(cons(n, map(abs)(ns)), absNatural),
          step(cons(n, ns), hypothesis),
        ),
      ),
    () =>
      induction(
        "answer",
        equation(ms, map(abs)(ms)),
        ms,
        meet(nil, [], [step(nil, mapClauses)]),
        meet(
          cons(k, ns),
          [step(cons(abs(k), ns), absNatural)],
          [step(cons(abs(k), ns), hypothesis, mapClauses)],
        ),
      ),
  ),
];
