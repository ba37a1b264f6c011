/** A user's own laws. Each false one is wrong only where no test looks, so only the prover stands in its way. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../../prove/load.ts";
import { moduleIn } from "../../../prove/subject.ts";
import { scratch } from "../../support/cli.ts";
import { GUIDE_EXAMPLES } from "../../support/guide.ts";
import { reportOn } from "../../support/prover.ts";

const folder = scratch();
let count = 0;

const PRELUDE = `
import * as kit from "lbs-pearl/kit";
import { append, appendClauses, foldrId, fuse, last, map, mapFusion, maxBy, maxByMap } from "lbs-pearl/laws";
const { anyFunction, choice, combinator, compose, cons, equation, forAll, hypothesis, integers, listOf, literal, named, nil } = kit;
const lists = listOf(integers);
const { n, x, xs, ys } = kit.variables({ n: integers, x: integers, xs: lists, ys: lists });
const law = (id, ...checks) => kit.law({ id, section: "", why: "", checks });
const calculation = (id, rest) => kit.calculation({ id, section: "", why: "", ...rest });
const BIG = 2 ** 40;
const total = ([n, ...ns]) => (n === undefined ? 0 : n + total(ns));
const [sum, plus] = [named("sum", total), named("(+)", (m, n) => m + n)];
`;

async function verdicts(text) {
  const path = join(folder, `module ${count++}.ts`);
  writeFileSync(path, PRELUDE + text);
  const { theorems } = await reportOn(await moduleIn(load(), path));
  return Object.fromEntries(theorems.map((theorem) => [theorem.id, theorem]));
}

test("plain facts need no plan, and a law may use those before it", async () => {
  const found = await verdicts(`
    const take = named("take", (n, [x, ...xs]) => (n <= 0 || x === undefined ? [] : [x, ...take(n - 1, xs)]));
    const drop = named("drop", (n, xs) => (n <= 0 || xs.length === 0 ? xs : drop(n - 1, xs.slice(1))));
    const rev = named("reverse", ([x, ...xs]) => (x === undefined ? [] : [...rev(xs), x]));
    const upTo = (n) => (n === 0 ? 0 : n + upTo(n - 1));
    const naturals = kit.image(integers, (n) => Math.abs(n), (n) => n);
    const trees = kit.datatype((self) => ({ Tip: [], Fork: [kit.variable("l", self), n, kit.variable("r", self)] }));
    const flat = named("flatten", (t) => (t.tag === "Tip" ? [] : [...flat(t.l), t.n, ...flat(t.r)]));
    const weight = named("weight", (t) => (t.tag === "Tip" ? 0 : weight(t.l) + t.n + weight(t.r)));
    export const all = [
      law("take-drop", forAll(equation(append(take(n, xs), drop(n, xs)), xs))),
      law("too-soon", forAll(equation(sum(rev(xs)), sum(xs)))),
      law("sum-append", forAll(equation(sum(append(xs, ys)), plus(sum(xs), sum(ys))))),
      law("sum-reverse", forAll(lists, equation(compose(sum, rev), sum))),
      law("sum-flatten", forAll(trees, equation(compose(sum, flat), weight))),
      law("gauss", forAll(naturals, { claim: "", left: (n) => 2 * upTo(n), right: (n) => n * (n + 1) })),
      law("bits", forAll(listOf(choice([0, 1])), { claim: "", left: (bs) => total(bs) <= bs.length, right: () => true })),
      law("looped", forAll(integers, { claim: "", left(n) { for (;;) return n; }, right: (n) => n })),
    ];`);
  const left = Object.values(found).filter(({ status }) => status !== "proved");
  expect(left).toMatchObject([
    {
      id: "too-soon",
      status: "unproved",
      obligation: "sum (reverse xs′ ++ [x′]) = x′ + sum (reverse xs′)",
      problem: expect.stringContaining("State what is left as a law of its own"),
    },
    {
      id: "looped",
      status: "refused",
      problem: expect.stringMatching(/module \d+\.ts:\d+: .*a loop/),
    },
  ]);
});

test("a failed induction gives what remains of its case, and calls it a lemma only if it is one", async () => {
  const found = await verdicts(`
    const rev = named("reverse", (xs) => (xs.length === 0 ? [] : [...rev(xs.slice(1)), xs[0]]));
    const revcat = named("revcat", (xs, ys) => (xs.length === 0 ? ys : revcat(xs.slice(1), [xs[0], ...ys])));
    const trees = kit.datatype((self) => ({ Tip: [], Fork: [kit.variable("l", self), n, kit.variable("r", self)] }));
    const flat = named("flatten", (t) => (t.tag === "Tip" ? [] : [...flat(t.l), t.n, ...flat(t.r)]));
    const weight = named("weight", (t) => (t.tag === "Tip" ? 0 : weight(t.l) + t.n + weight(t.r)));
    const upTo = named("upTo", (n) => (n <= 0 ? [] : [...upTo(n - 1), n]));
    const gauss = named("gauss", (n) => (n <= 0 ? 0 : n + gauss(n - 1)));
    const [t, k, f] = [kit.variable("t", trees), kit.variable("k", kit.naturals), anyFunction("f", (n) => n + 1)];
    const by = (induction, id, ...statement) => kit.proof(law(id, forAll(equation(...statement))), { induction, using: [] });
    export const all = [
      by(xs, "accumulator", revcat(xs, ys), append(rev(xs), ys)),
      by(xs, "any-function", map(f)(rev(xs)), rev(map(f)(xs))),
      by(t, "tree", sum(flat(t)), weight(t)),
      by(xs, "base", sum(rev(append(xs, ys))), sum(append(xs, ys))),
      by(xs, "premise", sum(rev(xs)), sum(xs), named("small", (ns) => total(ns) < 9)(xs)),
      by(k, "number", sum(upTo(k)), gauss(k)),
    ];`);
  const all = Object.values(found);
  expect(Object.fromEntries(all.map(({ id, obligation }) => [id, obligation]))).toEqual({
    accumulator: "reverse xs′ ++ x′ : ys = (reverse xs′ ++ [x′]) ++ ys",
    "any-function": "map f (reverse xs′ ++ [x′]) = map f (reverse xs′) ++ [f x′]",
    tree: "sum (flatten l′ ++ n′ : flatten r′) = sum (flatten l′) + n′ + sum (flatten r′)",
    base: "sum (reverse ys) = sum ys",
    premise:
      "sum (reverse xs′ ++ [x′]) = x′ + sum xs′, if x′ + sum xs′ < 9, given the statement for xs′",
    number: "sum (upTo (k′ + 1)) = gauss (k′ + 1), given the statement for k′",
  });
  const lemmas = all.filter(({ problem }) => problem.includes("State what is left as a lemma"));
  expect(lemmas.map(({ id }) => id)).toEqual(["accumulator", "any-function", "tree", "base"]);
});

test("what is wrong on large inputs alone is never proved", async () => {
  const found = await verdicts(`
    const clip = named("clip", (n) => Math.min(n, BIG));
    const same = named("same", (n) => n);
    const bits = choice([0, 1]);
    const rarely = (n) => { if (n === BIG) throw new RangeError(); return n; };

    export const second = law("second-check", forAll(equation(same(n), n)), forAll(equation(clip(n), n)));

    const onBits = law("on-bits", forAll(bits, equation(clip, same)));
    export const wider = calculation("cited-beyond-its-domain", { over: lists, from: map(clip), steps: [{ by: [onBits], to: map(same) }] });

    const small = law("small", forAll(equation(clip(n), n, named("small", (n) => n <= BIG)(n))));
    export const careless = calculation("side-condition", { from: clip(x), steps: [{ by: [small], to: x }] });

    const lying = kit.law({ id: "lying", section: "", why: "", at: (f) => equation(f, same), checks: [forAll(integers, equation(compose(same, same), same))] });
    export const noInstance = calculation("no-instance", { over: integers, from: clip, steps: [{ by: [lying.at(clip)], to: same }] });

    export const badClause = calculation("false-clause", { from: clip(x), steps: [{ by: [kit.clauses(equation(clip(n), n))], to: x }] });

    const partial = named("partial", rarely);
    export const undefinedLine = calculation("partial-operand", {
      over: lists, from: compose(map(same), map(partial)), steps: [{ by: [mapFusion], to: map(compose(same, partial)) }],
    });

    const honest = law("honest", forAll(integers, equation(compose(same, same), same)));
    const peeking = combinator("peeking", (f) => { const isPlain = f.form.name === "same"; return (n) => (isPlain && n === BIG ? 0 : f(n)); });
    export const peek = calculation("peeking-combinator", { over: integers, from: peeking(compose(same, same)), steps: [{ by: [honest], to: peeking(same) }] });

    const f = anyFunction("f", (n) => Math.min(n, BIG));
    const hidden = named("hidden", (n) => f(n));
    export const secret = law("hidden-function", forAll(integers, equation(f, hidden)));

    export const uncovered = law("retold", forAll({ ...equation(clip(n), n), claim: "n = n" }));

    const step = named("step", (x, y) => Math.min(x + y, BIG));
    export const fusion = kit.law({ id: "fused", section: "", why: "",
      ...fuse({ h: same, from: [plus, literal(0)], to: [step, literal(0)], inputs: listOf(bits), x: bits, y: bits }) });
  `);
  const proved = Object.values(found).filter(
    ({ status, file }) => status === "proved" && !file.startsWith("lbs-pearl/"),
  );
  expect(proved.map(({ id }) => id).sort()).toEqual(["honest", "lying", "on-bits", "small"]);
  expect(found["side-condition"].obligation).toContain(
    "step 1, { small }: that its side condition holds there",
  );
  expect(found.fused.obligation).toMatch(/^its condition, /);
});

test("two closures of one helper are one function only if they captured the same", async () => {
  const found = await verdicts(`
    const upTo = (most) => (n) => (n > most ? most : n);
    const [low, alsoLow, high] = [named("low", upTo(BIG)), named("alsoLow", upTo(BIG)), named("high", upTo(BIG + 1))];
    const cut = named("cut", (most, n) => upTo(BIG + most * most)(n));
    const closing = (law) => kit.proof(law, { closed: [low, alsoLow, high] });
    export const all = [
      closing(law("alike", forAll(equation(low(n), alsoLow(n))))),
      closing(law("unlike", forAll(equation(low(n), high(n))))),
      law("unlike-open", forAll(equation(map(low)(xs), map(high)(xs)))),
      law("made-alike", forAll(equation(cut(0, n), low(n)))),
      law("made-unlike", forAll(equation(cut(x, n), low(n)))),
      law("made-twice", forAll(equation(cut(x, n), cut(plus(x, 1), n)))),
    ];`);
  const withStatus = (wanted) => Object.keys(found).filter((id) => found[id].status === wanted);
  expect(withStatus("proved")).toEqual(["alike", "made-alike"]);
  expect(withStatus("unproved")).toEqual(["unlike", "unlike-open", "made-unlike", "made-twice"]);
});

const CLIP = `
  const [clip, same] = [named("clip", (n) => Math.min(n, BIG)), named("same", (n) => n)];
  const partial = named("partial", (n) => { if (n === BIG) throw new RangeError(); return n; });
  const bits = choice([0, 1]);
`;

test.each([
  [
    "a step with no hint",
    'calculation("wrong", { over: integers, from: clip, steps: [{ by: [], to: same }] })',
  ],
  [
    "a step that changes nothing in a line that may fail",
    'calculation("wrong", { over: integers, from: partial, steps: [{ by: [], to: partial }] })',
  ],
  [
    "no step at all, from a line that may fail",
    'calculation("wrong", { over: integers, from: partial, steps: [], checks: [kit.fact("", () => 0, () => 0)] })',
  ],
  [
    "a case with no step, whose line may fail",
    'calculation("wrong", { shows: equation(partial(n), partial(n)), steps: [] })',
  ],
  [
    "false steps between equal ends",
    `calculation("wrong", { over: integers, from: same, steps: [clip, same].map((to) => ({ by: [kit.definition("clip", clip, same)], to })) })`,
  ],
  [
    "a calculation on bits, cited of all numbers",
    `const onBits = law("on-bits", forAll(bits, equation(clip, same)));
    const narrow = calculation("narrow", { over: bits, from: clip, steps: [{ by: [onBits], to: same }] });
    export default calculation("wrong", { over: integers, from: clip, steps: [{ by: [narrow], to: same }] })`,
  ],
  [
    "cases that cover a domain, cited of all numbers",
    `const b = kit.variable("b", bits);
    const fixed = kit.clauses(equation(clip(literal(0)), 0), equation(clip(literal(1)), 1));
    const narrow = calculation("narrow", { shows: equation(clip(b), b), on: b, cases: [0, 1].map((k) => ({ when: k, steps: [{ by: [fixed], to: k }] })) });
    export default calculation("wrong", { from: clip(x), steps: [{ by: [narrow], to: x }] })`,
  ],
  [
    "a domain that only seems to have no negative number",
    `law("wrong", forAll(kit.image(integers, (n) => (n === BIG ? -1 : Math.abs(n)), Math.abs), { claim: "", left: (n) => n >= 0, right: () => true }))`,
  ],
  [
    "an induction with no base",
    `law("wrong", forAll(equation(named("raise", (n) => Math.max(n, -BIG))(n), n)))`,
  ],
  [
    "a fusion whose step leaves the type that its condition was proved of",
    `const start = kit.constant("start", 0);
    const [f, g] = [named("f", (x, y) => (x === BIG ? undefined : 0)), named("g", (x, y) => 0)];
    const h = named("h", (y) => 0);
    export default kit.law({ id: "wrong", section: "", why: "", ...fuse({ h, from: [f, start], to: [g, start], inputs: lists, x: integers, y: integers }) })`,
  ],
])("%s is not proved", async (_, text) => {
  const { wrong } = await verdicts(
    CLIP + (text.includes("export") ? text : `export default ${text}`),
  );
  expect(wrong).toMatchObject({ status: "unproved" });
  expect(wrong.counterexample).toBeFalsy(); // so no test gave it away
});

test("a law of numbers is not taken for one of another type", async () => {
  const found = await verdicts(`
    type Letter = "a" | "b";
    const words = kit.image(listOf(choice(["a", "b"])), (cs) => cs.join(""), (text) => text.length);
    const long = named("long", (text) => (text.length > 5000 ? text : ""));
    const commutes = law("commutes", forAll(equation(plus(n, x), plus(x, n))));
    const { s, t } = kit.variables({ s: words, t: words });
    export const text = calculation("on-text", { from: plus(long(s), t), steps: [{ by: [commutes], to: plus(t, long(s)) }] });
  `);
  expect([found.commutes.status, found["on-text"].status]).toEqual([
    "proved",
    expect.not.stringMatching(/^proved/),
  ]);
});

test("cases must cover the type, and not only what was tried", async () => {
  const found = await verdicts(`
    const kind = named("kind", (n) => (n > BIG ? 1 : 0));
    export const cases = calculation("cases", { shows: equation(kind(n), 0), on: kind(n), cases: [{ when: 0, steps: [{ by: [kit.thisCase], to: 0 }] }] });
  `);
  expect(found.cases).toMatchObject({
    status: "unproved",
    obligation: expect.stringContaining("the cases cover"),
  });
});

test("a plan names a general law at an instance, and a user's id is the user's", async () => {
  const found = await verdicts(`
    const double = named("double", (n) => 2 * n);
    const rev = named("reverse", ([x, ...xs]) => (x === undefined ? [] : [...rev(xs), x]));
    const twice = law("twice", forAll(equation(map(double)(map(double)(rev(xs))), map(compose(double, double))(rev(xs)))));
    export const plan = kit.proof(twice, { using: [[mapFusion, { f: double, g: double, xs: rev(xs) }]] });
    export const mine = law("append-assoc", forAll(equation(append(xs, ys), append(ys, xs))));
    export const other = law("reverse-append", forAll(equation(rev(append(xs, ys)), append(rev(ys), rev(xs)))));
  `);
  expect(
    ["twice", "append-assoc", "reverse-append", "lbs-pearl/append-assoc"].map(
      (id) => found[id].status,
    ),
  ).toEqual(["proved", "unproved", "proved", "proved"]);
});

test.each(GUIDE_EXAMPLES)("the guide's %s proves", async (name) => {
  expect(await reportOn(await moduleIn(load(), `docs/${name}.ts`))).toMatchObject({ ok: true });
});
