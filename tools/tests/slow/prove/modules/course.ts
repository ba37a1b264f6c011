/** True laws about naturals, pairs and images, each of which should be proved. */

import * as kit from "lbs-pearl/kit";

const { clauses, cons, equals, equation, forAll, hypothesis, integers, listOf, literal } = kit;
const { named, naturals, nil, succ, thisCase, tuple } = kit;
const claim = (id, ...what) => kit.law({ id, section: "", why: "", checks: [forAll(...what)] });
const calculation = (id, rest) => kit.calculation({ id, section: "", why: "", ...rest });

const { m, n, a, b, xs } = kit.variables({
  m: naturals,
  n: naturals,
  a: integers,
  b: integers,
  xs: listOf(integers),
});
const add = named("add", (m, n) => (n === 0 ? m : add(m, n - 1) + 1));
const addClauses = clauses(equation(add(m, 0), m), equation(add(m, succ(n)), succ(add(m, n))));

export const zeroAdd = calculation("zero-add", {
  shows: equation(add(0, n), n),
  induction: n,
  cases: [
    { when: 0, steps: [{ by: [addClauses], to: 0 }] },
    { when: succ(n), steps: [{ by: [addClauses, hypothesis], to: succ(n) }] },
  ],
});

const swap = named("swap", ([a, b]) => [b, a]);
const swapClauses = clauses(equation(swap(tuple(a, b)), tuple(b, a)));
const p = kit.variable(
  "p",
  kit.image(
    kit.record({ a: integers, b: integers }),
    ({ a, b }) => [a, b],
    () => 0,
  ),
);

export const swapTwice = calculation("swap-twice", {
  shows: equation(swap(swap(p)), p),
  on: p,
  cases: [{ when: tuple(a, b), steps: [{ by: [swapClauses], to: tuple(a, b) }] }],
});

const test = kit.anyFunction("p", (n) => n > 0, kit.choice([true, false]));

export const eitherArm = calculation("either-arm", {
  shows: equation(kit.ifThenElse(test(a), a, a), a),
  on: test(a),
  cases: [true, false].map((when) => ({ when, steps: [{ by: [thisCase], to: a }] })),
});

const isEmpty = named("null", (ns) => ns.length === 0);
const isFull = named("full", (ns) => ns.length > 0);
const nullClauses = clauses(equation(isEmpty(nil), true), equation(isEmpty(cons(a, xs)), false));
const fullClauses = clauses(equation(isFull(nil), false));

export const vacuous = calculation("vacuous", {
  shows: equation(isEmpty(xs), false, isFull(xs)),
  on: xs,
  cases: [
    { when: nil, from: isFull(nil), steps: [{ by: [fullClauses], to: false }] },
    { when: cons(a, xs), steps: [{ by: [nullClauses], to: literal(false) }] },
  ],
});

export type Low = "small" | "medium";

const evens = kit.image(integers, (n) => 2 * n, Math.abs);
const sizes = kit.image(
  integers,
  (n) => (n < 3 ? "small" : n < 1000 ? "medium" : "huge"),
  () => 0,
);

export const others = [
  claim("evens", evens, { claim: "", left: (n) => n + n, right: (n) => 2 * n }),
  claim("sizes", sizes, {
    claim: "",
    left: (s) => s === "small" || s === "medium" || s === "huge",
    right: () => true,
  }),
  claim("premise", equation(named("abs", (n) => Math.abs(n))(a), a, equals(a, n))),
];
