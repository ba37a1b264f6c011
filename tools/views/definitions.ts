/** Each function's equations beside its code, both taken from the source. */

import type { Derivation } from "../../laws/kit/index.ts";
import { keyOf } from "./formula.ts";

export interface DefinitionView {
  readonly name: string;
  readonly clauses: string;
  readonly file: string;
  readonly code: string;
}

/** By key. `read` gives the text of a file. */
export function definitionViews(
  { definitions }: Derivation,
  read: (path: string) => string,
): Record<string, DefinitionView> {
  const views = definitions.map((definition) => {
    const { name, symbol = name, file = "" } = definition;
    const { comment = "", code = "" } =
      declarations(file ? read(file) : "").find(({ code }) => declares(code, symbol)) ?? {};
    // The equations come first in a comment, and any remark after a blank line.
    const [equations = ""] = comment
      .replace(/^\/\*\*\s?|\s*\*\/$/g, "")
      .replace(/^ \* ?/gm, "")
      .split("\n\n");
    const clauses = definition.clauses ?? equations;
    return [keyOf(definition), { name, clauses, file, code }] as const;
  });
  return Object.fromEntries(views.toReversed());
}

/** The top-level statements of a formatted file, each with the comment just above it. */
const declarations = (source: string): { comment?: string | undefined; code: string }[] =>
  [
    ...source.matchAll(
      /^(?:(\/\*\*(?:(?!\*\/)[\s\S])*\*\/)\n)?([a-z].*(?:\n(?:[ \t}\])].*|(?=\n[ \t])))*)/gm,
    ),
  ].map(([, comment, code = ""]) => ({ comment, code: code.replace(/^ *\/\/ Stryker.*\n/gm, "") }));

const declares = (code: string, symbol: string): boolean =>
  /^(?:export )?(?:const|function) ([\w$]+)/.exec(code)?.[1] === symbol ||
  ["named", "constant", "combinator", "abbreviation"].some((maker) =>
    code.includes(`${maker}(${JSON.stringify(symbol)}`),
  );

/** A module's source, less its imports. */
export const withoutImports = (source: string): string =>
  source.replace(/^import\b[^;]*?["'];?\n+/gm, "").trim();
