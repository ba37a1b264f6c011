/** The derivation that a command works on: the pearl, or the one in the user's module. */

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { gather } from "../../laws/gather.ts";
import type { Derivation } from "../../laws/kit/index.ts";
import { BORROWED } from "../../laws/kit/internal.ts";
import { packagePath } from "../package.ts";
import { note } from "../terminal/streams.ts";
import { withCode } from "./definitions.ts";
import { derivationOf } from "./own.ts";
import { readCode } from "./read.ts";

export interface Opened {
  /** With the place of each of its functions. Those are looked up when this is first read. */
  readonly derivation: Derivation;
  /** The same without those places. */
  readonly unlocated: Derivation;
  /** The module's path, as it was given. */
  readonly path?: string;
  /** The text of a file that the derivation names, or "" if there is no such file. */
  read(file: string): string;
}

/** With no path, it opens the pearl, or else the catalogue, which also has the general laws that the pearl does not use. */
export async function open(
  path?: string,
  otherwise: "pearl" | "catalogue" = "pearl",
): Promise<Opened> {
  const source = path === undefined ? "" : await readCode(path);
  const found =
    path === undefined
      ? (await import("../../laws/pearl.ts"))[otherwise]
      : await loaded(path, source);
  const onDisk = (file: string): string =>
    path === undefined || file.startsWith(BORROWED)
      ? packagePath(file.replace(BORROWED, ""))
      : resolve(dirname(path), file);

  // A path that a law gives may also start from the folder in which the command is run.
  for (const { id, code } of found.laws)
    for (const file of code.filter((file) => !existsSync(onDisk(file)) && !existsSync(file)))
      note(
        `the code of ${id} is said to be in ${file}, but there is no such file. Mend the path, or give the function in its place`,
      );

  function read(file: string): string {
    const isThere = statSync(onDisk(file), { throwIfNoEntry: false })?.isFile();
    const text = file === path ? source : isThere ? readFileSync(onDisk(file), "utf8") : "";
    return text.replaceAll("\r\n", "\n");
  }
  let located: Derivation | undefined;
  return {
    get derivation() {
      located ??= withCode(found, path);
      return located;
    },
    unlocated: found,
    path,
    read,
  };
}

async function loaded(path: string, source: string): Promise<Derivation> {
  const { loadModule, ours } = await import("./load.ts");
  return derivationOf(gather, await loadModule(path, source, { ours }), path);
}
