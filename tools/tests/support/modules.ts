/** The sources of some users' modules, for the tests of both the terminal and the page. */

import { readFileSync } from "node:fs";

const lawOf = (f, right) => `
  import { equation, forAll, law, named, naturals, succ, variable } from "lbs-pearl/kit";
  const run = ${f};
  const [f, n] = [named("f", run), variable("n", naturals)];
  const plus = named("(+)", (a, b) => a + b);
  const checks = [forAll(equation(f(succ(succ(n))), ${right}))];
  export const grows = law({ id: "grows", section: "", why: "", checks });`;

/** Powers of two soon pass 2⁵³. */
export const OVERFLOWING = lawOf("(n) => 2 ** n", "plus(f(succ(n)), f(succ(n)))");

/** The naive Fibonacci function takes exponential time. */
export const SLOW = lawOf("(n) => (n < 2 ? n : run(n - 1) + run(n - 2))", "plus(f(succ(n)), f(n))");

/** docs/fast-reverse.ts with a wrong hint, on the line that has this text. */
export function slipIn(text) {
  const lines = readFileSync("docs/fast-reverse.ts", "utf8").split("\n");
  const at = lines.findIndex((line) => line.includes(text));
  const slip = lines[at].replace(/by: \[.*?\]/, "by: [appendAssoc]");
  return { source: lines.with(at, slip).join("\n"), line: at + 1 };
}

/** Two steps of the case x : xs are wrong, but only where x is not 0. Other laws rest on it, and one is true. */
export const WRONG_STEP = `
import { calculation, cons, derivation, equation, forAll, hypothesis, integers, law, listOf, nil, proof, variables } from "lbs-pearl/kit";
import { append, appendClauses } from "lbs-pearl/laws";
const { x, xs } = variables({ x: integers, xs: listOf(integers) });
const about = { section: "lists", why: "" };
const unit = (id, steps) => calculation({
  ...about, id, shows: equation(append(xs, nil), xs), induction: xs,
  cases: [
    { when: nil, steps: [{ by: [appendClauses], to: nil }] },
    { when: cons(x, xs), steps: [{ by: [appendClauses], to: cons(x, append(xs, nil)) }, ...steps] },
  ],
});
const wrong = unit("wrong", [{ by: [hypothesis], to: cons(0, xs) }, { by: [], to: cons(x, xs) }]);
const right = unit("right", [{ by: [hypothesis], to: cons(x, xs) }]);
const checks = [forAll(equation(append(nil, xs), xs))];
const near = law({ ...about, id: "near", uses: [wrong], checks });
const far = law({ ...about, id: "far", uses: [near], checks });
const untrue = law({ ...about, id: "untrue", checks: [forAll(equation(append(xs, xs), xs))] });
export const plan = proof(untrue, { on: xs });
export default derivation({ title: "A wrong step", laws: [wrong, right, far, untrue], examples: [{ xs: [0, 5] }, { xs: [7, 8, 9] }, { xs: [] }] });
`;

/** It has two functions called last, as the library has one, and names that are long or run from right to left. */
export const OWN_NAMES = `
import { calculation, compose, equation, forAll, integers, law, listOf, named, nil, cons, variables } from "lbs-pearl/kit";
const lastOrZero = (ns) => ns.at(-1) ?? 0;
const last = named("last", lastOrZero);
const otherLast = named("last", (ns) => ns[ns.length - 1] ?? 0);
const first = named("theFirstElementOfTheListOrZeroIfThereIsNoSuchElementAtAll", (ns) => ns[0] ?? 0);
const reverse = named("הפוך", (ns) => ns.toReversed());
const about = { section: "lists", why: "" };
const lists = listOf(integers);
const { א, ב, xs, x } = variables({ א: lists, ב: integers, xs: lists, x: integers });
export const lastReverse = law({ ...about, id: "last-reverse", checks: [forAll(lists, equation(compose(last, reverse), first))] });
export const twins = law({ ...about, id: "twins", checks: [forAll(lists, equation(last, otherLast))] });
export const hebrew = law({ ...about, id: "hebrew", checks: [forAll(equation(first(cons(ב, א)), ב))] });
export const long = calculation({ ...about, id: "aCalculationWhoseNameIsFarTooLongForTheScreenOfAnyPhone", over: lists, from: compose(last, reverse), steps: [{ by: [lastReverse], to: first }] });
export const plain = calculation({
  ...about, id: "plain", shows: equation(first(xs), first(xs)), induction: xs,
  cases: [{ when: nil, steps: [] }, { when: cons(x, xs), steps: [] }],
});
`;

/** One of each thing that a page could misreport. The ids say what is special about each law. */
export const ODDITIES = `
import { arithmetic, calculation, clauses, compose, cons, derivation, equation, forAll, grows, integers, law, listOf, named, nil, variables } from "lbs-pearl/kit";
import { plus } from "lbs-pearl/laws";
const { x, xs } = variables({ x: integers, xs: listOf(integers) });
const same = named("same", (a) => a);
const sameClauses = clauses(equation(same(x), x));
const count = named("count", (ns) => ns.length);
export const countClauses = clauses(equation(count(nil), 0), equation(count(cons(x, xs)), 1));
const missing = calculation({ id: "missing", shows: equation(count(xs), count(xs)), induction: xs, cases: [{ when: nil, steps: [] }] });
const sums = calculation({
  id: "sums", from: plus(same(x), 0),
  steps: [{ by: [sameClauses], to: plus(x, 0) }, { by: [arithmetic], to: x }],
});
const meet = calculation({
  id: "meet", shows: equation(same(x), plus(x, 0)),
  steps: [{ by: [sameClauses], to: x }], otherSide: [{ by: [arithmetic], to: x }],
});
const unique = named("aFunctionThatRemovesEveryRepeatedElementOfAListAndKeepsTheFirst", (ns) => ns.filter((n, i) => ns.indexOf(n) === i));
const [reverse, copy] = [named("הפוך", (ns) => ns.toReversed()), named("העתק", (ns) => [...ns])];
const costOf = (id, program, shape, make, size) => law({ id, checks: [grows(program, { atMost: "linearly", size, over: { [shape]: make } })] });
const [upTo, zeros] = [(n) => Array.from({ length: n }, (_, i) => i), (n) => Array(n).fill(0)];
const costs = [
  costOf("on-distinct", unique, "distinct", upTo, 256),
  costOf("on-zeros", unique, "zeros", zeros, 1024),
  costOf("in-hebrew", compose(reverse, copy), "aShapeWhoseNameIsAlsoFarTooLongForAPhone", zeros, 256),
];
export default derivation({ title: "Oddities", laws: [sums, missing, meet, ...costs] });
`;
