/** The derivation that a command works on: the pearl, or the one in the user's module. */

import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { gather } from "../../laws/gather.ts";
import type { Derivation } from "../../laws/kit/index.ts";
import { BORROWED } from "../../laws/kit/proofs/derivation.ts";
import { pearl } from "../../laws/pearl.ts";
import { packagePath } from "../package.ts";
import { cannotLoad } from "./module.ts";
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

export const openPearl = (): Opened => ({
  derivation: pearl,
  read: (file) => textOf(packagePath(file)),
});

export async function open(path: string | undefined): Promise<Opened> {
  if (path === undefined) return openPearl();
  const source = (await readCode(path)).replaceAll("\r\n", "\n");
  const found = derivationOf(gather, await load(path, source), path);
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

/** The module gets our own copy of the kit, whose terms the tools can take apart. */
async function load(path: string, source: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const virtualModules = {
    "lbs-pearl": await import("../../index.ts"),
    "lbs-pearl/spec": await import("../../spec/index.ts"),
    "lbs-pearl/derived": await import("../../derived/index.ts"),
    "lbs-pearl/laws": await import("../../laws/index.ts"),
    "lbs-pearl/kit": await import("../../laws/kit/index.ts"),
    "lbs-pearl/test": await import("../test/index.ts"),
    "fast-check": await import("fast-check"),
    "ts-pattern": await import("ts-pattern"),
  };
  const filename = resolve(path);
  const jiti = createJiti(filename, { virtualModules, fsCache: false, interopDefault: false });
  console.log = console.info = console.error; // standard output is for results
  try {
    return await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
  } catch (error) {
    throw cannotLoad(path, error);
  }
}
