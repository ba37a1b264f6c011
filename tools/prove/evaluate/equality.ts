/** JavaScript's three equalities, and its notion of truth. */

import { charactersOf, hasAtLeast, measuredBy } from "../logic/lists.ts";
import { BOOL, INT, kindOf, tryUnify } from "../logic/sorts.ts";
import {
  all,
  and,
  equals,
  FALSE,
  is,
  isUndefined,
  type LogicTerm,
  less,
  literal,
  not,
  numberIn,
  TRUE,
  ZERO,
} from "../logic/terms.ts";
import { outside, Refusal } from "../refusal.ts";
import { branch, isUnsorted, type Plain, testByCases, typeOf } from "./cases.ts";
import type { Context } from "./context.ts";
import { opened, termOf, termsOf } from "./data.ts";
import { known, type Value } from "./value.ts";

export const isMissing = (cx: Context, value: Value): LogicTerm =>
  testByCases(cx, value, (plain) => {
    const mayBe =
      plain.kind === "term" && (isUnsorted(plain) || kindOf(plain.term.sort) === "anything");
    return mayBe ? isUndefined(plain.term) : literal(plain.kind === "undefined");
  });

export const isTruthy = (cx: Context, value: Value): LogicTerm =>
  testByCases(cx, value, (plain) => {
    if (plain.kind === "string") return literal(plain.text !== "");
    if (plain.kind !== "term") return literal(plain.kind !== "undefined");
    const { term } = plain;
    if (tryUnify(term.sort, BOOL)) return term;
    if (kindOf(term.sort) === "text") return hasAtLeast(charactersOf(term), 1);
    if (kindOf(term.sort) === "literals") return not(is(term, ""));
    return typeOf(cx, plain) === "a number" ? not(sameNumber(term, ZERO)) : TRUE;
  });

/** Each test is made only if those before it passed. */
export function allOf(cx: Context, [test, ...rest]: readonly (() => Value)[]): Value {
  if (!test) return known(true);
  return branch(
    cx,
    isTruthy(cx, test()),
    () => allOf(cx, rest),
    () => known(false),
  );
}

/** Each test is made only if those before it failed. */
export function anyOf(cx: Context, [test, ...rest]: readonly (() => Value)[]): Value {
  if (!test) return known(false);
  return branch(
    cx,
    isTruthy(cx, test()),
    () => known(true),
    () => anyOf(cx, rest),
  );
}

const byPairs = (
  cx: Context,
  a: Value,
  b: Value,
  f: (a: Plain, b: Plain) => LogicTerm,
): LogicTerm => testByCases(cx, a, (x) => testByCases(cx, b, (y) => f(x, y)));

/** `===` */
export const identical = (cx: Context, left: Value, right: Value): LogicTerm =>
  byPairs(cx, left, right, (a, b) => {
    if (a.kind === "undefined") return isMissing(cx, b);
    if (b.kind === "undefined") return isMissing(cx, a);
    const [ours, theirs] = [typeOf(cx, a), typeOf(cx, b)];
    if (ours !== theirs) return FALSE;
    if (ours === "a string") return sameString(cx, a, b);
    if (ours === "a number") return sameNumber(termOf(cx, a, INT), termOf(cx, b, INT));
    if (ours === "a boolean") return equals(termOf(cx, a, BOOL), termOf(cx, b, BOOL));
    throw outside(
      `=== on ${ours}, which compares identity and not contents`,
      "Compare a length, a tag or a field, or use equal from lbs-pearl/kit",
    );
  });

/** `Object.is`, by which ts-pattern compares. It tells 0 from -0, and the logic does not. */
export const sameValue = (cx: Context, left: Value, right: Value): LogicTerm =>
  byPairs(cx, left, right, (a, b) => {
    const numbers = [a, b].flatMap((value) =>
      value.kind === "term" && typeOf(cx, value) === "a number" ? [value.term] : [],
    );
    const isNonZero = (n: LogicTerm): boolean => (numberIn(n) ?? 0) !== 0;
    if (numbers.length === 2 && !numbers.some(isNonZero) && numbers.some(mayBeMinusZero))
      throw new Refusal(
        "a pattern that is 0 does not match -0, which this number may be: use a guard with ===",
      );
    return identical(cx, a, b);
  });

function mayBeMinusZero(n: LogicTerm): boolean {
  if (n.kind === "literal" || measuredBy(n)) return false;
  return n.kind === "+" ? n.args.every(mayBeMinusZero) : true;
}

/** The kit's `equal`, which compares structure. */
export const equal = (cx: Context, left: Value, right: Value): LogicTerm =>
  byPairs(cx, left, right, (a, b) => {
    if (a.kind === "undefined" || b.kind === "undefined") return identical(cx, a, b);
    if (a.kind === "string" && b.kind === "string") return literal(a.text === b.text);
    if (a.kind !== "array" || b.kind !== "array") return equals(...termsOf(cx, a, b));
    if (a.items.length !== b.items.length) return FALSE;
    return all(a.items.map((item, i) => equal(cx, item, b.items[i] ?? item)));
  });

function sameString(cx: Context, a: Plain, b: Plain): LogicTerm {
  if (a.kind === "string")
    return b.kind === "string" ? literal(a.text === b.text) : sameString(cx, b, a);
  if (a.kind === "term" && kindOf(a.term.sort) === "literals") {
    if (b.kind === "string") return is(a.term, b.text);
    if (b.kind === "term" && tryUnify(a.term.sort, b.term.sort)) return equals(a.term, b.term);
    return identical(cx, opened(a.term), b);
  }
  if (b.kind === "term" && kindOf(b.term.sort) === "literals") return sameString(cx, b, a);
  return equals(...termsOf(cx, a, b));
}

/** A length is compared with a number up to this by the list's shape, as recursion needs. */
const SHORT = 8;

function shortNumber(n: LogicTerm): number | undefined {
  const value = numberIn(n);
  return value !== undefined && value <= SHORT ? value : undefined;
}

export function isLess(a: LogicTerm, b: LogicTerm): LogicTerm {
  const [xs, ys, m, n] = [measuredBy(a), measuredBy(b), shortNumber(a), shortNumber(b)];
  if (xs && n !== undefined && n > 0) return not(hasAtLeast(xs, n));
  if (ys && m !== undefined) return hasAtLeast(ys, m + 1);
  return less(a, b);
}

function sameNumber(a: LogicTerm, b: LogicTerm): LogicTerm {
  const [xs, n] = measuredBy(a) ? [measuredBy(a), shortNumber(b)] : [measuredBy(b), shortNumber(a)];
  return xs && n !== undefined ? and(hasAtLeast(xs, n), not(hasAtLeast(xs, n + 1))) : equals(a, b);
}
