/** Constructors, and the patterns that are made of them. The constructors of the naturals are `0` and `n + 1`. */

import { literal } from "../terms/primitives.ts";
import { type Domain, makingOf } from "../values/domain.ts";
import { ANY, constructorsOf, TRUTH_VALUES, variableOver } from "./domains.ts";
import {
  apply,
  CONS,
  is,
  literalIn,
  NIL,
  ONE,
  PAIR,
  PLUS,
  placesOf,
  spineOf,
  type Term,
  translate,
} from "./terms.ts";

/** One way to make a value. `PLUS` stands for `n + 1`, which has one field. */
export interface Form {
  readonly head: Term;
  readonly fields: readonly Domain<unknown>[];
  /** A name for each field, for messages. */
  readonly names: readonly string[];
}

/** The form as a pattern, with a new variable for each field. */
export function built({ head, fields, names }: Form): Term {
  const variables = fields.map((domain, i) => variableOver(domain, names[i]));
  return apply(head, ...variables, ...(is(head, PLUS) ? [ONE] : []));
}

/** The forms of all the values of a domain, if those are known. */
export const formsIn = (domain: Domain<unknown>): readonly Form[] | undefined =>
  constructorsOf(domain)?.map(({ head, fields }) => ({
    head: translate(head).kind === "lambda" ? PLUS : translate(head),
    fields: fields.map(({ domain }) => domain),
    names: fields.map(({ name }) => name),
  }));

const LISTS: readonly Form[] = [
  { head: NIL, fields: [], names: [] },
  { head: CONS, fields: [ANY, ANY], names: ["x", "xs"] },
];

/** The forms of all the values of a pattern's type. The integers have none. */
export function formsLike(pattern: Term): readonly Form[] | undefined {
  const [head] = spineOf(pattern);
  const isFull = head.kind === "variable" && makingOf(head.domain)?.kind === "non-empty";
  if (is(head, NIL) || is(head, CONS) || isFull) return LISTS;
  if (is(head, PAIR)) return [{ head, fields: [ANY, ANY], names: ["a", "b"] }];
  if (typeof literalIn(head) === "boolean") return formsIn(TRUTH_VALUES);
  const datatype = datatypeOf(head);
  return (
    datatype && formsIn(datatype)?.map((form) => ({ ...form, fields: form.fields.map(() => ANY) }))
  );
}

const datatypeOf = (head: Term): Domain<unknown> | undefined =>
  head.kind === "constant" && head.source.kind === "named" ? head.source.datatype?.() : undefined;

/** The constructor at the top of a term, and its fields. Beside the constructor `n + 1`, the literal 3 is `2 + 1`. */
export function madeBy(
  term: Term,
  beside?: Term,
): { head: Term; fields: readonly Term[] } | undefined {
  const [head, ...fields] = spineOf(term);
  const n = literalIn(term);
  if (is(beside, PLUS) && typeof n === "number" && Number.isInteger(n) && n > 0 && n <= 100)
    return { head: PLUS, fields: [translate(literal(n - 1))] };
  if (head.kind !== "constant" || fields.length !== placesOf(head)) return undefined;
  if (is(head, PLUS)) return is(fields[1], ONE) ? { head, fields: fields.slice(0, 1) } : undefined;
  const isConstructor =
    n !== undefined || [NIL, CONS, PAIR].some((each) => is(head, each)) || datatypeOf(head);
  return isConstructor ? { head, fields } : undefined;
}

/** The proper parts of a pattern, at any depth. */
export const partsOf = (pattern: Term): readonly Term[] =>
  (madeBy(pattern)?.fields ?? []).flatMap((field) => [field, ...partsOf(field)]);
