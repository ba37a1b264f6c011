/** Habits of JavaScript that must not decide a law: changing an argument, huge numbers, cycles, promises. */

import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { append, foldr, map, pair } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";

const { equation, forAll, integers, lambda, listOf, named, naturals, variable } = kit;
const lists = listOf(integers);
const { n, xs, xss } = kit.variables({ n: integers, xs: lists, xss: listOf(lists) });
const about = { id: "subject", section: "", why: "" };
const reportOf = (check, options = { depth: 6 }) =>
  kit.verify([kit.law({ ...about, checks: [check] })], options).laws[0].checks[0];
const onEquation = (...sides) => reportOf(forAll(equation(...sides)));

const roses = kit.datatype((self) => ({ Rose: [variable("kids", listOf(self))] }));
const trees = kit.datatype((self) => ({
  Tip: [],
  Fork: [variable("l", self), n, variable("r", self)],
}));
const t = variable("t", trees);

describe("a function that changes its argument", () => {
  const sort = named("sort", (ns) => ns.sort((a, b) => a - b));
  const sorted = named("sorted", (ns) => ns.toSorted((a, b) => a - b));
  const reverse = named("reverse", (ns) => ns.reverse());
  const length = named("length", (ns) => ns.length);
  const mirror = named("mirror", function flip(tree) {
    return tree.tag === "Tip" ? tree : Object.assign(tree, { l: flip(tree.r), r: flip(tree.l) });
  });
  const late = named("late", (ns) => (ns.length > 40 ? ns.reverse() : ns));
  const push = named("push", (x, ns) => ns.push(x) && ns);

  test.each([
    ["a list", [sort(xs), xs], { input: "[0, -1]", left: "[-1, 0]", right: "[0, -1]" }],
    ["an inner list", [map(reverse)(xss), xss], { input: "[[0, 1]]", left: "[[1, 0]]" }],
    ["a tree", [mirror(t), t], { input: "Fork Tip 0 (Fork Tip 0 Tip)" }],
    [
      "a value that two stages share",
      [pair(sort, kit.id)(map(kit.id)(xs)), kit.tuple(sorted(xs), sorted(xs))],
      { input: "[0, -1]" },
    ],
    [
      "a λ's parameter",
      [
        lambda([xs], append(reverse(xs), xs))(sorted(xs)),
        append(reverse(sorted(xs)), reverse(sorted(xs))),
      ],
      { input: "[0, 1]" },
    ],
    ["only a long list", [late(xs), xs], { left: expect.any(String) }],
  ])("does not make a false law pass: %s", (_, sides, counterexample) => {
    expect(onEquation(...sides)).toMatchObject({ status: "broken", counterexample });
  });

  test("nor one between functions, or in words", () => {
    expect(reportOf(forAll(lists, equation(sort, kit.id))).counterexample.input).toBe("[0, -1]");
    const claim = { claim: "", left: (ns) => ns.reverse(), right: (ns) => ns };
    expect(reportOf(forAll(lists, claim)).counterexample.input).toBe("[0, 1]");
  });

  test.each([
    [sort(xs), sorted(xs)],
    [reverse(reverse(xs)), xs],
    [mirror(mirror(t)), t],
    [named("drain", (ns) => ns.splice(0).length)(xs), length(xs)],
    [foldr(push, kit.constant("[]", []))(xs), named("backwards", (ns) => ns.toReversed())(xs)],
  ])("does not make a true law fail, nor spoil the inputs of the next (%#)", (left, right) => {
    const before = structuredClone([...lists.ofSize(4)]);
    expect(onEquation(left, right).status).toBe("holds");
    expect([...lists.ofSize(4)]).toEqual(before);
  });

  test("does not make a false step pass", () => {
    const steps = [{ by: [kit.definition("sort", sort, kit.id)], to: kit.id }];
    const wrong = kit.calculation({ ...about, over: lists, from: sort, steps });
    expect(kit.verify([wrong], { depth: 6 }).laws[0].counterexample.input).toBe("[0, -1]");
  });
});

