/** The `@example`s in the doc comments of the kit and of the general laws. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as kit from "lbs-pearl/kit";

const files = ["laws/kit", "laws/general"].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(folder, name)),
);

export const examples = files.flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(/@example\r?\n([\s\S]*?)\*\/\s*export \w+ (\w+)/g)].map(
    ([, text, name]) => ({ name, code: text.replace(/^ \* ?/gm, "") }),
  ),
);

/** All that an example may use. */
export const IMPORTS = `
import { ${Object.keys(kit)}, type Stage } from "lbs-pearl/kit";
import { fuse, invert } from "lbs-pearl/laws";
`;
