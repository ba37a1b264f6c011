/** What a calculation takes for granted: some clauses and statements, and the types that they give. */

import type { Equality } from "../checks/equation.ts";
import type { Check, Clauses, Law } from "../checks/types.ts";
import { genericClauses, isClauses } from "./clauses.ts";
import { pointwise } from "./instance.ts";
import { type Citation, type Cited, citableIn } from "./rule.ts";
import { Types } from "./types.ts";

export interface Theory {
  readonly types: Types;
  readonly clauses: readonly Clauses[];
  /** Why a hint may not be cited, if it may not. */
  readonly objectionTo?: (citation: Citation) => string | undefined;
  /** The hints that may be suggested for a wrong step. By default, those that were written last. */
  readonly suggestions?: readonly (Law | Clauses)[];
}

/** All of these are trusted to be true and well typed. The package's list functions have their types in any case. */
export function theoryOf(given: readonly (Cited | Check)[]): Theory {
  const definitions = genericClauses.map(({ checks }) => equationsIn(checks));
  const types = new Types(definitions, equationsIn(given.flatMap(checksOf)));
  return { types, clauses: given.filter(isClauses) };
}

function checksOf(given: Cited | Check): readonly Check[] {
  if (!(given instanceof Object)) return []; // the step that cites it will say what is wrong
  if (isClauses(given)) return given.checks;
  if ("test" in given) return [given];
  const law = "law" in given ? given.law : "id" in given ? given : undefined;
  return law ? citableIn(law) : [];
}

const equationsIn = (checks: readonly Check[]): readonly Equality[] =>
  checks.flatMap((check) => pointwise(check) ?? []);
