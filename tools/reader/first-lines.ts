/**
 * Looks ahead to the first line of a chain. In a proof of `sum (xs ++ ys) = …`, the first line
 * `sum ((y : zs) ++ ys)` shows that this is the case `xs = y : zs`, whatever its heading says.
 */

import {
  type Bindings,
  type Equality,
  instanceIn,
  isPattern,
  isVariable,
  type Syntax,
  unknownsIn,
  type Variable,
} from "../../laws/kit/internal.ts";
import type { Cursor } from "./cursor.ts";
import { newVariables } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import { readTerm } from "./terms.ts";

export interface FirstLine {
  /** Where it starts, as an index of the cursor. */
  readonly index: number;
  /** The pattern that it has for each variable of the statement that it does not leave as it is. */
  readonly patterns: readonly (readonly [Variable, Syntax])[];
}

/** A chain's first line is looked for among this many places before its first step. */
const MAX_STARTS = 6;

/** The first line of the next chain, if that is an instance of one of the statement's sides. The cursor stays. */
export function nextFirstLine(
  cursor: Cursor,
  scope: Scope,
  statement: Equality,
): FirstLine | undefined {
  for (const index of startsBeforeStep(cursor)) {
    const terms = cursor.lookAhead(() => {
      cursor.index = index;
      const prefers = (line: Syntax): boolean => termsIn(line, statement) !== undefined;
      const manner = { isSide: true, wraps: true, newVariable: newVariables(), prefers };
      const line = readTerm(cursor, scope, manner);
      return cursor.sees("=") ? termsIn(line, statement) : undefined;
    });
    const variables = unknownsIn([statement.left, statement.right]).filter(isVariable);
    const patterns = variables.map((x) => [x, terms?.get(x) ?? x] as const);
    if (terms) return { index, patterns: patterns.filter(([x, pattern]) => pattern !== x) };
  }
  return undefined;
}

/** The places at which a line could start before the next step, latest first. */
function startsBeforeStep(cursor: Cursor): readonly number[] {
  const starts = [cursor.index];
  const isFound = cursor.lookAhead(() => {
    for (; !cursor.isAtStep && !cursor.isAtArgument; cursor.next()) {
      const isAfterColon = cursor.peek(-1).text === ":" && cursor.peek(-1).gap === "nothing";
      if (cursor.isAtLineStart || isAfterColon) starts.push(cursor.index);
    }
    return cursor.isAtStep;
  });
  return isFound ? starts.slice(-MAX_STARTS).reverse() : [];
}

/** Patterns for the statement's variables that make one of its sides this line. */
function termsIn(line: Syntax, { left, right }: Equality): Bindings | undefined {
  return [left, right]
    .map((side) => instanceIn({ left: side, right: side }, { left: line, right: line }))
    .find((terms) => terms && [...terms.values()].every(isPattern));
}
