/** Records, with a prototype and without one, as the inputs and the results of laws. */

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as kit from "../../../laws/kit/index.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";

const { constant, equal, equation, forAll, integers, named, variable } = kit;
const reportOf = (check, options) =>
  kit.verify([kit.law({ id: "subject", section: "", why: "", checks: [check] })], options).laws[0]
    .checks[0];
const onEquation = (...sides) => reportOf(forAll(equation(...sides)));
const PASSES = { counterexample: null, problem: null };

const bare = (fields) => Object.assign(Object.create(null), fields);
const n = variable("n", integers);

describe.each([
  ["a plain record", (fields) => fields],
  ["a record with no prototype", bare],
])("%s", (_, recordOf) => {
  const giving = (fields) => named("f", (k) => recordOf(fields(k)))(n);

  test("equals one with the same fields", () => {
    expect(
      onEquation(
        giving((k) => ({ k, ks: [bare({ k })] })),
        named("g", (k) => ({ ks: [{ k }], k }))(n),
      ),
    ).toMatchObject(PASSES);
  });

  test.each([undefined, paperNotation])("is printed in braces when a side gives it", (notation) => {
    const check = forAll(
      equation(
        giving(() => ({})),
        giving((k) => ({ k })),
      ),
    );
    expect(reportOf(check, { notation }).counterexample).toEqual({
      input: "0",
      left: "{}",
      right: "{k = 0}",
    });
  });

  test("is printed as a constructor if it has a tag", () => {
    const { counterexample } = onEquation(
      giving((k) => ({ tag: "Neg", x: recordOf({ tag: "Val", k }) })),
      n,
    );
    expect(counterexample.left).toBe("Neg (Val 0)");
  });

  test("is looked into when the sides print alike", () => {
    const { counterexample } = onEquation(
      giving((k) => ({ k })),
      giving((k) => ({ k: BigInt(k) })),
    );
    expect(counterexample.differ).toContain("at .k, the left side has the number 0");
  });

  test("is printed when it is thrown", () => {
    const fail = named("fail", (k) => {
      throw recordOf({ k });
    });
    expect(onEquation(fail(n), n).problem).toBe("it threw {k = 0}");
  });

  test("is put back when a function changes it", () => {
    const r = variable(
      "r",
      kit.image(
        integers,
        (k) => recordOf({ k }),
        ({ k }) => Math.abs(k),
      ),
    );
    const bump = named("bump", (record) => Object.assign(record, { k: record.k + 1 }));
    expect(onEquation(bump(r), r).counterexample).toEqual({
      input: "k = 0",
      left: "{k = 1}",
      right: "{k = 0}",
    });
  });
});

test("a field is not confused with one that the other record inherits", () => {
  const inherited = ["constructor", "__proto__"].map((key) => bare({ [key]: {}[key] }));
  expect(inherited.flatMap((each) => [equal(each, { k: 0 }), equal({ k: 0 }, each)])).not.toContain(
    true,
  );
});

describe("the records of fc.record", () => {
  const r = variable("r", {
    ofSize: () => [],
    arbitrary: (size) => fc.record({ k: fc.nat(size), inner: fc.record({}) }),
    size: ({ k }) => k,
  });

  test("satisfy a true law", () => {
    const copy = named("copy", ({ k }) => ({ k, inner: {} }));
    expect(onEquation(copy(r), r)).toMatchObject(PASSES);
  });

  test("are shrunk for a false one", () => {
    const clip = named("clip", (record) => (record.k < 20 ? record : bare({})));
    expect(onEquation(clip(r), r).counterexample).toEqual({
      input: "k = 20, inner = {}",
      left: "{}",
      right: "{k = 20, inner = {}}",
    });
  });
});

test("only an input that has fields is printed without braces", () => {
  const empty = variable("r", kit.choice([{}]));
  expect(onEquation(empty, constant("one", 1)).counterexample.input).toBe("{}");
  expect(onEquation(kit.tuple(n, empty), n).counterexample.input).toBe("n = 0, r = {}");
});
