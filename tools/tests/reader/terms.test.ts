/** The reader of terms is the inverse of the printer. */

import fc from "fast-check";
import { expect, test } from "vitest";
import { append, bind, bound, foldr, kleisli, map, pair } from "../../../laws/general/terms.ts";
import { minus, plus, times } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { sameTerm } from "../../../laws/kit/terms/same.ts";
import { Cursor } from "../../reader/cursor.ts";
import { Scope } from "../../reader/scope.ts";
import { readTerm } from "../../reader/terms.ts";
import { tidied, tokensOf } from "../../reader/tokens.ts";

const { and, compose, cons, integers, lambda, literal, named, nil, or, print, section } = kit;
const { x, y, xs } = kit.variables({ x: integers, y: integers, xs: kit.listOf(integers) });

const unary = ["f", "prF⁻¹", "sum-of", "Case", "round _ up", "⌊_⌋", "_ is sorted"].map((name) =>
  named(name, (a) => a),
);
const binary = [
  ...[plus, minus, times, append, bind, cons, kit.equals, kit.differs],
  ...["(≤)", "(⊕)", "(/)", "(^)", "max", "_ divides _"].map((name) => named(name, (a, _) => a)),
];
const constants = [kit.constant("∞", Infinity), kit.constant("origin", {})];
const [f, g] = unary;
const combinations = [
  map(f),
  foldr(plus, literal(0)),
  bound(f),
  kleisli(f, g),
  pair(f, g),
  section(minus, x),
];
const scope = Scope.of(
  [x, y, xs, ...unary, ...binary, ...constants, ...combinations, named("|_|", Math.abs)].map(
    ({ syntax }) => syntax,
  ),
);

function read(text, within = scope) {
  const cursor = new Cursor(tokensOf(tidied(text), within.lexicon.words));
  const term = readTerm(cursor, within);
  if (cursor.peek().kind !== "end") throw cursor.expected("the end");
  return term;
}

const oneOf = (...values) => fc.constantFrom(...values);
const built = (make, ...parts) => fc.tuple(...parts).map((terms) => make(...terms));

/** The reader knows no types, so neither do these. A value takes no argument, and a stage takes one. */
const { value, stage } = fc.letrec((tie) => {
  const [value, stage, operator] = [tie("value"), tie("stage"), oneOf(...binary)];
  const literals = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.boolean(), oneOf("(", ")", "a"));
  const depth = { depthIdentifier: "term", maxDepth: 4, depthSize: "large" };
  return {
    value: fc.oneof(
      depth,
      fc.oneof(oneOf(x, y, xs, nil, ...constants), literals.map(literal)),
      built((f, a) => f(a), stage, value),
      { weight: 4, arbitrary: built((f, a, b) => f(a, b), operator, value, value) },
      built((f, a, b) => f(a, b), oneOf(and, or, kit.tuple, kit.list), value, value),
      built(kit.ifThenElse, value, value, value),
    ),
    stage: fc.oneof(
      depth,
      oneOf(...unary, kit.not, kit.id),
      built((f, g, h) => f(g, h), oneOf(compose, kleisli, pair), stage, stage),
      built((f, g) => f(g), oneOf(map, bound), stage),
      built(
        foldr,
        fc.oneof(
          operator,
          value.map((body) => lambda([x, y], body)),
        ),
        value,
      ),
      built((f, a) => f(a), operator, value),
      built(section, operator, value),
      value.map((body) => lambda([x], body)),
    ),
  };
});

const terms = fc.oneof(value, stage);

test("read (print t) = t", () => {
  const isReadBack = (term) => sameTerm(read(print(term)), term.syntax);
  const report = fc.check(fc.property(terms, isReadBack), { seed: 2021, numRuns: 3000 });
  expect(report.counterexample?.map(print)).toBeUndefined();
  expect(report.numRuns).toBe(3000);
});

test.each([
  ["f . map f", "f · map f"],
  ["map(\\x->x+1)xs", "map (λx → x + 1) xs"],
  ["x /= y && x <= y || x == y", "x ≠ y ∧ x ≤ y ∨ x = y"],
  ["x-1 – y − -2", "x − 1 − y − -2"],
  ["x:y:[] ++ xs", "x : y : [] ++ xs"],
  ["x ⊕ y ⊕ x + y", "((x ⊕ y) ⊕ x) + y"],
  ["x * y ^ x ^ 2 / y", "(x * (y ^ (x ^ 2))) / y"],
  ["f . f <=< f", "(f · f) <=< f"],
  ["x `max` y + 1", "max x y + 1"],
  ["f |x| + |(x+y)|", "f |x| + |(x + y)|"],
  ["(+) x y", "x + y"],
  ["‘(’ : “()”", `'(' : "()"`],
  ["xs’ ++ xs2", "xs' ++ xs2"],
  ["If True then x else y + 1", "if True then x else y + 1"],
])("%s is read as %s", (typed, printed) => {
  expect(print({ syntax: read(typed) })).toBe(printed);
});

test("a name with two meanings has the one that is familiar where it stands", () => {
  const twin = named("f", (a) => -a);
  const known = [map(f)(xs), twin(plus(x, y)), g(kit.succ(y))];
  const within = Scope.of(known.map(({ syntax }) => syntax));
  for (const term of [...known, map(f)(cons(twin(plus(y, x)), xs)), g(kit.succ(x))])
    expect([print(term), sameTerm(read(print(term), within), term.syntax)]).toEqual([
      print(term),
      true,
    ]);
});