describe("a number beyond 2⁵³", () => {
  const { k, m } = kit.variables({ k: naturals, m: naturals });
  const power = named("power", (e) => (e === 0 ? 1 : 7 * power(e - 1)));
  const plus = named("(+)", (a, b) => a + b);
  const times = named("(*)", (a, b) => a * b);

  test("leaves its case out of the count", () => {
    const report = onEquation(power(plus(k, m)), times(power(k), power(m)));
    expect(report).toMatchObject({ status: "holds", exhaustive: { cases: 28 } });
    expect(report.tooLarge).toBeGreaterThan(0);
    expect(report.random.cases + report.tooLarge).toBe(kit.USUAL_EFFORT.runs);
  });

  test("does not excuse a counterexample among small numbers", () => {
    expect(onEquation(power(plus(k, m)), plus(power(k), power(m))).counterexample.input).toBe(
      "k = 0, m = 0",
    );
  });

  test("fails the law if no other case is left", () => {
    const huge = named("huge", (a) => 2 ** 60 + a * a);
    expect(onEquation(plus(huge(n), 1), huge(n))).toMatchObject({
      status: "broken",
      problem: expect.stringContaining("beyond 2⁵³"),
    });
  });

  test("is not the Infinity that starts a minimum", () => {
    const least = named("least", (ns) => Math.min(...ns));
    expect(onEquation(least(xs), least(append(xs, xs))).tooLarge).toBeUndefined();
  });
});

test("cyclic values are compared and printed", () => {
  const ring = (length) =>
    named("ring", (label) => {
      const nodes = Array.from({ length }, () => ({ label }));
      for (const [i, node] of nodes.entries())
        Object.assign(node, { next: nodes[(i + 1) % length], first: nodes[0] });
      return nodes[0];
    });
  expect(onEquation(ring(1)(n), ring(3)(n)).status).toBe("holds");
  expect(onEquation(ring(1)(n), ring(1)(kit.succ(n))).counterexample.left).toBe(
    "{label = 0, next = <cycle>, first = <cycle>}",
  );
});

test("a function that gives a promise is named", () => {
  const fetches = named("fetches", () => Promise.reject(new Error("no")));
  expect(
    onEquation(kit.list(named("wrap", (a) => a)(n)), map(fetches)(kit.list(n))).problem,
  ).toMatch(/^fetches gives a promise, but laws are about synchronous functions/);
});

describe("random values have many shapes", () => {
  const samples = (domain) => fc.sample(domain.arbitrary(300), { numRuns: 30, seed: 1 });
  const most = (domain, measure) => Math.max(...samples(domain).map(measure));
  const depth = (kids) =>
    function deep(tree) {
      return 1 + Math.max(0, ...kids(tree).map(deep));
    };
  const [ofRose, ofTree] = [depth(({ kids }) => kids), depth(({ l, r }) => (l ? [l, r] : []))];

  test.each([
    ["long lists", lists, (ns) => ns.length, 100],
    ["large elements", lists, (ns) => Math.max(...ns), 50],
    ["many short rows", listOf(lists), (rows) => rows.length, 100],
    ["long rows", listOf(lists), (rows) => Math.max(...rows.map((row) => row.length)), 40],
    ["deep trees", trees, ofTree, 80],
    ["bushy trees", trees, (tree) => -ofTree(tree), -30],
    ["deep rose trees", roses, ofRose, 100],
    ["wide rose trees", roses, ({ kids }) => kids.length, 40],
  ])("%s", (_, domain, measure, least) => {
    expect(most(domain, measure)).toBeGreaterThan(least);
  });

  test.each([1, 2, 3, 4, 5])(
    "so that a law which fails past 30 elements is caught, on seed %i",
    (seed) => {
      const check = forAll(equation(named("take30", (ns) => ns.slice(0, 30))(xs), xs));
      expect(JSON.parse(reportOf(check, { depth: 2, seed }).counterexample.input)).toHaveLength(31);
    },
  );
});

test("a host's global plugins for fast-check are not run", () => {
  const check = forAll(equation(named("clip", (a) => Math.min(a, 100))(n), n));
  const alone = reportOf(check);
  let isOn = true;
  onTestFinished(() => {
    isOn = false; // a global plugin cannot be taken away again
  });
  fc.installGlobalPlugin(() => (isOn ? null.oops : {}));
  expect(() => fc.assert(fc.property(fc.nat(), () => true))).toThrow(TypeError);
  expect(reportOf(check)).toEqual(alone);
});
