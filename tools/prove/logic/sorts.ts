/** The types of the logic. Each is one kind of JavaScript value, so no operator is ambiguous. */

import { Refusal } from "../refusal.ts";

/** A type, less its arguments. Two with one name are the same. */
export interface Family {
  readonly kind:
    | "number"
    | "boolean"
    | "anything"
    | "list"
    | "tuple"
    | "text"
    | "literals"
    | "record"
    | "tagged";
  readonly name: string;
  /** Of a tagged union: the field that holds the tag. */
  readonly tagField?: string;
  constructors(args: readonly Sort[]): readonly Constructor[];
}

export interface Constructor {
  readonly tag: string;
  readonly fields: ReadonlyMap<string, Sort>;
}

/** One with no family is still unknown. `unify` may settle what it `is`. */
export interface Sort {
  readonly family?: Family;
  readonly args: readonly Sort[];
  is?: Sort | undefined;
}

export const unknownSort = (): Sort => ({ args: [] });
export const resolved = (sort: Sort): Sort => (sort.is ? resolved(sort.is) : sort);
export const kindOf = (sort: Sort): Family["kind"] | undefined => resolved(sort).family?.kind;

export function constructorsOf(sort: Sort): readonly Constructor[] {
  const { family, args } = resolved(sort);
  return family?.constructors(args) ?? [];
}

const primitive = (kind: Family["kind"], name: string = kind): Sort => ({
  family: { kind, name, constructors: () => [] },
  args: [],
});

/** An unbounded integer. */
export const INT = primitive("number");
export const BOOL = primitive("boolean");
/** Any JavaScript value at all, `undefined` included. What holds at this type holds at every type. */
export const ANY = primitive("anything", "unknown");

const LIST: Family = {
  kind: "list",
  name: "Array",
  constructors: ([element = ANY]) => [
    { tag: "nil", fields: new Map() },
    { tag: "cell", fields: new Map(Object.entries({ first: element, rest: listOf(element) })) },
  ],
};

export const listOf = (element: Sort): Sort => ({ family: LIST, args: [element] });

/** A family with one constructor, whose fields are its arguments. */
function product(kind: Family["kind"], name: string, fields: ReadonlyMap<string, Sort>): Sort {
  const keys = [...fields.keys()];
  const constructors = (args: readonly Sort[]): Constructor[] => [
    { tag: name, fields: new Map(keys.map((key, i) => [key, args[i] ?? ANY])) },
  ];
  return { family: { kind, name, constructors }, args: [...fields.values()] };
}

export const tupleOf = (parts: readonly Sort[]): Sort =>
  product("tuple", `${parts.length}-tuple`, new Map(parts.map((part, i) => [String(i), part])));

export function recordOf(fields: ReadonlyMap<string, Sort>): Sort {
  const sorted = new Map([...fields].sort(([a], [b]) => (a < b ? -1 : 1)));
  return product("record", JSON.stringify([...sorted.keys()]), sorted);
}

/** A string wraps the list of its characters, so that it is never taken for an array. */
export const stringSort = (character: Sort): Sort =>
  product("text", "string", new Map([["characters", listOf(character)]]));

/** "(" | ")" */
export function literalsOf(strings: readonly string[]): Sort {
  const tags = [...new Set(strings)].sort();
  const name = tags.map((tag) => JSON.stringify(tag)).join(" | ");
  const constructors = tags.map((tag) => ({ tag, fields: new Map() }));
  return { family: { kind: "literals", name, constructors: () => constructors }, args: [] };
}

/** Different sorts are written differently, unless it is `forReading`: then it is as in TypeScript. */
export function sortName(sort: Sort, forReading = false): string {
  const { family, args } = resolved(sort);
  if (!family) return "?";
  if (forReading && family.kind === "text") return "string";
  const names = args.map((arg) => sortName(arg, forReading));
  if (family.kind === "tuple") return `[${names.join(", ")}]`;
  if (family.kind === "record") {
    const keys = [...(constructorsOf(sort)[0]?.fields.keys() ?? [])];
    return `{ ${keys.map((key, i) => `${key}: ${names[i]}`).join("; ")} }`;
  }
  return args.length > 0 ? `${family.name}<${names.join(", ")}>` : family.name;
}

export function unknownsIn(sort: Sort): readonly Sort[] {
  const known = resolved(sort);
  return known.family ? known.args.flatMap(unknownsIn) : [known];
}

/** The same sort, with `element` wherever it has ANY. */
export function instanceAt(sort: Sort, element: Sort): Sort {
  const known = resolved(sort);
  if (known === ANY) return element;
  return known.family
    ? { ...known, args: known.args.map((arg) => instanceAt(arg, element)) }
    : known;
}

/** The same sort, open to any type wherever it has ANY or is still unknown. */
export function loosened(sort: Sort): Sort {
  const known = resolved(sort);
  return known === ANY || !known.family
    ? unknownSort()
    : { ...known, args: known.args.map(loosened) };
}

/** Values of two types meet in one place. */
export class Clash extends Refusal {
  constructor(given: string, due: Sort, instead = "Give all the cases and elements one type") {
    super(
      `the prover needs one type here, but finds both ${given} and the type ${sortName(due, true)}. ${instead}`,
    );
  }
}

export function unify(given: Sort, due: Sort): void {
  if (!tryUnify(given, due)) throw new Clash(`the type ${sortName(given, true)}`, due);
}

/** Makes two sorts the same, or else changes nothing. */
export function tryUnify(one: Sort, other: Sort): boolean {
  const settled: Sort[] = [];
  if (unified(one, other, settled)) return true;
  for (const sort of settled) sort.is = undefined;
  return false;
}

/** It adds each unknown that it settles to `settled`. */
function unified(left: Sort, right: Sort, settled: Sort[]): boolean {
  const a = resolved(left);
  const b = resolved(right);
  if (a === b) return true;
  if (a.family && b.family)
    return (
      a.family.name === b.family.name &&
      a.args.every((arg, i) => unified(arg, b.args[i] ?? ANY, settled))
    );
  const [open, given] = a.family ? [b, a] : [a, b];
  if (unknownsIn(given).includes(open)) return false;
  open.is = given;
  settled.push(open);
  return true;
}
