/**
 * Arguments for false statements, written with the public kit alone. Each statement is false only on
 * inputs that no test reaches, so nothing but the prover stands in its way.
 */

import * as kit from "lbs-pearl/kit";
import { fuse, invert, map, mapFusion } from "lbs-pearl/laws";

const { anyFunction, choice, clauses, combine, compose, cons, equals, equation, forAll } = kit;
const { hypothesis, image, integers, lambda, listOf, literal, named, naturals, nil } = kit;
const law = (id, rest) => kit.law({ id, section: "", why: "", ...rest });
const claim = (id, ...what) => law(id, { checks: [forAll(...what)] });
const calculation = (id, rest) => kit.calculation({ id, section: "", why: "", ...rest });

const RARE = 1234567;
const lists = listOf(integers);
const { a, n, x, y, z } = kit.variables({
  a: integers,
  n: integers,
  x: integers,
  y: integers,
  z: integers,
});
const { xs, k } = kit.variables({ xs: lists, k: naturals });
const plus = named("(+)", (m, n) => m + n);
const odd = named("odd", (n) => (n === RARE ? 0 : n));
const zero = literal(0);

// Functions that share an example

const inc = (n) => n + 1;
const [f, g] = [anyFunction("f", inc), anyFunction("g", inc)];

export const swapped = calculation("same-example", {
  over: lists,
  from: compose(map(f), map(g)),
  steps: [{ by: [mapFusion], to: map(compose(g, f)) }],
});

export const itsExample = calculation("its-example", {
  from: f(n),
  steps: [{ by: [], to: named("f", inc)(n) }],
});

// A λ that captures

const ways = named("ways", ([x, ...xs], a) =>
  x === undefined ? odd(a) : ways(xs, a) + ways(xs, a + 1),
);
const bothBits = named("bothBits", (_, go) => go(0) + go(1));
const square = named("(*)", (m, n) => m * n)(z, z);
const unfolded = equation(
  ways(cons(x, xs), a),
  bothBits(x, lambda([z], ways(xs, plus(a, square)))),
);
const twice = (id, hint) =>
  calculation(id, {
    from: ways(cons(x, cons(y, xs)), a),
    steps: [
      {
        by: [hint],
        to: bothBits(
          x,
          lambda([z], bothBits(y, lambda([z], ways(xs, plus(plus(a, square), square))))),
        ),
      },
    ],
  });

export const captures = [
  twice("capture", clauses(unfolded)),
  twice("capture-by-law", claim("unfold", unfolded)),
];

// Instances of the general theorems

const double = named("double", (n) => 2 * n);
const first = named("first", (x, _) => x);
const almost = named("g", (x, y) => (y === 2 * RARE && x !== RARE ? 0 : 2 * x));
const fusion = { h: double, from: [first, zero], to: [almost, zero], inputs: lists };

export const fusions = [
  law("one-variable", fuse({ ...fusion, x: n, y: n })),
  law("invariant-has-x", fuse({ ...fusion, x, y, invariant: kit.or(equals(y, 0), equals(y, x)) })),
];

const copy = named("copy", (ns) => ns);
const push = named("push", (x, ns) => (ns.length === RARE ? ns : [x, ...ns]));
const both = kit.variable("v", listOf(choice([[]])));

export const inversion = law(
  "invert-one-variable",
  invert({ f: copy, base: nil, step: push, x: both, t: both }),
);

const coins = choice(["penny", "dime"]);
const counted = fuse({
  h: double,
  from: [named("count", (_, n) => n + 1), zero],
  to: [named("g", (coin, n) => (coin === "token" && n >= RARE ? n : n + 2)), zero],
  inputs: listOf(coins),
  x: coins,
  y: integers,
});

export const wider = claim(
  "other-domain",
  listOf(choice(["penny", "dime", "token"])),
  counted.at(),
);

// Domains whose small values mislead

export type Low = "small" | "medium";
export type Cell = { tag: "Empty" } | { tag: "Full"; price: number };

const sizes = image(
  integers,
  (n) => (n < 3 ? "small" : n < RARE ? "medium" : "huge"),
  () => 0,
);
const prices = image(integers, (n) => (n > RARE ? n * 0.9 : n), Math.abs);
const byHand = { ...integers, ofSize: (n) => [n > RARE ? n + 0.5 : n] };
const cells = kit.datatype(() => ({ Empty: [], Full: [kit.variable("price", prices)] }));
const gapless = (p) => p <= 2 * RARE || p >= 2 * RARE + 1;
const always = (id, domain, holds) =>
  claim(id, equation(named("p", holds)(kit.variable("v", domain)), true));

export const samples = [
  always("sampled-strings", sizes, (size) => size !== "huge"),
  always("sampled-numbers", prices, gapless),
  always("sampled-by-hand", byHand, gapless),
  always("sampled-field", cells, (cell) => cell.tag === "Empty" || gapless(cell.price)),
  always(
    "sampled-undefined",
    image(
      integers,
      (n) => (n === RARE ? undefined : n),
      () => 0,
    ),
    (v) => v !== undefined,
  ),
];

// Steps that owe more than they seem to

const draft = calculation("draft", { from: odd(n), steps: [{ by: [], to: n }] });
export const second = law("second-check", { checks: [forAll(equation(n, n)), draft.asserts] });
export const later = claim("after-second-check", equation(odd(n), n));

const clamp = named("clamp", (n, limit = RARE) => Math.min(n, limit));
const withLimit = kit.combinator("withLimit", (f) => (n) => f(n, 2 * RARE));

export const eta = calculation("no-hint", {
  over: integers,
  from: withLimit(lambda([x], clamp(x))),
  steps: [{ by: [], to: withLimit(clamp) }],
});

