import { parse } from "node:path";
import type { LawReport } from "../../laws/kit/index.ts";
import { fill } from "../explorer/fill.ts";
import { note } from "../terminal/streams.ts";
import { builtPage, writePage } from "./page-file.ts";

export async function explore(module: string | undefined, flags: { out?: string }): Promise<void> {
  const { out = `${module === undefined ? "lbs-pearl" : parse(module).name}.html` } = flags;
  let page = builtPage(module === undefined ? "explorer" : "derivation");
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
  writePage(out, page, "lbs explore", "--out");
  if (broken) note(`${broken.id} is broken, and the page says so`);
  process.exitCode = broken ? 1 : 0;
}
