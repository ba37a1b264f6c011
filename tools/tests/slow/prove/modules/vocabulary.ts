/** What the random calculations are made of. Functions that differ do so on small numbers. */

import * as kit from "lbs-pearl/kit";
import { fuse, map, mapFusion } from "lbs-pearl/laws";

const { anyFunction, choice, clauses, combinator, combine, cons, equation, forAll } = kit;
const { image, integers, lambda, listOf, named, naturals } = kit;
const claim = (id, statement) => kit.law({ id, section: "", why: "", checks: [forAll(statement)] });

const { a, x, y, z } = kit.variables({ a: integers, x: integers, y: integers, z: integers });
const { k, xs } = kit.variables({ k: naturals, xs: listOf(integers) });

const next = (n) => n + 1;
const [inc, same, double] = [
  named("inc", next),
  named("same", (n) => n),
  named("double", (n) => 2 * n),
];
const [f, g] = [anyFunction("f", next), anyFunction("g", next)];
const clamp = named("clamp", (n, limit = 1) => Math.min(n, limit));
const cap = (limit) =>
  combine({ name: "cap", fixity: "prefix", origin: cap, operands: [] }, (n) => Math.min(n, limit));
const [cap1, cap2] = [cap(1), cap(2)];
const plus = named("(+)", (m, n) => m + n);
const min = named("min", (m, n) => Math.min(m, n));
const [first, second] = [named("first", (m, _) => m), named("second", (_, n) => n)];
const sum = named("sum", ([n, ...ns]) => (n === undefined ? 0 : n + sum(ns)));
const ways = named("ways", ([x, ...xs], a) =>
  x === undefined ? Math.abs(a) : ways(xs, a) + ways(xs, a + 1),
);
const bothBits = named("bothBits", (_, go) => go(0) + go(1));

function constructorOf(name, make, part) {
  const constructs = { made: (n) => n !== 0, parts: (n) => [part(n)] };
  return combine({ name, fixity: "prefix", origin: make, operands: [], constructs }, make);
}

const twice = combinator("twice", (f) => (n) => f(f(n)));
const thrice = (f) =>
  combine({ name: "thrice", fixity: "prefix", origin: thrice, operands: [f] }, (n) => f(f(f(n))));

const below5 = (n) => {
  if (n >= 5) throw new RangeError("too large");
  return true;
};

export const laws = [
  claim("commutes", equation(plus(x, y), plus(y, x))),
  claim("doubling", equation(double(x), plus(x, x))),
  claim("natural", equation(min(k, 0), 0)),
  kit.law({
    ...{ id: "identity", section: "", why: "" },
    checks: [forAll(integers, equation(kit.compose(same, same), same))],
  }),
  mapFusion,
];

export type Low = "low" | "middle";

export const vocabulary = {
  ...{ kit, fuse, map, a, k, x, y, z, xs, same, double, plus, first, second, sum, ways },
  /** Those in a group are easily taken for one another. */
  lookalikes: [[f, g, inc], [cap1, cap2], [clamp, lambda([z], clamp(z))], [same, kit.id], [double]],
  operators: [plus, min, first, second],
  combinators: [twice, combinator("upTo2", (f) => (n) => f(n, 2))],
  /** Each builds a term of a function. `other` is code of the same type that does something else. */
  builders: [
    { build: map, other: (f) => (ns) => ns.map((n) => (n === 2 ? 0 : f(n))), isOnLists: true },
    ...[twice, thrice, (f) => f].map((build) => ({
      build,
      other: (f) => (n) => (n === 2 ? 0 : f(n)),
    })),
  ],
  /** Ways to pass other code off as a term. */
  disguises: [
    (term, code) => combine(term.form, code),
    (term, code) => combine({ ...term.form }, code),
    (term, code) => combine({ ...term.form, name: "renamed" }, code),
    (term, code) =>
      Object.assign((v) => code(v), { syntax: { ...term.syntax, run: code, code: () => code } }),
  ],
  hints: [
    ...laws,
    clauses(equation(same(x), x)),
    clauses(equation(cap2(x), min(x, 2))),
    clauses(equation(first(x, y), x)),
    clauses(equation(second(x, y), x)),
    clauses(equation(ways(cons(x, xs), a), bothBits(x, lambda([z], ways(xs, plus(a, min(z, z))))))),
  ],
  successors: [
    kit.succ,
    constructorOf(
      "stay",
      (n) => n,
      (n) => n,
    ),
    constructorOf(
      "down",
      (n) => n - 1,
      (n) => n + 1,
    ),
  ],
  tests: [
    named("natural", (n) => n >= 0),
    named("small", (n) => n < 3),
    named("whole", (n) => n <= 4 || n >= 5),
  ],
  /** Tests that throw on some numbers, and one that is true of all. */
  partialTests: [
    named("below5", below5),
    named("evenBelow5", (n) => below5(n) && n % 2 === 0),
    named("any", (n) => n <= 4 || n >= 5),
  ],
  numbers: [
    integers,
    naturals,
    image(integers, (n) => 2 * n, Math.abs),
    image(integers, (n) => (n === 5 ? 4.5 : n), Math.abs),
  ],
  words: [
    choice(["low"]),
    choice(["low", "middle"]),
    choice(["low", "high"]),
    image(
      integers,
      (n) => (n < 5 ? "low" : "high"),
      () => 0,
    ),
  ],
  wordTests: [named("known", (w) => w !== "high"), named("said", (w) => w !== "none")],
  counters: [
    named("count", (_, n) => n + 1),
    named("countKnown", (w, n) => (w === "high" ? n : n + 1)),
  ],
};