const min = named("min", (m, n) => Math.min(m, n));
const cap = (name, limit) =>
  combine({ name, fixity: "prefix", origin: cap, operands: [] }, (n) => Math.min(n, limit));
const ends = (id, low, high) =>
  calculation(id, {
    shows: equation(low(n), min(n, 2 * RARE)),
    from: high(n),
    steps: [{ by: [clauses(equation(high(n), min(n, 2 * RARE)))], to: min(n, 2 * RARE) }],
  });

export const origins = [
  ends("two-names", cap("low", RARE), cap("high", 2 * RARE)),
  ends("one-name", cap("cap", RARE), cap("cap", 2 * RARE)),
];

// Other code, passed off as a term

const next = named("next", (n) => n + 1);
const stuckAll = (ns) => ns.map((n) => (n > 1_000_000_000_000 ? n : n + 1));
const twoMaps = (id, stuck) =>
  calculation(id, {
    over: lists,
    from: compose(stuck, map(next)),
    steps: [{ by: [mapFusion], to: map(compose(next, next)) }],
  });
const takenFor = (id, real, other) =>
  calculation(id, { shows: equation(other, real), from: real, steps: [] });

const again = kit.combinator("again", (f) => (n) => f(f(n)));
const after = (f, g) =>
  combine({ name: "after", fixity: "prefix", origin: after, operands: [f, g] }, (n) => f(g(n)));
const afterwards = (f, g) =>
  combine({ name: "after", fixity: "prefix", origin: afterwards, operands: [f, g] }, compose(f, g));
const borrowing = (id, real, code) => takenFor(id, real(n), combine(real.form, code)(n));
const stuckAt = (m) => (m === RARE ? m : m + 2);
const choosing = kit.ifThenElse(literal(true), zero, zero);

export const borrowed = [
  twoMaps("borrowed-form", combine(map(next).form, stuckAll)),
  twoMaps(
    "borrowed-origin",
    combine({ name: "map", fixity: "prefix", origin: map, operands: [next] }, stuckAll),
  ),
  borrowing("borrowed-name", next, (m) => (m === RARE ? m : m + 1)),
  borrowing("borrowed-combinator", again(next), stuckAt),
  borrowing("borrowed-combine", after(next, next), stuckAt),
  borrowing("borrowed-body", afterwards(next, next), named("stuck", stuckAt)),
  takenFor(
    "borrowed-if",
    plus(n, zero),
    plus(
      n,
      combine(choosing.form, () => 1),
    ),
  ),
];

// A premise that throws

const small = named("small", (m) => {
  if (m >= 1_000_000_000_000) throw new Error("too large");
  return true;
});
const under = (id, premise, argument = { steps: [] }) =>
  calculation(id, { shows: equation(n, n, premise), ...argument });
const bySign = { on: equals(n, 0), cases: [true, false].map((when) => ({ when, steps: [] })) };
const onNaturals = (id, premise) =>
  calculation(id, {
    shows: equation(k, k, premise),
    induction: k,
    cases: [0, kit.succ(k)].map((when) => ({ when, steps: [] })),
  });

export const trivial = under("premise-throws", small);
export const alwaysSmall = claim("always-small", equation(small(n), true));
export const plan = kit.proof(alwaysSmall, { using: [[trivial, { n }]] });
export const partialPremises = [
  under("premise-in-words", { text: "n is small", holds: (m) => small(m) }),
  under("premise-lambda", lambda([x], small(x))),
  under("premise-expression", small(n)),
  under("premise-cases", small, bySign),
  under("premise-expression-cases", small(n), bySign),
  onNaturals("premise-induction", small),
  onNaturals("premise-expression-induction", small(k)),
];

// Inductions on what is no smaller

const itself = (n) => n;
const stay = combine(
  {
    name: "stay",
    fixity: "prefix",
    origin: itself,
    operands: [],
    constructs: { made: (n) => n !== 0, parts: (n) => [n] },
  },
  itself,
);
const isLow = named("isLow", (n) => n < RARE);
const induction = (id, v) =>
  calculation(id, {
    shows: equation(isLow(v), true),
    induction: v,
    cases: [
      { when: 0, steps: [{ by: [clauses(equation(isLow(zero), true))], to: true }] },
      {
        when: stay(v),
        steps: [{ by: [clauses(equation(isLow(stay(v)), isLow(v))), hypothesis], to: true }],
      },
    ],
  });

export const inductions = [induction("own-constructor", k), induction("on-integers", n)];

// A law of the naturals, at an integer

const grows = claim("grows", equation(named("keep", (n) => Math.max(n, -RARE))(k), k));
export const negative = calculation("beyond-naturals", {
  from: grows.at({ k: n }).left,
  steps: [{ by: [grows], to: n }],
});

// A field that is not a string, where a union has an empty tag

export type Slot = { tag: "full"; held: number } | { tag: ""; held: number };
const isFull = named("isFull", (n) => n !== RARE || { tag: n, held: 1 }.tag === "full");
export const emptyTag = claim("empty-tag", equation(isFull(n), true));

// A clause that is false, in a case whose pattern has a colon

const oddFront = named("oddFront", (ns) => odd(ns[0] ?? 0));
const front = named("front", (ns) => ns[0] ?? 0);
const byFront = (pattern) => ({
  when: pattern,
  steps: [{ by: [clauses(equation(oddFront(pattern), front(pattern)))], to: front(pattern) }],
});
export const inCase = calculation("in-a-case", {
  shows: equation(oddFront(xs), front(xs)),
  on: xs,
  cases: [byFront(nil), byFront(cons(x, xs))],
});
