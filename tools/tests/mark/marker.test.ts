/** The marker, in this process. What needs a process of its own is in slow/cli/mark.test.ts. */

import { expect, test } from "vitest";
import { plus } from "../../../laws/index.ts";
import * as kit from "../../../laws/kit/index.ts";
import { Marker } from "../../mark/marker.ts";
import { taskOf } from "../../mark/task.ts";
import { exercises } from "../support/textbook.ts";

const { arithmetic, clauses, compose, equation, ifThenElse, integers, named, naturals, thisCase } =
  kit;
const { a, b, n } = kit.variables({ a: integers, b: integers, n: naturals });

function verdictOn(task, answer) {
  const marker = new Marker(taskOf(task));
  return (
    marker.flawIn([answer((written) => marker.calculation({ id: "answer", ...written }))])?.text ??
    "pass"
  );
}

test.each(exercises)("both honest answers pass: $title", ({ task, answers }) => {
  expect(answers.map((answer) => verdictOn(task, answer))).toEqual(["pass", "pass"]);
});

const huge = named("huge", (m) => m > 1e9);
const clamp = named("clamp", (m) => (m > 1e9 ? 0 : m));
const clampClauses = clauses(equation(clamp(a), ifThenElse(huge(a), 0, a)));

test("a case that no test reaches has to be there, and is no reason to fail", () => {
  const to = ifThenElse(huge(a), 0, clamp(a));
  const task = { goal: equation(clamp(a), to), clampClauses };
  const rare = { when: true, steps: [{ by: [clampClauses, thisCase], to }] };
  const usual = { when: false, steps: [{ by: [thisCase], to }] };
  const by = (...cases) =>
    verdictOn(task, (write) => write({ shows: task.goal, on: huge(a), cases }));
  expect(by(rare, usual)).toBe("pass");
  expect(by(usual)).toContain("Add the case True");
});

test("a lemma that is false only on rare inputs is of no help", () => {
  const task = { goal: equation(clamp(n), clamp(clamp(n))), clampClauses };
  const said = verdictOn(task, (write) => {
    const cases = [{ when: false, steps: [{ by: [clampClauses, thisCase], to: a }] }];
    const lemma = write({ id: "lemma", shows: equation(clamp(a), a), on: huge(a), cases });
    return write({ shows: task.goal, steps: [{ by: [lemma], to: task.goal.right }] });
  });
  expect(said).toMatch(/^lemma: .*Add the case True/);
});

const byArithmetic = (shows) => (write) =>
  write({ shows, steps: [{ by: [arithmetic], to: shows.right }] });
const swapped = (x, y, ...premises) => equation(plus(x, y), plus(y, x), ...premises);

test.each([
  ["with other names", swapped(a, b), swapped(b, a), "pass"],
  ["more generally", swapped(n, clamp(a)), swapped(a, b), "pass"],
  ["without its premise", swapped(a, b, huge(a)), swapped(a, b), "pass"],
  ["with its premise renamed", swapped(a, 1, huge(b)), swapped(b, 1, huge(a)), "pass"],
  ["for fewer values", swapped(a, b), swapped(n, b), "not the task's goal"],
  ["for one value", swapped(a, b), swapped(a, 1), "not the task's goal"],
  ["with a further premise", swapped(a, b), swapped(a, b, huge(a)), "not the task's goal"],
])("the goal, shown %s", (_, goal, shown, said) => {
  expect(verdictOn({ goal, arithmetic, clampClauses }, byArithmetic(shown))).toContain(said);
});

test("a goal between functions is about all inputs, unless the task says which", () => {
  const [f, g] = [plus(kit.literal(1)), kit.section(plus, 1)];
  const task = { goal: equation(compose(clamp, f), compose(clamp, g)), arithmetic, clampClauses };
  const at = (x) => byArithmetic(equation(clamp(f(x)), clamp(g(x))));
  expect(verdictOn(task, at(a))).toBe("pass");
  expect(verdictOn(task, at(n))).toContain("not the task's goal");
  expect(verdictOn({ ...task, over: naturals }, at(n))).toBe("pass");
});

test("arithmetic has to be given, and so has a definition", () => {
  const goal = swapped(a, b);
  expect(verdictOn({ goal }, byArithmetic(goal))).toContain("{ arithmetic }, which is not given");
  const helper = named("helper", (x, y) => x + y);
  const own = [goal.left, goal.right].map((side) => clauses(equation(helper(a, b), side)));
  expect(
    verdictOn({ goal }, (write) => write({ shows: goal, steps: [{ by: own, to: goal.right }] })),
  ).toContain("only the teacher can give a definition");
});

test("a lemma about a type with one value says nothing about numbers", () => {
  const units = kit.datatype(() => ({ Unit: [] }));
  const [u, { Unit }] = [kit.variable("u", units), units.constructors];
  const goal = equation(clamp(clamp(a)), clamp(a));
  const said = verdictOn({ goal, clampClauses }, (write) => {
    const lemma = write({
      id: "one",
      shows: equation(u, Unit),
      on: u,
      cases: [{ when: Unit, steps: [] }],
    });
    const by = [goal.left, goal.right].map((side) => lemma.at({ u: side }));
    return write({ shows: goal, steps: [{ by, to: goal.right }] });
  });
  expect(said).toContain("nothing shows that clamp (clamp a) lies in the domain of u");
});

test("a calculation of functions is judged by its steps, whatever other fields it has", () => {
  const goal = equation(compose(clamp, clamp), clamp);
  const cases = [{ when: true, steps: [{ by: [], to: goal.left }] }];
  const leap = {
    over: integers,
    from: goal.left,
    steps: [{ by: [], to: clamp }],
    on: kit.literal(true),
    cases,
  };
  expect(verdictOn({ goal, clampClauses }, (write) => write(leap))).toContain(
    "does not give the next line",
  );
});
