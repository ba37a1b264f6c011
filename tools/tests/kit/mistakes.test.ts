/** A beginner's mistakes. Each message must say what is wrong, in the terms of the calculation. */

import { describe, expect, test } from "vitest";
import { append, map } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";

const { clauses, cons, equation, forAll, integers, list, listOf, named, nil } = kit;
const { literal, naturals, succ, variable } = kit;
const lists = listOf(integers);
const { a, b, c, x, xs } = kit.variables({
  a: integers,
  b: integers,
  c: integers,
  x: integers,
  xs: lists,
});
const n = variable("n", naturals);
const about = { id: "goal", section: "", why: "" };
const law = (id, statement) => kit.law({ ...about, id, checks: [forAll(statement)] });

const count = ([first, ...rest]) => (first === undefined ? 0 : 1 + count(rest));
const [length, plus] = [named("length", count), named("(+)", (m, k) => m + k)];
const exprs = kit.datatype((self) => ({
  Val: [variable("n", integers)],
  Neg: [variable("e", self)],
}));
const [e, { Val, Neg }] = [variable("e", exprs), exprs.constructors];

/** What is thrown as it is written, or else the first problem that running it shows. */
function messageOf(write) {
  try {
    const written = write();
    const subject = "checks" in written ? written : kit.calculation({ ...about, ...written });
    const { checks } = kit.verify([subject], { depth: 4, runs: 0 }).laws.at(-1);
    return checks.find(({ status }) => status === "broken")?.problem ?? "it holds";
  } catch (error) {
    return error.message;
  }
}

const lengthClauses = () =>
  clauses(equation(length(nil), 0), equation(length(cons(x, xs)), plus(1, length(xs))));
const trivial = (v, ...whens) => ({
  shows: equation(v, v),
  on: v,
  cases: whens.map((when) => ({ when, steps: [] })),
});

