/** Writing a page to disk. A page ends with its own checksum, so one that has been edited by hand is not overwritten. */

import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { InputError } from "../errors.ts";
import { writeWhole } from "../input/write.ts";
import { packagePath } from "../package.ts";
import { note } from "../terminal/streams.ts";

/** One of the pages that `npm run build` makes. */
export function builtPage(name: string): string {
  const path = packagePath(`dist/${name}.html`);
  if (existsSync(path)) return readFileSync(path, "utf8");
  throw new InputError("the page is not built yet; run npm run explore");
}

/** `option` is the one by which the user chose the path. */
export function writePage(path: string, page: string, command: string, option: string): void {
  writeWhole(path, seal(page, command), () => {
    if (existsSync(path) && !isOurs(path, command))
      throw new InputError(
        `${path} is not a page as ${command} wrote it; choose another ${option}`,
      );
  });
  note(`wrote ${path}; open it in a browser`);
}

const seal = (page: string, command: string): string =>
  `${page}<!-- ${command} ${createHash("sha256").update(page).digest("hex")} -->\n`;

function isOurs(path: string, command: string): boolean {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size > 10_000_000) return false;
  const text = readFileSync(path, "utf8");
  return text === seal(text.slice(0, text.lastIndexOf(`<!-- ${command} `)), command);
}
