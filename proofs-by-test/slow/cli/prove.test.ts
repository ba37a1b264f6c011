import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lbs, scratch } from "../../support/cli.ts";

const folder = scratch();

test("--json, on a retired id", async () => {
  expect(JSON.parse((await lbs(["prove", "max-by-unwrap", "--json"])).stdout)).toMatchObject({
    ok: true,
    firstUnproved: null,
    theorems: [{ id: "max-by-map", status: "proved" }],
    assumptions: [{ name: "maxBy", law: "list-clauses" }, { name: ".map" }],
  });
});

test("an unknown id, or a module that does not load, is refused", async () => {
  writeFileSync(join(folder, "mine.ts"), "\nconst = 1;");
  const [id, module] = await Promise.all([
    lbs(["prove", "scan-lema"]),
    lbs(["prove", "mine.ts"], { cwd: folder }),
  ]);
  expect(id).toMatchObject({ status: 2, stderr: expect.stringContaining("scan-lemma") });
  expect(module).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot load mine.ts, line 2"),
  });
});
