import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as derived from "../../derived/index.ts";
import { lbsl, pr } from "../../index.ts";
import { equal } from "../../laws/kit/index.ts";
import { arbitraries, assertHolds, lawsAbout } from "../../tools/test/index.ts";

const QUICK = { depth: 6, runs: 3, maxSize: 30 };

/** It is right but for one result, which it swaps for another of the same type. */
function slightlyWrong(f) {
  const results = [];
  return (...args) => {
    const result = f(...args);
    if (results.length < 2 && !results.some((other) => equal(other, result))) results.push(result);
    return results.length === 2 && equal(result, results[1]) ? results[0] : result;
  };
}

describe.each(Object.entries(derived))("a user's %s", (name, f) => {
  test("is run, and passes if it is right", () => {
    let calls = 0;
    const counted = (...args) => {
      calls++;
      return f(...args);
    };
    assertHolds(lawsAbout({ [name]: counted }), QUICK);
    expect(calls).toBeGreaterThan(0);
  });

  test("fails if it is wrong", () => {
    expect(() => assertHolds(lawsAbout({ [name]: slightlyWrong(f) }), QUICK)).toThrow(/^Broken: /);
  });
});

function neverResets(x, ts) {
  return x === "(" && ts.tag === "One" ? ts : derived.step(x, ts);
}

test("a failure names the paper's step, and the user's function", () => {
  const own = { step: neverResets, extend: (x, tss) => derived.extend(x, tss) };
  expect(() => assertHolds(lawsAbout(own), QUICK)).toThrow(
    /^Broken: fusion-last \(§5\)\n.*input +"\(\(\)"\n +left +\[N\]\n +right +\[B N N\]\n +law +lbs-pearl\/laws\/5-fusion\/fusion-last.ts\n +suspects +neverResets \(proofs-by-test\/laws\/own-code.test.ts:36\)/s,
  );
});

test("two functions that are wrong in ways that cancel still fail", () => {
  const toList = (ts) => derived.toList(ts).toReversed();
  const fromList = (xs) => derived.fromList(xs.toReversed());
  expect(() => assertHolds(lawsAbout({ toList, fromList }), QUICK)).toThrow("forest-clauses");
});

test.each([
  [{ stepm: derived.stepM }, /"stepm"\. Did you mean stepM\?/],
  [{ step: undefined }, /step .* is not a function/],
  [{}, /takes functions by name/],
  [derived.step, /takes functions by name/],
])("a mistake in the call is named (%#)", (given, message) => {
  expect(() => lawsAbout(given)).toThrow(message);
});

test.each([
  ["strings", (text) => text],
  ["balanced", (text) => (lbsl(text) === text.length ? text : "not balanced")],
  ["trees", pr],
  ["forests", derived.prF],
])("the arbitrary %s are small and large, deep and flat", (name, textOf) => {
  const texts = fc.sample(arbitraries[name], { seed: 1, numRuns: 400 }).map(textOf);
  expect(texts.filter((text) => !/^[()]{0,160}$/.test(text))).toEqual([]);
  expect(texts).toContain("");
  for (const run of ["(".repeat(30), "()".repeat(30)])
    expect(texts.some((text) => text.includes(run))).toBe(true);
});

test("a balanced string stays balanced as it shrinks", () => {
  const isShallow = fc.property(arbitraries.balanced, (text) => !text.includes("(("));
  expect(fc.check(isShallow, { seed: 1 }).counterexample).toEqual(["(())"]);
});
