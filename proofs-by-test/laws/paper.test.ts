import { describe, expect, test } from "vitest";
import * as derived from "../../derived/index.ts";
import * as shipped from "../../index.ts";
import { verify } from "../../laws/kit/index.ts";
import { laws } from "../../laws/pearl.ts";
import { leftPartiallyBalanced } from "../../laws/vocabulary/balance.ts";
import { inPaperNotation, paperNotation } from "../../laws/vocabulary/notation.ts";
import * as spec from "../../spec/index.ts";

const { Bin, Nul, Just, Nothing } = spec;

describe.each([
  ["the spec", spec.lbs, spec.lbsl],
  ["the plain scan", derived.lbsPlain, derived.lbsl],
  ["the sized scan", derived.lbsSized, derived.lbsl],
  ["the shipped program", shipped.lbs, shipped.lbsl],
])("%s", (_, lbs, lbsl) => {
  test.each([
    ["))(()())())()(", "(()())()"],
    ["(())(()()", "(())"],
    [")(", ""],
    ["", ""],
  ])("%j gives %j", (text, segment) => {
    expect(spec.pr(lbs(text))).toBe(segment);
    expect(lbsl(text)).toBe(segment.length);
  });

  test("refuses other characters", () => {
    expect(() => lbs("()x")).toThrow('"x" at offset 2');
    expect(() => lbsl("( )")).toThrow('" " at offset 1');
  });
});

test("§1: pr and filtJust", () => {
  const t1 = Bin(Nul, Nul);
  const t2 = Bin(Nul, Bin(Nul, Nul));
  expect([t1, t2, Bin(t2, t1)].map(spec.pr)).toEqual(["()", "()()", "(()())()"]);
  expect(spec.filtJust([Just(1), Nothing, Just(2)])).toEqual([1, 2]);
});

test("§3: left-partially balanced strings, and prF", () => {
  const ts = derived.fromList([Bin(Bin(Nul, Nul), Bin(Nul, Nul)), Nul, Bin(Nul, Nul)]);
  expect(derived.prF(ts)).toBe("(())()))()");
  expect(derived.prFInverse("(())()))()")).toEqual(ts);
  expect(leftPartiallyBalanced(spec.parens("(())()))()"))).toBe(true);
  expect(leftPartiallyBalanced(spec.parens("()(()"))).toBe(false);
});

test("Figure 1", () => {
  expect(derived.prefixParses("())()(").map((m) => inPaperNotation(m))).toEqual([
    "J [N]",
    "Nothing",
    "J [B N N]",
    "J [B N N, N]",
    "Nothing",
    "J [B N N, B N N]",
    "Nothing",
  ]);
  expect(inPaperNotation(derived.prefixForests("())()("))).toBe(
    "[[N], [B N N], [B N N, N], [B N N, B N N]]",
  );
  expect(derived.lbp("())()(")).toEqual(Bin(Nul, Nul));
});

test.each([
  ["wish-parse-fusion", 'x = "(", xss = ["("], yss = [")"]'],
  ["parse-is-fold", 'x = "(", xs = "(", ys = ")"'],
  ["unwrap-hint", "[J [N, N]]"],
  ["converse-total-step", 'x = "(", ts = [N]'],
  ["last-head-unrestricted", "[[B N N], [N]]"],
  ["fusion-last-unrestricted", 'x = "(", tss = [[N, N], [N]]'],
])("the smallest witness against %s is %s", (id, input) => {
  const report = verify([laws.find((law) => law.id === id)], { notation: paperNotation });
  expect(report.laws).toMatchObject([{ status: "refuted", counterexample: { input } }]);
});
