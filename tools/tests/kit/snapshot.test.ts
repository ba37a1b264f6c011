import fc from "fast-check";
import { expect, test } from "vitest";
import { Snapshot } from "../../../laws/kit/values/snapshot.ts";

const { value: data } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.integer(), fc.constant(Number.NaN), tie("whole")),
  whole: fc.oneof(
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value"), { noNullPrototype: true }),
  ),
}));

const containersIn = (value) =>
  typeof value === "object" ? [value, ...Object.values(value).flatMap(containersIn)] : [];

const CHANGES = [
  (whole) => (Array.isArray(whole) ? whole.push("new") : Object.assign(whole, { z: "new" })),
  (whole) => (Array.isArray(whole) ? whole.pop() : Reflect.deleteProperty(whole, "a")),
  (whole) => (Array.isArray(whole) ? whole.reverse() : Object.assign(whole, { b: undefined })),
  () => {},
];

test("a change anywhere is noticed and undone, and the result keeps it", () => {
  const property = fc.property(data, fc.nat(), fc.constantFrom(...CHANGES), (part, n, change) => {
    const changed = (value) => {
      const all = containersIn(value);
      change(all[n % all.length]);
      return value;
    };
    const [value, original] = [structuredClone([part]), structuredClone([part])];
    const parts = containersIn(value);
    const snapshot = new Snapshot(value);
    expect(snapshot.undoing(() => changed(value))).toStrictEqual(changed(structuredClone(value)));
    expect(value).toStrictEqual(original);
    expect(containersIn(value).every((whole, i) => whole === parts[i])).toBe(true);
  });
  fc.assert(property, { seed: 2021, numRuns: 500 });
});

test("a record is copied and put back with its own prototype, whatever its keys", () => {
  const value = [Object.assign(Object.create(null), { a: 1 }), JSON.parse('{ "__proto__": [] }')];
  const result = new Snapshot(value).undoing(() =>
    value.map((each) => Object.assign(each, { z: 0 })),
  );
  expect([result, value].map((each) => JSON.stringify(each))).toEqual([
    '[{"a":1,"z":0},{"__proto__":[],"z":0}]',
    '[{"a":1},{"__proto__":[]}]',
  ]);
  for (const each of [result, value])
    expect(each.map(Object.getPrototypeOf)).toEqual([null, Object.prototype]);
});

test("the parts that did not change are not written to", () => {
  const value = [[2, 1], Object.preventExtensions({ a: 1 }), Object.freeze([3])];
  const snapshot = new Snapshot(value);
  expect(snapshot.undoing(() => value[0].sort())).toEqual([1, 2]);
  expect([snapshot.wasChanged, value]).toEqual([true, [[2, 1], { a: 1 }, [3]]]);
});
