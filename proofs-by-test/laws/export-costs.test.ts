import { expect, test } from "vitest";
import * as derived from "../../derived/index.ts";
import * as main from "../../index.ts";
import { spineOf } from "../../laws/kit/terms/syntax.ts";
import { laws } from "../../laws/pearl.ts";

const counted = laws
  .filter(({ kind }) => kind === "law")
  .flatMap(({ checks }) => checks)
  .flatMap(({ growth }) => (growth ? spineOf(growth.program)[0].run : []));

test.each([
  ["lbs-pearl", main],
  ["lbs-pearl/derived", derived],
])("every function of %s has a cost, in the very form in which it is exported", (_, exports) => {
  expect(Object.keys(exports).filter((name) => !counted.includes(exports[name]))).toEqual([]);
});
