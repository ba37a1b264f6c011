/** Reads an equation: the statement of a lemma or of the goal, or a hypothesis. */

import { type Equality, literal, type Syntax } from "../../laws/kit/internal.ts";
import type { Cursor } from "./cursor.ts";
import { demandLike, made } from "./readings.ts";
import type { Scope } from "./scope.ts";
import { type Manner, readTerm } from "./terms.ts";
import { startsLine } from "./tokens.ts";

export const TRUE = literal(true);

/** Its own `=` binds most loosely, so `p ∧ q = q ∧ p` needs no brackets. A term p alone is `p = True`. */
export function readStatement(cursor: Cursor, scope: Scope): Equality {
  const left = readTerm(cursor, scope, { isSide: true });
  const hasRight = !cursor.isAtStep && cursor.takes("=");
  const right = hasRight ? readLike(left, "the equation", cursor, scope, { isSide: true }) : TRUE;
  if (!takesProvided(cursor)) return { left, right };
  return { left, right, premise: readLike(TRUE, "the premise", cursor, scope) };
}

/** The premise of a hypothesis is printed after `if`. A line that also has a `then` starts a chain. */
function takesProvided(cursor: Cursor): boolean {
  if (cursor.takes("provided", ":") || cursor.takes("provided")) return true;
  let ahead = 1;
  while (!startsLine(cursor.peek(ahead)) && cursor.peek(ahead).text !== "then") ahead++;
  return cursor.peek(ahead).text !== "then" && cursor.takes("if");
}

/** A term that is a function just if `like` is one. */
export function readLike(
  like: Syntax,
  place: string,
  cursor: Cursor,
  scope: Scope,
  manner?: Manner,
): Syntax {
  const start = cursor.peek();
  const term = readTerm(cursor, scope, manner);
  return made(scope, start, [() => demandLike(like, term, place)], [])[0];
}
