/** Each slip replaces one export whole, so these tests survive any refactoring of the real code. */

import { cpSync, mkdtempSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { cons, one, replaceHead } from "../../derived/stack.ts";
import { Just, Nothing } from "../../spec/maybe.ts";
import { Bin, Nul } from "../../spec/tree.ts";
import { run, scratchInProject } from "../../tools/tests/support/cli.ts";

let mocked = "";
afterEach(() => vi.doUnmock(mocked));

async function verifyWith(path, change, options = { depth: 7, runs: 3, maxSize: 60 }) {
  mocked = `../../${path}`;
  vi.resetModules();
  vi.doMock(mocked, async (original) => {
    const sound = await original();
    return { ...sound, ...change(sound) };
  });
  const { laws } = await import("../../laws/pearl.ts");
  const { verify } = await import("../../laws/kit/index.ts");
  const { paperNotation: notation } = await import("../../laws/vocabulary/notation.ts");
  return verify(laws, { ...options, bail: true, notation });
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
    "forest-parsers",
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
    ({ extend }) => ({
      extend: (x, tss) => [...extend(x, tss), ...tss.filter((ts) => resets(x, ts))],
    }),
  ],
  [
    "the same slip in the program's own step",
    "fused-programs",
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

test("a tie that goes right in lbsSized is shown on a string of nine characters", async () => {
  const { maxBy, scanr } = await import("../../spec/list.ts");
  const tiesRight = ({ sizedStep, sizedNul }) => ({
    lbsSized: (xs) =>
      maxBy((ts) => ts.head.size, scanr(sizedStep, one(sizedNul), xs).toReversed()).head.tree,
  });
  const asInWatch = { depth: 8, runs: 10, maxSize: 100 };
  const { laws } = await verifyWith("derived/sized.ts", tiesRight, asInWatch);
  expect(laws.at(-1).counterexample.input).toMatch(/^"[()]{9}"$/);
});

// Work is counted in another process, which no mock reaches. So these slips are made in a copy of
// the build, which lies within the project so that it finds the project's packages.
const copies = scratchInProject();

async function lbsWith(slips, ...args) {
  const root = mkdtempSync(join(copies, "copy-"));
  for (const name of ["dist", "package.json"]) cpSync(name, join(root, name), { recursive: true });
  for (const [path, code] of Object.entries(slips)) {
    const file = join(root, "dist", path);
    renameSync(file, `${file}.sound.js`);
    const sound = `"./${basename(file)}.sound.js"`;
    writeFileSync(file, `export * from ${sound}; import * as sound from ${sound};\n${code}`);
  }
  const { status, stdout } = await run(process.execPath, ["dist/tools/cli/main.js", ...args], {
    cwd: root,
  });
  return { status, stdout: stdout.replace(/\s+/g, " ") };
}

const UNSHIFT = {
  "spec/list.js": `export function scanr(f, e, xs) {
    const ys = [e];
    for (const x of xs.toReversed()) ys.unshift(f(x, ys[0]));
    return ys;
  }`,
};

test.concurrent.for([
  [
    "measuring each tree in lbsSized",
    "derived/sized.js",
    `import { maxBy, scanr } from "../spec/list.js"; import { size } from "./print.js"; import { one } from "./stack.js";
    export const lbsSized = (xs) =>
      maxBy((ts) => size(ts.head.tree), scanr(sound.sizedStep, one(sound.sizedNul), xs)).head.tree;`,
    /work of lbsSized .* in size \(dist\/derived\/print\.js:\d+\)/,
  ],
  [
    "a spread that is quadratic on one shape only",
    "derived/sweeps.js",
    `export function sweeps(xs) {
      let run = [];
      if (!xs.includes("(")) for (const x of xs) run = [...run, x];
      return sound.sweeps(xs);
    }`,
    /work of sweeps .* shape all-closed .* in sweeps \(dist\/derived\/sweeps\.js:2\)/,
  ],
  [
    "copying a typed array once for each chunk",
    "derived/tuned/pack.js",
    `export function pack(text) {
      for (let at = 0; at < text.length; at += sound.CHUNK) new Uint8Array(text.length);
      return sound.pack(text);
    }`,
    /work of lbsTuned .* in pack \(/,
  ],
  [
    "searching a string from each place",
    "derived/tuned/programs.js",
    `export function lbsl(text) {
      [...text].forEach((_, i) => text.indexOf(")", i));
      return sound.lbsl(text);
    }`,
    /work of lbslTuned .* shape all-open .* in a function in lbsl \(\S+programs\.js:3\)/,
  ],
])("%s breaks linear-time", async ([, path, code, blame], { expect }) => {
  const { status, stdout } = await lbsWith({ [path]: code }, "verify", "linear-time", "--quiet");
  expect(stdout).toMatch(blame);
  expect(status).toBe(1);
});

const WATCH = ["verify", "--bail", "--quiet", "--depth", "8", "--runs", "10", "--max-size", "100"];

test.concurrent.for([
  [
    "a slip in toList",
    "derived/stack.js",
    `export function toList(stack) {
      const xs = [stack.head];
      for (let rest = stack; rest.tag === "Cons"; rest = rest.tail) xs.push(rest.head);
      return xs;
    }`,
    /suspects toList \(dist\/derived\/stack\.js:2\)/,
  ],
  [
    "a slip in replaceHead",
    "derived/stack.js",
    "export const replaceHead = (head, xs) => sound.cons(head, xs);",
    /suspects replaceHead \(/,
  ],
  [
    "a slip that makes a value which cannot be printed",
    "derived/stack.js",
    "export const replaceHead = (head, xs) => sound.cons(head, xs.tail);",
    /input \[0\] .* suspects replaceHead \(/,
  ],
  [
    "a copy at each push in the exported pr",
    "derived/print.js",
    `export function pr(tree) {
      const text = sound.pr(tree);
      let waiting = [];
      for (let t = tree; t.tag === "Bin"; t = t.left) waiting = [...waiting, t.right];
      return text;
    }`,
    /Broken: export-costs .* work of prByLoop is O\(n\) .* in pr \(/,
  ],
  [
    "a spread for each character in parens",
    "spec/parens.js",
    `export const parens = (text) => sound.parens(text).reduce((xs, x) => [...xs, x], []);
    export const onText = (f) => (text) => f(parens(text));`,
    /Broken: export-costs .* in parens \(/,
  ],
])("the watch names the function with %s", async ([, path, code, blame], { expect }) => {
  const { status, stdout } = await lbsWith({ [path]: code }, ...WATCH);
  expect(stdout).toMatch(blame);
  expect(status).toBe(1);
});

test("a slowdown is found before any large input is tried, and an unrelated slip is shown too", async () => {
  const slips = { ...UNSHIFT, "spec/limits.js": "export const shallow = (t) => t;" };
  const { stdout } = await lbsWith(slips, "verify", "--quiet", "--depth", "5", "--runs", "3");
  expect(stdout.match(/Broken: \S+/g)).toEqual(["Broken: linear-time", "Broken: spec-limits"]);
  expect(stdout).toMatch(
    /work [\d,]+ at size 64; [\d,]+ at 256; .* in scanr \(dist\/spec\/list\.js:2\)/,
  );
});

test("three passes in the place of one are no failure", async () => {
  const thrice =
    "export const scanr = (f, e, xs) => [1, 2, 3].map(() => sound.scanr(f, e, xs))[0];";
  const { status } = await lbsWith({ "spec/list.js": thrice }, "verify", "linear-time");
  expect(status).toBe(0);
});
