/** ts-pattern. As there, each clause is tried when it is added, and its handler is run at once. */

import { type LogicTerm, not } from "../logic/terms.ts";
import { outside } from "../refusal.ts";
import { element, length } from "./arrays.ts";
import { apply } from "./calls.ts";
import { byCases, typeOf } from "./cases.ts";
import type { Context } from "./context.ts";
import { andThen, type Ending, fork, GOES_ON, resultOf, returning } from "./endings.ts";
import { allOf, anyOf, identical, isTruthy, sameValue } from "./equality.ts";
import { field, has, withFields } from "./objects.ts";
import {
  data,
  isFunction,
  known,
  native,
  object,
  type Pattern,
  UNDEFINED,
  type Value,
} from "./value.ts";

/** `match(subject)`, after some clauses. Each is read as `if (test()) return handle()`. */
export function matcher(cx: Context, subject: Value, sofar: Ending = GOES_ON): Value {
  const clause = (test: () => LogicTerm, handle: () => Value): Value => {
    const tried = (): Ending =>
      fork(
        cx,
        test(),
        () => returning(handle()),
        () => GOES_ON,
      );
    return matcher(cx, subject, andThen(cx, sofar, tried));
  };

  const ending = native(([fallback = UNDEFINED]) =>
    resultOf(cx, sofar, () => apply(cx, fallback, [subject])),
  );

  return object(
    Object.entries({
      with: native((args) => {
        const [handler = UNDEFINED, ...before] = args.toReversed();
        const [second] = args.length === 3 ? before : [];
        if (before.length === 0 || second?.kind === "either")
          throw outside("a .with that has no pattern, or whose guard depends on a test");
        const guard = second && isFunction(second) ? second : undefined;
        const alternatives = before.toReversed().slice(0, guard ? 1 : undefined);
        const selected = new Map<string | undefined, Value>();
        const select: Select = (name, value) => void selected.set(name, value);
        const fits = (): Value => matchesAny(cx, alternatives, subject, select);
        const passes = (): Value => (guard ? apply(cx, guard, [subject]) : known(true));
        return clause(
          () => isTruthy(cx, allOf(cx, [fits, passes])),
          () => apply(cx, handler, [selection(selected) ?? subject, subject]),
        );
      }),
      when: native(([predicate = UNDEFINED, handler = UNDEFINED]) =>
        clause(
          () => isTruthy(cx, apply(cx, predicate, [subject])),
          () => apply(cx, handler, [subject, subject]),
        ),
      ),
      otherwise: ending,
      exhaustive: ending,
      run: native(() => ending.call([])),
      returnType: native(() => matcher(cx, subject, sofar)),
    }),
  );
}

type Select = Parameters<Pattern["test"]>[1];

/** The selection that has no name, or else an object of those that have. */
function selection(selected: ReadonlyMap<string | undefined, Value>): Value | undefined {
  const named = [...selected].map(([name = "", value]) => [name, value] as const);
  return selected.get(undefined) ?? (named.length > 0 ? object(named) : undefined);
}

/** `P` */
export function patterns(cx: Context): Value {
  const pattern = (test: Pattern["test"]): Value => ({ kind: "pattern", test });
  const anything = pattern(() => known(true));
  return object(
    Object.entries({
      _: anything,
      any: anything,
      select: native((args) => {
        const [first, ...rest] = args;
        const name = first?.kind === "string" ? first.text : undefined;
        const [inner = anything, ...surplus] = name === undefined ? args : rest;
        const isUnclear =
          name === undefined && first?.kind !== "object" && first?.kind !== "pattern";
        if (
          surplus.length > 0 ||
          inner.kind === "undefined" ||
          (first && isUnclear) ||
          (name ?? "") in {}
        )
          throw outside("a P.select whose arguments are not a plain name, a pattern, or both");
        return pattern((subject, select) => {
          select(name, subject);
          return matches(cx, inner, subject, select);
        });
      }),
      when: native(([predicate = UNDEFINED]) =>
        pattern((subject) => data(isTruthy(cx, apply(cx, predicate, [subject])))),
      ),
      not: native(([inner = UNDEFINED]) =>
        pattern((subject) => data(not(isTruthy(cx, matches(cx, inner, subject, noSelection))))),
      ),
      union: native((inner) => pattern((subject) => matchesAny(cx, inner, subject, noSelection))),
    }),
  );
}

function noSelection(): never {
  throw outside("P.select in one of several alternatives");
}

function matchesAny(
  cx: Context,
  alternatives: readonly Value[],
  subject: Value,
  select: Select,
): Value {
  const allowed = alternatives.length > 1 ? noSelection : select;
  return anyOf(
    cx,
    alternatives.map((pattern) => () => matches(cx, pattern, subject, allowed)),
  );
}

function matches(cx: Context, given: Value, subject: Value, select: Select): Value {
  if (given.kind === "either") throw outside("a pattern that depends on a test");
  return byCases(cx, given, (pattern) => {
    if (pattern.kind === "pattern") return pattern.test(subject, select);
    const type = typeOf(cx, pattern);
    if (type === "a function") throw outside("a function as a pattern");
    if (type !== "an array" && type !== "an object") return data(sameValue(cx, subject, pattern));
    if (pattern.kind === "term" && pattern.term.kind !== "make")
      throw outside("an array or an object of unknown shape as a pattern");

    const isAlike = (): Value =>
      byCases(cx, subject, (plain) => {
        if (type === "an object" && typeOf(cx, plain) === "an array")
          throw outside("an object as a pattern for an array");
        return known(typeOf(cx, plain) === type);
      });
    if (pattern.kind === "array") {
      const isAsLong = (): Value =>
        data(identical(cx, length(cx, subject), known(pattern.items.length)));
      const parts = pattern.items.map(
        (part, i) => () => matches(cx, part, element(cx, subject, i), select),
      );
      return allOf(cx, [isAlike, isAsLong, ...parts]);
    }
    return withFields(cx, pattern, (fields) => {
      const parts = [...fields].flatMap(([key, part]) => [
        () => has(cx, subject, key),
        () => matches(cx, part, field(cx, subject, key), select),
      ]);
      return allOf(cx, [isAlike, ...parts]);
    });
  });
}
