import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { parse } from "node:path";
import type { LawReport } from "../../laws/kit/index.ts";
import { InputError } from "../errors.ts";
import { fill } from "../explorer/fill.ts";
import { writeWhole } from "../input/write.ts";
import { packagePath } from "../package.ts";
import { note } from "../terminal/streams.ts";

export async function explore(module: string | undefined, flags: { out?: string }): Promise<void> {
  const built = packagePath(module === undefined ? "dist/explorer.html" : "dist/derivation.html");
  if (!existsSync(built)) throw new InputError("the page is not built yet; run npm run explore");
  const { out = `${module === undefined ? "lbs-pearl" : parse(module).name}.html` } = flags;
  let page = readFileSync(built, "utf8");
  let broken: LawReport | undefined;
  if (module !== undefined) {
    // The pearl's page is only copied, which needs none of the laws.
    const { open } = await import("../input/derivation.ts");
    const { ownPageData } = await import("../views/page.ts");
    const { derivation, read } = await open(module);
    const data = ownPageData(derivation, read);
    broken = data.reports.find(({ status }) => status === "broken");
    page = fill(page, data);
  }
  writeWhole(out, seal(page), () => {
    if (existsSync(out) && !isOurs(out))
      throw new InputError(`${out} is not a page as lbs explore wrote it; choose another --out`);
  });
  note(`wrote ${out}; open it in a browser`);
  if (broken) note(`${broken.id} is broken, and the page says so`);
  process.exitCode = broken ? 1 : 0;
}

/** A page ends with its own checksum, so one that has been edited by hand is not overwritten. */
const seal = (page: string): string =>
  `${page}<!-- lbs explore ${createHash("sha256").update(page).digest("hex")} -->\n`;

function isOurs(path: string): boolean {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size > 10_000_000) return false;
  const text = readFileSync(path, "utf8");
  return text === seal(text.slice(0, text.lastIndexOf("<!-- lbs explore ")));
}
