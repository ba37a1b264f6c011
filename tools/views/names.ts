/** The names in a law that stand for some code. */

import type { Clauses, Definition, Derivation, Law } from "../../laws/kit/index.ts";
import {
  type AnyCheck,
  isLiteral,
  nameOf,
  onceFor,
  originOf,
  reachable,
  type Syntax,
  subterms,
  termsOf,
} from "../../laws/kit/internal.ts";

/** A constructor has no code to show, and nor has a premise in words or the brackets of a pair. */
const hasCode = (term: Syntax): boolean =>
  term.kind === "named"
    ? !term.constructs && !term.isProse
    : term.kind === "combination"
      ? term.fixity !== "brackets"
      : term.kind === "constant" && !isLiteral(term);

/** The two sides of a claim and its premise, or the program of a claim about cost. */
export const termsRunBy = (check: AnyCheck): readonly Syntax[] =>
  "growth" in check ? [check.growth.program] : termsOf(check.sides);

/** Each once, in the order in which they appear. */
export function namedIn(all: readonly (Law | Clauses)[]): readonly Syntax[] {
  const checks = all.flatMap(({ checks }) => checks).filter(({ role }) => role !== "cover");
  const steps = all.flatMap((each) => ("steps" in each ? each.steps : []));
  const terms = new Set([
    ...checks.flatMap(termsRunBy),
    ...steps.flatMap(({ from, to }) => [from.syntax, to.syntax]),
  ]);
  const found: Syntax[] = [];
  for (const term of new Set([...terms].flatMap(subterms).filter(hasCode)))
    if (
      !found.some((other) => nameOf(other) === nameOf(term) && originOf(other) === originOf(term))
    )
      found.push(term);
  return found;
}

/** The operator `(++)` appears in a line as `++`. */
export const wordFor = onceFor((term): string => nameOf(term).replace(/^\((\W+)\)$/, "$1"));

/** A definition is for the very function that it gives. Only if it gives none does its name count. */
export const isFor = ({ name, run }: Definition, term: Syntax): boolean =>
  run ? run === originOf(term) : [nameOf(term), wordFor(term)].includes(name);

/** The functions that a law lists under `code`. */
export const aboutOf = ({ definitions }: Derivation, { about = [] }: Law): readonly Definition[] =>
  about.flatMap((f) => definitions.find(({ run }) => run === f) ?? []);

const namesOf = onceFor((law: Law) => namedIn([law]));

/**
 * The files to look in if a law breaks. Unless it lists them, they are those of the functions that it
 * names. A function that an earlier law has tested already is left out, unless all of them are such.
 */
export function codeOf(derivation: Derivation, law: Law): readonly string[] {
  const meanings = (laws: readonly Law[]): readonly Definition[] =>
    laws
      .flatMap(namesOf)
      .flatMap((term) => derivation.definitions.find((each) => isFor(each, term)) ?? []);
  const tested = new Set(meanings(reachable(law.uses, ({ uses }) => uses)));
  // What laws/ defines only helps to state the laws.
  const named = meanings([law]).filter(({ file = "" }) => !/^(lbs-pearl\/)?laws\//.test(file));
  const fresh = named.filter((each) => !tested.has(each));
  const listed = [...law.code, ...aboutOf(derivation, law).flatMap(({ file }) => file ?? [])];
  const found = (fresh.length > 0 ? fresh : named).flatMap(({ file }) => file || []);
  return [...new Set(listed.length > 0 ? listed : found)];
}
