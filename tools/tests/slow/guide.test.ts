import { assertHolds } from "lbs-pearl/test";
import { expect, test } from "vitest";
import { GUIDE_EXAMPLES } from "../support/guide.ts";

test("the guide's examples hold, under vitest too", async () => {
  for (const name of GUIDE_EXAMPLES) assertHolds(await import(`../../../docs/${name}.ts`));
  const { mss } = await import("../../../docs/max-segment-sum.ts");
  expect(mss.at().right([31, -41, 59, 26, -53, 58, 97, -93, -23, 84])).toBe(187);
});
