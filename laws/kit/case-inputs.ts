/** The inputs on which one case of a calculation is tried. */

import type { Domain } from "./domain.ts";
import { equal, isRecord } from "./equal.ts";
import { and, generic, type Relation } from "./operators.ts";
import { recogniser, spineOf, takenApart } from "./pattern.ts";
import { take } from "./search.ts";
import type { Term } from "./term.ts";
import { inputsOf, type Variable, variablesIn, withInput } from "./variable.ts";

/** In this case, the expression fits the pattern. */
export type Fact = readonly [subject: Term, pattern: Term];

/** The premise `subject = pattern`. The pattern's variables are then taken from the subject. */
export const fits = generic<Relation>()("(=)", <A>(a: A, b: A): boolean => equal(a, b));

export function factsIn(premise: Term | undefined): readonly Fact[] {
  if (premise?.form.origin === and) return premise.form.operands.flatMap(factsIn);
  const [head, subject, pattern] = premise ? spineOf(premise) : [];
  return head === fits && subject && pattern ? [[subject, pattern]] : [];
}

/** Chance would hardly meet `last tss = [t]`, so a pattern's variables are read off the value. */
export function inputsIn(variables: readonly Variable[], facts: readonly Fact[]): Domain<unknown> {
  const fixed = variablesIn(facts.map(([, pattern]) => pattern));
  const free = variables.filter((x) => !fixed.includes(x));
  const base = inputsOf(free);
  if (fixed.length === 0) return base;
  const asRecord = (input: unknown): object =>
    free.length > 1 && isRecord(input)
      ? input
      : Object.fromEntries(free.map(({ form }) => [form.name, input]));
  const smallest = ({ form }: Variable): unknown =>
    [0, 1, 2, 3].flatMap((n) => take(1, form.range.ofSize(n)))[0];
  const blank = Object.fromEntries(fixed.map((x) => [x.form.name, smallest(x)]));
  const tests = facts.map(([, pattern]) => recogniser(pattern));
  function completed(input: unknown): unknown {
    const values = { ...asRecord(input), ...blank };
    try {
      for (const [i, [subject, pattern]] of facts.entries()) {
        const value = withInput(variables, values, subject);
        if (tests[i]?.(value)) Object.assign(values, takenApart(pattern, value));
      }
    } catch {
      // The premise is not met, or else the step will throw in its turn.
    }
    return values;
  }
  const { read } = base;
  return {
    read: read && ((text) => completed(read(text))),
    *ofSize(n) {
      for (const input of base.ofSize(n)) yield completed(input);
    },
    arbitrary: (n) => base.arbitrary(n).map(completed),
    size: (values) =>
      free.reduce(
        (sum, { form }) => sum + form.range.size(isRecord(values) && values[form.name]),
        0,
      ),
  };
}
