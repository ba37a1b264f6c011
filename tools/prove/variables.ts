/**
 * The sorts of a statement's variables. A theorem is about every value of those sorts, so a sort must
 * hold every value of its domain. It therefore follows from how the domain was made, and never from
 * samples alone. Where nothing is known, a value may be anything at all.
 */

import { match, P } from "ts-pattern";
import type { Check, Domain } from "../../laws/kit/index.ts";
import { type Alternative, makingOf, smallValues, variablesOf } from "../../laws/kit/internal.ts";
import { apply } from "./evaluate/calls.ts";
import { contextOf, type Source } from "./evaluate/context.ts";
import { exactly, termOf } from "./evaluate/data.ts";
import { reflected } from "./evaluate/running.ts";
import { data, type Value } from "./evaluate/value.ts";
import { fit } from "./fit.ts";
import { withinBudget } from "./logic/budget.ts";
import {
  ANY,
  constructorsOf,
  INT,
  listOf,
  recordOf,
  resolved,
  type Sort,
  tryUnify,
  unify,
  unknownSort,
  unknownsIn,
} from "./logic/sorts.ts";
import { variable } from "./logic/terms.ts";
import { Refusal } from "./refusal.ts";
import { recalled } from "./remember.ts";
import { bounded } from "./trial.ts";

/** By name. The one variable of a domain that is no record is called "". */
export function domainsOf(check: Check): readonly (readonly [string, Domain<unknown>])[] {
  const named = variablesOf(check).map(({ name, domain }) => [name, domain] as const);
  const making = makingOf(check.domain);
  if (named.length > 0) return named;
  return Object.entries(making?.kind === "record" ? making.fields : { "": check.domain });
}

const sorts = new WeakMap<Domain<unknown>, Sort>();

export const sortOf = (source: Source, domain: Domain<unknown>): Sort =>
  recalled(sorts, domain, () => {
    const sort = unknownSort();
    settle(source, domain, sort);
    return closed(sort);
  });

function closed(sort: Sort): Sort {
  for (const unknown of unknownsIn(sort)) tryUnify(unknown, ANY);
  return resolved(sort);
}

/** Settles what is unknown of a sort, so that it holds the whole domain. */
function settle(source: Source, domain: Domain<unknown>, sort: Sort): void {
  if (resolved(sort) === ANY) return;
  match(makingOf(domain))
    .with(undefined, () => unify(ANY, sort))
    .with({ kind: P.union("integers", "naturals") }, () => unify(INT, sort))
    .with({ kind: P.union("non-empty", "same type") }, ({ of }) => settle(source, of, sort))
    .with({ kind: "choice" }, ({ values }) => {
      if (values.length === 0)
        throw new Refusal(
          "choice([]) has no values, so there is nothing to prove. Give it at least one",
        );
      fit(source, values, sort);
    })
    .with({ kind: "list" }, ({ of }) => {
      const element = unknownSort();
      unify(listOf(element), sort);
      settle(source, of, element);
    })
    .with({ kind: "record" }, ({ fields }) => {
      const parts = Object.entries(fields).map(([key, of]) => [key, sortOf(source, of)] as const);
      unify(recordOf(new Map(parts)), sort);
    })
    .with({ kind: "image" }, ({ of, f }) => unify(imageSort(source, domain, of, f), sort))
    .with({ kind: "datatype" }, ({ alternatives }) => unify(dataSort(source, alternatives), sort))
    .exhaustive();
}

/** The datatypes whose fields are being settled, and those that have been. */
const datatypes = new WeakMap<readonly Alternative[], Sort>();

/** If the source declares a union with the same constructors, each field must fit that declaration. */
function dataSort(source: Source, alternatives: readonly Alternative[]): Sort {
  const known = datatypes.get(alternatives);
  if (known) return known;
  const sort = source.types.dataSort(alternatives);
  datatypes.set(alternatives, sort);
  try {
    for (const { tag, fields } of constructorsOf(sort))
      for (const [key, of] of Object.entries(
        alternatives.find((each) => each.tag === tag)?.fields ?? {},
      ))
        settle(source, of, fields.get(key) ?? ANY);
  } catch (error) {
    datatypes.delete(alternatives);
    throw error;
  }
  return closed(sort);
}

/** The prover reads f, to see that it gives one sort on every input. Samples only suggest which. */
function imageSort(source: Source, whole: Domain<unknown>, of: Domain<unknown>, f: unknown): Sort {
  const cx = contextOf(source);
  const result = (): Value => apply(cx, reflected(cx, f), [data(variable(sortOf(source, of)))]);
  const sortFitting = (values: () => readonly unknown[]): Sort | undefined =>
    exactly(cx, () => {
      const sort = unknownSort();
      fit(source, values(), sort);
      return sort;
    });
  const suggested = sortFitting(() => bounded(source.program, () => smallValues(whole)) ?? []);
  const ofStrings = sortFitting(() => stringsIn(result()));
  const holdsAll = (sort: Sort | undefined): boolean =>
    sort !== undefined &&
    exactly(cx, () => withinBudget(() => termOf(cx, result(), sort))) !== undefined &&
    !cx.path.doubt;
  return closed([suggested, ofStrings].find(holdsAll) ?? ANY);
}

const stringsIn = (value: Value): readonly string[] =>
  value.kind === "either"
    ? [value.yes, value.no].flatMap(stringsIn)
    : value.kind === "string"
      ? [value.text]
      : [];

/** Says so if nothing is known of the type of a variable, or of its parts. */
export function doubtAbout(source: Source, check: Check): string | undefined {
  const seen = new Set<object>();
  const isUntyped = (domain: Domain<unknown>): boolean =>
    !seen.has(domain) &&
    seen.add(domain) &&
    match(makingOf(domain))
      .with(undefined, () => true)
      .with({ kind: "image" }, () => sortOf(source, domain) === ANY)
      .with({ kind: P.union("list", "non-empty") }, ({ of }) => isUntyped(of))
      .with({ kind: "record" }, ({ fields }) => Object.values(fields).some(isUntyped))
      .with({ kind: "datatype" }, ({ alternatives }) =>
        alternatives.some(({ fields }) => Object.values(fields).some(isUntyped)),
      )
      .otherwise(() => false);
  const [name] = domainsOf(check).find(([, domain]) => isUntyped(domain)) ?? [];
  if (name === undefined) return undefined;
  return `The prover knows no type for ${name || "the input"}, as its domain is written by hand, or is an image under a function that it cannot show to give one type. Build the domain from integers, choice, listOf, record and datatype, and state the rest as a premise`;
}
