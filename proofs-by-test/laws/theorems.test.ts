/** Each general theorem is stated in its own module, and applied by a function. The two must agree. */

import { expect, test } from "vitest";
import * as converse from "../../laws/general/converse-theorem.samples.ts";
import { converseTheorem } from "../../laws/general/converse-theorem.ts";
import { f, g, h, P, y } from "../../laws/general/foldr-fusion.samples.ts";
import { foldrFusion } from "../../laws/general/foldr-fusion.ts";
import { d, e, lists, x } from "../../laws/general/free.ts";
import { fuse } from "../../laws/general/fuse.ts";
import { invert } from "../../laws/general/invert.ts";
import { spelt } from "../../laws/kit/checks/check.ts";

test("fuse asks for the premises of foldr-fusion, and gives its conclusion", () => {
  const { checks } = fuse({ h, from: [f, e], to: [g, d], invariant: P(y), inputs: lists, x, y });
  expect(checks.map(spelt)).toEqual(foldrFusion.checks.slice(0, 5).map(spelt));
});

test("invert asks for the premises of converse-theorem", () => {
  const { checks } = invert({ ...converse, defined: converse.defined(x, converse.t), x });
  expect(checks.slice(1).map(spelt)).toEqual(converseTheorem.checks.slice(1, 3).map(spelt));
});
