/** A datatype, declared once: its type, its constructors as terms, and its values by size. */

import { isVariable, named } from "../terms/syntax.ts";
import { dataDomain } from "../values/data.ts";
import type { Node } from "../values/data-random.ts";
import type { Domain, Fields } from "../values/domain.ts";
import { isTerm, termOf } from "./term.ts";
import type { Callable, Expression, Term, Variable } from "./types.ts";

/** Stands for the type that is being declared. */
export interface Self {
  readonly self: unique symbol;
}

type Declaration = Readonly<Record<string, readonly Variable[]>>;

/** A value of the datatype: `{ tag: "Val", n: 1 }`. */
export type Data<D extends Declaration> = {
  [Tag in keyof D]: { readonly tag: Tag } & {
    readonly [Field in D[Tag][number] as Field["form"]["name"]]: Tied<ReturnType<Field>, D>;
  };
}[keyof D];

type Tied<A, D extends Declaration> = [A] extends [Self]
  ? Data<D>
  : [A] extends [readonly Self[]]
    ? readonly Data<D>[]
    : A;

type Arguments<Given extends readonly Variable[], D extends Declaration> = {
  -readonly [I in keyof Given]: Tied<ReturnType<Given[I]>, D>;
};

export interface Datatype<D extends Declaration> extends Domain<Data<D>> {
  /** One with no fields is an expression, so its value is `Nul()`. */
  readonly constructors: {
    readonly [Tag in keyof D]: D[Tag] extends readonly []
      ? Expression<Data<D>>
      : Callable<(...args: Arguments<D[Tag], D>) => Data<D>>;
  };
}

/**
 * Declares a datatype by listing the fields of each constructor. A constructor that has fields adds
 * `weight` to their sizes.
 *
 * @example
 * const exprs = datatype((self) => ({ Val: [variable("n", integers)], Neg: [variable("x", self)] }));
 * const { Val, Neg } = exprs.constructors;
 * Neg(Val(1)); // { tag: "Neg", x: { tag: "Val", n: 1 } }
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
  const domain: Domain<unknown> = dataDomain((self) =>
    // The type of its values is what is being declared.
    Object.entries(declare(self as never)).map(([tag, given]) => {
      const fields = fieldsOf(tag, given);
      constructors[tag] = constructorFor(tag, Object.keys(fields), () => domain);
      return { tag, fields, weight: given.length > 0 ? weight : 0 };
    }),
  );
  return Object.assign(domain, { constructors });
}

function fieldsOf(tag: string, given: readonly Variable[]): Fields {
  if (!Array.isArray(given) || !given.every((field) => isTerm(field) && isVariable(field.syntax)))
    throw new Error(`list the fields of ${tag} as variables: [variable("n", integers)]`);
  const names = given.map(({ form }) => form.name);
  if (new Set(["tag", ...names]).size <= names.length)
    throw new Error(`the fields of ${tag} need different names, and none can be called tag`);
  return Object.fromEntries(given.map(({ form }) => [form.name, form.range]));
}

function constructorFor(
  tag: string,
  names: readonly string[],
  datatype: () => Domain<unknown>,
): Term {
  const fields = Object.freeze(names);
  function make(...args: unknown[]): Node {
    const node: Record<string, unknown> = { tag };
    for (const [i, field] of fields.entries()) node[field] = args[i];
    return node;
  }
  const constructs = {
    made: (node: Node) => node.tag === tag,
    parts: (node: Node) => fields.map((field) => node[field]),
  };
  return termOf(named(tag, make, { arity: fields.length, fields, constructs, datatype }));
}
