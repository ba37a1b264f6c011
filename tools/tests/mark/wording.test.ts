/** The wording of the textbooks: hints, headings and terms. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as laws from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { taskOf } from "../../mark/task.ts";
import * as sums from "../support/course/sum/task.ts";
import { said } from "../support/marking.ts";

const { append, appendAssoc, map, mapClauses, mapFusion, minus, plus, times } = laws;
const { clauses, compose, cons, equation, integers, named, nil } = kit;
const { x, xs, ys } = sums;

const task = taskOf({ ...sums, appendAssoc, mapFusion, mapClauses });
const TEXTBOOK = readFileSync("tools/tests/support/course/sum/pass-textbook.txt", "utf8");

function edited(from, to) {
  const text = TEXTBOOK.replace(from, () => to);
  if (text === TEXTBOOK) throw new Error(`the answer has no ${from}`);
  return text;
}

const [DEFINITION, HYPOTHESIS] = ["applying ++", "inductive hypothesis for zs"];

// biome-ignore format: the spellings are a plain list
test.each([
  ...["++", "(++)", "def. of ++", "by the definition of (++)", "Definition of ++, left to right", "unfolding ++ and .",
    "first clause of ++", "++, definition of &&", "[] ++ bs = bs", "since ys = [] ++ ys, see below",
    "def (++): [] ++ ys = ys", "++ (again)", "++.1", "(++).1 (twice)", "applying the inner ++", "++, application"].map((hint) => [DEFINITION, hint]),
  ...["IH", "I.H.", "induction", "by the induction hypothesis", "ind. hyp.", "Inductive Hypothesis on zs", "IH (zs)",
    "IH for zs, with ys := ys", "inductive assumption", "sum (zs ++ ys) = sum zs + sum ys",
    "IH: sum (zs ++ ys) = sum zs + sum ys", "since sum (zs ++ ys) = sum zs + sum ys by induction"].map((hint) => [HYPOTHESIS, hint]),
  ...["0 + n = n", "applying +", "associativity of +"].map((hint) => ["by arithmetic", hint]),
  ["unapplying sum", "(sum.1)"],
])("the hint %s may be written as %s", (hint, other) => {
  expect(said(task, edited(hint, other))).toBe("pass");
});

test.each([
  "append assoc",
  "Append-Assoc backwards",
  "associativity of ++",
  "(++) is associative",
  "associativity",
  "as ++ (bs ++ cs) = (as ++ bs) ++ cs",
])("a law may be named as %s", (hint) => {
  const goal = equation(append(append(xs, ys), xs), append(xs, append(ys, xs)));
  const text = `(xs ++ ys) ++ xs = { ${hint} } xs ++ (ys ++ xs)`;
  expect(said(taskOf({ ...sums, appendAssoc, goal }), text)).toBe("pass");
});

test("a law or a function keeps a name that is made of idle words", () => {
  const [and, fold] = ["and", "fold"].map((name) => named(name, (n) => n));
  const same = kit.law({ id: "by-and-by", checks: [kit.forAll(equation(fold(and(x)), x))] });
  const definitions = [and, fold].map((f) => clauses(equation(f(x), x)));
  const own = taskOf({ definitions, same, goal: equation(fold(and(x)), x) });
  const hints = ["by-and-by", "by and by", "def and, fold", "def fold, def and"];
  const answers = hints.map((hint) => said(own, `fold (and x) = { ${hint} } x`));
  expect(answers).toEqual(hints.map(() => "pass"));
});

const INDUCTIVE = "Inductive case:";

// biome-ignore format: each answer is one line
test.each([
  ["with a name and a claim above it", `By Ada\nQuestion 2: show that it's true\nClaim: sum (xs ++ ys) = sum xs + sum ys, for all xs, ys.\nProof. By structural induction on xs.\n${edited("Homework 3, question 2", "")}`],
  ["with prose above it", edited("Homework 3, question 2", "We use induction on the first list.")],
  ["with its method in a sentence", edited("Homework 3, question 2", "goal\nThe proof is by induction on xs.")],
  ["with a pattern in its headings", edited(INDUCTIVE, "Inductive step (xs = y : zs).").replace("Base case:", "BASE CASE xs = []")],
  ["with a chain on the line of its heading", edited(/Base case:\s+/, "Base case: ")],
  ["with short cases and no method", edited(INDUCTIVE, "Case y : zs").replace("Base case:", "Case []")],
  ["with whole cases and no method", edited(INDUCTIVE, "Case xs = y : zs:").replace("Base case:", "Case xs = []:")],
  ["with a pattern only in a heading", edited("Base case:\n\n  sum ([] ++", "Base case: xs = []\n sum (xs ++")],
  ["with its hypothesis under the heading", edited(INDUCTIVE, `${INDUCTIVE}\nAssume sum (zs ++ ys) = sum zs + sum ys.\nTo show: sum ((y : zs) ++ ys) = sum (y : zs) + sum ys`)],
  ["with its hypothesis above the heading", edited(INDUCTIVE, `Induction hypothesis: sum (zs ++ ys) = sum zs + sum ys\n${INDUCTIVE}`)],
  ["with a hypothesis in words", edited(INDUCTIVE, `${INDUCTIVE}\nSuppose that the claim holds of zs.`)],
  ["with nested comments", edited("  sum ys\n", "  sum {- a {- b -} -- c -} ys\n")],
  ["with a comment before a hint", edited("= { arithmetic }", "= {- easy -} { arithmetic }")],
  ["with ≡ and a box", `${edited("= { arithmetic }", "≡ { arithmetic }")} ∎`],
  ["with $", edited("  sum ys\n", "  sum $ id $ ys\n")],
  ["with a numbered lemma", `Theorem. sum (xs ++ ys) = sum xs + sum ys\nLemma 1 (unit). 0 + x = x\nProof. 0 + x = { arithmetic } x.\nMain proof.\n${edited("by arithmetic", "Lemma 1, unit").replace(/^.*/, "")}`],
])("an answer passes %s", (_, text) => {
  expect(said(task, text)).toBe("pass");
});

// biome-ignore format: each mistake is one line
test.each([
  [edited(DEFINITION, "applying add"), /no hint \{ applying add \}\. Cite what/],
  [edited(DEFINITION, "applying smu"), /Did you mean \{ definition of sum \}\?/],
  [edited(DEFINITION, "++ obviously"), /no hint \{ \+\+ obviously \}/],
  [edited(DEFINITION, "++, magic"), /no hint \{ magic \}/],
  [edited(DEFINITION, "++, 1 = 2"), /no law or clause that you may cite has the equation \{ 1 = 2 \}/],
  [edited(DEFINITION, "sum (x : xs) = 0"), /no law or clause/],
  [edited(DEFINITION, "by definition"), /must name its function/],
  [edited(DEFINITION, "see below"), /does not give the next line/],
  [edited(DEFINITION, "commutativity of ++"), /no hint/],
  [edited(HYPOTHESIS, "since it works by induction"), /no hint/],
  [edited(HYPOTHESIS, "IH for ys"), /no hypothesis for ys/],
  [edited(HYPOTHESIS, "IH for everything"), /no hint/],
  [edited("  sum ys\n", "  let s = sum ys in s\n"), /column 3: let is not supported: write the term itself/],
  [edited("  sum ys\n", "  sum ys where ys = ys\n"), /where is not supported/],
  [edited("= { arithmetic }", "<= { arithmetic }"), /a step by ≤ is not supported.*\(a ≤ b\) = True/],
  [edited("  sum ys\n", "  sum zzz\n"), /no function or variable zzz$/],
  [edited("  sum ys\n", "  (sum .) ys\n"), /needs a function here/],
  [edited("sum ([] ++ ys)", "sum ys"), /the first line of this case must be one side of/],
  [edited(/Base case.*?(?=Inductive)/s, ""), /Add the case \[\]/],
  [edited(INDUCTIVE, `${INDUCTIVE}\nAssume sum zs = 0`), /not the hypothesis of this case/],
  ["Homework 3\nAda", /there is no calculation here/],
])("a mistake stays a mistake (%#)", (text, message) => {
  expect(said(task, text)).toMatch(message);
});

const { a, b } = kit.variables({ a: integers, b: integers });
const [power, rem] = [named("(^)", (m, n) => m ** n), named("rem", (m, n) => m % n)];
const shows = (left, right, text, more = {}) =>
  said(taskOf({ arithmetic: kit.arithmetic, ...more, goal: equation(left, right) }), text);
const one = kit.literal(1);

test("terms follow Haskell's report", () => {
  const pairs = [
    ["a + (-b)", plus(a, minus(0, b))],
    ["a + (- b)", plus(a, minus(0, b))],
    ["-a * b + a", plus(minus(0, times(a, b)), a)],
    ["-1 ^ 2", minus(0, power(one, 2))],
    ["(-1) ^ 2", power(kit.literal(-1), 2)],
    ["-2 * a", times(-2, a)],
    ["-2 * a `rem` b", minus(0, rem(times(2, a), b))],
    ["a * b `rem` a", rem(times(a, b), a)],
    ["((a +) .) (b *) a", plus(a, times(b, a))],
    ["(. (b *)) (a +) $ a", plus(a, times(b, a))],
  ];
  expect(pairs.map(([text, term]) => shows(term, term, `${text} = { } ${text}`))).toEqual(
    pairs.map(() => "pass"),
  );
  expect(shows(minus(a, b), minus(a, b), "a - b = { } (-b) a")).toMatch(/takes no argument/);
  expect(shows(sums.goal.left, sums.goal.left, "(sum .) = { } sum", sums)).toMatch(/write f \. g/);
});

test("a section of minus that the task prints can still be read", () => {
  const line = map(kit.section(minus, 1))(xs);
  expect(shows(line, line, "map (− 1) xs = { } map (- 1) xs")).toBe("pass");
});

test("arithmetic settles a comparison whose sides differ by a constant, and no other", () => {
  const settles = (left, right, truth) => {
    const comparison = kit.equals(left, right);
    const text = `(${kit.print(comparison)}) = { arithmetic } ${truth ? "True" : "False"}`;
    return shows(comparison, truth, text) === "pass";
  };
  const sum = plus(kit.literal(0), 1);
  expect([settles(one, sum, true), settles(a, plus(a, 1), false)]).toEqual([true, true]);
  expect([settles(one, sum, false), settles(a, b, false), settles(a, times(a, a), false)]).toEqual([
    false,
    false,
    false,
  ]);
  const choice = kit.ifThenElse(kit.differs(plus(a, b), plus(b, a)), a, b);
  expect(shows(choice, b, "(if a + b /= b + a then a else b) = { arithmetic } b")).toBe("pass");
});

test.each([
  ["by induction on ns\n case ns = []", "case ns = n : ns"],
  ["case ns = []", "case ns = n : ns"],
  ["Base case", "Inductive step"],
])("a goal between functions may have an induction that starts with %s", (base, step) => {
  const double = named("double", (n) => 2 * n);
  const goal = equation(compose(map(double), map(double)), map(compose(double, double)));
  const text = `${base}
    map double (map double []) = { map } map (double . double) []
    ${step}
    (map double . map double) (n : ns)
    = { map } double (double n) : map double (map double ns)
    = { IH for ns, map } map (double . double) (n : ns).`;
  const doubling = clauses(equation(double(x), times(2, x)));
  expect(said(taskOf({ mapClauses, doubling, goal }), text)).toBe("pass");
});

test("a first line may take two variables apart, and a case may have subcases", () => {
  const { n } = kit.variables({ n: kit.naturals });
  const even = named("even", (i) => i % 2 === 0);
  const skip = named("skip", (_n, _xs) => 0);
  const rest = skip(n, xs);
  const skipping = clauses(
    equation(skip(0, xs), 0),
    equation(skip(kit.succ(n), nil), 0),
    equation(skip(kit.succ(n), cons(x, xs)), kit.ifThenElse(even(x), rest, 0)),
  );
  const text = `Base case: skip 0 xs = { skip } 0
    Inductive case: skip (k + 1) [] = { skip } 0
    Inductive case:
    Subcase even y:
    skip (k + 1) (y : zs) = { skip, even y } skip k zs = { IH } 0
    Subcase not (even y):
    skip (k + 1) (y : zs) = { skip, this case } 0`;
  const own = taskOf({ skipping, goal: equation(rest, 0) });
  expect(said(own, text)).toBe("pass");
  expect(said(own, text.replace(/Subcase not.*/s, ""))).toMatch(/Add the case False/);
});

test("in the heading of a case, and stands for a comma", () => {
  const goal = equation(append(xs, ys), append(xs, ys));
  const cases = ["[] and ys = []", "[] and ys = b : bs", "a : as"];
  const text = cases.map((each) => `Case xs = ${each}\nxs ++ ys = { } xs ++ ys`).join("\n");
  const answers = [text, text.replaceAll(" and", ",")].map((each) =>
    said(taskOf({ ...sums, goal }), `by cases on xs\n${each}`),
  );
  expect(answers).toEqual(["pass", "pass"]);
});
