import { expect, test } from "vitest";
import { feedback, marking } from "../../tools/exercises/marking.ts";
import * as solutions from "../exercises/solutions.ts";

const titles = Object.keys(marking);

test.each([6, 7])("exercise %i: its solution passes", async (n) => {
  expect(await feedback(titles[n - 1], solutions)).toEqual([]);
});

test.each([
  [6, { firstToFail: { law: "fusion-last", input: "(" } }, "is not broken by this slip"],
  [6, { firstToFail: { law: "parse-via-forest", input: "(" } }, "a law that it rests on"],
  [6, { firstToFail: { law: "converse-domain", input: "(()" } }, "not its smallest"],
  [7, { onlyProof: { length: 2 ** 24 - 1, theorem: "" } }, "still right"],
  [7, { onlyProof: { length: 2 ** 24 + 1, theorem: "" } }, "so can a shorter one"],
  [7, { onlyProof: { length: 2 ** 24, theorem: "spec-equals-sized" } }, "a lemma under it"],
  [7, { onlyProof: { length: 2 ** 24, theorem: "fusion-last" } }, "is still proved"],
])("exercise %i, a likely mistake (%#)", async (n, mistake, said) => {
  const lines = await feedback(titles[n - 1], mistake);
  expect(lines.join(" ")).toContain(said);
});
