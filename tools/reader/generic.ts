/**
 * A sheet may list a variable that stands for any values, such as the `ys` of the package's law
 * `append-assoc`. A student who writes `sum (xs ++ ys)` means that ys is a list of numbers, as Haskell
 * would infer. This only settles which statement is meant, and the kit then checks that statement.
 */

import { type Domain, listOf } from "../../laws/kit/index.ts";
import {
  applied,
  EQUALS,
  type Equality,
  instanceOf,
  isOfAnyType,
  isVariable,
  makingOf,
  TRUTH_VALUES,
  termsIn,
  typeTest,
  unknownDomain,
  unknownsIn,
  variableOver,
} from "../../laws/kit/internal.ts";
import { type Given, termsGiven } from "./given.ts";

/** If the statement is ill typed for "any values", this puts in the first of the task's domains that suits it. */
export function narrowed(statement: Equality, given: Given): Equality {
  const generic = unknownsIn(termsIn(statement))
    .filter(isVariable)
    .filter(({ domain }) => isOfAnyType(domain));
  const at = (values: Domain<unknown>): Equality =>
    instanceOf(
      statement,
      new Map(generic.map((x) => [x, variableOver(filled(x.domain, values), x.name)])),
    );
  if (generic.length === 0 || isWellTyped(at(unknownDomain()), given)) return statement;
  const own = unknownsIn(termsGiven(given))
    .filter(isVariable)
    .flatMap(({ domain }) => (isOfAnyType(domain) ? [] : layersOf(domain)));
  return [...new Set(own)].map(at).find((each) => isWellTyped(each, given)) ?? statement;
}

/** With the integers for `values`, "lists of any values" becomes "lists of integers". */
function filled(generic: Domain<unknown>, values: Domain<unknown>): Domain<unknown> {
  const making = makingOf(generic);
  if (making?.kind === "same type") return filled(making.of, values);
  return making?.kind === "list" ? listOf(filled(making.of, values)) : values;
}

/** Of lists of integers: the integers, and then those lists. */
function layersOf(domain: Domain<unknown>): readonly Domain<unknown>[] {
  const making = makingOf(domain);
  if (making?.kind === "non-empty") return layersOf(making.of);
  return making?.kind === "list" ? [...layersOf(making.of), domain] : [domain];
}

const isWellTyped = ({ left, right, premise }: Equality, { theory }: Given): boolean =>
  [applied(EQUALS, [left, right]), ...(premise ? [premise] : [])].every((term) =>
    theory.types.passes(typeTest(variableOver(TRUTH_VALUES), term)),
  );
