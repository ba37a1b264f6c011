/** Edits that make the program wrong in a corner of JavaScript. None may be called proved. */

import { expect, test } from "vitest";
import { edited, proveOnly } from "../../support/prover.ts";

const withMatch = 'import { match, P } from "ts-pattern"';
const reduced = "2 + ts.head + ts.tail.head";
const step = (size, more = "") => ({
  "derived/length.ts": {
    lengthStep: `(x, ts) => x === ")" ? cons(0, ts) : ts.tag === "One" ? one(0) : replaceHead(${size}, ts.tail); ${more}`,
  },
});
/** It goes wrong only on a size that no test reaches. */
const rarely = (wrong, more) => step(`ts.head === 2 ** 40 ? ${wrong} : ${reduced}`, more);
const body = (text) => `(() => { ${text} })()`;

test.each([
  [
    "the index, taken by a default",
    `[0, ${reduced}].map(plus)[1]`,
    "const plus = (m, n = 0) => m + n",
  ],
  ["four arguments to Math.max", `[0, ${reduced}].reduce(Math.max)`],
  [
    "a rest parameter",
    `toList(ts).map((...all) => all.length)[0] * (${reduced})`,
    'import { toList } from "./stack.ts"',
  ],
  [
    "identity of constructors",
    `({ tag: "A" }) === A ? ${reduced} : 0`,
    'type T = { tag: "A" } | { tag: "B" }; const A = { tag: "A" }',
  ],
  [
    "identity in a switch",
    body(`switch (ts) { case cons(ts.head, ts.tail): return ${reduced}; } return 0;`),
  ],
  ["minus zero", `match(-ts.head % 2).with(0, () => ${reduced}).otherwise(() => 0)`, withMatch],
  ["a remainder of a negative", `${reduced} + (-ts.head % 3) - 2`],
  ["an array in a template", `${reduced} - 2 + \`\${[x, x]}\`.length`],
  ["an array added to a string", `${reduced} - 2 + ("" + [x, x]).length`],
  [
    "a constant before its line",
    body(`const f = () => n; if (ts.head > 0) return f(); const n = ${reduced}; return f();`),
  ],
  [
    "a switch that is one block",
    body(
      `const n = ${reduced}; switch (x) { case ")": const n = 0; return n; default: return n; }`,
    ),
  ],
  ["a var that is hoisted", body(`if (x === ")") { var ts; } return ${reduced};`)],
  [
    "a constant that is changed",
    "box.two + ts.head + ts.tail.head",
    "const box = { two: 2 }; export const spoil = () => { box.two = 3; }",
  ],
  [
    "a constant that is pushed to",
    "twos.length + ts.head + ts.tail.head",
    "const twos = [2, 2]; export const spoil = () => twos.push(2)",
  ],
  [
    "a constant that is assigned to",
    "box.two + ts.head + ts.tail.head",
    "const box = { two: 2 }; export const spoil = () => Object.assign(box, { two: 3 })",
  ],
  [
    "a getter",
    "box.two + ts.head + ts.tail.head",
    "const box = { get two() { return Date.now() % 3; } }",
  ],
  ["a name that is not exported", `missing(${reduced})`, 'import { missing } from "./stack.ts"'],
  ["a Math of its own", `Math.max(0, ${reduced})`, "const Math = { max: (m, n) => m }"],
  ["an undefined of its own", `((undefined) => ts.head === undefined ? 0 : ${reduced})(ts.head)`],
  ["a size that is falsy", `(ts.head - 2 ** 40 || 1) + 2 ** 40 + 2 + ts.tail.head`],
  [
    "a case that falls through",
    body(`switch (x) { case "(": case ")": break; default: return ${reduced}; } return 0;`),
  ],
])("%s", async (_, wrong, more) => {
  const report = await proveOnly(edited(rarely(wrong, more)), "size-fusion-condition");
  // It is stopped by the edit, and not by some slip in writing it.
  expect(report.theorems.at(-1)).toMatchObject({
    id: "size-fusion-condition",
    problem: expect.stringMatching(/derived\/length.ts:\d+|tests found no counterexample/),
  });
  expect(report.ok).toBe(false);
});

test("the same edit, with nothing wrong in it, proves", async () => {
  expect(await proveOnly(edited(rarely(reduced)), "size-fusion-condition")).toMatchObject({
    ok: true,
  });
});

test.each([
  [
    "a stand-in that would notice the index",
    { "spec/parse.ts": { parse: "(xs, start = 0) => (start > 9000 ? Nothing : old_parse(xs))" } },
    "spec-equals-sized",
    /parse is known only on 1 argument/,
  ],
  [
    "a size limit outside the spec",
    {
      "derived/sized.ts": {
        lbsSized:
          '(xs) => old_lbsSized(within(4000, xs)); import { within } from "../spec/limits.ts"',
      },
    },
    "sized-program",
    /^derived\/sized.ts:\d+: .*size limits/,
  ],
  [
    "a wrapper that cuts the text short",
    { "spec/parens.ts": { onText: "(f) => (text) => f(parens(text.slice(0, 2 ** 21)))" } },
    "text-forms",
    /no proof/,
  ],
  [
    "a list function that fails on 0",
    { "spec/list.ts": { scanr: "(f, e, xs) => (e === 0 ? [] : old_scanr(f, e, xs))" } },
    "scan-lemma",
    /an assumption is at fault: list-clauses/,
  ],
  [
    "a stand-in that a real run contradicts",
    { "spec/list.ts": { tails: "(xs) => old_tails(xs).slice(1)" } },
    "scan-lemma",
    /the prover or an assumption is at fault/,
  ],
  [
    "a loop that never ends",
    { "spec/list.ts": { tails: "(xs) => { for (;;); }" } },
    "scan-lemma",
    /does not seem to end/,
  ],
])("%s", async (_, edits, id, why) => {
  const { ok, theorems } = await proveOnly(edited(edits), id);
  expect([ok, theorems.at(-1).problem]).toEqual([false, expect.stringMatching(why)]);
});

test("a subterm that is shared is written once", async () => {
  const lines = Array.from(
    { length: 40 },
    (_, i) => `const a${i + 1} = Math.max(a${i}, a${i} - 1);`,
  );
  const program = edited(step(body(`const a0 = ${reduced}; ${lines.join("")} return a40;`)));
  expect(await proveOnly(program, "size-fusion-condition")).toMatchObject({ ok: true });
});
