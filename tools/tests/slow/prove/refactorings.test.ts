/** Honest refactorings. Each must still prove, with no change to any lemma. */

import { describe, expect, test } from "vitest";
import { edited, proveAll, proveOnly } from "../../support/prover.ts";

const join = "replaceHead(Bin(ts.head, ts.tail.head), ts.tail)";
const withP = 'import { P } from "ts-pattern"';
const heads = "scanr(lengthStep, one(0), xs).map((ts) => ts.head)";
const lbsl = (code) => [{ "derived/length.ts": { lbsl: `(xs) => ${code}` } }, "size-fusion"];
const lengthStep = (code) => [{ "derived/length.ts": { lengthStep: code } }, "size-fusion"];
const step = (code) => [{ "derived/step.ts": { step: code } }, "fusion-last"];
const extend = (code) => [{ "derived/extend.ts": { extend: code } }, "last-head"];

test.each([
  [
    "+ on strings",
    {
      "spec/tree.ts": {
        pr: '(t) => t.tag === "Nul" ? "" : "(" + pr(t.left) + ")" + pr(t.right)',
        size: "(t) => pr(t).length",
      },
    },
    "parse-via-forest",
  ],
  [
    "a size by recursion",
    { "spec/tree.ts": { size: '(t) => t.tag === "Nul" ? 0 : 2 + size(t.left) + size(t.right)' } },
    "size-annotation",
  ],
  [
    "=== on numbers",
    ...lengthStep(
      '(x, ts) => x === ")" ? cons(0, ts) : ts.tag === "One" ? one(0) : replaceHead(ts.head === ts.tail.head ? 2 + 2 * ts.head : 2 + ts.head + ts.tail.head, ts.tail)',
    ),
  ],
  [
    "break in a switch",
    ...step(
      `function step(x, ts) { switch (x) { case ")": return cons(Nul, ts); case "(": if (isOne(ts)) break; return ${join}; } return one(Nul); }`,
    ),
  ],
  [
    "P.select",
    ...step(
      `(x, ts) => match([x, ts]).with([")", P.select()], (us) => cons(Nul, us)).with(["(", { tag: "Cons", head: P.select("t"), tail: P.select("us") }], ({ t, us }) => replaceHead(Bin(t, us.head), us)).otherwise(() => one(Nul)); ${withP}`,
    ),
  ],
  [
    "a rest, and a test for undefined",
    ...extend(
      `function extend(x, tss) { const [ts, ...rest] = tss; if (ts === undefined) return []; if (x === ")") return [cons(Nul, ts), ...extend(x, rest)]; return isCons(ts) ? [${join}, ...extend(x, rest)] : extend(x, rest); }`,
    ),
  ],
  [
    ".at(-1)",
    {
      "spec/list.ts": {
        last: '(xs) => { if (xs.length === 0) throw new RangeError("the list is empty"); return xs.at(-1); }',
      },
    },
    "fusion-last",
  ],
  [
    "the last index",
    { "spec/list.ts": { last: "(xs) => present(xs, xs[xs.length - 1])" } },
    "fusion-last",
  ],
  ["Math.max(...ns)", ...lbsl(`Math.max(...${heads})`)],
  ["Math.max(0, ...ns)", ...lbsl(`Math.max(0, ...${heads})`)],
  ["a maximum by >", ...lbsl(`${heads}.reduce((m, n) => (m > n ? m : n))`)],
  ["a maximum by >=", ...lbsl(`${heads}.reduce((best, n) => (n >= best ? n : best))`)],
  ["a maximum from 0", ...lbsl(`${heads}.reduce((m, n) => Math.max(m, n), 0)`)],
  ["a maximum from the right", ...lbsl(`${heads}.reduceRight((m, n) => Math.max(n, m), 0)`)],
  [
    "a maximum by maxBy",
    ...lbsl(`maxBy((n) => n, ${heads}); import { maxBy } from "../spec/list.ts"`),
  ],
  [
    "tuples",
    ...step(
      'function step(x, ts) { const split = (us): [boolean, Forest] => isCons(us) ? [true, us.tail] : [false, us]; const [isLong, rest] = split(ts); return x === ")" ? cons(Nul, ts) : isLong ? replaceHead(Bin(ts.head, rest.head), rest) : one(Nul); }',
    ),
  ],
  [
    "a type that shares a field's name",
    ...lengthStep(
      '(x, ts) => { const move = decide(x, ts); return move.tag === "Shift" ? cons(move.size, ts) : move.tag === "Reset" ? one(0) : replaceHead(move.head, move.tail); }; type Move = { tag: "Shift"; size: number } | { tag: "Reset" } | { tag: "Reduce"; head: number; tail: Stack<number> }; const decide = (x, ts): Move => x === ")" ? { tag: "Shift", size: 0 } : ts.tag === "One" ? { tag: "Reset" } : { tag: "Reduce", head: 2 + ts.head + ts.tail.head, tail: ts.tail }',
    ),
  ],
  [
    "an optional chain",
    ...lengthStep(
      'function lengthStep(x, ts) { if (x === ")") return cons(0, ts); const n = ts.tail?.head; return n === undefined ? one(0) : replaceHead(2 + ts.head + n, ts.tail); }',
    ),
  ],
  [
    "a table of steps",
    ...step(
      `(x, ts) => STEPS[x](ts); const STEPS = { ")": (ts) => cons(Nul, ts), "(": (ts) => isOne(ts) ? one(Nul) : ${join} }`,
    ),
  ],
  [
    "a test by in",
    ...step(`(x, ts) => x === ")" ? cons(Nul, ts) : "tail" in ts ? ${join} : one(Nul)`),
  ],
  [
    "foldr by recursion",
    {
      "spec/list.ts": {
        foldr: "(f, e, xs) => xs.length === 0 ? e : f(head(xs), foldr(f, e, xs.slice(1)))",
      },
    },
    "fusion-last",
  ],
  [
    "filtJust by flatMap",
    {
      "spec/maybe.ts": {
        filtJust: '(ms) => ms.flatMap((m) => (m.tag === "Just" ? [m.value] : []))',
      },
    },
    "unwrap-under-max",
  ],
])("%s", async (_, edits, id) => {
  const { theorems } = await proveOnly(edited(edits), id);
  expect(theorems.filter(({ status }) => status !== "proved")).toEqual([]);
});

