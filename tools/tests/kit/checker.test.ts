/** A checker that accepted everything would pass laws.test.ts. These are what it must reject. */

import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { prefixSuffix } from "../../../laws/2-prefixes/prefix-suffix.ts";
import { lbpFold } from "../../../laws/5-fusion/lbp-fold.ts";
import { unwrapHint } from "../../../laws/false-claims/unwrap-hint.ts";
import { concat, filtJust, inits, map, maxBy, tails } from "../../../laws/general/terms.ts";
import { fuse, invert, mapConcat, mapFusion, maxByConcat } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { printChange } from "../../../laws/kit/terms/change.ts";
import { strings, texts } from "../../../laws/vocabulary/domains.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";
import { lbp, parse, size, specLine } from "../../../laws/vocabulary/terms.ts";

const { calculation, choice, compose, constant, definition, forAll, law, listOf, named } = kit;
const about = { id: "subject", section: "0", why: "" };
const quick = { depth: 5, runs: 3, maxSize: 20, notation: paperNotation };
const run = (subject, options = quick) => kit.verify([subject], options).laws.at(-1);
const oneStep = (from, by, to, over = strings) =>
  run(calculation({ ...about, over, from, steps: [{ by, to }] })).checks[0];
const claiming = (claim, options, domain = texts) =>
  run(law({ ...about, checks: [forAll(domain, { claim: "", ...claim })] }), options);

const digits = choice([0, 1, 2]);
const double = named("double", (n) => 2 * n);
const next = named("next", (n) => n + 1);

describe("a step", () => {
  const [apart, fused] = [compose(map(next), map(double)), map(compose(next, double))];

  test("passes with the right hint, in either direction, and inside an operand", () => {
    const hint = [mapFusion.at(next, double)];
    expect(oneStep(apart, hint, fused, listOf(digits)).status).toBe("holds");
    expect(oneStep(fused, hint, apart, listOf(digits)).status).toBe("holds");
    expect(oneStep(map(apart), hint, map(fused), listOf(listOf(digits))).status).toBe("holds");
  });

  test.each([
    ["the wrong law", [mapConcat.at(next)]],
    ["the wrong instance", [mapFusion.at(double, next)]],
    [
      "a namesake of the right function",
      [
        mapFusion.at(
          named("next", (n) => n + 1),
          double,
        ),
      ],
    ],
    ["no hint", []],
  ])("fails with %s, though its lines are equal", (_, hints) => {
    expect(oneStep(apart, hints, fused, listOf(digits))).toMatchObject({
      status: "broken",
      problem: expect.stringContaining("does not give the next line"),
      counterexample: null,
    });
  });

  test("fails with a hint that has no place in it", () => {
    const hints = [mapFusion.at(next, double), mapConcat.at(next)];
    expect(oneStep(apart, hints, fused, listOf(digits)).problem).toContain(
      "a hint too many: map-concat found no place",
    );
  });

  test("fails when the line changes the result, even if a law seems to allow it", () => {
    const careless = law({
      ...about,
      id: "careless",
      at: () => kit.equation(double, next),
      checks: [forAll(choice([1]), kit.equation(double, next))],
    });
    expect(oneStep(map(double), [careless.at()], map(next), listOf(digits))).toMatchObject({
      status: "broken",
      counterexample: { input: "[0]", left: "[0]", right: "[1]" },
    });
  });

  test("fails on a false definition, though the lines are equal", () => {
    const zero = named("zero", () => 0);
    const hint = definition("double", double, next);
    expect(oneStep(compose(zero, double), [hint], compose(zero, next), digits)).toMatchObject({
      status: "broken",
      problem: expect.stringContaining("false where it is cited"),
    });
  });

  test("fails where the side condition is false of a value that reaches it", () => {
    const parses = compose(
      map(
        compose(
          filtJust,
          map(parse),
          named("only", (xs) => [xs]),
        ),
      ),
      tails,
    );
    const { left, right } = maxByConcat.at(size);
    const step = oneStep(compose(left, parses), [maxByConcat.at(size)], compose(right, parses));
    expect(step).toMatchObject({
      status: "broken",
      problem: expect.stringContaining("side condition fails"),
      counterexample: { input: '"("', reached: "[[], [N]]" },
    });
  });

  test("fails when it cites unwrap-hint where the paper does", () => {
    const { from, to } = lbpFold.steps[2];
    expect(oneStep(from, [unwrapHint.at()], to)).toMatchObject({
      status: "broken",
      problem: "it cites unwrap-hint, which does not hold",
      counterexample: null, // the step itself is sound
    });
    const { left, right } = unwrapHint.at();
    expect(oneStep(from, [definition("unwrap", left, right)], to).counterexample.input).toBe('")"');
  });

  test("fails on a gap between two calculations", () => {
    const goal = compose(maxBy(size), map(lbpFold.at().right), tails);
    // One ends with the name lbp, and the other starts from its body: a definition is missing.
    expect(kit.print(prefixSuffix.at().right)).toContain(kit.print(lbp));
    expect(oneStep(specLine, [prefixSuffix.at(), lbpFold.at()], goal)).toMatchObject({
      status: "broken",
      problem: expect.stringContaining("does not give the next line"),
    });
  });

  test("knows which part of its line changed", () => {
    const { from, to } = lbpFold.steps[0];
    expect(printChange(to.syntax, from.syntax)).toEqual([
      "maxBy size · filtJust · map (",
      "unwrapM <=< parseF",
      ") · inits",
    ]);
    expect(
      printChange(compose(concat, map(inits), tails).syntax, compose(concat, tails).syntax)[1],
    ).toBe("map inits");
  });
});

