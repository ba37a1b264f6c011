/** A user's own derivation, in brief. slow/cli/own.test.ts has the rest. */

import { expect, test } from "vitest";
import { lbs, QUICK } from "../../support/cli.ts";

test("a module is verified", async () => {
  const { status, stdout } = await lbs(["verify", "docs/steep.ts", ...QUICK, "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).laws).toContainEqual(
    expect.objectContaining({ id: "tupling", status: "holds" }),
  );
});

test("assertHolds passes what holds, and throws the same text at a later law that does not", async () => {
  const { assertHolds } = await import("lbs-pearl/test");
  const { forAll, integers, law } = await import("lbs-pearl/kit");
  const checks = [forAll(integers, { claim: "abs n = n", left: Math.abs, right: (n) => n })];
  const { mapFusion } = await import("lbs-pearl/laws");
  assertHolds(mapFusion);
  expect(() => assertHolds([mapFusion, law({ id: "abs", section: "1", why: "", checks })])).toThrow(
    "Broken: abs (§1)\n  claim     abs n = n (in words)\n  input     -1\n  left      1\n  right     -1",
  );
});
