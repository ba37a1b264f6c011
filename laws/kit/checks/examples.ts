/** A derivation's examples are shown beside its laws, so each is also a case of every check that can take it. */

import { compile } from "../terms/compile.ts";
import { matcherOf } from "../terms/pattern.ts";
import { asText, liesIn } from "../values/contains.ts";
import { isRecord } from "../values/equal.ts";
import { Snapshot } from "../values/snapshot.ts";
import { variablesOf } from "./check.ts";
import { environmentOf, variablesIn } from "./inputs.ts";
import type { AnyCheck, Check, Law } from "./types.ts";
import { attempt } from "./watch.ts";

type Values = Readonly<Record<string, unknown>>;

/** For each check: the examples, and the statement whose variables they give values to. */
const given = new WeakMap<Check, { examples: readonly unknown[]; whole: Check }>();

/** From now on, a search for a counterexample to one of these laws tries the examples too. */
export function addExamples(laws: readonly Law[], examples: readonly unknown[]): void {
  for (const { checks, steps, asserts } of laws)
    for (const check of checks) {
      const isStep = steps.some((step) => step === check);
      given.set(check, { examples, whole: (isStep && asserts) || check });
    }
}

/** The inputs that the examples give to a check. */
export function exampleInputs(check: AnyCheck): readonly unknown[] {
  const { examples = [], whole = check } = given.get(check) ?? {};
  return examples.flatMap((example): readonly unknown[] => {
    const text = asText(example);
    if (text !== undefined && check.domain.read && canRead(check, text))
      return [check.domain.read(text)];
    const taken = asInput(whole, example);
    if (!taken) return [];
    if (variablesOf(whole).length === 0)
      return variablesOf(check).length === 0 ? [taken.input] : [];
    const values = valuesInCase(check, withNames(whole, taken.input));
    const hasAll = values && variablesOf(check).every(({ name }) => name in values);
    return hasAll ? [inputOf(check, values)] : [];
  });
}

/** In a step of the case `xs = x : xs`, the values `xs = [7, 8]` give `x = 7, xs = [8]`. They may fit no such case. */
export function valuesInCase(check: AnyCheck, outer: Values): Values | undefined {
  const values: Record<string, unknown> = { ...outer };
  for (const [subject, pattern] of ("splits" in check && check.splits) || []) {
    const xs = variablesIn([subject]);
    const environment = { values: xs.map(({ name }) => values[name]) };
    try {
      const value = new Snapshot(values).undoing(() => compile(subject, xs)(environment));
      if (!matcherOf(pattern)(value, values)) return undefined;
    } catch {
      return undefined; // what the cases are about has no value here
    }
  }
  return values;
}

/** The example as an input of the check, if it lies in its domain. It may name the check's variables. */
export function asInput(check: Check, example: unknown): { input: unknown } | undefined {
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
export function inputOf(check: Check, values: Values): unknown {
  const entries = variablesOf(check).map(({ name }) => [name, values[name]] as const);
  return entries.length > 1 ? Object.fromEntries(entries) : entries[0]?.[1];
}

/** The value of each variable, by name. */
export function withNames(check: Check, input: unknown): Values {
  const xs = variablesOf(check);
  return xs.length > 1 && isRecord(input)
    ? input
    : Object.fromEntries(xs.map(({ name }) => [name, input]));
}

/** A domain may refuse a text, or pass it on unchecked. */
export function canRead(check: Check, text: string): boolean {
  try {
    const value = check.domain.read?.(text);
    return asText(value) !== text || asInput(check, value) !== undefined;
  } catch {
    return false;
  }
}
