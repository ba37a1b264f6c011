import { expect, test } from "vitest";
import { Bin, Nul } from "../../spec/tree.ts";
import * as given from "../../tools/exercises/given.ts";
import { feedback, marking } from "../../tools/exercises/marking.ts";
import { run } from "../../tools/tests/support/cli.ts";
import * as solutions from "./solutions.ts";

const titles = Object.keys(marking);
const { clauses, g } = solutions;
const edited = (from, to) => ({ sumAppend: solutions.sumAppend.replace(from, to) });

// Exercises 6 and 7 make a slip and run everything, so they are in slow/exercises.test.ts.
test.each(titles.filter((title) => !/^[67]/.test(title)))(
  "%s: its solution passes",
  async (title) => {
    expect(await feedback(title, solutions)).toEqual([]);
  },
);

test.each([
  [1, { clauses: clauses.toReversed() }, 'Entry 1, "shift", is the first that is wrong'],
  [1, { clauses: clauses.with(5, "reduce") }, "it reads '(', and the forest is [B (B N N) N]"],
  [1, { clauses: clauses.slice(1) }, "You list 6 clauses"],
  [2, { base: [] }, "non-empty list"],
  [2, { base: [1] }, 'but prN [1] = "("'],
  [
    2,
    { step: (x, ns) => [x === ")" ? 0 : 1, ...ns] },
    `step '(' [0] gives [1, 0], which prints as "()", not "("`,
  ],
  [2, { step: (_, ns) => ns.unshift(0) }, "step '(' [0] gives 2"],
  [3, { g: (x, tss) => g(x, tss).slice(1) }, "Its left side is [[N]], but g '(' [] gives []"],
  [3, { g: (x, tss) => [[Nul], ...g(x, tss).slice(1)] }, "is an array, where a forest is due"],
  [
    3,
    { g: (x, tss) => [...g(x, []), ...tss.map((ts) => Bin(ts.head, ts.tail.head))] },
    "g '(' [[N]] threw",
  ],
  [4, { falseHint: { which: "c", input: ")" } }, "both its sides give N"],
  [4, { falseHint: { which: "b", input: "()" } }, "too tame"],
  [4, { falseHint: { which: "b", input: "[Just [Nul, Nul]]" } }, "string of parentheses"],
  [
    5,
    { withoutOrder: { x: "(", tss: ["(", ""] } },
    'Element 0 of tss, "(", is printed by no forest',
  ],
  [5, { withoutOrder: { x: "(", tss: ["", ")"] } }, "are 1, 2, so they meet the side condition"],
  [5, { withoutOrder: { x: ")", tss: [")", ""] } }, "When does extend drop a forest?"],
  [8, edited(/case xs = x : xs.*/s, ""), "a case is missing"],
  [8, edited("induction hypothesis", "def sum"), "does not give the next line"],
  [8, edited("plus-assoc", "plus-commutes"), "there is no hint { plus-commutes }"],
  [8, edited(/= +\{ plus-assoc.*/s, ""), "proves some other goal"],
])("exercise %i, a likely mistake (%#)", async (n, mistake, said) => {
  const lines = await feedback(titles[n - 1], { ...solutions, ...mistake });
  expect(lines.join(" ")).toContain(said);
});

test("exercise 8 may also be answered in TypeScript", async () => {
  const { appendClauses, cons, hypothesis, nil, plus, plusAssoc, plusZero, sum, sumClauses } =
    given;
  const { x, xs, ys } = given;
  const both = [appendClauses, sumClauses];
  const sumAppend = [
    { when: nil, steps: [{ by: [...both, plusZero], to: plus(sum(nil), sum(ys)) }] },
    {
      when: cons(x, xs),
      steps: [{ by: [...both, hypothesis, plusAssoc], to: plus(sum(cons(x, xs)), sum(ys)) }],
    },
  ];
  expect(await feedback(titles[7], { sumAppend })).toEqual([]);
  expect(await feedback(titles[7], { sumAppend: sumAppend.slice(1) })).toEqual([
    expect.stringContaining("Add the case []"),
  ]);
});

test("npm run exercise marks one exercise, in plain lines", async () => {
  const { stdout, stderr } = await run("npm run --silent exercise -- -t 2", [], { shell: true });
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/^[✓✗] 2\. invert a printer\n( {4}.*\n){0,4}$/),
    "",
  ]);
});
