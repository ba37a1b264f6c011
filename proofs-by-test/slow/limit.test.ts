/** The shipped program, and the command, at the limit that the commands state. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { longestSegment, pr, lbs as treeOf } from "../../index.ts";
import { plantings } from "../../laws/7-running-sum/far-offsets.ts";
import { MAX_BYTES } from "../../tools/input/read.ts";
import { lbs, scratch } from "../../tools/tests/support/cli.ts";

/** The longest that the planting can be made, within the limit. */
function atLimit(plant) {
  const length = ({ prefix, answer, suffix }) => prefix.length + answer.length + suffix.length;
  const growth = (length(plant(2048)) - length(plant(1024))) / 1024;
  const { prefix, answer, suffix } = plant(Math.floor((MAX_BYTES - 64) / growth));
  return { text: prefix + answer + suffix, start: prefix.length, length: answer.length };
}

test.each(Object.entries(plantings))("an answer that is %s", (_, plant) => {
  const { text, ...place } = atLimit(plant);
  expect(MAX_BYTES - text.length).toBeLessThan(100);
  expect(longestSegment(text)).toEqual(place);
});

test("the shipped functions handle a tree 5 million deep, on either side", () => {
  for (const text of ["(".repeat(5e6) + ")".repeat(5e6), "()".repeat(5e6)]) {
    expect(pr(treeOf(`)${text}(`)) === text).toBe(true);
  }
});

const folder = scratch();

test("lbs solve, on a file of just that size", async () => {
  const file = join(folder, "limit.txt");
  writeFileSync(file, "(()())".padStart(MAX_BYTES, ")"));
  const { stdout } = await lbs(["solve", "--json", "-f", file]);
  expect(JSON.parse(stdout)).toEqual({ start: MAX_BYTES - 6, length: 6, segment: "(()())" });
});
