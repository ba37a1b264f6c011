import { expect, test } from "vitest";
import {
  choice,
  datatype,
  equation,
  forAll,
  image,
  integers,
  law,
  listOf,
  named,
  print,
  variable,
  verify,
} from "../../../laws/kit/index.ts";
import { show } from "../../../laws/kit/values/show.ts";

const fields = (self, ...names) => names.map((name) => variable(name, self));
const exprs = datatype((self) => ({ Val: [variable("n", integers)], Add: fields(self, "x", "y") }));
const { Val, Add } = exprs.constructors;

test.each([
  [
    "binary trees: Catalan",
    (self) => ({ Tip: [], Fork: fields(self, "l", "r") }),
    [1, 1, 2, 5, 14, 42, 132],
  ],
  [
    "ternary trees",
    (self) => ({ Tip: [], Fork: fields(self, "a", "b", "c") }),
    [1, 1, 3, 12, 55, 273, 1428],
  ],
  [
    "unary-binary trees: large Schröder",
    (self) => ({ Tip: [], One: fields(self, "a"), Two: fields(self, "a", "b") }),
    [1, 2, 6, 22, 90, 394, 1806],
  ],
  [
    "lists of bits",
    (self) => ({ End: [], Bit: [variable("b", choice([0, 1])), ...fields(self, "rest")] }),
    [1, 2, 4, 8, 16, 32, 64],
  ],
])("%s: each value of each size, once", (_, declare, counts) => {
  const domain = datatype(declare);
  for (const [size, count] of counts.entries()) {
    const values = [...domain.ofSize(size)];
    expect([values.length, new Set(values.map((value) => show(value))).size]).toEqual([
      count,
      count,
    ]);
    expect(values.filter((value) => domain.size(value) !== size)).toEqual([]);
  }
});

test("values and terms print with their brackets", () => {
  expect(show([Add(Val(-1), Add(Val(2), Val(3)))])).toBe("[Add (Val (-1)) (Add (Val 2) (Val 3))]");
  expect(print(Add(variable("e", exprs), Val(variable("n", integers))))).toBe("Add e (Val n)");
  expect(show({ t: { left: { left: 1, right: 2 }, right: 3 } })).toBe(
    "{t = {left = {left = 1, right = 2}, right = 3}}",
  );
});

test("a random failure is shrunk", () => {
  const depthOf = (e) => (e.tag === "Val" ? 0 : 1 + Math.max(depthOf(e.x), depthOf(e.y)));
  const shallow = named("shallow", (e) => depthOf(e) < 3);
  const checks = [forAll(equation(shallow(variable("e", exprs)), true), { size: 400, runs: 1 })];
  const [{ counterexample }] = verify([law({ id: "shallow", section: "", why: "", checks })], {
    depth: 0,
  }).laws;
  expect(
    counterexample.input
      .match(/Add|Val -?\d+/g)
      .sort()
      .join(),
  ).toBe("Add,Add,Add,Val 0,Val 0,Val 0,Val 0");
});

test("mistakes in a domain are named at once", () => {
  expect(() => image(listOf(integers), (ns) => ns)).toThrow("gives the size of each new value");
  expect(() => datatype((self) => ({ More: fields(self, "rest") }))).toThrow(
    "needs a constructor that has no field",
  );
  expect(() => datatype(() => ({ Val: [integers] }))).toThrow(
    "list the fields of Val as variables",
  );
});
