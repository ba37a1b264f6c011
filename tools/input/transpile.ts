/** From one of a user's files, in TypeScript or JavaScript, to the body of a function. */

import { SourceMap } from "node:module";
import { jitiAt } from "./resolve.ts";

export interface Transpiled {
  /** It sets `exports` as CommonJS does. Each import has become `await jitiImport(…)`. */
  readonly code: string;
  /** The file has exports, and gives them with `export` rather than by CommonJS. */
  readonly isEsm: boolean;
  /** The file's line for a place in the code. They differ where an import was moved to the top. */
  lineAt(line: number, column: number): number;
}

export class BadSyntax extends Error {
  file?: string;
  line?: number;
}

export function transpile(filename: string, text: string): Transpiled {
  let hasEsmSyntax = false;
  const noteKind = (file: { ast: { program: { sourceType: string } } }): void => {
    hasEsmSyntax = file.ast.program.sourceType === "module";
  };
  const { code = "", error } =
    jitiAt(filename).options.transform?.({
      filename,
      source: text.replace(/^\ufeff?(#!.*)?/, ""),
      ts: /\.[cm]?tsx?$/.test(filename),
      async: true,
      babel: {
        sourceType: "unambiguous",
        sourceMaps: "inline",
        highlightCode: false,
        parserOpts: { allowReturnOutsideFunction: true },
        plugins: [{ pre: noteKind }],
      },
    }) ?? {};
  if (error) {
    // Babel writes "unknown: Unexpected token (2:6)", and then the code with a ">" at that line.
    const [, line] = /^> *(\d+)/m.exec(error.message) ?? [];
    const message = error.message.replace(/^.*?: | \(\d+:\d+\)/g, "");
    throw Object.assign(new BadSyntax(message), { file: filename, line: Number(line) });
  }
  function lineAt(line: number, column: number): number {
    const map = new SourceMap(JSON.parse(atob(code.slice(code.lastIndexOf(",") + 1))));
    const origin = map.findOrigin(line, column);
    return "lineNumber" in origin ? origin.lineNumber : line;
  }
  return { code, isEsm: hasEsmSyntax && code.includes("__esModule"), lineAt };
}
