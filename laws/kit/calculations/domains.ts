/** What the way in which a domain was made says about its values. */

import { match, P } from "ts-pattern";
import { isTerm } from "../builders/term.ts";
import { CONS, literal, NIL, SUCC } from "../terms/primitives.ts";
import type { Syntax, Variable } from "../terms/syntax.ts";
import { choice, type Domain, makingOf, take } from "../values/domain.ts";
import { show } from "../values/show.ts";

export const TRUTH_VALUES: Domain<boolean> = choice([true, false]);

/** A domain of which nothing is known, not even that it is the same as another such. */
export const unknownDomain = (): Domain<unknown> => ({ ...choice([]), made: undefined });

export const variableOver = (domain: Domain<unknown>, name = "x"): Variable => ({
  kind: "variable",
  name,
  domain,
});

/** Does it hold every value of its type? `listOf(integers)` does, and `listOf(naturals)` does not. */
export const isWhole = (domain: Domain<unknown>, around: readonly unknown[] = []): boolean =>
  around.includes(domain) ||
  match(makingOf(domain))
    .with({ kind: P.union("integers", "same type") }, () => true)
    .with({ kind: "list" }, ({ of }) => isWhole(of, around))
    .with(
      { kind: "choice" },
      ({ values }) => values.length === 2 && values.includes(true) && values.includes(false),
    )
    .with({ kind: "datatype" }, ({ alternatives }) =>
      alternatives
        .flatMap(({ fields }) => Object.values(fields))
        .every((field) => isWhole(field, [...around, domain])),
    )
    .otherwise(() => domain.standsForAny === true);

/** Is it a domain of the general laws, which stands for any values, or for lists of any values? */
export function isOfAnyType(domain: Domain<unknown>): boolean {
  const making = makingOf(domain);
  const isAround = making?.kind === "list" || making?.kind === "same type";
  return isAround ? isOfAnyType(making.of) : domain.standsForAny === true;
}

/** One way to make a value, such as `x : xs`. Each field is a new variable over the values that it may have. */
export interface Constructor {
  readonly head: Syntax;
  readonly fields: readonly Variable[];
}

const made = (
  head: Syntax,
  fields: Readonly<Record<string, Domain<unknown>>> = {},
): Constructor => ({
  head,
  fields: Object.entries(fields).map(([name, domain]) => variableOver(domain, name)),
});

/** The ways in which the values of a domain are made, if those are known. */
export const constructorsOf = (domain: Domain<unknown>): readonly Constructor[] | undefined =>
  match(makingOf(domain))
    .returnType<readonly Constructor[] | undefined>()
    .with({ kind: "naturals" }, () => [made(literal(0)), made(SUCC, { n: domain })])
    .with({ kind: "list" }, ({ of }) => [made(NIL), made(CONS, { x: of, xs: domain })])
    .with({ kind: "non-empty" }, ({ of }) => constructorsOf(of)?.filter(({ head }) => head !== NIL))
    .with({ kind: "choice", values: [P._, ...P.array()] }, ({ values }) =>
      values.map(constantFor).map((head) => made(head)),
    )
    .with({ kind: "datatype" }, ({ alternatives }) => {
      const terms = Object.values("constructors" in domain ? (domain.constructors ?? {}) : {});
      const all = alternatives.flatMap(({ tag, fields }) => {
        const head = terms.filter(isTerm).find(({ form }) => form.name === tag)?.syntax;
        return head ? made(head, fields) : [];
      });
      return all.length === alternatives.length && hasValues(domain) ? all : undefined;
    })
    .otherwise(() => undefined);

/** An induction over a datatype that has no values would show anything at all. */
const hasValues = (domain: Domain<unknown>): boolean =>
  [...Array(20).keys()].some((size) => take(1, domain.ofSize(size)).length > 0);

const constantFor = (value: unknown): Syntax =>
  typeof value === "number" || typeof value === "string" || typeof value === "boolean"
    ? literal(value)
    : { kind: "constant", name: show(value), value };
