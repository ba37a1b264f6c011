/** Each slip keeps one of the tuned sweep's numbers in too few bits. No small input shows it. */

import { expect, test } from "vitest";
import { load } from "../../tools/prove/load.ts";
import { readSource } from "../../tools/prove/source/paths.ts";

const FILE = "derived/tuned/sweep.ts";

test.each([
  ["rest = at + afterCuts;", "rest = (at + afterCuts) & 0xffffff;"],
  ["start = rest;", "start = rest & 0xffffff;"],
  ["start = at + ((entry >> 12) & 15);", "start = (at + ((entry >> 12) & 15)) & 0xffffff;"],
  [
    "start = at + ((entry >> 12) & 15);",
    "start = (at + ((entry >> 12) & 15)) & (mirror ? 0xffffff : -1);",
  ],
  ["length = first;", "length = first & (mirror ? 0xffffff : -1);"],
  ["length = first;", "length = first & (mirror ? -1 : 0xffffff);"],
  ["sum += entry >> 16;", "sum = (sum + (entry >> 16)) & (mirror ? 0x3fffff : -1);"],
  ["sum += entry >> 16;", "sum = (sum + (entry >> 16)) & (mirror ? -1 : 0x3fffff);"],
  ["sum += entry >> 16;", "sum = (sum + (entry >> 16)) & 0x1ffffff;"],
])("%s as %s", (right, wrong) => {
  expect(readSource(FILE)).toContain(right);
  const program = load(
    (path) => (path === FILE ? readSource(path).replace(right, wrong) : readSource(path)),
    Infinity,
  );
  const { farOffsets } = program.require("laws/7-running-sum/far-offsets.ts");
  const { verify } = program.require("laws/kit/index.ts");
  expect(verify([farOffsets], { runs: 0 }).ok).toBe(true);
  expect(verify([farOffsets]).firstBroken).toBe("far-offsets");
});
