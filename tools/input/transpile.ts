/** From a file in TypeScript or JavaScript to the body of a function. */

import type { File } from "@babel/types";
import { jitiAt } from "./resolve.ts";

export interface Transpiled {
  /** It sets `exports` as CommonJS does. An import is `await jitiImport(…)` or `jitiImportNow(…)`. */
  readonly code: string;
  /** The file has exports, and gives them with `export` rather than by CommonJS. */
  readonly isEsm: boolean;
  /** The file's line for a place in the code. All but the imports have stayed on their lines. */
  lineAt(line: number, column: number): number;
}

const transformer = jitiAt(import.meta.url);

/** Unless `isAsync`, the code does not wait for its imports. A syntax error's stack is "file:line". */
export function transpile(filename: string, text: string, isAsync: boolean): Transpiled {
  const importLines = new Map<string | undefined, number | undefined>();
  let hasEsmSyntax = false;

  /** An import moves to the top. If it kept its line there, it would push the code after it down. */
  function pre({ ast: { program } }: { ast: File }): void {
    hasEsmSyntax = program.sourceType === "module";
    for (const node of program.body) {
      if (!("source" in node && node.source)) continue;
      importLines.set(node.source.value, node.loc?.start.line);
      node.loc = null;
    }
  }

  const { code: waiting = "", error } =
    transformer.options.transform?.({
      filename,
      source: text.replace(/^\ufeff?(#!.*)?/, ""),
      ts: /\.[cm]?tsx?$/i.test(filename),
      async: true,
      babel: {
        sourceType: "unambiguous",
        parserOpts: { allowReturnOutsideFunction: true },
        plugins: [{ pre }],
      },
    }) ?? {};
  if (error) {
    const message = error.message.replace(/^.*?: | \(\d+:\d+\)/g, ""); // "unknown: Unexpected token (2:6)"
    throw Object.assign(new SyntaxError(message), { stack: `${filename}:${error.loc?.line}` });
  }
  const code = isAsync ? waiting : waiting.replaceAll("await jitiImport(", "jitiImportNow(");

  function lineAt(line: number, column: number): number {
    const rest = code.split("\n")[line - 1]?.slice(column - 1) ?? "";
    return importLines.get(/^[\w ]*Import\w*\("(.*?)"/.exec(rest)?.[1]) ?? line;
  }
  return { code, isEsm: hasEsmSyntax && code.includes("__esModule"), lineAt };
}
