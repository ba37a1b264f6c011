/**
 * True laws of the kind that students write. A refusal must give the line, name the construct and
 * say what to write instead, and the law must then be proved when it is written that way.
 */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { load } from "../../../prove/load.ts";
import { moduleIn } from "../../../prove/subject.ts";
import { scratch } from "../../support/cli.ts";
import { reportOn } from "../../support/prover.ts";

const PRELUDE = `import * as kit from "lbs-pearl/kit";
import { fuse } from "lbs-pearl/laws";
const { choice, equal, forAll, image, integers, listOf, literal, named, naturals } = kit;
type Letter = "a" | "b";
const lists = listOf(integers);
const pairs = kit.record({ xs: lists, ys: lists });
const numbers = kit.record({ a: naturals, b: naturals });
const texts = image(listOf(choice(["a", "b"])), (cs) => cs.join(""), (s) => s.length);
const check = (domain, left) => forAll(domain, { claim: "it holds", left, right: () => true }, { depth: 3, size: 5, runs: 1 });
const law = (id, domain, left) => kit.law({ id, section: "", why: "", checks: [check(domain, left)] });
let two = 2;`;

/** An id, a domain, a true claim, the message that refuses it, and the claim as that advises. */
// biome-ignore format: each law is one group of lines
const REFUSED = [
  ["half", "naturals", "(n) => Math.floor(n / 2) <= n",
    /`n \/ 2`: .* the operator \/\. .*half = /,
    "(n) => { const half = (n) => n < 2 ? 0 : 1 + half(n - 2); return half(n) >= 0; }"],
  ["for", "lists", "(xs) => { let k = 0; for (const x of xs) k += 1; return k === xs.length; }",
    /`for .* a loop\. Write a function that calls itself/,
    "(xs) => { const count = (ys) => ys.length === 0 ? 0 : 1 + count(ys.slice(1)); return count(xs) === xs.length; }"],
  ["while", "naturals", "(n) => { let k = n; while (k > 0) k--; return k === 0; }",
    /`while .* a loop\. .*n - 1/,
    "(n) => { const down = (k) => k > 0 ? down(k - 1) : k; return down(n) === 0; }"],
  ["let", "integers", "(n) => { let m = n; if (m < 0) m = -m; return m >= 0; }",
    /a `let` or a `var`\. Give each new value a const/,
    "(n) => { const m = n < 0 ? -n : n; return m >= 0; }"],
  ["assignment", "integers", "(n) => { n = n * 0; return n === 0; }", /an assignment\. Give each/],
  ["merge", "pairs", "({ xs, ys }) => { const merge = (xs, ys) => xs.length === 0 ? ys : ys.length === 0 ? xs : xs[0] <= ys[0] ? [xs[0], ...merge(xs.slice(1), ys)] : [ys[0], ...merge(xs, ys.slice(1))]; return equal(merge(xs, []), xs); }",
    /cannot see that merge ends\. .*add a counter/,
    "({ xs, ys }) => { const merge = (k, xs, ys) => k <= 0 || xs.length === 0 || ys.length === 0 ? [...xs, ...ys] : xs[0] <= ys[0] ? [xs[0], ...merge(k - 1, xs.slice(1), ys)] : [ys[0], ...merge(k - 1, xs, ys.slice(1))]; return equal(merge(ys.length, [], ys), ys); }"],
  ["gcd", "numbers", "({ a }) => { const gcd = (a, b) => b === 0 ? a : gcd(b, a % b); return gcd(a, 0) === a; }",
    /cannot see that gcd ends\. .*add a counter/,
    "({ a }) => { const gcd = (k, a, b) => k <= 0 || b === 0 ? a : gcd(k - 1, b, a % b); return gcd(a, a, 0) === a; }"],
  ["sort", "lists", "(xs) => [...xs].sort((a, b) => a - b).length === xs.length",
    /the method \.sort\. Write it as a function that calls itself/,
    "(xs) => { const insert = (x, ys) => ys.length === 0 || x <= ys[0] ? [x, ...ys] : [ys[0], ...insert(x, ys.slice(1))]; const sort = (ys) => ys.length === 0 ? [] : insert(ys[0], sort(ys.slice(1))); return (sort(xs).length === 0) === (xs.length === 0); }"],
  ["push", "lists", "(xs) => { const ys = [...xs]; ys.push(1); return ys.length === xs.length + 1; }",
    /a call of push .*\[\.\.\.xs, x\]/,
    "(xs) => [...xs, 1].length === xs.length + 1"],
  ["includes", "lists", "(xs) => [...xs, 1].includes(1)",
    /the method \.includes\. Write xs\.some/,
    "(xs) => [...xs, 1].some((y) => y === 1)"],
  ["index-of", "lists", "(xs) => xs.indexOf(1) < xs.length",
    /the method \.indexOf\. Write it as a function/,
    "(xs) => { const at = (ys) => ys.length === 0 ? -1 : ys[0] === 1 ? 0 : at(ys.slice(1)) < 0 ? -1 : 1 + at(ys.slice(1)); return at(xs) >= -1; }"],
  ["find", "lists", "(xs) => [1, ...xs].find((x) => x > 0) === 1",
    /the method \.find\. Write xs\.filter/,
    "(xs) => [1, ...xs].filter((x) => x > 0)[0] === 1"],
  ["reverse", "lists", "(xs) => (xs.slice().reverse().length === 0) === (xs.length === 0)",
    /the method \.reverse\. Use \.toReversed/,
    "(xs) => (xs.toReversed().length === 0) === (xs.length === 0)"],
  ["power", "integers", "(n) => n ** 2 >= 0", /\*\* on a number that varies\. Write n \* n/, "(n) => n * n >= 0"],
  ["loose", "integers", "(n) => n + 0 == n", /the operator ==\. Write ===/, "(n) => n + 0 === n"],
  ["same-array", "lists", "(xs) => xs === xs", /=== on an array.*use equal/, "(xs) => equal(xs, xs)"],
  ["index", "lists", "(xs) => xs.length < 2 || xs[xs.length - 2] !== undefined", /an index that varies\. Use xs\[0\]/],
  ["callback-index", "lists", "(xs) => xs.every((x, i) => i >= 0)", /the index that \.every passes.*calls itself/],
  ["sign", "integers", "(n) => Math.sign(n) <= 1", /Math\.sign\. It knows Math\.max, min and abs/],
  ["typeof", "integers", '(n) => typeof n === "number"', /this typeof expression\. .*docs\/evidence/],
  ["set", "lists", "(xs) => new Set(xs).size <= xs.length", /this new expression/],
  ["log", "integers", "(n) => { console.assert(true); return n === n; }", /a call of assert .*Remove it/],
  ["outer-let", "integers", "(n) => two * n === n + n", /two is not a constant\. Declare it with const/],
  ["upper-case", "texts", "(s) => s.toUpperCase().length === s.length", /\.toUpperCase on a string\. .*\.split/,
    '(s) => s.split("").length === s.length'],
  ["template", "naturals", '(n) => ("" + n).length > 0', /a number that is turned into a string/],
];

