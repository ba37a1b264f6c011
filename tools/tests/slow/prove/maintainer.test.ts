import { describe, expect, test } from "vitest";
import { pearlIn } from "../../../prove/subject.ts";
import { edited, proveAll, reportOn } from "../../support/prover.ts";

const join = "replaceHead(Bin(ts.head, ts.tail.head), ts.tail)";
const step = (reduced, reset = "one(Nul)") => ({
  "derived/step.ts": {
    step: `(x, ts) => x === ")" ? cons(Nul, ts) : ts.tag === "One" ? ${reset} : ${reduced}`,
  },
});
const sized = (size) => ({
  "derived/sized.ts": {
    sizedStep: `function sizedStep(x, ts) {
      if (x === ")") return cons(sizedNul, ts);
      if (ts.tag === "One") return one(sizedNul);
      const [m, n] = [ts.head.size, ts.tail.head.size];
      return replaceHead({ tree: Bin(ts.head.tree, ts.tail.head.tree), size: ${size} }, ts.tail);
    }`,
  },
});
const length = (size) => ({
  "derived/length.ts": {
    lengthStep: `(x, ts) => x === ")" ? cons(0, ts) : ts.tag === "One" ? one(0) : replaceHead(${size}, ts.tail)`,
  },
});
/** A tree of 14 characters that the small cases never reach. */
const isRare = (t) =>
  `${t}.tag === "Bin" && equalTrees(${t}, ${"Bin(Nul, ".repeat(3)}Bin(Bin(Bin(Bin(Nul, Nul), Nul), Nul), Nul)))))`;
const equalTrees = `function equalTrees(t, u) {
  return t.tag === "Nul" ? u.tag === "Nul" : u.tag === "Bin" && equalTrees(t.left, u.left) && equalTrees(t.right, u.right);
}`;
const withHelper = (edits) =>
  Object.fromEntries(Object.entries(edits).map(([path, code]) => [path, { ...code, equalTrees }]));

describe("a slip leaves the first theorem about it unproved", () => {
  test.each([
    ["no reset in step", step(join, "ts"), "fusion-last-condition"],
    [
      "a reset in stepM",
      {
        "derived/parse-forest.ts": {
          stepM: '(x, ts) => x === "(" && ts.tag === "One" ? Just(ts) : old_stepM(x, ts)',
        },
      },
      "inverse-defined",
    ],
    [
      "extend keeping too much",
      { "derived/extend.ts": { extend: '(x, tss) => x === "(" ? tss : old_extend(x, tss)' } },
      "extend-filt-just",
    ],
    [
      "unwrap taking the head",
      { "derived/unwrap.ts": { unwrap: "(ts) => ts.head" } },
      "largest-behind",
    ],
    ["a lost 2 +", sized("m + n"), "size-annotation-condition"],
    [
      "a tail that may not be there",
      {
        "derived/step.ts": {
          step: "(x, ts) => { const unused = ts.tail.head; return old_step(x, ts); }",
        },
      },
      "fusion-last-condition",
    ],
    [
      "a maximum that may meet an empty list",
      {
        "derived/length.ts": {
          lbsl: "(xs) => scanr(lengthStep, one(0), xs).slice(1).map((ts) => ts.head).reduce((m, n) => Math.max(m, n)) * 0 + old_lbsl(xs)",
        },
      },
      "lbsl-maximum",
    ],
  ])("%s, with a counterexample", async (_, edits, id) => {
    const { firstUnproved, theorems } = await proveAll(edited(edits));
    expect([firstUnproved, theorems.at(-1)]).toMatchObject([
      id,
      {
        status: "unproved",
        file: expect.stringMatching(/^laws\/\d/),
        code: expect.arrayContaining(Object.keys(edits)),
        counterexample: { input: expect.any(String) },
      },
    ]);
  });

  test.each([
    ["a size kept in 24 bits", sized("(2 + m + n) % 2 ** 24"), "size-annotation-condition"],
    [
      "a length that saturates",
      length("Math.min(2 + ts.head + ts.tail.head, 2 ** 31)"),
      "size-fusion-condition",
    ],
    [
      "a step that fails on one tree",
      withHelper(step(`${isRare("ts.head")} ? one(Nul) : ${join}`)),
      "fusion-last-condition",
    ],
  ])("%s, which tests miss", async (_, edits, id) => {
    const { firstUnproved, theorems } = await proveAll(edited(edits));
    expect([firstUnproved, theorems.at(-1)]).toMatchObject([
      id,
      { status: "unproved", counterexample: null },
    ]);
  });
});

test.each([
  ["a loop", "(ts) => { for (;;) return old_unwrap(ts); }", "for (;;)"],
  ["an assignment", "(ts) => { let t = Nul; t = old_unwrap(ts); return t; }", "let t"],
  [
    "an effect, even after the return",
    "(ts) => { return old_unwrap(ts); console.log(ts); }",
    "console.log",
  ],
  ["a bit mask", "(ts) => ((1 & 3) > 0 ? old_unwrap(ts) : Nul)", "1 & 3"],
  ["a fraction", "(ts) => (0.5 > 0 ? old_unwrap(ts) : Nul)", "integer"],
  ["chance", "(ts) => (Math.random() < 2 ? old_unwrap(ts) : Nul)", "Math.random"],
  ["identity of objects", "(ts) => (ts.head === Nul ? Nul : old_unwrap(ts))", "identity"],
  ["a variable", "(ts) => (calls < 9 ? old_unwrap(ts) : Nul); let calls = 0", "not a constant"],
  ["recursion on the same value", "(ts) => (isOne(ts) ? ts.head : unwrap(ts))", "only on a part"],
  ["recursion without a test", "(ts) => unwrap(ts.tail)", "only on a part"],
  [
    "mutual recursion",
    "(ts) => (isOne(ts) ? ts.head : other(ts)); const other = (ts) => (isOne(ts) ? Nul : unwrap(ts))",
    "through another function",
  ],
])("%s is refused, with its line", async (_, unwrap, why) => {
  const subject = pearlIn(edited({ "derived/unwrap.ts": { unwrap } }));
  const theorem = subject.theorems.find(({ id }) => id === "unwrap-under-max");
  const { theorems } = await reportOn(subject, [{ ...theorem, using: [] }]);
  expect(theorems).toMatchObject([{ status: "refused", problem: expect.stringContaining(why) }]);
  expect(theorems[0].problem).toMatch(/^derived\/unwrap.ts:\d+: /);
});