describe("a law", () => {
  const same = { left: (x) => x, right: (x) => x };

  test("fails if no case meets its premise, or one of its cases", () => {
    const never = { text: "never", holds: () => false };
    for (const claim of [{ given: never }, { cases: [never] }]) {
      expect(claiming({ ...same, ...claim }).checks).toMatchObject([
        { status: "broken", problem: "no case met the condition: never" },
      ]);
    }
  });

  test("fails if no case ran", () => {
    expect(
      claiming(same, { depth: 0, runs: 0 }, kit.nonEmpty(listOf(digits))).checks,
    ).toMatchObject([{ status: "broken", problem: "no case ran" }]);
  });

  test("reports what ran, and claims no size for random cases that miss the premise", () => {
    const given = { text: "short", holds: (text) => text.length <= 4 };
    expect(claiming({ ...same, given }).checks[0]).toMatchObject({
      exhaustive: { cases: 63, size: 5 },
      random: { cases: 3, size: 4 },
      met: { short: 32 },
    });
  });

  test.each([1, 2, 3, 4, 5])("meets a rare premise on a large case, with seed %i", (seed) => {
    const given = { text: "rare", holds: (text) => text.startsWith("((") };
    const left = (text) => (text.length >= 90 ? "" : text);
    expect(
      claiming({ ...same, given, left }, { depth: 2, runs: 1, maxSize: 100, seed }).checks[0],
    ).toMatchObject({
      status: "broken",
      counterexample: { input: expect.stringMatching(/^"\(\(.{88}/) },
    });
  });

  test("has an exception for a counterexample", () => {
    const left = (text) => (text === ")(" ? null.oops : text);
    expect(claiming({ ...same, left }).checks[0]).toMatchObject({
      problem: expect.stringContaining("TypeError"),
      counterexample: { input: '")("' },
    });
  });

  test("is broken, not crashed, by a domain that throws", () => {
    const domain = { ...digits, arbitrary: () => fc.nat().map(() => null.oops) };
    expect(claiming(same, quick, domain).checks[0].problem).toContain("making its inputs threw");
  });

  test("shrinks a large counterexample to the smallest, and repeats from its seed", () => {
    const claim = { left: (text) => text.includes("(".repeat(20)), right: () => false };
    const report = claiming(claim, { depth: 4, seed: 7 });
    expect(report.counterexample.input).toBe(`"${"(".repeat(20)}"`);
    expect(claiming(claim, { depth: 4, seed: 7 })).toEqual(report);
  });

  test("that is marked false fails if it is true, or only throws", () => {
    for (const left of [(x) => x, () => null.oops]) {
      const checks = [forAll(digits, { claim: "", ...same, left })];
      expect(run(kit.falseClaim({ ...about, checks, repair: {} })).status).toBe("broken");
    }
  });

  test("is broken by any one of its checks", () => {
    const checks = [same, { ...same, left: () => 0 }].map((claim) =>
      forAll(digits, { claim: "", ...claim }),
    );
    expect(run(law({ ...about, checks }))).toMatchObject({
      status: "broken",
      counterexample: { input: "1" },
    });
  });

  test("is blamed before those that rest on it", () => {
    const checks = [
      kit.fact(
        "1 = 2",
        () => 1,
        () => 2,
      ),
    ];
    const base = law({ ...about, id: "base", checks });
    const top = law({ ...about, id: "top", checks, uses: [base] });
    expect(kit.verify([top, base])).toMatchObject({ ok: false, firstBroken: "base" });
    expect(kit.verify([top, base], { bail: true }).laws).toMatchObject([{ id: "base" }]);
  });
});

describe("a theorem asks for its obligations", () => {
  const statuses = ({ checks }) =>
    run(law({ ...about, checks })).checks.map(({ status }) => status);
  const plus = named("(+)", (x, y) => x + y);
  const sum = {
    h: double,
    from: [plus, constant("0", 0)],
    inputs: listOf(digits),
    x: digits,
    y: digits,
  };
  const twice = named("g", (x, y) => 2 * x + y);

  test("fuse: conclusion, base, condition, invariant", () => {
    const [ok, no] = ["holds", "broken"];
    expect(statuses(fuse({ ...sum, to: [twice, constant("0", 0)] }))).toEqual([ok, ok, ok]);
    expect(statuses(fuse({ ...sum, to: [twice, constant("1", 1)] }))).toEqual([no, no, ok]);
    expect(statuses(fuse({ ...sum, to: [plus, constant("0", 0)] }))).toEqual([no, ok, no]);
    const invariant = { text: "y is even", holds: (y) => y % 2 === 0 };
    expect(statuses(fuse({ ...sum, to: [twice, constant("0", 0)], invariant }))).toEqual([
      ok,
      ok,
      ok,
      ok,
      no,
    ]);
  });

  test("invert: conclusion, base, step", () => {
    const f = named("reverse", (t) => t.toReversed());
    const step = named("cons", (x, t) => [x, ...t]);
    const instance = { f, base: constant("[]", []), step, x: digits, t: listOf(digits) };
    expect(statuses(invert(instance))).toEqual(["broken", "holds", "broken"]);
  });
});

test("equal tells values apart", () => {
  const pairs = [
    [[1], [1, 2]],
    [{ a: undefined }, { b: undefined }],
    [{ a: [1] }, { a: [2] }],
    [{ a: 1 }, { a: 1, b: 2 }],
    [null, {}],
    [[], {}],
    [1, "1"],
    [new Set([1]), new Set([2])],
  ];
  expect(pairs.filter(([a, b]) => kit.equal(a, b) || kit.equal(b, a))).toEqual([]);
  expect(kit.equal({ a: [1, { b: Number.NaN }] }, { a: [1, { b: Number.NaN }] })).toBe(true);
});

describe("a bad step explains itself", () => {
  const [apart, fused] = [compose(map(next), map(double)), map(compose(next, double))];
  const why = (from, hints, to) => oneStep(from, hints, to, listOf(digits));

  test("swapped arguments: the hint that found no place, with its instance", () => {
    expect(why(apart, [mapFusion.at(double, next)], fused)).toMatchObject({
      problem: expect.stringContaining("map-fusion found no place"),
      clues: { hint: "map double · map next = map (double · next)", line: "map next · map double" },
    });
  });

  test("an omitted hint: the line that the others give, with the difference marked", () => {
    const [from, to] = [compose(map(next), apart), map(compose(next, next, double))];
    expect(why(from, [mapFusion.at(next, double)], to).clues).toEqual({
      gives: "⟦map next · map (next · double)⟧",
      expected: "⟦map (next · next · double)⟧",
    });
  });

  test("a function named twice", () => {
    const twin = named("next", (n) => n + 1);
    const said = expect.stringContaining("both called next");
    expect(why(apart, [mapFusion.at(twin, double)], fused).problem).toEqual(said);
    expect(why(apart, [mapFusion.at(next, double)], map(compose(twin, double))).problem).toEqual(
      said,
    );
  });

  test.each([
    [() => why(apart, [next], fused), "step 1 of subject cites something that is neither a law"],
    [() => mapFusion.at(), "takes 2 terms"],
    [() => compose(next, (n) => n), "argument 2 of compose is not a term"],
    [() => law({ ...about, checks: [kit.fact("", Number, Number)] }).at(), "cannot be cited"],
  ])("a slip in the writing %#", (write, message) => {
    expect(write).toThrow(message);
  });

  test.each([
    [[new Set([1])], [new Set([1])], "at [0], each side has an instance of Set"],
    [{ n: 1n }, { n: 1 }, "at .n, the left side has the bigint 1 and the right side the number 1"],
    [[...Array(300).fill(0), 1], Array(301).fill(0), "at [300]"],
  ])("values that print alike %#", (a, b, how) => {
    const { counterexample } = claiming({ left: () => a, right: () => b }, quick, digits);
    expect(counterexample.differ).toContain(how);
  });
});

describe("the kit", () => {
  test("cites a law by the equation that it checks, and takes id for a unit", () => {
    const copy = named("copy", (xs) => [...xs]);
    const same = law({
      ...about,
      id: "same",
      checks: [forAll(listOf(digits), kit.equation(copy, kit.id))],
    });
    for (const to of [compose(map(next), copy), compose(copy, map(next))])
      expect(oneStep(map(next), [same.at()], to, listOf(digits)).status).toBe("holds");
  });

  test("rewrites inside a combinator, and brackets an operand with a space in it", () => {
    const twice = kit.combinator("twice", (f) => (x) => f(f(x)));
    const [apart, fused] = [compose(map(next), map(double)), map(compose(next, double))];
    expect(
      oneStep(twice(apart), [mapFusion.at(next, double)], twice(fused), listOf(digits)).status,
    ).toBe("holds");
    const names = ["add 1", "(+ 1)", "[1, 2]", "(f) (g)"];
    expect(names.map((name) => kit.print(twice(named(name, next))))).toEqual([
      "twice (add 1)",
      "twice (+ 1)",
      "twice [1, 2]",
      "twice ((f) (g))",
    ]);
  });

  test("stops at the last size within its budget, unless a depth is given", () => {
    const same = { left: (x) => x, right: (x) => x };
    const lists = listOf(choice([0, 1, 2, 4]));
    expect(claiming(same, {}, lists).exhaustive).toEqual({ cases: 87_381, size: 8 });
    expect(claiming(same, { depth: 9 }, lists).exhaustive).toEqual({ cases: 349_525, size: 9 });
  });

  test("pays no heed to a host's settings for fast-check, and leaves them be", () => {
    const claim = { left: (text) => text.includes("(".repeat(20)), right: () => false };
    const alone = claiming(claim, { depth: 4 });
    const settings = {
      skipAllAfterTimeLimit: 0,
      endOnFailure: true,
      examples: [["x"]],
      beforeEach: () => null.oops,
    };
    fc.configureGlobal(settings);
    onTestFinished(fc.resetConfigureGlobal);
    expect(claiming(claim, { depth: 4 })).toEqual(alone);
    expect(fc.readConfigureGlobal()).toBe(settings);
  });

  test("blames the step where an inner line goes wrong, though that line is run only once", () => {
    const slip = named("slip", (n) => (n === 2 ? 0 : 2 * n));
    const careless = (id, a, b) =>
      law({ ...about, id, checks: [forAll(choice([1]), kit.equation(a, b))] }).at();
    const twice = named("twice", (n) => n + n);
    const steps = [
      { by: [careless("a", double, twice)], to: map(twice) },
      { by: [careless("b", twice, slip)], to: map(slip) },
    ];
    expect(
      run(calculation({ ...about, over: listOf(digits), from: map(double), steps })).checks,
    ).toMatchObject([
      { status: "holds" },
      { counterexample: { input: "[2]", left: "[4]", right: "[0]" } },
    ]);
  });

  test("excuses an overflow only on a small stack, and counts it", () => {
    const endless = (n) => 1 + endless(n);
    const claim = { left: (n) => (n === 2 ? endless(n) : n), right: (n) => n };
    expect(claiming(claim, { runs: 0 }, digits).status).toBe("broken");
    expect(claiming(claim, { runs: 0, smallStack: true }, digits).checks).toMatchObject([
      { status: "holds", exhaustive: { cases: 2 }, tooDeep: 1 },
    ]);
  });
});
