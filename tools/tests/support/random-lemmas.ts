/**
 * Small lemmas in text, made at random, with a model to run them in. The model shares no code with the kit.
 * A term is a name, a number, or an array that starts with what is applied: ["+", "x", 1]. Nothing here
 * is typed, so many of the lemmas are ill typed.
 */

import fc from "fast-check";
import { plus } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";

const { anyFunction, choice, clauses, cons, equation, forAll, integers, law, named, nil } = kit;

// The task

const truths = choice([true, false]);
const { x, y, n, xs, q } = kit.variables({
  ...{ x: integers, y: integers, n: kit.naturals },
  ...{ xs: kit.listOf(integers), q: truths },
});
const sum = named("sum", (ns) => ns.reduce((i, j) => i + j, 0));
const head = named("head", (ns) => ns[0]);
const [neg, abs] = [named("neg", (i) => 0 - i), named("abs", (i) => Math.abs(i))];
const le = named("(≤)", (i, j) => i <= j);
const op = anyFunction("op", (i, j) => i + j);
const f = anyFunction("f", (i) => 2 * i, integers); // it gives integers, as in the model
const p = anyFunction("p", (i) => i > 0, truths);
const r = anyFunction("r", (i) => i > 0);
const sub = named("sub", (i, j) => i - j);

const stated = (id, ...sides) => law({ id, checks: [forAll(equation(...sides))] });
const general = (id, at, example) => law({ id, at, checks: [forAll(at(example))] });

export const task = {
  goal: equation(x, 0),
  terms: [y, p],
  arithmetic: kit.arithmetic,
  given: [
    clauses(equation(sum(nil), 0), equation(sum(cons(x, xs)), plus(x, sum(xs)))),
    clauses(equation(head(cons(x, xs)), x)),
    stated("le-refl", le(x, x), true),
    stated("abs-natural", abs(n), n),
    stated("abs-positive", abs(x), x, le(0, x)),
    stated("sub-neg", neg(sub(x, y)), sub(y, x)),
    stated("not-not", kit.not(kit.not(q)), q),
    // It is about every g, but about only this op.
    general("comm", (g) => equation(g(op(x, y)), g(op(y, x))), f),
    general("twice-denied", (g) => equation(kit.not(kit.not(g(x))), g(x)), r),
    general("is-true", (g) => equation(kit.equals(g(x), true), g(x)), p),
  ],
};

/** The same, as rules from which to make instances. */
export const GIVEN = [
  { hint: "def sum", left: ["sum", [":", "x", "xs"]], right: ["+", "x", ["sum", "xs"]] },
  { hint: "def head", left: ["head", [":", "x", "xs"]], right: "x" },
  { hint: "le-refl", left: ["<=", "x", "x"], right: "True" },
  { hint: "abs-natural", left: ["abs", "n"], right: "n" },
  { hint: "abs-positive", left: ["abs", "x"], right: "x", premise: ["<=", 0, "x"] },
  { hint: "not-not", left: ["not", ["not", "q"]], right: "q" },
  { hint: "comm", left: ["f", ["op", "x", "y"]], right: ["f", ["op", "y", "x"]] },
  { hint: "twice-denied", left: ["not", ["not", ["p", "x"]]], right: ["p", "x"] },
  { hint: "is-true", left: ["=", ["p", "x"], "True"], right: ["p", "x"] },
  { hint: "arithmetic", left: ["+", "x", 0], right: "x" },
];

// The model

/** The values that each variable is tried on. */
const VALUES = {
  ...{ x: [-1, 0, 2], y: [0, 1], "x'": [-2, 1], n: [0, 1], q: [false, true] },
  xs: [[], [1], [-1, 3]],
  p: [(i) => i > 0, () => false],
  f: [(i) => 3 * i + 1],
};

/** Functions are equal if they agree on a few values. */
const equal = (a, b) =>
  typeof a === "function" && typeof b === "function"
    ? [0, 1, true, false].every((value) => equal(a(value), b(value)))
    : JSON.stringify(a) === JSON.stringify(b);

