import fc from "fast-check";
import { expect, test } from "vitest";
import { lbs } from "../../derived/tuned/programs.ts";
import { lbsl } from "../../index.ts";
import { lists, listsOfLists } from "../../laws/general/free.ts";
import { choice, listOf, nonEmpty, record } from "../../laws/kit/index.ts";
import { compact } from "../../laws/vocabulary/compact.ts";
import { forests, parses, strings } from "../../laws/vocabulary/domains.ts";
import { inPaperNotation } from "../../laws/vocabulary/notation.ts";
import { balanced, seeded, shapes } from "../../laws/vocabulary/shapes.ts";
import { trees } from "../../laws/vocabulary/trees.ts";

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const catalan = (k) => choose(2 * k, k) / (k + 1);

test.each([
  ["strings", strings, (n) => 2 ** n],
  ["trees", trees, (n) => (n % 2 ? 0 : catalan(n / 2))],
  ["forests", forests, (n) => choose(n, n >> 1)],
  ["maybe forests", parses, (n) => choose(n, n >> 1) + (n === 0 ? 1 : 0)],
  ["free lists", lists, () => 1],
  ["free lists of lists", listsOfLists, (n) => 2 ** Math.max(0, n - 1)],
  ["non-empty lists", nonEmpty(listOf(choice([0, 1]))), (n) => (n === 0 ? 0 : 2 ** n)],
  ["pairs of strings", record({ xs: strings, ys: strings }), (n) => (n + 1) * 2 ** n],
])("%s: each value of each size, once", (_, domain, count) => {
  for (let n = 0; n <= 10; n++) {
    const values = [...domain.ofSize(n)];
    expect(values).toHaveLength(count(n));
    expect(new Set(values.map((value) => JSON.stringify(value))).size).toBe(count(n));
    expect(values.filter((value) => domain.size(value) !== n)).toEqual([]);
  }
});

test("enumeration is lazy", () => {
  for (const domain of [strings, trees, forests]) {
    const [first] = domain.ofSize(40);
    expect(domain.size(first)).toBe(40);
  }
});

test("each shape has just the length asked for, and `balanced` is balanced", () => {
  const property = fc.property(fc.nat(300), fc.nat(), (n, seed) => {
    for (const shape of Object.values(shapes)) {
      expect(shape(n, seeded(seed))).toMatch(new RegExp(`^[()]{${n}}$`));
    }
    expect(lbsl(balanced(n, seeded(seed)))).toBe(n - (n % 2));
  });
  fc.assert(property, {
    seed: 1,
    examples: [
      [0, 0],
      [1, 0],
    ],
  });
});

test("long and deep values are shown briefly", () => {
  const nest = shapes.nested(200_000);
  expect(compact(`)${nest}()`)).toBe('")" ++ "("×100000 ++ ")"×100000 ++ "()"');
  expect(compact(shapes.random(1e6, seeded(1))).length).toBeLessThan(120);
  expect(inPaperNotation(lbs(nest))).toMatch(/^B \(B \(B .{380,400}…$/);
});
