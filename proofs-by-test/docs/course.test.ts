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
