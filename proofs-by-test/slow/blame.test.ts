/** Each slip replaces one export whole, so these tests survive any refactoring of the real code. */

import { afterEach, expect, test, vi } from "vitest";
import { cons, one, replaceHead } from "../../derived/stack.ts";
import { Just, Nothing } from "../../spec/maybe.ts";
import { Bin, Nul } from "../../spec/tree.ts";

let mocked = "";
afterEach(() => vi.doUnmock(mocked));

async function verifyWith(path, change) {
  mocked = `../../${path}`;
  vi.resetModules();
  vi.doMock(mocked, async (original) => {
    const sound = await original();
    return { ...sound, ...change(sound) };
  });
  const { laws } = await import("../../laws/pearl.ts");
  const { verify } = await import("../../laws/kit/index.ts");
  const { paperNotation: notation } = await import("../../laws/vocabulary/notation.ts");
  return verify(laws, { depth: 7, runs: 3, maxSize: 60, bail: true, notation });
}

const reduces = (x, ts) => x === "(" && ts.tag === "Cons";
const resets = (x, ts) => x === "(" && ts.tag === "One";
const swapped = (ts) => replaceHead(Bin(ts.tail.head, ts.head), ts.tail);
const withStepM = (stepM) => ({
  stepM,
  parseF: (xs) =>
    xs.reduceRight((m, x) => (m.tag === "Just" ? stepM(x, m.value) : Nothing), Just(one(Nul))),
});

test.each([
  [
    "swapped subtrees in step",
    "fusion-last",
    "derived/step.ts",
    ({ step }) => ({
      step: (x, ts) => (reduces(x, ts) ? swapped(ts) : step(x, ts)),
    }),
  ],
  [
    "no reset on an unmatched (",
    "fusion-last",
    "derived/step.ts",
    ({ step }) => ({
      step: (x, ts) => (resets(x, ts) ? ts : step(x, ts)),
    }),
  ],
  [
    "a step that throws",
    "fusion-last",
    "derived/step.ts",
    ({ step }) => ({
      step: (x, ts) => (resets(x, ts) ? ts.tail.head : step(x, ts)),
    }),
  ],
  [
    "swapped subtrees in stepM",
    "converse-domain",
    "derived/parse-forest.ts",
    ({ stepM }) => withStepM((x, ts) => (reduces(x, ts) ? Just(swapped(ts)) : stepM(x, ts))),
  ],
  [
    "a reset in stepM",
    "converse-domain",
    "derived/parse-forest.ts",
    ({ stepM }) => withStepM((x, ts) => (resets(x, ts) ? Just(one(Nul)) : stepM(x, ts))),
  ],
  [
    "extend keeping the forests it should drop",
    "fusion-filt-just",
    "derived/extend.ts",
    ({ forestsStep }) => ({
      forestsStep: (x, tss) => [...forestsStep(x, tss), ...tss.filter((ts) => resets(x, ts))],
    }),
    'x = "(", tss = [[N]]', // the smallest there is, but longer for naming two variables
  ],
  [
    "a lost 2 + in the sized step",
    "size-annotation",
    "derived/sized.ts",
    ({ sizedStep }) => ({
      sizedStep(x, ts) {
        const next = sizedStep(x, ts);
        return reduces(x, ts)
          ? replaceHead({ ...next.head, size: next.head.size - 2 }, next)
          : next;
      },
    }),
  ],
  [
    "a lost 2 + in the length step",
    "size-fusion",
    "derived/length.ts",
    ({ lengthStep }) => ({
      lengthStep: (x, ts) =>
        reduces(x, ts) ? replaceHead(ts.head + ts.tail.head, ts.tail) : lengthStep(x, ts),
    }),
  ],
  [
    "ties going right",
    "max-by-leftmost",
    "spec/list.ts",
    ({ maxBy }) => ({
      maxBy: (f, xs) => maxBy(f, xs.toReversed()),
    }),
  ],
  [
    "tails without the empty list",
    "scan-lemma",
    "spec/list.ts",
    ({ tails }) => ({
      tails: (xs) => tails(xs).slice(0, -1),
    }),
  ],
  [
    "the two sweeps losing the start",
    "sweeps-equal-sized",
    "derived/sweeps.ts",
    ({ sweeps }) => ({
      sweeps: (xs) => ({ ...sweeps(xs), start: 0 }),
    }),
  ],
  [
    "ties going right in the shipped program",
    "block-boundaries",
    "derived/tuned/segment.ts",
    ({ longestSegment }) => ({
      longestSegment(text) {
        const { start, length } = longestSegment(
          [...text]
            .reverse()
            .map((x) => (x === "(" ? ")" : "("))
            .join(""),
        );
        return { start: length && text.length - start - length, length };
      },
    }),
  ],
])(
  "%s is blamed on %s",
  async (_, id, path, change, smallest = expect.stringMatching(/^.{1,15}$/)) => {
    const report = await verifyWith(path, change);
    expect(report.firstBroken).toBe(id);
    expect(report.laws.at(-1).counterexample.input).toEqual(smallest);
  },
);

test("a refactoring that keeps behaviour stays green", async () => {
  const step = (x, ts) => {
    if (x === ")") return cons(Nul, ts);
    return ts.tail ? { ...ts.tail, head: Bin(ts.head, ts.tail.head) } : one(Nul);
  };
  const lastForest = (xs) => xs.reduceRight((ts, x) => step(x, ts), one(Nul));
  expect(await verifyWith("derived/step.ts", () => ({ step, lastForest }))).toMatchObject({
    ok: true,
  });
});
