/** Each `@example` in a doc comment is type-checked and run. A line `x; // y` claims that x equals y. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as kit from "lbs-pearl/kit";
import { expect, test } from "vitest";
import { run, scratchInProject } from "../support/cli.ts";
import { examples, IMPORTS } from "../support/examples.ts";

const module = `
import { deepStrictEqual } from "node:assert";
${IMPORTS}
${examples.map(({ code }) => `{\n${code.replace(/^(.*); \/\/ (.*)$/gm, "deepStrictEqual($1, $2);")}}`).join("\n")}
`;

const folder = scratchInProject();

test("every builder has an example that claims something", () => {
  const shown = examples.filter(({ code }) => code.includes("; // ")).map(({ name }) => name);
  const builders = Object.keys(kit).filter(
    (name) => !["USUAL_EFFORT", "hypothesis", "thisCase"].includes(name),
  );
  const names = [...builders, "fuse", "invert"].map((name) =>
    name === "print" ? "printTerm" : name,
  );
  expect(names.filter((name) => !shown.includes(name))).toEqual([]);
});

test("the examples compile, and give what they say", async () => {
  const [examples, types] = ["examples.ts", "types.ts"].map((name) => join(folder, name));
  writeFileSync(examples, module);
  writeFileSync(types, readFileSync("tools/tests/docs/types.ts"));
  const options =
    "--ignoreConfig --strict --skipLibCheck --module nodenext --target es2023 --types node";
  const tsc = ["node_modules/typescript/bin/tsc", ...options.split(" "), "--outDir", folder];
  const compiled = await run(process.execPath, [...tsc, "--rootDir", folder, examples, types]);
  expect(compiled).toMatchObject({ stdout: "", status: 0 });
  expect(await run(process.execPath, [join(folder, "examples.js")])).toMatchObject({
    stderr: "",
    status: 0,
  });
});