test.each([
  [
    "conditionals for patterns, and sums regrouped",
    {
      "derived/step.ts": {
        step: `(x, ts) => x === ")" ? cons(Nul, ts) : ts.tag === "One" ? one(Nul) : ${join}`,
      },
      "derived/sized.ts": {
        sizedStep: `(x, ts) => x === ")" ? cons(sizedNul, ts) : ts.tag === "One" ? one(sizedNul)
 : replaceHead({ tree: Bin(ts.head.tree, ts.tail.head.tree), size: (ts.tail.head.size + 1) + (1 + ts.head.size) }, ts.tail)`,
      },
      "derived/length.ts": {
        lengthStep:
          '(x, ts) => x === ")" ? cons(0, ts) : ts.tag === "One" ? one(0) : replaceHead(2 * (1 + ts.head) + ts.tail.head - ts.head, ts.tail)',
      },
      "derived/unwrap.ts": { unwrap: '(ts) => (ts.tag !== "Cons" ? ts.head : Nul)' },
      "derived/parse-forest.ts": {
        stepM: `(x, ts) => x !== "(" ? Just(cons(Nul, ts)) : isOne(ts) ? Nothing : Just(${join})`,
      },
      "derived/extend.ts": {
        extend: `(x, tss) => tss.flatMap((ts) => x === ")" ? [cons(Nul, ts)] : isCons(ts) ? [${join}] : [])`,
      },
    },
  ],
  [
    "helpers pulled out, a switch, and other patterns",
    {
      "derived/step.ts": {
        reduce:
          '({ head: t, tail }) => tail.tag === "One" ? one(Bin(t, tail.head)) : { ...tail, head: Bin(t, tail.head) }',
        step: `(x, ts) => match([x, ts]).with([")", {}], () => cons(Nul, ts))
          .with(["(", { tag: "Cons" }], ([, both]) => reduce(both)).otherwise(() => one(Nul))`,
      },
      "derived/parse-forest.ts": {
        stepM: `function stepM(x, ts) { switch (x) { case ")": return Just(cons(Nul, ts));
          default: { if (!isCons(ts)) { return Nothing; } const { head: t, tail: us } = ts; return Just(replaceHead(Bin(t, us.head), us)); } } }`,
      },
      "derived/extend.ts": {
        reduce: `(ts) => ${join}`,
        extend: `function extend(x, tss) { if (x === ")") return tss.map((ts) => cons(Nul, ts));
          const long = tss.filter((ts) => ts.tag === "Cons"); return long.map(reduce); }`,
      },
    },
  ],
])("many at once: %s", async (_, edits) => {
  expect(await proveAll(edited(edits))).toMatchObject({ ok: true, firstUnproved: null });
});

