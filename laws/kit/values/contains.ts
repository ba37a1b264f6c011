/** Whether a value that someone has given lies in a domain. */

import { match } from "ts-pattern";
import { type Domain, type Fields, makingOf, take } from "./domain.ts";
import { equal, isRecord } from "./equal.ts";

/** A domain reads text, so an input that is a list of characters is joined up for it. */
export const asText = (value: unknown): string | undefined =>
  typeof value === "string"
    ? value
    : Array.isArray(value) && value.every((x) => typeof x === "string")
      ? value.join("")
      : undefined;

export function liesIn(domain: Domain<unknown>, value: unknown, isTrusting: boolean): boolean {
  const has = (fields: Fields): boolean =>
    isRecord(value) &&
    Object.entries(fields).every(([key, field]) => liesIn(field, value[key], isTrusting));
  return match(makingOf(domain))
    .with(
      { kind: "list" },
      ({ of }) => Array.isArray(value) && value.every((x) => liesIn(of, x, isTrusting)),
    )
    .with({ kind: "non-empty" }, ({ of }) => !equal(value, []) && liesIn(of, value, isTrusting))
    .with({ kind: "record" }, ({ fields }) => has(fields))
    .with({ kind: "datatype" }, ({ alternatives }) =>
      alternatives.some(({ tag, fields }) => isRecord(value) && value.tag === tag && has(fields)),
    )
    .with({ kind: "naturals" }, () => Number.isInteger(value) && Number(value) >= 0)
    .otherwise(() => isListed(domain, value, isTrusting));
}

const MAX_LISTED = 2000;

/** Looks among the values of its size. If those are too many, then `isTrusting` accepts one of their type. */
function isListed(domain: Domain<unknown>, value: unknown, isTrusting: boolean): boolean {
  try {
    const [size, text] = [domain.size(value), asText(value)];
    const all = Number.isInteger(size) && size >= 0 ? take(MAX_LISTED, domain.ofSize(size)) : [];
    if (all.some((other) => equal(other, value))) return true;
    if (all.length < MAX_LISTED) return false;
    if (text !== undefined && domain.read) return equal(domain.read(text), value);
    return isTrusting && haveTypesOf(all, [value]);
  } catch {
    return false; // the domain's own functions take only values of its type
  }
}

/** Lists are compared a level at a time, so that `others` is gone through only once. */
function haveTypesOf(others: readonly unknown[], values: readonly unknown[]): boolean {
  if (values.length === 0) return true;
  const types = new Set(others.map((other) => other?.constructor));
  const itemsIn = (level: readonly unknown[]): unknown[] => level.filter(Array.isArray).flat();
  return (
    values.every((value) => types.has(value?.constructor)) &&
    haveTypesOf(itemsIn(others), itemsIn(values))
  );
}
