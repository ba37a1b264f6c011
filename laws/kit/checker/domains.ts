/** What the way in which a domain was made says about its values. */

import { match, P } from "ts-pattern";
import { CONS, literal, NIL, SUCC } from "../terms/primitives.ts";
import { nameOf, type Syntax, type Variable } from "../terms/syntax.ts";
import { choice, type Domain, integers, makingOf, opaque, take } from "../values/domain.ts";

export const TRUTH_VALUES: Domain<boolean> = choice([true, false]);

/** Every value of whichever type a statement needs. Tests try integers. */
export const ANY: Domain<unknown> = opaque(integers);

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

/** The values of a `choice`, or of the `choice` that the elements of a list come from. */
export function valuesListedIn(domain: Domain<unknown>): readonly unknown[] {
  const making = makingOf(domain);
  if (making?.kind === "list" || making?.kind === "non-empty") return valuesListedIn(making.of);
  return making?.kind === "choice" ? making.values : [];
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
    .with({ kind: "choice", values: [P._, ...P.array()] }, ({ values }) => {
      const literals = values.filter(isLiteral).map((value) => made(literal(value)));
      return literals.length === values.length ? literals : undefined;
    })
    .with({ kind: "datatype" }, ({ alternatives }) => {
      const all = alternatives.flatMap(({ tag, fields }) => {
        const head = headsOf(domain).find((each) => nameOf(each) === tag);
        return head ? made(head, fields) : [];
      });
      return all.length === alternatives.length && hasValues(domain) ? all : undefined;
    })
    .otherwise(() => undefined);

/** The constructors that `datatype` made for this domain. */
function headsOf(domain: Domain<unknown>): readonly Syntax[] {
  const terms: readonly { readonly syntax: Syntax }[] =
    "constructors" in domain ? Object.values(domain.constructors ?? {}) : [];
  return terms.map(({ syntax }) => syntax);
}

/** An induction over a datatype that has no values would show anything at all. */
const hasValues = (domain: Domain<unknown>): boolean =>
  [...Array(20).keys()].some((size) => take(1, domain.ofSize(size)).length > 0);

export const isLiteral = (value: unknown): value is number | string | boolean =>
  typeof value === "number" || typeof value === "string" || typeof value === "boolean";

/** Does one domain hold all the values of another, which has the same type? */
export function includes(outer: Domain<unknown>, inner: Domain<unknown>): boolean {
  const [ours, theirs] = [makingOf(outer), makingOf(inner)];
  if (outer === inner || (ours && ours === theirs) || isWhole(outer)) return true;
  if (theirs?.kind === "non-empty")
    return includes(ours?.kind === "non-empty" ? ours.of : outer, theirs.of);
  if (theirs?.kind === "list") return ours?.kind === "list" && includes(ours.of, theirs.of);
  const has = (value: unknown): boolean =>
    ours?.kind === "choice"
      ? isLiteral(value) && ours.values.includes(value)
      : ours?.kind === "naturals" && Number.isSafeInteger(value) && Number(value) >= 0;
  return theirs?.kind === "choice" && theirs.values.length > 0 && theirs.values.every(has);
}
