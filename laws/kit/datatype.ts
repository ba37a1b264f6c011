/** A datatype, declared once: its type, its constructors as terms, and its values by size. */

import type { Callable } from "./application.ts";
import { randomData } from "./datatype-random.ts";
import { type Domain, record } from "./domain.ts";
import { constructorOf } from "./pattern.ts";
import type { Expression, Term } from "./term.ts";
import { isVariable, type Variable } from "./variable.ts";

/** Stands for the type that is being declared. */
interface Self {
  readonly self: unique symbol;
}

type Declaration = Readonly<Record<string, readonly Variable[]>>;

type Data<D extends Declaration> = {
  [Tag in keyof D]: { readonly tag: Tag } & {
    readonly [Field in D[Tag][number] as Field["form"]["name"]]: Tied<ReturnType<Field>, D>;
  };
}[keyof D];

type Tied<A, D extends Declaration> = [A] extends [Self]
  ? Data<D>
  : [A] extends [readonly Self[]]
    ? readonly Data<D>[]
    : A;

type Arguments<Fields extends readonly Variable[], D extends Declaration> = {
  -readonly [I in keyof Fields]: Tied<ReturnType<Fields[I]>, D>;
};

export interface Datatype<D extends Declaration> extends Domain<Data<D>> {
  /** One with no fields is an expression, so its value is `Nul()`. */
  readonly constructors: {
    readonly [Tag in keyof D]: D[Tag] extends readonly []
      ? Expression<Data<D>>
      : Callable<(...args: Arguments<D[Tag], D>) => Data<D>>;
  };
}

/** The type of a domain's values: `type Expr = ValueOf<typeof exprs>`. */
export type ValueOf<D> = D extends Domain<infer A> ? A : never;

/** A value, whatever its datatype. */
export type Node = Readonly<Record<string, unknown>>;

export interface Alternative {
  readonly tag: string;
  readonly fields: Readonly<Record<string, Domain<unknown>>>;
  /** What it adds to the sizes of its fields. */
  readonly weight: number;
}

/** Every datatype so far, for the prover. */
export const datatypes = new Map<Domain<unknown>, readonly Alternative[]>();

/**
 * `datatype((self) => ({ Val: [variable("n", integers)], Neg: [variable("x", self)] }))` has values
 * such as `{ tag: "Val", n: 1 }`. A constructor that has fields adds `weight` to their sizes.
 */
export function datatype<const D extends Declaration>(
  declare: (self: Domain<Self>) => D,
  options?: { readonly weight?: number },
): Datatype<D>;
export function datatype(
  declare: (self: never) => Declaration,
  { weight = 1 } = {},
): Domain<unknown> & { constructors: object } {
  if (!Number.isInteger(weight) || weight < 1)
    throw new Error("a datatype's weight must be 1 or more");
  const constructors: Record<string, Term> = {};
  const self = {
    constructors,
    *ofSize(size: number): Generator<Node> {
      for (const { tag, weight, parts } of alternatives)
        if (size >= weight)
          for (const fields of parts.ofSize(size - weight)) yield { tag, ...fields };
    },
    arbitrary: (size: number) => randomData(self, alternatives, size),
    size: (value: Node): number => sizeOf(self, alternatives, value),
  };
  const declared = declare(self as never); // the type of its values is what is being declared
  const alternatives = Object.entries(declared).map(([tag, given]) => {
    const fields = fieldsOf(tag, given);
    constructors[tag] = constructorFor(tag, Object.keys(fields));
    return { tag, fields, weight: given.length > 0 ? weight : 0, parts: record<Node>(fields) };
  });
  if (alternatives.every(({ fields }) => Object.values(fields).includes(self)))
    throw new Error("a datatype needs a constructor that has no field of the datatype itself");
  datatypes.set(self, alternatives);
  return self;
}

function fieldsOf(tag: string, given: readonly Variable[]): Alternative["fields"] {
  if (
    !Array.isArray(given) ||
    !given.every((field) => typeof field === "function" && isVariable(field))
  )
    throw new Error(`list the fields of ${tag} as variables: [variable("n", integers)]`);
  const names = given.map(({ form }) => form.name);
  if (new Set(["tag", ...names]).size <= names.length)
    throw new Error(`the fields of ${tag} need different names, and none can be called tag`);
  return Object.fromEntries(given.map(({ form }) => [form.name, form.range]));
}

function constructorFor(tag: string, names: readonly string[]): Term {
  const keys = Object.freeze(names);
  const make = (...args: unknown[]): Node => ({
    tag,
    ...Object.fromEntries(keys.map((key, i) => [key, args[i]])),
  });
  makers.set(make, { tag, keys });
  return constructorOf(tag, Object.defineProperty(make, "length", { value: keys.length }), {
    made: (value) => value.tag === tag,
    parts: (value) => keys.map((key) => value[key]),
  });
}

/** What each constructor's function makes, for the prover. */
export const makers = new WeakMap<
  object,
  { readonly tag: string; readonly keys: readonly string[] }
>();

/** It does not recurse, so values may be of any depth. */
function sizeOf(self: Domain<unknown>, alternatives: readonly Alternative[], value: Node): number {
  let size = 0;
  const waiting = [value];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const { tag } = node;
    const { weight = 0, fields = {} } = alternatives.find((other) => other.tag === tag) ?? {};
    size += weight;
    for (const key in fields) {
      if (fields[key] === self)
        waiting.push(node[key] as Node); // that field is of this datatype
      else size += fields[key]?.size(node[key]) ?? 0;
    }
  }
  return size;
}