const CONSTANTS = {
  ...{ True: true, False: false, "[]": [] },
  ...{ neg: (i) => 0 - i, abs: (i) => (i < 0 ? 0 - i : i), not: (b) => !b },
  sum: (ns) => ns.reduce((i, j) => i + j, 0),
  head: (ns) => ns[0] ?? 0, // a proof treats a partial function as if it gave some value
  ...{ op: (i) => (j) => i + j, sub: (i) => (j) => i - j, "+": (i) => (j) => i + j },
  ...{ "<=": (i) => (j) => i <= j, "=": (a) => (b) => equal(a, b), "&&": (a) => (b) => a && b },
  ":": (i) => (ns) => [i, ...ns],
  ".": (g) => (h) => (value) => g(h(value)),
  if: (b) => (yes) => (no) => (b ? yes : no),
};

function evaluated(term, values) {
  if (typeof term === "number") return term;
  if (typeof term === "string") return term in values ? values[term] : CONSTANTS[term];
  const [first, ...rest] = term;
  if (first === "λ") return (value) => evaluated(rest[1], { ...values, [rest[0]]: value });
  return rest.reduce((g, argument) => g(evaluated(argument, values)), evaluated(first, values));
}

const variablesIn = (...terms) =>
  Object.keys(VALUES).filter((name) => terms.flat(Infinity).includes(name));

/** Values of its variables on which a statement is false. One between functions is judged by its instances. */
export function counterexampleTo({ left, right, premise = "True" }) {
  const all = variablesIn(left, right, premise).reduce(
    (each, name) => each.flatMap((values) => VALUES[name].map((v) => ({ ...values, [name]: v }))),
    [{}],
  );
  return all.find((values) => {
    try {
      const [a, b] = [evaluated(left, values), evaluated(right, values)];
      return evaluated(premise, values) === true && typeof a !== "function" && !equal(a, b);
    } catch {
      return true; // only what is ill typed can throw
    }
  });
}

// The text

function printed(term) {
  if (!Array.isArray(term)) return String(term);
  const [first, a, b, c] = term.map(printed);
  if (first === "λ")
    return `(\\${a} ${b.startsWith("(\\") && term[2][0] === "λ" ? b.slice(2) : `-> ${b})`}`;
  if (first === "if") return `(if ${a} then ${b} else ${c})`;
  return /^[\w(]/.test(first) ? `(${term.map(printed).join(" ")})` : `(${a} ${first} ${b})`;
}

export const lemmaText = ({ hint, left, right, premise, argument }) =>
  [
    `lemma ${hint}`,
    `${printed(left)} = ${printed(right)}`,
    ...(premise ? [`provided: ${printed(premise)}`] : []),
    argument,
    "",
  ].join("\n");

// The lemmas

const put = (term, terms) =>
  Array.isArray(term) ? term.map((part) => put(part, terms)) : (terms[term] ?? term);

/** The same value, in a form that the reader does not simplify. So a λ that is applied to it stays in the line. */
const kept = (term) => ["if", ["not", "False"], term, term];

const step = (left, hints, right) => `${printed(left)} = { ${hints} } ${printed(right)}`;

