/** From a file's text to its syntax, and to JavaScript that notes its functions. */

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import ts from "#typescript";
import { transpile } from "../../input/transpile.mjs";
import { packagePath } from "../../package.ts";
import { type Instrumented, instrumented } from "./instrument.ts";

type Compiled = Instrumented & { readonly code: string };

/**
 * The JavaScript that build.ts made of each file. It is looked up by the hash of the instrumented
 * text, so a file that has been edited since the build is not found there, and is transpiled afresh.
 */
export const PREBUILT = packagePath("dist/prebuilt.json");
export const hashOf = (text: string): string => createHash("sha256").update(text).digest("hex");

const prebuilt = new Map<string, string>(
  existsSync(PREBUILT) ? JSON.parse(readFileSync(PREBUILT, "utf8")) : [],
);

/** Tests load the source many times over, with little changed. */
const cache = new Map<string, Compiled>();

/** One of this package's own files. */
export function compiled(path: string, text: string): Compiled {
  const cached = cache.get(path);
  if (cached?.source.text === text) return cached;
  const file = instrumented(path, text);
  const code = prebuilt.get(hashOf(file.text)) ?? transpile(path, file.text, false).code;
  const fresh = { ...file, code };
  cache.set(path, fresh);
  return fresh;
}

/** What a file imports, even if only for its types. */
export const specifiersIn = ({ statements }: ts.SourceFile): readonly string[] =>
  statements.flatMap((node) => {
    const name =
      (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
    return name && ts.isStringLiteral(name) ? name.text : [];
  });
