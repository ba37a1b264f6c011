import { expect, test } from "vitest";
import { marking } from "../exercises/marking.ts";
import * as solutions from "../exercises/solutions.ts";

const nearMisses = {
  clauses: solutions.clauses.toReversed(),
  base: [0],
  step: (x, ns) => [x === ")" ? 0 : 1, ...ns],
  g: (x, tss) => solutions.g(x, tss).slice(1),
  falseHint: { which: "c", input: ")" },
  withoutOrder: { x: "(", tss: ["", ")"] },
};

test.each(Object.entries(marking))(
  "exercise %s: its solution passes, a near miss fails",
  (_, mark) => {
    mark(solutions);
    expect(() => mark(nearMisses)).toThrow(expect.objectContaining({ name: "AssertionError" }));
  },
);

test("maximum segment sum is derived from the same general laws", async () => {
  const { mss, report } = await import("../../docs/max-segment-sum.ts");
  expect(report.ok).toBe(true);
  expect(report.laws.map(({ id }) => id)).toEqual(
    expect.arrayContaining(["scan-lemma", "foldr-fusion", "map-concat", "max-by-concat", "horner"]),
  );
  expect(mss.at().right([31, -41, 59, 26, -53, 58, 97, -93, -23, 84])).toBe(187);
});
