import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { transpile } from "../../input/transpile.mjs";
import { compiled, hashOf, PREBUILT } from "../../prove/source/compile.ts";
import { readSource } from "../../prove/source/paths.ts";

const prebuilt = new Map(JSON.parse(readFileSync(PREBUILT, "utf8")));

test.each(["spec/list.ts", "derived/step.ts", "laws/kit/terms/compile.ts"])(
  "the build has just what transpiling %s would give",
  (path) => {
    const { text } = compiled(path, readSource(path));
    expect(prebuilt.get(hashOf(text))).toBe(transpile(path, text, false).code);
  },
);

test("a file that was edited since the build is read as it is now", () => {
  const edited = `${readSource("derived/step.ts")}\nexport const added = 1;`;
  expect(compiled("derived/step.ts", edited).code).toContain("added");
});