describe("functions that share a helper", () => {
  const cases = (nul, bin) =>
    `x === ")" ? cons(${nul}, ts) : ts.tag === "One" ? one(${nul}) : replaceHead(${bin}(ts.head, ts.tail.head), ts.tail)`;
  const sizedBin = (size) => `(t, u) => ({ tree: Bin(t.tree, u.tree), size: ${size} })`;
  const HONEST = { sized: "2 + t.size + u.size", length: "2 + m + n" };
  const imported = 'import { helper } from "./stack.ts"';

  /** The three steps of §5 and §6. `instance` gives the code of one, from its two operations. */
  const steps = (helper, instance, { sized, length } = HONEST) => ({
    "derived/stack.ts": { helper },
    "derived/step.ts": { step: `${instance("Nul", "Bin")}; ${imported}` },
    "derived/sized.ts": { sizedStep: `${instance("sizedNul", sizedBin(sized))}; ${imported}` },
    "derived/length.ts": { lengthStep: `${instance("0", `(m, n) => ${length}`)}; ${imported}` },
  });
  const stepWith = `(nul, bin) => (x, ts) => ${cases("nul", "bin")}`;
  const byArguments = (nul, bin) => `helper(${nul}, ${bin})`;

  /** The program lbsl makes a step of its own from the helper, and does not use lengthStep. */
  const ownStep = (length) => {
    const edits = steps(stepWith, byArguments);
    edits["derived/length.ts"].lbsl =
      `(xs) => heads(0, (m, n) => ${length}, xs).reduce((m, n) => Math.max(m, n));
      const heads = (nul, bin, xs) => scanr(helper(nul, bin), one(nul), xs).map((ts) => ts.head)`;
    return edits;
  };

  const stepM = (code) => ({
    "derived/parse-forest.ts": {
      stepM: `${code}; function helper(ok, stuck, x, ts) {
        return x === ")" ? ok(cons(Nul, ts)) : isOne(ts) ? stuck : ok(${join}); }`,
    },
  });

  test.each([
    ["a closure", steps(stepWith, byArguments), "annotate-scan"],
    [
      "a record of operations, and a record that holds the step",
      steps(
        `(ops) => ({ step: (x, ts) => ${cases("ops.nul", "ops.bin")} })`,
        (nul, bin) => `helper({ nul: ${nul}, bin: ${bin} }).step`,
      ),
      "annotate-scan",
    ],
    ["extra parameters", stepM("(x, ts) => helper(Just, Nothing, x, ts)"), "parsef-sound"],
    ["a scan that makes its own step", ownStep(HONEST.length), "lbsl-maximum"],
  ])("are proved: %s", async (_, edits, id) => {
    const { theorems } = await proveOnly(edited(edits), id);
    expect(theorems.filter(({ status }) => status !== "proved")).toEqual([]);
  });

  // No test reaches these slips, so only the prover stands in their way.
  const capped = (size) => `Math.min(${size}, 2 ** 40)`;

  test.each([
    [
      "the instance with sizes",
      steps(stepWith, byArguments, { ...HONEST, sized: capped(HONEST.sized) }),
      "size-annotation-condition",
    ],
    [
      "the instance with lengths",
      steps(stepWith, byArguments, { ...HONEST, length: capped(HONEST.length) }),
      "size-fusion-condition",
    ],
    [
      "the helper",
      steps(
        `(nul, bin) => (x, ts) => ts.head === 2 ** 40 ? ts : ${cases("nul", "bin")}`,
        byArguments,
      ),
      "size-fusion-condition",
    ],
    ["the step that a scan makes", ownStep(capped(HONEST.length)), "lbsl-maximum"],
  ])("are not proved with a slip in %s", async (_, edits, id) => {
    const { theorems } = await proveOnly(edited(edits), id);
    expect(theorems.at(-1)).toMatchObject({
      id,
      status: "unproved",
      problem: expect.stringMatching(/^Z3 found no proof/),
    });
  });
});

test("where Z3 gives up on code that is right, it says so, and names the lemma", async () => {
  const [edits, id] = lbsl(
    "scanr(lengthStep, one(0), xs).reduce((m, ts) => Math.max(m, ts.head), 0)",
  );
  const { theorems } = await proveOnly(edited(edits), id);
  expect(theorems.at(-1).problem).toMatch(/of the case xs = x′ : xs′.*The code may be right/);
  expect(theorems.at(-1).obligation).toMatch(/^foldl … \(max 0 \(head \(step x′ .* \(lbsl xs′\)$/);
});
