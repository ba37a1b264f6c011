/** Each function's clauses, beside its code. */

import type { Definition, Derivation } from "../../laws/kit/index.ts";
import { IN_WORDS, isClauses } from "../../laws/kit/internal.ts";
import { type Declaration, declarationOf } from "./declarations.ts";
import { aligned, claimOf, definitionKey } from "./formula.ts";

export interface DefinitionView {
  readonly name: string;
  /** Its checked clauses, or else what is said of it in words. */
  readonly clauses: string;
  /** The claim of each checked clause, as a law's view gives it. */
  readonly claims: readonly string[];
  readonly file: string;
  readonly code: string;
}

/** By key. `read` gives the text of a file. */
export function definitionViews(
  derivation: Derivation,
  read: (path: string) => string,
): Record<string, DefinitionView> {
  const views = derivation.definitions.map(
    (definition) =>
      [definitionKey(derivation, definition), definitionView(definition, read)] as const,
  );
  return Object.fromEntries(views.toReversed());
}

export function definitionView(
  { name, symbol = name, file = "", line, clauses }: Definition,
  read: (path: string) => string,
): DefinitionView {
  const here = declarationOf(symbol, file ? read(file) : "", line);
  const there = here?.imported && followed(here.imported, file, read);
  const summary = here?.summary || there?.summary || "";
  const code = (there ?? here)?.code ?? "";
  // Beside checked clauses, a comment is shown only if it says what the name means: "`f xs` is…".
  const meaning = summary.startsWith(`\`${name}`) ? [`${summary} ${IN_WORDS}`] : [];
  if (isClauses(clauses)) {
    const claims = clauses.checks.map((check) => claimOf(check).text);
    return { name, clauses: [...meaning, ...aligned(clauses)].join("\n"), claims, file, code };
  }
  const words = clauses ?? summary;
  return { name, clauses: words && `${words} ${IN_WORDS}`, claims: [], file, code };
}

/** The declaration of a function that `file` imports from another file of the user's. */
function followed(
  { from, symbol }: NonNullable<Declaration["imported"]>,
  file: string,
  read: (path: string) => string,
): Declaration | undefined {
  if (!from.startsWith(".")) return undefined;
  // `read` starts from the folder of the user's main module, which `file` may or may not be.
  for (const stem of [file.replace(/[^/\\]*$/, () => from), from]) {
    const source = stem.replace(/(\.([cm]?)[jt]s)?$/, ".$2ts");
    for (const path of /tsx?$/.test(file) ? [source, stem] : [stem, source]) {
      const found = declarationOf(symbol, read(path));
      if (found) return found;
    }
  }
  return undefined;
}
