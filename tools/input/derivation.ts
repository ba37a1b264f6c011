/** The derivation that a command works on: the pearl, or the one in the user's module. */

import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { gather } from "../../laws/gather.ts";
import type { Derivation } from "../../laws/kit/index.ts";
import { BORROWED } from "../../laws/kit/proofs/derivation.ts";
import { packagePath } from "../package.ts";
import { derivationOf } from "./own.ts";
import { readCode } from "./read.ts";

export interface Opened {
  readonly derivation: Derivation;
  /** The module's path, as it was given. */
  readonly path?: string;
  /** The text of a file that the derivation names. */
  read(file: string): string;
}

const textOf = (path: string): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

export async function open(path?: string): Promise<Opened> {
  if (path === undefined) {
    const { pearl } = await import("../../laws/pearl.ts");
    return { derivation: pearl, read: (file) => textOf(packagePath(file)) };
  }
  const { loadModule, ours } = await import("./load.ts");
  const source = (await readCode(path)).replaceAll("\r\n", "\n");
  const found = derivationOf(gather, await loadModule(path, source, { ours }), path);
  function read(file: string): string {
    if (file === path) return source;
    try {
      return textOf(
        file.startsWith(BORROWED)
          ? packagePath(file.slice(BORROWED.length))
          : resolve(dirname(path ?? ""), file),
      );
    } catch {
      return ""; // a law's `code` may name a file that is not there
    }
  }
  return { derivation: found, path, read };
}
