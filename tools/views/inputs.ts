/** The input on which a check is shown: the reader's example if the check can take it, or else its own. */

import { match } from "ts-pattern";
import { type Check, type Derivation, type Domain, equal } from "../../laws/kit/index.ts";
import type { AnyCheck } from "../../laws/kit/internal.ts";
import {
  attempt,
  compile,
  environmentOf,
  type Fields,
  isRecord,
  makingOf,
  matcherOf,
  Snapshot,
  show,
  take,
  variablesIn,
  variablesOf,
} from "../../laws/kit/internal.ts";

/** If it has no `input`, the check has no small one. */
export interface Chosen {
  readonly input?: unknown;
  /** Why the example that was given is not used. */
  readonly remark?: string | undefined;
}

export const OUTSIDE = "The example is not in this law's domain, so another input is shown.";
const OTHER_CASE = "The example does not fit this case.";
const UNMET = "The example does not meet the premise, so another input is shown.";

/**
 * For a step, the example is one of the `whole` statement, and is matched against the patterns of the
 * step's case: in the case `xs = x : xs`, the example `xs = [7, 8]` gives `x = 7, xs = [8]`.
 */
export function inputFor(
  { examples }: Derivation,
  check: AnyCheck,
  given?: unknown,
  whole = check,
): Chosen {
  const example = given ?? examples[0];
  const own = (remark: string): Chosen => ({
    ...sample(check),
    remark: given === undefined ? undefined : remark,
  });
  if (whole.effort.runs === 0 && whole.domain.flat) return sample(check); // it has nothing to vary
  const taken = asInput(whole, example);
  if (!taken) return own(OUTSIDE);
  if (variablesOf(whole).length === 0)
    return variablesOf(check).length === 0 ? taken : sample(check);

  const values: Record<string, unknown> = { ...withNames(whole, taken.input) };
  for (const [subject, pattern] of ("splits" in check && check.splits) || []) {
    const xs = variablesIn([subject]);
    const environment = { values: xs.map(({ name }) => values[name]) };
    try {
      const value = new Snapshot(values).undoing(() => compile(subject, xs)(environment));
      if (!matcherOf(pattern)(value, values)) return own(OTHER_CASE);
    } catch {
      return own(OTHER_CASE); // what the cases are about has no value here
    }
  }
  // A line may bring in a variable that the statement lacks.
  const isWhole = variablesOf(check).every(({ name }) => name in values);
  const input = inputOf(
    check,
    isWhole ? values : { ...withNames(check, sample(check).input), ...values },
  );
  return attempt(check, input).verdict === "skip" ? own(UNMET) : { input };
}

/** The example as an input of the check, if it lies in its domain. It may name the check's variables. */
export function asInput(check: Check, example: unknown): Chosen | undefined {
  const { domain } = check;
  const xs = variablesOf(check);
  const isNamed = xs.length > 0 && isRecord(example) && xs.every(({ name }) => name in example);
  const inputs = isNamed ? [inputOf(check, example), example] : [example];
  const fits = (input: unknown, isTrusting: boolean): boolean =>
    xs.length === 0
      ? liesIn(domain, input, isTrusting)
      : xs.every((x, i) => liesIn(x.domain, environmentOf(xs, input).values[i], isTrusting));
  // Where a domain is too large to tell, an example is at least not allowed to seem to break the law.
  for (const input of example === undefined ? [] : inputs)
    if (fits(input, false) || (fits(input, true) && attempt(check, input).verdict === "agree"))
      return { input };
  return undefined;
}

/** An input is the value of the only variable, or else a record of them all. */
function inputOf(check: Check, values: Readonly<Record<string, unknown>>): unknown {
  const entries = variablesOf(check).map(({ name }) => [name, values[name]] as const);
  return entries.length > 1 ? Object.fromEntries(entries) : entries[0]?.[1];
}

/** The value of each variable, by name. */
export function withNames(check: Check, input: unknown): Readonly<Record<string, unknown>> {
  const xs = variablesOf(check);
  return xs.length > 1 && isRecord(input)
    ? input
    : Object.fromEntries(xs.map(({ name }) => [name, input]));
}

/** A domain reads text, so an input that is a list of characters is joined up for it. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === "string"
    ? value
    : Array.isArray(value) && value.every((x) => typeof x === "string")
      ? value.join("")
      : undefined;

/** A domain may refuse a text, or pass it on unchecked. */
export function canRead(check: Check, text: string): boolean {
  try {
    const value = check.domain.read?.(text);
    return textOf(value) !== text || asInput(check, value) !== undefined;
  } catch {
    return false;
  }
}

function liesIn(domain: Domain<unknown>, value: unknown, isTrusting: boolean): boolean {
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
    const [size, text] = [domain.size(value), textOf(value)];
    const all = Number.isInteger(size) && size >= 0 ? take(MAX_LISTED, domain.ofSize(size)) : [];
    if (all.some((other) => equal(other, value))) return true;
    if (all.length < MAX_LISTED) return false;
    if (text !== undefined && domain.read) return equal(domain.read(text), value);
    return isTrusting && hasTypeOf(all, value);
  } catch {
    return false; // the domain's own functions take only values of its type
  }
}

function hasTypeOf(others: readonly unknown[], value: unknown): boolean {
  const alike = others.filter((other) => other?.constructor === value?.constructor);
  const parts = alike.flat();
  return alike.length > 0 && (!Array.isArray(value) || value.every((x) => hasTypeOf(parts, x)));
}

/** A small case that meets the premise, if there is one: of a size, the one that prints most varied. */
export function sample(check: Check): Chosen {
  const variety = (input: unknown): number =>
    new Set(show([input, attempt(check, input).left])).size;
  for (const size of [5, 4, 2, 1, 0]) {
    const inputs = take(300, check.domain.ofSize(Math.ceil(size * (check.effort.reach ?? 1))));
    const fitting = inputs.filter((input) => attempt(check, input).verdict !== "skip");
    if (fitting.length > 0) return { input: fitting.sort((a, b) => variety(b) - variety(a))[0] };
  }
  return {};
}
