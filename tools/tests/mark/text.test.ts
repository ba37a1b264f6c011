/** Answers in text: how they may be written, and what is said of each kind of mistake. */

import { expect, test } from "vitest";
import {
  append,
  appendAssoc,
  appendClauses,
  map,
  mapClauses,
  plus,
  times,
} from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { isOfAnyType, variablesOf } from "../../../laws/kit/internal.ts";
import { sheetOf } from "../../mark/sheet.ts";
import { taskOf } from "../../mark/task.ts";
import { readAnswer } from "../../reader/answer.ts";
import { said as saidOf } from "../support/marking.ts";

const { clauses, compose, cons, equation, forAll, integers, law, listOf, named, naturals, nil } =
  kit;
const { x, a, n, xs, ys } = kit.variables({
  x: integers,
  a: integers,
  n: naturals,
  xs: listOf(integers),
  ys: listOf(integers),
});
const sum = named("sum", (ns) => ns.reduce((i, j) => i + j, 0));
const abs = named("abs", (i) => Math.abs(i));
const given = {
  ...{ n, appendClauses, arithmetic: kit.arithmetic },
  sumClauses: clauses(equation(sum(nil), 0), equation(sum(cons(x, xs)), plus(x, sum(xs)))),
  plusZero: law({ id: "plus-zero", checks: [forAll(equation(plus(0, a), a))] }),
  absNatural: law({ id: "abs-natural", checks: [forAll(equation(abs(n), n))] }),
};
const sums = taskOf({ ...given, goal: equation(sum(append(xs, ys)), plus(sum(xs), sum(ys))) });

const said = (text, task = sums) => saidOf(task, text);

const HONEST = `goal
  by induction on xs
  case xs = []
    sum ([] ++ ys)
  =   { definition of (++) }
    sum ys
  =   { plus-zero, definition of sum }
    sum [] + sum ys
  case xs = x : xs
    sum ((x : xs) ++ ys)
  =   { definition of (++), definition of sum }
    x + sum (xs ++ ys)
  =   { induction hypothesis }
    x + (sum xs + sum ys)
  =   { arithmetic, definition of sum }
    sum (x : xs) + sum ys
`;

function edited(from, to) {
  const text = HONEST.replace(from, to);
  if (text === HONEST) throw new Error(`the honest answer has no ${from}`);
  return text;
}

const CONS = "case xs = x : xs";

// biome-ignore format: each answer is one line
test.each([
  ["as it is printed", HONEST],
  ["with a byte-order mark and CRLF", `\ufeff${edited(/\n/g, "\r\n")}`],
  ["with CR alone", edited(/\n/g, "\r")],
  ["with an empty line after each line", edited(/\n/g, "\n\n")],
  ["with no indentation", edited(/^ +/gm, "")],
  ["with tabs", edited(/ +/g, "\t")],
  ["with no-break spaces", edited(/ /g, "\u00a0")],
  ["with a word processor's dashes", `— mine\n– and so is this\n${edited("plus-zero", "plus–zero")}`],
  ["with each chain on one line", edited(/\s+= +\{(.*)\}\s+/g, "={$1}")],
  ["with a line that wraps", edited("x + (sum xs + sum ys)", "x\n + (sum\n xs +\n\n sum ys)")],
  ["with comments", edited(/\n/g, " -- it's { so (\n")],
  ["with capitals and short hints", edited(/definition of \(?([^\s,)]+)\)?/g, "Def $1").replace("induction hyp", "Hyp").replace("goal\n  by", "Goal: By")],
  ["with short cases and colons", edited(/case xs = (.*)/g, "Case ($1):")],
  ["with its statement", edited("goal", "goal\n sum (xs ++ ys) = sum xs + sum ys")],
  ["turned round, with other names", edited("goal", "goal\n sum xs + sum ys = sum (xs ++ ys)").replaceAll("ys", "ys’")],
  ["with new names in a pattern", edited(/case xs = x.*/s, (rest) => rest.replace(/(?<!case )\bxs\b/g, "more").replace(/\bx\b/g, "first"))],
  ["with a pattern whose name the task has for other values", edited(/\bx\b/g, "n")],
  ["with its hypothesis", edited(CONS, `${CONS}\n Hypothesis: sum (xs ++ ys) = sum xs + sum ys`)],
  ["with a hypothesis for another ys", edited(CONS, `${CONS}\n hypothesis: sum xs + sum ys2 = sum (xs ++ ys2)`)],
  ["starting from the variable of its case", edited("sum ([] ++ ys)", "sum (xs ++ ys) = { this case } sum ([] ++ ys)")],
  ["citing a law by its equation", edited("plus-zero", "0 + a = a")],
  ["with a textbook's flourishes", `${edited("by induction on xs", "Proof by induction on xs.").replace(CONS, `${CONS}.\nIH: sum (xs ++ ys) = sum xs + sum ys`)}QED`],
  ["with a flawed lemma that it does not use", `lemma idle\n a = 0\n a = { } 0\n${HONEST}`],
])("an answer passes %s", (_, text) => {
  expect(said(text)).toBe("pass");
});

