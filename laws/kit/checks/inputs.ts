/** The inputs of a statement with variables. An input is the value of the only one, or else a record. */

import { compile, type Environment } from "../terms/compile.ts";
import { matcherOf } from "../terms/pattern.ts";
import { conjuncts, FITS } from "../terms/primitives.ts";
import { isVariable, type Syntax, spineOf, unknownsIn, type Variable } from "../terms/syntax.ts";
import { choice, type Domain, record, smallValues } from "../values/domain.ts";
import { isRecord } from "../values/equal.ts";
import { Snapshot } from "../values/snapshot.ts";

/** An input is shown by the names of its variables, so no two of them may share a name. */
export function variablesIn(terms: readonly Syntax[]): readonly Variable[] {
  const all = unknownsIn(terms).filter(isVariable);
  const twin = all.find((x) => all.some((y) => x !== y && x.name === y.name));
  if (twin)
    throw new Error(
      `two different variables are called ${twin.name}: declare it once, and reuse it`,
    );
  return all;
}

export const environmentOf = (variables: readonly Variable[], input: unknown): Environment => ({
  values:
    variables.length > 1 && isRecord(input) ? variables.map(({ name }) => input[name]) : [input],
});

/** In this case, the expression fits the pattern. */
export type Fact = readonly [subject: Syntax, pattern: Syntax];

export const factsIn = (premise: Syntax | undefined): readonly Fact[] =>
  (premise ? conjuncts(premise) : [])
    .map(spineOf)
    .flatMap(([head, subject, pattern]): Fact[] =>
      head === FITS && subject && pattern ? [[subject, pattern]] : [],
    );

function inputsOf(xs: readonly Variable[]): Domain<unknown> {
  if (xs.length <= 1) return xs[0]?.domain ?? choice([undefined]);
  return record(Object.fromEntries(xs.map(({ name, domain }) => [name, domain])));
}

/** Chance would hardly meet `last tss = [t]`, so a pattern's variables are read off the value. */
export function inputsIn(variables: readonly Variable[], facts: readonly Fact[]): Domain<unknown> {
  const fixed = variablesIn(facts.map(([, pattern]) => pattern));
  const free = variables.filter((x) => !fixed.includes(x));
  const base = inputsOf(free);
  if (fixed.length === 0) return base;

  // Making a value may run the code under test, so that waits until a case is wanted.
  let blank: object | undefined;
  const tests = facts.map(([x, pattern]) => [compile(x, variables), matcherOf(pattern)] as const);
  function completed(input: unknown): unknown {
    blank ??= Object.fromEntries(fixed.map((x) => [x.name, smallValues(x.domain, 1)[0]]));
    const { values } = environmentOf(free, input);
    const all = { ...Object.fromEntries(free.map(({ name }, i) => [name, values[i]])), ...blank };
    try {
      for (const [subject, fits] of tests) {
        const found = {};
        const run = (): unknown => subject({ values: variables.map(({ name }) => all[name]) });
        if (fits(new Snapshot(all).undoing(run), found)) Object.assign(all, found);
      }
    } catch {
      // The premise is not met, or else the step will throw in its turn.
    }
    return variables.length > 1 ? all : Object.values(all)[0];
  }
  const { read } = base;
  return {
    read: read && ((text) => completed(read(text))),
    *ofSize(n) {
      for (const input of base.ofSize(n)) yield completed(input);
    },
    arbitrary: (n) => base.arbitrary(n).map(completed),
    size: (all) => free.reduce((sum, x) => sum + x.domain.size(isRecord(all) && all[x.name]), 0),
  };
}
