import { expect, test } from "vitest";
import { search } from "../../../laws/kit/checks/search.ts";
import {
  datatype,
  forAll,
  integers,
  listOf,
  naturals,
  record,
  variable,
} from "../../../laws/kit/index.ts";

const smallest = (domain, fails, seed) =>
  search(forAll(domain, { claim: "", left: fails, right: () => false }), { depth: 2, seed })
    .counterexample.input;

const boxes = datatype(() => ({ Box: [variable("ns", listOf(naturals))] }));
const isLarge = (n) => n >= 20;

test.each([1, 2, 3])("the parts of a list shrink, however deep they lie (seed %i)", (seed) => {
  expect([
    smallest(listOf(integers), (ns) => ns.some(isLarge), seed),
    smallest(listOf(listOf(naturals)), (nss) => nss.flat().some(isLarge), seed),
    smallest(
      listOf(record({ m: naturals, n: naturals })),
      (rs) => rs.some(({ n }) => isLarge(n)),
      seed,
    ),
    smallest(boxes, ({ ns }) => ns.some(isLarge), seed),
  ]).toEqual(["[20]", "[[20]]", expect.stringMatching(/^\[\{ ?m\W+0, n\W+20 ?\}\]$/), "Box [20]"]);
});
