/**
 * That a calculation leaves no value out. The kit tests this, but tests cannot see a case that is
 * missing only among large values, or a variable whose domain was chosen to have too few values.
 */

import { operandOf } from "../../laws/kit/builders/term.ts";
import type { Argument } from "../../laws/kit/calculations/cases.ts";
import { type Domain, tuple } from "../../laws/kit/index.ts";
import { CONS, literal, NIL, SUCC } from "../../laws/kit/terms/primitives.ts";
import { print } from "../../laws/kit/terms/print.ts";
import { sameTerm } from "../../laws/kit/terms/same.ts";
import {
  arityOf,
  isVariable,
  type Syntax,
  spineOf,
  type Variable,
} from "../../laws/kit/terms/syntax.ts";
import { makingOf } from "../../laws/kit/values/domain.ts";
import type { Task } from "./task.ts";

/** A proof for a few values could otherwise be cited for all. */
export function narrowIn(
  variables: readonly Omit<Variable, "kind">[],
  task: Task,
): string | undefined {
  const narrow = variables.find(({ domain }) => !isWide(domain, task));
  return (
    narrow &&
    `${narrow.name} must range over a domain that the task uses, or integers, or lists of these`
  );
}

/** Is it a domain of the task, or else the integers, or lists of such a domain? */
function isWide(domain: Domain<unknown>, task: Task): boolean {
  const making = makingOf(domain);
  if (task.domains.includes(domain) || making?.kind === "integers") return true;
  return making?.kind === "list" && isWide(making.of, task);
}

/** All the constructors of one type. */
type Family = readonly Syntax[];

const FAMILIES: readonly Family[] = [
  [NIL, CONS],
  [literal(0), SUCC],
  [literal(true), literal(false)],
  [tuple.syntax],
];

/** The constructors of a datatype, or the values of a choice among literals. */
function familyOf(domain: Domain<unknown> & { constructors?: object }): Family {
  const making = makingOf(domain);
  const all = making?.kind === "choice" ? making.values : Object.values(domain.constructors ?? {});
  return all.some((each) => typeof each === "object" || each === undefined)
    ? []
    : all.map(syntaxOf);
}

const syntaxOf = (term: unknown): Syntax => operandOf(term, "a case");

/** The first split into cases that does not list every constructor. */
export function gapIn(argument: Argument<unknown>, task: Task): string | undefined {
  if (!("cases" in argument)) return undefined;
  const subject = syntaxOf(argument.on);
  const isNonEmpty = isVariable(subject) && makingOf(subject.domain)?.kind === "non-empty";
  const patterns = [
    ...argument.cases.map(({ when }) => syntaxOf(when)),
    ...(isNonEmpty ? [NIL] : []),
  ];
  const families = [...FAMILIES, ...task.domains.map(familyOf).filter(({ length }) => length > 0)];
  if (
    isExhaustive(
      patterns.map((pattern) => [pattern]),
      families,
    )
  )
    return argument.cases.map((inner) => gapIn(inner, task)).find(Boolean);
  return `a case of ${print(subject)} is missing: give one for each constructor of its type, even if no test reaches it. A constructor of your own does not count`;
}

/**
 * Does every list of values fit some row of patterns? It does if the rows that start with a variable
 * are enough, or if, for each constructor of a family, the rows that can start with it are enough.
 */
function isExhaustive(rows: readonly (readonly Syntax[])[], families: readonly Family[]): boolean {
  const firsts = rows.flatMap(([first]) => first ?? []);
  if (firsts.length === 0) return rows.length > 0;
  const isCovered = (maker?: Syntax): boolean =>
    isExhaustive(
      rows.flatMap((row) => opened(row, maker)),
      families,
    );
  const isUsed = (head: Syntax): boolean => firsts.some((p) => sameTerm(spineOf(p)[0], head));
  return isCovered() || families.some((family) => family.some(isUsed) && family.every(isCovered));
}

/** The row with its first pattern replaced by that pattern's parts, if that constructor, `maker`, fits it. */
function opened([first = NIL, ...rest]: readonly Syntax[], maker?: Syntax): Syntax[][] {
  if (isVariable(first)) return [[...Array(maker ? arityOf(maker) : 0).fill(first), ...rest]];
  const [head, ...parts] = spineOf(first);
  return maker && sameTerm(head, maker) ? [[...parts, ...rest]] : [];
}