const NESTED = (n, wrap) => Array(n).fill().reduce(wrap, "x");
const withLine = (line) => edited("x + sum (xs ++ ys)", line);

// biome-ignore format: each mistake is one line
test.each([
  ["", "1, column 1: there is no calculation here"],
  ["{\\rtf1\\ansi goal}", "1, column 1: this is not plain text"],
  [withLine("x + smu (xs ++ ys)"), "12, column 9: there is no function or variable smu. Did you mean sum?"],
  [withLine("x + sum (xs +++ ys)"), "12, column 17: there is no operator +++. Did you mean ++?"],
  [withLine("x + constructor"), "12, column 9: there is no function or variable constructor"],
  [withLine("x + sum (xs ++ ys"), "12, column 13: this ( is not closed"],
  [withLine("x + sum (xs ++ ys]"), "12, column 13: this ( is not closed"],
  [withLine("x + sum xs ++ ys)"), "12, column 21: this ) closes nothing"],
  [withLine("x + sum xs ys"), "12, column 9: sum takes 1 argument, but has 2 here"],
  [withLine("x sum"), "12, column 5: x takes no argument, but sum follows it"],
  [withLine("sum"), "12, column 5: the calculation needs a value here, but sum is a function"],
  [withLine("sum . xs"), "12, column 9: · needs a function here, but xs is a value"],
  [withLine("x +"), "13, column 3: expected a term, but found ="],
  [withLine("0.10000000000000000001"), "12, column 5: this number has more than 15 digits"],
  [withLine("1.00000000000000000001"), "12, column 5: this number has more than 15 digits"],
  [withLine("9007199254740993"), "12, column 5: a number must be less than 2⁵³"],
  [withLine("x + sum (ys ++ xs)"), "11, column 3: goal, step 1 of the case xs = x : xs: rewriting the line by"],
  [withLine("x + sum (ys ++ xs)"), "gives: x + sum (⟦xs ++ ys⟧); expected: x + sum (⟦ys ++ xs⟧)"],
  [withLine("x + sum xs"), "input: x = 0, xs = [], ys = [1]; left: 1; right: 0"],
  [edited("{ induction hypothesis }", ""), "13, column 3: a step needs its hints after the ="],
  [edited("=   { induction hypothesis }\n", ""), "13, column 7: the line before is complete"],
  [edited("hypothesis }", "hypothesis"), "13, column 7: this { is not closed"],
  [edited("plus-zero", "plus-zeor"), "7, column 9: there is no hint { plus-zeor }. Did you mean { plus-zero }?"],
  [edited("plus-zero, ", ""), "Adding { plus-zero } as a further hint would give it"],
  [edited("plus-zero", "goal"), "there is no hint { goal }"],
  [edited("by induction on xs", "by cases"), "13, column 9: there is no hypothesis here"],
  [edited("on xs", "on a"), "2, column 19: a does not occur in what is to be shown"],
  ["goal\ncase []\n 0 = { } 0", "2, column 6: nothing says which variable the pattern [] is for"],
  ["goal\ncase x : xs\n 0 = { } 0", "2, column 6: nothing says which variable the pattern x : xs is for"],
  [edited("on xs", "on ys"), "3, column 3: the cases here are those of ys, and not of xs"],
  [edited(/case xs = \[\].*?(?=case)/s, ""), "2, column 3: goal: nothing shows that the cases cover every value of xs: a case is missing. Add the case []"],
  [edited(CONS, "case xs = []"), "9, column 3: this case has been given already"],
  [edited(CONS, "case xs = x : ys"), "x : ys is no case of xs: ys is already in use"],
  [edited(CONS, "case xs = xs ++ ys"), "9, column 13: a case must be made of constructors"],
  [edited(CONS, `${CONS}\n hypothesis: sum ((x : xs) ++ ys) = sum (x : xs) + sum ys`), "10, column 14: that is not the hypothesis of this case"],
  [edited(CONS, `${CONS}\n hypothesis: sum xs = 0`), "which is sum (xs ++ ys) = sum xs + sum ys"],
  [edited("case xs = []", "case xs = []\n hypothesis: 0 = 0"), "this case has no hypothesis"],
  [edited(/= +\{ arithmetic.*/s, ""), "13, column 3: goal: the case xs = x : xs proves some other goal"],
  [edited("sum ([] ++ ys)", "sum ys + 0 = { arithmetic, def ++ } sum ([] ++ ys)"), "4, column 5: goal: the case xs = [] starts at sum ys + 0"],
  [`${HONEST}\n sum xs`, "18, column 2: a second chain must start at the other side, which is sum (x : xs) + sum ys"],
  [`${HONEST}lemma late`, "17, column 1: a lemma must come before the goal"],
  [`lemma plus-zero\n a = a\n${HONEST}`, "1, column 7: there is a hint { plus-zero } already"],
  ["lemma self\n a = 0\n a = { self } 0\ngoal", "3, column 8: there is no hint { self }"],
  ["goal\n sum [] = 0\n sum [] = { def sum } 0", "goal shows sum [] = 0, which is not the task's goal: sum (xs ++ ys) ="],
  [edited("goal", "goal\n sum (xs ++ ys) = sum xs + sum ys\n provided: ys ≠ []"), "which is not the task's goal"],
  ["lemma leap\n sum (xs ++ ys) = sum xs + sum ys\ngoal sum (xs ++ ys) = { leap } sum xs + sum ys", "1, column 1: leap: the calculation proves some other goal"],
  [`goal ${"-- padding\n".repeat(10_000)}`, "over the limit of 100,000 characters"],
  [`goal x ${"= { } x ".repeat(1001)}`, "over the limit of 1,000 lemmas, cases and steps"],
  [`goal ${NESTED(5000, (t) => `(${t})`)}`, "nested more than 100 deep"],
  [`goal ${NESTED(5000, (t) => `${t} + x`)}`, "over the limit of 300 symbols"],
  [`goal [${NESTED(20_000, (t) => `${t},x`)}]`, "over the limit of 300 symbols"],
  [`goal sum ${"x ".repeat(40_000)}`, "over the limit of 300 symbols"],
  [`goal ${NESTED(40, (t) => `(\\x -> x + x) (${t})`)}`, "over the limit of 300 symbols"],
])("a mistake gets its place and its cause (%#)", (text, message) => {
  expect(said(text)).toContain(/^\d/.test(message) ? `line ${message}` : message);
});

test("a pattern's variable ranges over its constructor's field, and no wider", () => {
  const byInduction = (domain) =>
    said(
      "goal by induction on zs\n case []\n map abs [] = { def map } []\n" +
        "case x : more\n map abs (x : more) = { def map, abs-natural, IH } x : more",
      taskOf({
        ...given,
        mapClauses,
        goal: ((zs) => equation(map(abs)(zs), zs))(kit.variable("zs", listOf(domain))),
      }),
    );
  expect(byInduction(naturals)).toBe("pass");
  expect(byInduction(integers)).toContain("nothing shows that x lies in the domain of n");
});

// The sheet of this task has zs, from the package's law, as a list of any values.
const withZs = taskOf({ ...given, appendAssoc, goal: sums.goal });
const CITING = "goal\n sum (xs ++ ys) = { mine } sum xs + sum ys";
const asLemma = (statement) => edited("goal", `lemma mine\n ${statement}`).replaceAll("ys", "zs");

test.each([
  ["a lemma", asLemma("sum (xs ++ ys) = sum xs + sum ys") + CITING],
  ["the goal", edited("goal", "goal\n sum (xs ++ ys) = sum xs + sum ys").replaceAll("ys", "zs'")],
])("a variable for any values takes the type that %s needs", (_, text) => {
  expect(said(text, withZs)).toBe("pass");
});

test("a variable for any values stays general where it can", () => {
  const [{ law: lemma }] = readAnswer(
    "lemma mine\n [] ++ zs = zs\n [] ++ zs = { def ++ } zs\ngoal 0 = { } 0",
    withZs,
    kit.calculation,
  );
  expect(variablesOf(lemma.checks[0]).map(({ domain }) => isOfAnyType(domain))).toEqual([true]);
});

test("a variable that is narrowed to the task's naturals says nothing of integers", () => {
  const { ns } = kit.variables({ ns: listOf(naturals) });
  const all = named("all", (is) => is.every((i) => i >= 0));
  const task = taskOf({
    ...{ appendAssoc, xs },
    natural: law({ id: "natural", checks: [forAll(equation(all(ns), true))] }),
    goal: equation(all(ns), true),
  });
  const lemma = "lemma mine\n all zs = True\n all zs = { natural } True\n";
  expect(said(`${lemma}goal all ns = { mine } True`, task)).toBe("pass");
  expect(said(`${lemma}goal\n all xs = True\n all xs = { mine } True`, task)).toContain(
    "nothing shows that xs lies in the domain of zs",
  );
});

test("a goal between functions may be calculated with functions, or with a variable", () => {
  const twice = law({ id: "twice", checks: [forAll(integers, equation(compose(abs, abs), abs))] });
  const task = taskOf({
    ...given,
    twice,
    goal: equation(compose(abs, abs, sum), compose(abs, sum)),
  });
  const answers = [
    "goal\n abs . abs . sum = { twice } abs . sum",
    "goal\n abs . sum\n\n abs . abs . sum = { twice } abs . sum",
    "goal\n abs (abs (sum xs)) = abs (sum xs)\n abs (abs (sum xs)) = { twice } abs (sum xs)",
    "lemma l\n abs . abs . abs = abs\n abs . abs . abs = { twice } abs\n goal\n abs . abs . sum = { l, twice } abs . sum",
  ];
  expect(answers.map((text) => said(text, task))).toEqual(answers.map(() => "pass"));
  expect(said("goal\n abs . abs . sum = { } abs . abs . sum", task)).toContain(
    "proves some other goal",
  );
  expect(said("goal\n abs . sum = sum\n abs . sum = { abs-natural } sum", task)).toContain(
    "nothing shows that",
  );
});

test("a test may be a case by itself, and the brackets between ∨s need no hint", () => {
  const [even, p] = [
    named("even", (i) => i % 2 === 0),
    kit.variable("p", kit.choice([true, false])),
  ];
  const goal = equation(kit.or(kit.or(p, even(x)), kit.not(even(x))), true);
  const evenness = law({ id: "or-true", checks: [forAll(equation(kit.or(even(x), true), true))] });
  const chain =
    "(p || even x) || not (even x) = { } p || even x || not (even x) = { this case } True";
  const answer = `goal by cases\n case even x\n ${chain}\n case not (even x)\n ${chain}`;
  expect(said(answer, taskOf({ goal, evenness }))).toBe("pass");
  expect(
    said(answer.replace("p || even x ||", "p && even x ||"), taskOf({ goal, evenness })),
  ).toContain("does not give");
});

test("n + 1 may be a pattern in one place and a sum in another", () => {
  const sumTo = named("sumTo", (i) => (i * (i + 1)) / 2);
  const next = equation(sumTo(kit.succ(n)), plus(kit.succ(n), sumTo(n)));
  const sumToClauses = clauses(equation(sumTo(kit.literal(0)), 0), next);
  const task = taskOf({
    ...given,
    sumToClauses,
    goal: equation(times(2, sumTo(n)), times(n, plus(n, 1))),
  });
  const answer = `goal by induction on n
    case 0
      2 * sumTo 0 = { def sumTo, arithmetic } 0 * (0 + 1)
    case k + 1
    hypothesis: 2 * sumTo k = k * (k + 1)
      2 * sumTo (k + 1) = { def sumTo } 2 * (k + 1 + sumTo k) = { arithmetic } 2 * sumTo k + (k + 1) + k + 1
      = { IH } k * (k + 1) + (k + 1) + k + 1 = { arithmetic } (k + 1) * (k + 2)`;
  expect(said(answer, task)).toBe("pass");
  expect(said(answer.replace("(k + 2)", "(k + 3)"), task)).toContain("does not give the next line");
});

test("one student's lemma is never suggested to another", () => {
  const slip = edited("plus-zero, ", "");
  const task = taskOf({ ...given, plusZero: undefined, a, goal: sums.goal });
  const lemma = "lemma secret\n 0 + a = a\n 0 + a = { arithmetic } a\n";
  expect(said(lemma + slip, task)).toContain("{ secret }");
  expect(said(slip, task)).not.toContain("secret");
});

test("the sheet has the goal, the variables, and each hint under its name", () => {
  expect(sheetOf(sums)).toContain(`Show that
  sum (xs ++ ys) = sum xs + sum ys

Variables
  xs, ys: lists of integers
  n: natural numbers
  x, a: integers
`);
  expect(sheetOf(sums)).toContain(
    "  { definition of sum }\n    sum [] = 0\n    sum (x : xs) = x + sum xs\n  { plus-zero }\n    0 + a = a\n",
  );
});
