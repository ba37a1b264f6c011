/** The sheet says what the task gives, and a student can cite all that it lists. */

import { expect, test } from "vitest";
import { foldrFusion, plus, times } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { Marker } from "../../mark/marker.ts";
import { sheetOf } from "../../mark/sheet.ts";
import { flawInTask, taskOf } from "../../mark/task.ts";
import { warningsAbout } from "../../mark/warnings.ts";
import { said } from "../support/marking.ts";

const { arithmetic, clauses, compose, equation, forAll, integers, law, named } = kit;
const { x } = kit.variables({ x: integers });
const double = named("double", (n) => 2 * n);
const doubling = clauses(equation(double(x), times(2, x)));
const quadruple = named("quadruple", (n) => 4 * n);
const goal = equation(quadruple(x), times(2, times(2, x)));

test("a law with two equations gives both", () => {
  const units = law({
    id: "units",
    checks: [forAll(equation(plus(0, x), x)), forAll(equation(times(x, 1), x))],
  });
  const task = taskOf({ units, goal: equation(times(plus(0, x), 1), x) });
  expect(sheetOf(task)).toContain("{ units }\n    0 + x = x\n    x * 1 = x\n");
  expect(said(task, "(0 + x) * 1 = { units } x")).toBe("pass");
});

test.each([
  ["a definition", (body) => kit.definition("quadruple", quadruple, body)],
  ["a clause between functions", (body) => clauses(equation(quadruple, body))],
])("%s is listed, cited and tested", (_, define) => {
  const unfolding = define(compose(double, double));
  const task = taskOf({ doubling, unfolding, goal });
  expect(flawInTask(task)).toBeUndefined();
  expect(sheetOf(task)).toContain("{ definition of quadruple }\n    quadruple = double · double");
  expect(said(task, "quadruple x = { quadruple, double } 2 * (2 * x)")).toBe("pass");

  const marker = new Marker(task);
  const steps = [{ by: [unfolding, doubling], to: goal.right }];
  expect(marker.flawIn([marker.calculation({ id: "a", shows: goal, steps })])).toBeUndefined();
  expect(flawInTask(taskOf({ doubling, wrong: define(double), goal })).text).toContain(
    "the clauses of quadruple",
  );
});

test("the fusion theorem has its conditions, and none of its samples", () => {
  const sheet = sheetOf(taskOf({ doubling, foldrFusion, goal }));
  expect(sheet).toContain(`h · foldr f e = foldr g d
      provided: h e = d
      provided: h (f x y) = g x (h y), for all x and y`);
  expect(sheet).toMatch(
    /Variables\n.*x: integers\n.*h, f, g: any function\n.*e, d: any value\n.*For/,
  );
});

test("the teacher and the student are told that arithmetic does not know the task's own +", () => {
  const own = named("(+)", (m, n) => m + n);
  const task = taskOf({ arithmetic, goal: equation(own(x, 0), x) });
  expect(warningsAbout(task)).toEqual([expect.stringContaining("knows nothing of your own (+)")]);
  expect(sheetOf(task)).toContain("but not those of this task's own (+)");
  expect(said(task, "x + 0 = { arithmetic } x")).toContain("arithmetic knows nothing of this (+)");
});

test("the teacher is told of a law that cannot be cited", () => {
  const inWords = law({
    id: "obvious",
    checks: [
      kit.fact(
        "1 is 1",
        () => 1,
        () => 1,
      ),
    ],
  });
  expect(warningsAbout(taskOf({ inWords, goal }))).toEqual([
    expect.stringContaining("obvious is not on the sheet"),
  ]);
});
