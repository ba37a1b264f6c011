import { describe, expect, test } from "vitest";
import { gather } from "../../../laws/gather.ts";
import * as kit from "../../../laws/kit/index.ts";

const { equation, forAll, named, succ } = kit;
const n = kit.variable("n", kit.naturals);
const about = { id: "subject", section: "", why: "" };
const reportOf = (check) => kit.verify([kit.law({ ...about, checks: [check] })]).laws[0].checks[0];

test.each([3, 40])("a loop that never ends from %i on is stopped, and its input named", (from) => {
  const spin = named("spin", (k) => {
    while (k >= from);
    return k;
  });
  const report = reportOf(forAll(equation(spin(n), n)));
  expect(report).toMatchObject({
    status: "broken",
    problem: expect.stringMatching(/after 10 s\. .* never ends$/),
  });
  expect(Number(report.counterexample.input)).toBeGreaterThanOrEqual(from);
});

describe("naive fib", () => {
  let largest = 0;
  const slow = (k) => (k < 2 ? k : slow(k - 1) + slow(k - 2));
  const fib = named("fib", (k) => {
    largest = Math.max(largest, k);
    return slow(k);
  });
  const plus = named("(+)", (a, b) => a + b);
  const recurrence = equation(fib(succ(succ(n))), plus(fib(succ(n)), fib(n)));

  test("is tried on smaller sizes, and the report says so", () => {
    const report = reportOf(forAll(recurrence));
    expect(report).toMatchObject({ status: "holds", tooSlow: true, exhaustive: { size: 12 } });
    expect(report.random.size).toBeLessThan(kit.USUAL_EFFORT.size);
  });

  test("is tried no further in its clauses than in the calculation that cites them", () => {
    const steps = [{ by: [kit.clauses(recurrence)], to: recurrence.right }];
    const effort = { depth: 5, size: 5, runs: 1 };
    const { laws } = gather(
      kit.calculation({ ...about, effort, from: recurrence.left, steps }),
      "",
      "",
    );
    largest = 0;
    expect([kit.verify(laws).ok, laws.length, largest]).toEqual([true, 2, 7]);
  });
});
