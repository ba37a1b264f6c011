/** All that a page says of a derivation, as plain data. */

import { type Derivation, type Law, verify } from "../../laws/kit/index.ts";
import { isAboutCost, linesOf, showInput } from "../../laws/kit/internal.ts";
import { withoutImports } from "./declarations.ts";
import { type DefinitionView, definitionViews } from "./definitions.ts";
import { type DerivationView, viewOf } from "./derivation.ts";
import { type Example, exampleOf } from "./example.ts";
import type { LocatedReport } from "./report.ts";
import { withLines } from "./source-lines.ts";
import { type LineValues, valuesOfLine } from "./stages.ts";

export interface PageData extends DerivationView {
  readonly definitions: Readonly<Record<string, DefinitionView>>;
  /** By path. */
  readonly sources: Readonly<Record<string, string>>;
  /** Of the laws that were run when the page was written. These include every false claim, and every law about cost. */
  readonly reports: readonly LocatedReport[];
  /** Its proofs are a user's plans, which nothing is known to have proved. */
  readonly isUnproved?: boolean;
}

/** The pearl's page runs its laws. That of a user's derivation holds what they gave. */
export interface OwnPageData extends PageData {
  readonly examples: readonly string[];
  /** For each example, and in it for each law. */
  readonly shown: readonly (readonly Shown[])[];
}

interface Shown {
  readonly example: Example | undefined;
  readonly lines: readonly LineValues[];
}

export function pageData(
  derivation: Derivation,
  read: (path: string) => string,
  toRun: readonly Law[] = derivation.laws.filter(
    (law) => law.kind === "false claim" || isAboutCost(law),
  ),
): PageData {
  const view = viewOf(derivation);
  const modules = new Set([...view.laws, ...view.lemmas].map(({ module }) => module));
  return {
    ...view,
    // A page runs no lemma, so it can do without what only the report of a failure needs.
    lemmas: view.lemmas.map((lemma) => ({ ...lemma, below: [], claims: [], code: [] })),
    definitions: definitionViews(derivation, read),
    sources: Object.fromEntries(
      [...modules].map((module) => [module, withoutImports(read(module))]),
    ),
    reports: withLines(derivation, verify(toRun, { notation: derivation.notation }).laws, read),
  };
}

export function ownPageData(derivation: Derivation, read: (path: string) => string): OwnPageData {
  const { laws, examples, notation } = derivation;
  const shown = (examples.length > 0 ? examples : [undefined]).map((given) =>
    laws.map(
      (law): Shown => ({
        example: exampleOf(derivation, law, given),
        lines: linesOf(law).map((_, n) => valuesOfLine(derivation, law, n, given)),
      }),
    ),
  );
  const texts = examples.map((example) => showInput(example, notation));
  return { ...pageData(derivation, read, laws), isUnproved: true, examples: texts, shown };
}