test.each([
  [
    "a call on plain numbers, which JavaScript works out",
    () => ({ from: length(list(x)), steps: [{ by: [lengthClauses()], to: plus(1, 0) }] }),
    "write plus(literal(1), 0)",
  ],
  ["a plain function on a variable", () => equation(count(xs), 0), "wrap that function in named"],
  [
    "a plain function that asks for a length",
    () => plus(((ns) => ns.length)(xs), 1),
    "wrap that function in named",
  ],
  [
    "a plain function that asks for a tag",
    () => ((t) => t.tag === "Val")(e),
    "looks into e, which is a term",
  ],
  ["an array's method on a variable", () => xs.map((k) => k), "looks into xs"],
  [
    "a plain function as an operand",
    () => map((k) => k + 1),
    "argument 1 of map is not a term: wrap it in named",
  ],
  [
    "+ on a term",
    () => 1 + length(xs),
    "JavaScript's +, * or another of its operators is used on the term length xs",
  ],
  ["* on a variable", () => plus(2 * x, x), "is used on the term x"],
  ["< in a premise", () => equation(x, x, x < 3), "is used on the term x"],
  ["=== in a premise", () => equation(x, x, x === 3), "premises of an equation is not a term"],
  ["an array for a list", () => append([], xs), "write nil or list(…)"],
  ["named without a name", () => named(count), 'named("double", (n) => 2 * n)'],
  ["a variable without a domain", () => variable("k"), "needs a domain"],
  ["listOf without its elements", () => variable("ks", listOf), "needs a domain"],
  [
    "one name declared twice",
    () => forAll(equation(x, variable("x", integers))),
    "two different variables are called x",
  ],
  ["an argument left out", () => forAll(equation(plus(x), x)), "(x +) still takes an argument"],
  [
    "an equation without forAll",
    () => kit.law({ ...about, checks: [equation(x, x)] }),
    "wrap each equation in forAll",
  ],
  [
    "a hint that is not in a list",
    () => ({ from: length(nil), steps: [{ by: lengthClauses(), to: 0 }] }),
    "step 1 of goal needs a list of hints",
  ],
  [
    "a function as a hint",
    () => ({ from: length(nil), steps: [{ by: [length], to: 0 }] }),
    "cite the clauses of length",
  ],
  [
    "a step with no next line",
    () => ({ shows: equation(length(nil), 0), steps: [{ by: [] }] }),
    'the "to" of step 1 of goal is not a term',
  ],
  [
    "a case with no steps",
    () => ({ shows: equation(xs, xs), on: xs, cases: [{ when: xs }] }),
    "needs steps, or else cases",
  ],
  ["+ as a pattern", () => trivial(n, 0, plus(n, 1)), "The constructors are [], (:), (+ 1), pairs"],
  [
    "induction on integers",
    () => ({ ...trivial(x, 0, succ(x)), induction: x }),
    "let x range over naturals",
  ],
  ["an induction with no statement", () => ({ induction: xs, cases: [] }), "what it shows"],
])("%s", (_, write, message) => {
  const said = messageOf(write);
  expect(said).toContain(message);
  expect(said).not.toMatch(/NaN|undefined|is not a function|\[object/);
});

test.each([
  [xs, [nil], "x : xs"],
  [xs, [cons(x, xs)], "[]"],
  [xs, [nil, list(x)], "x : x' : xs"],
  [n, [0], "n + 1"],
  [n, [succ(n)], "0"],
  [e, [Val(a)], "Neg e"],
  [e, [Val(a), Neg(Val(b))], "Neg (Neg e)"],
  [variable("p", kit.choice([true, false])), [true], "False"],
])("a missing case is named as a pattern (%#)", (subject, whens, pattern) => {
  expect(messageOf(() => trivial(subject, ...whens)).split("Add the case ")[1]).toBe(pattern);
});

describe("a wrong hint", () => {
  const [left, right] = [plus(plus(a, b), c), plus(a, plus(b, c))];

  test("shows no rewrite that was never meant, and names the law that would do", () => {
    const unit = law("unit", equation(plus(literal(0), a), a));
    law("assoc", equation(left, right));
    const { steps } = kit.calculation({
      ...about,
      from: length(cons(right, xs)),
      steps: [{ by: [unit], to: length(cons(left, xs)) }],
    });
    expect(steps[0].flaw).toContain("{ assoc } would give it");
    expect(JSON.stringify([steps[0].flaw, steps[0].clues])).not.toContain("0 +");
  });

  test("names the hypothesis, or a hint that is missing", () => {
    const copy = named("copy", (ns) => [...ns]);
    const by = [clauses(equation(copy(cons(x, xs)), cons(x, copy(xs))))];
    const shows = equation(copy(xs), xs);
    const cases = [{ when: cons(x, xs), steps: [{ by, to: cons(x, xs) }] }];
    expect(messageOf(() => ({ shows, induction: xs, cases }))).toContain(
      "Adding { induction hypothesis } as a further hint would give it",
    );
  });
});

describe("a case whose premise cannot hold", () => {
  const isFull = named("full", (ns) => ns.length > 0);
  const fullClauses = clauses(equation(isFull(nil), false), equation(isFull(cons(x, xs)), true));
  const withEmpty = (empty, premise = isFull(xs), by = [fullClauses]) =>
    messageOf(() => ({
      shows: equation(isFull(xs), true, premise),
      induction: xs,
      cases: [
        { when: nil, steps: [], ...empty },
        { when: cons(x, xs), steps: [{ by, to: true }] },
      ],
    }));
  const opaque = named("opaque", (k, ns) => ns.length > k * k);

  test("is accepted if the clauses show that, or its steps do, or it is plain", () => {
    expect(withEmpty({})).toBe("it holds");
    expect(withEmpty({ from: isFull(nil), steps: [{ by: [fullClauses], to: false }] })).toBe(
      "it holds",
    );
    expect(withEmpty({}, kit.differs(xs, nil))).toBe("it holds");
  });

  test("is not accepted because no test met the premise, and the message says what to write", () => {
    const { asserts } = kit.calculation({
      ...about,
      shows: equation(isFull(xs), true, opaque(a, xs)),
      on: xs,
      cases: [{ when: nil, steps: [] }],
    });
    expect(asserts.flaw).toContain("calculate from opaque a [] to False");
    expect(withEmpty({}, opaque(a, xs))).toContain("calculate from opaque a []");
  });

  test("is not accepted on a false clause", () => {
    const wrong = clauses(equation(opaque(a, nil), false));
    const rare = named("rare", (k, _) => k === 2);
    const lie = clauses(equation(rare(a, nil), false));
    const steps = (by) => [{ by: [by], to: false }];
    expect(withEmpty({ from: opaque(a, nil), steps: steps(wrong) }, opaque(a, xs))).toBe(
      "it holds",
    );
    expect(withEmpty({ from: rare(a, nil), steps: steps(lie) }, rare(a, xs))).toContain(
      "the hint is false",
    );
  });
});

test("a law about f (g xs) is cited for f · g, even where the other side is id", () => {
  const reverse = named("reverse", (ns) => ns.toReversed());
  const twice = law("twice", equation(reverse(reverse(xs)), xs));
  const from = kit.compose(reverse, reverse);
  expect(messageOf(() => ({ over: lists, from, steps: [{ by: [twice], to: kit.id }] }))).toBe(
    "it holds",
  );
  expect(messageOf(() => ({ over: lists, from: kit.id, steps: [{ by: [twice], to: from }] }))).toBe(
    "it holds",
  );
});

test("a λ's parameter is renamed where it would capture", () => {
  const k = variable("k", integers);
  expect(kit.print(kit.lambda([x], map(kit.lambda([k], plus(x, k)))(xs))(k))).toBe(
    "map (λk' → k + k') xs",
  );
});