const ACCEPTED = [
  ["concat", "pairs", "({ xs, ys }) => xs.concat(ys).length === xs.length + ys.length"],
  ["map", "lists", "(xs) => xs.map((x) => x + 1).length === xs.length"],
  ["declared-letters", "texts", '(s) => (s + "a").length === s.length + 1'],
  ...REFUSED.flatMap(([id, domain, , , advised]) =>
    advised ? [[`${id}-as-advised`, domain, advised]] : [],
  ),
];

const OTHERS = `law("empty", choice([]), () => true),
kit.law({ id: "fusion", section: "", why: "", ...fuse({
  h: named("same", (y) => y), inputs: lists, x: integers, y: integers,
  from: [named("f", (x, y) => (x === 2 ** 40 ? -1 : 0)), literal(0)],
  to: [named("g", (x, y) => (x === 2 ** 40 ? -1 : 0)), literal(0)],
  invariant: { text: "y ≥ 0", holds: (y) => y >= 0 } }) }),`;

const path = join(scratch(), "student.ts");
const laws = [...REFUSED, ...ACCEPTED].map(
  ([id, over, claim]) => `law("${id}", ${over}, ${claim}),`,
);
const lines = [...PRELUDE.split("\n"), "export const all = [", ...laws, OTHERS, "];"];
let found = {};

beforeAll(async () => {
  writeFileSync(path, lines.join("\n"));
  const { theorems } = await reportOn(await moduleIn(load(), path));
  found = Object.fromEntries(theorems.map((theorem) => [theorem.id, theorem]));
}, 600_000);

test.each(REFUSED)("%s is refused, with its line and advice", (id, _domain, _claim, message) => {
  const line = lines.findIndex((text) => text.startsWith(`law("${id}",`)) + 1;
  expect(found[id]).toMatchObject({ status: "refused", problem: expect.stringMatching(message) });
  expect(found[id].problem).toContain(`student.ts:${line}: `);
});

test.each(ACCEPTED)("%s is proved", (id) => {
  expect(found[id]).toMatchObject({ status: "proved" });
});

test("an empty choice is refused by name", () => {
  expect(found.empty.problem).toMatch(/choice\(\[\]\) has no values.*at least one/);
});

test("an obligation of a fusion is named in words", () => {
  expect(found.fusion.problem).toContain("no proof of its invariant after a step, and tests");
});