/** Gives a function that makes one lemma. That may cite any of the rules that it is given. */
export function lemmaMaker(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100_003 });
  let drawn = 0;
  const pick = (...items) => items[numbers[drawn++ % numbers.length] % items.length];
  const sometimes = (rare, usual) => pick(rare, usual, usual, usual, usual)();

  const KINDS = {
    number: {
      atoms: ["x", "y", "x'", "n", 0, 1, 5],
      forms: [
        (part) => [pick("+", "sub", "op"), part("number"), part("number")],
        (part) => [pick("neg", "abs", "f"), part("number")],
        (part) => [pick("sum", "head"), part("list")],
        (part) => ["if", part("truth"), part("number"), part("number")],
        (part) => [["λ", pick("x", "u"), part("number")], part("number")],
      ],
    },
    truth: {
      atoms: ["q", "q", "True", "False", ["p", "x"]],
      forms: [
        (part) => ["not", part("truth")],
        (part) => [pick("&&", "="), part("truth"), part("truth")],
        (part) => [pick("<=", "="), part("number"), part("number")],
      ],
    },
    list: { atoms: ["xs", "[]"], forms: [(part) => [":", part("number"), part("list")]] },
    unary: {
      atoms: ["neg", "abs", "not", "p", [".", "not", "not"], ["λ", "u", kept("u")]],
      forms: [(part) => ["λ", pick("x", "u"), part(pick("number", "truth"))]],
    },
    binary: { atoms: ["op", "sub"], forms: [() => "sub"] },
  };
  const anyKind = () => pick("number", "truth", "list");
  function term(kind, depth = pick(0, 1, 2)) {
    const { atoms, forms } = KINDS[kind];
    return depth === 0 ? pick(...atoms) : pick(...forms)((inner) => term(inner, depth - 1));
  }
  const kindOf = (name) =>
    ({ q: "truth", xs: "list", p: "unary", f: "unary", op: "binary" })[name] ?? "number";

  /** A claim that may have no argument, as one does whose premise cannot hold. */
  function guess() {
    const [kind, twin] = [anyKind(), term(pick("number", "unary"))];
    const [left, right] = pick(["x", 0], [term(kind), term(kind)]);
    const premise = pick(undefined, term("truth"), ["=", twin, twin], ["<=", twin, twin]);
    return { left, right, premise, argument: pick("", step(left, pick("", "assumption"), right)) };
  }

  function byCases() {
    const subject = pick("q", "q", ["p", "x"]);
    const side = () => put(term("truth", pick(0, 1)), { q: subject });
    const [left, right] = pick([side(), side()], [subject, ["=", subject, "True"]]);
    const cases = pick(["True", "False"], ["True", "False"], ["True"], ["True", "q"]).map(
      (value) => {
        const chain = subject === "q" ? "" : step(left, "this case", right);
        return `case ${printed(subject)} = ${value}\n${chain}`;
      },
    );
    return { left, right, argument: ["by cases", ...cases].join("\n") };
  }

  function byInduction() {
    const side = () => pick(["sum", "xs"], 0, ["+", ["sum", "xs"], term("number", 0)]);
    const [left, right] = [side(), side()];
    const cases = ["[]", [":", pick("y", "x'", "x"), "xs"]].map((pattern) => {
      const hints = ["def sum", "IH", "arithmetic"].filter(() => pick(true, true, false));
      const [from, to] = [left, right].map((each) => put(each, { xs: pattern }));
      return `case xs = ${printed(pattern)}\n${step(from, hints.join(", "), to)}`;
    });
    return { left, right, argument: ["by induction on xs", ...cases].join("\n") };
  }

  /** One use of a rule, with terms for its variables, in some context. Its premise may be kept. */
  function instance(rule) {
    const names = [...variablesIn(rule.left, rule.right, rule.premise ?? []), "op"];
    const terms = Object.fromEntries(
      names.map((name) => {
        const kind = kindOf(name);
        const isValue = kind in { number: 1, truth: 1, list: 1 };
        const other = term(isValue ? sometimes(anyKind, () => kind) : kind);
        return [name, pick(name, other, isValue ? kept(other) : other)];
      }),
    );
    const isFunction = rule.left[0] === "λ";
    const args = [kept(term(anyKind(), 0)), kept(term(anyKind(), 0))];
    const [other, value, binder] = [term("truth"), term("number", 0), pick("x", "n", "u")];
    const context = isFunction
      ? (side) => [side, ...args]
      : pick(
          (side) => side,
          (side) => side,
          (side) => ["if", other, side, side],
          (side) => [["λ", binder, side], value],
        );
    const [left, right] = [rule.left, rule.right].map((side) => context(put(side, terms)));
    const premise = rule.premise && pick(undefined, put(rule.premise, terms), rule.premise);
    return { left, right, premise, cites: rule, argument: step(left, rule.hint, right) };
  }

  /** The rule as one between functions of two parameters. */
  function abstracted(rule) {
    const name = pick(...variablesIn(rule.left, rule.right), "q");
    const parameters = pick(["u", "v"], ["v", "u"]);
    const [left, right] = [rule.left, rule.right].map((side) =>
      parameters.reduceRight((inner, each) => ["λ", each, inner], kept(put(side, { [name]: "v" }))),
    );
    return { left, right, cites: rule, argument: step(left, rule.hint, right) };
  }

  return (given, proved) => {
    const rule = pick(...pick(given, proved.length > 0 ? proved : given));
    return pick(guess, guess, byCases, byInduction, instance, instance, instance, abstracted)(rule);
  };
}
