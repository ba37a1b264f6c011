/** That some cases cover every value; and, if they do not, which pattern is missing. */

import { variablesOf } from "../checks/check.ts";
import { environmentOf } from "../checks/inputs.ts";
import type { Check } from "../checks/types.ts";
import { compile, type Run } from "../terms/compile.ts";
import { constructsOf } from "../terms/pattern.ts";
import { CONS, isDefined, literal, NIL, SUCC } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { applied, freshName } from "../terms/substitute.ts";
import { combination, isVariable, named, nameOf, type Syntax, spineOf } from "../terms/syntax.ts";
import { integers } from "../values/domain.ts";
import { equal, isRecord } from "../values/equal.ts";
import { show } from "../values/show.ts";
import { checkIn, type Setting } from "./step.ts";

export function cover(
  setting: Setting,
  subject: Syntax,
  patterns: readonly Syntax[],
  where: string,
): Check {
  const name = `_ is ${patterns.map(print).join(" or ") || "no value"}`;
  const isCovered = combination(name, ANY_OF, patterns.map(recogniser));
  const spelt = named(name, () => {}, { body: isCovered, arity: 1 });
  const check = checkIn(setting, applied(spelt, [subject]), literal(true));
  const xs = variablesOf(setting);
  return {
    ...check,
    role: "cover",
    test(input, nth, wrap) {
      const outcome = check.test(input, nth, wrap);
      if (outcome.verdict !== "differ") return outcome;
      const reached = compile(subject, xs, wrap)(environmentOf(xs, input));
      const missing = print(shapeOf(reached, patterns, []));
      const reason = `a case is missing: none covers this value of ${print(subject)}${where}. Add the case ${missing}`;
      return { verdict: "differ", reason, reached, met: [] };
    },
  };
}

// The prover reads the next three functions, so they are plain, and capture only what cannot change.

const ANY_OF =
  (...tests: readonly Run[]) =>
  (value: unknown): boolean =>
    tests.some((fits) => fits(value));

/** The variable's type test comes first, and fails in a proof if the value may have another type. */
const OF_TYPE =
  (typed: Run) =>
  (value: unknown): boolean =>
    isDefined(typed(value));

const MADE_BY =
  (make: Run, made: Run, parts: (value: unknown) => readonly unknown[], ...inner: readonly Run[]) =>
  (value: unknown): boolean => {
    if (!made(value)) return false;
    const found = parts(value);
    return equal(make(...found), value) && inner.every((fits, i) => fits(found[i]));
  };

/** The test for the values that fit a pattern. */
function recogniser(pattern: Syntax): Syntax {
  if (isVariable(pattern)) return combination("", OF_TYPE, [{ kind: "type test", like: pattern }]);
  const [head, ...args] = spineOf(pattern);
  const { made, parts } = constructsOf(head) ?? { made: () => true, parts: () => [] };
  const tests = [named("made", made, { arity: 1 }), named("parts", parts, { arity: 1 })];
  return combination("", MADE_BY, [head, ...tests, ...args.map(recogniser)]);
}

/** A pattern for a value, which goes only as deep as it must to differ from the rival patterns. */
function shapeOf(value: unknown, rivals: readonly Syntax[], taken: string[]): Syntax {
  const [head, parts] = takenApart(value, rivals);
  const alike = rivals.map(spineOf).filter(([other]) => nameOf(other) === nameOf(head));
  const args = parts.map(([wanted, part], i): Syntax => {
    const inner = alike.flatMap((rival) => rival[i + 1] ?? []).filter((p) => !isVariable(p));
    if (inner.length > 0) return shapeOf(part, inner, taken);
    return { kind: "variable", name: freshName(wanted, taken), domain: integers };
  });
  return applied(head, args);
}

type Parts = readonly (readonly [name: string, part: unknown])[];

/** The constructor that made a value. One of the rivals' own comes before the usual one. */
function takenApart(value: unknown, rivals: readonly Syntax[]): readonly [Syntax, Parts] {
  const given = value as never; // the rivals were written for values of this type
  const own = rivals.map((rival) => spineOf(rival)[0]).find((f) => constructsOf(f)?.made(given));
  const isCounted = typeof value === "number" && value > 0 && rivals.some((p) => print(p) === "0");
  const head =
    own ?? (isCounted ? SUCC : Array.isArray(value) ? (value.length ? CONS : NIL) : undefined);
  if (head) {
    const names = head === CONS ? ["x", "xs"] : head === SUCC ? ["n"] : ["a", "b"];
    return [
      head,
      (constructsOf(head)?.parts(given) ?? []).map((part, i) => [names[i] ?? "c", part]),
    ];
  }
  const { tag, ...fields } = isRecord(value) ? value : { tag: undefined };
  if (typeof tag === "string") return [named(tag, () => {}), Object.entries(fields)];
  return [
    typeof value === "boolean" ? literal(value) : { kind: "constant", name: show(value), value },
    [],
  ];
}
