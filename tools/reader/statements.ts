/** Reads an equation: the statement of a lemma or of the goal, or a hypothesis. */

import {
  ANY,
  type Equality,
  literal,
  type Syntax,
  type Variable,
  variableOver,
} from "../../laws/kit/internal.ts";
import type { Cursor } from "./cursor.ts";
import { Mistake, unknown } from "./mistake.ts";
import { demandLike, made, NoFunction } from "./readings.ts";
import type { Scope } from "./scope.ts";
import { type Manner, readTerm } from "./terms.ts";
import type { Token } from "./tokens.ts";
import { startsLine } from "./tokens.ts";

export const TRUE = literal(true);

/** Its own `=` binds most loosely, so `p ∧ q = q ∧ p` needs no brackets. A term p alone is `p = True`. */
export function readStatement(cursor: Cursor, scope: Scope, bringIn?: Manner["bringIn"]): Equality {
  const side = { isSide: true, bringIn };
  const left = readTerm(cursor, scope, side);
  const hasRight = !cursor.isAtStep && cursor.takes("=");
  const right = hasRight ? readLike(left, "the equation", cursor, scope, side) : TRUE;
  if (!takesProvided(cursor)) return { left, right };
  return { left, right, premise: readLike(TRUE, "the premise", cursor, scope, { bringIn }) };
}

/** A student's own statement. A name that the task lacks is a new variable, unless it stands where a function must. */
export function readOwnStatement(
  cursor: Cursor,
  scope: Scope,
): { statement: Equality; broughtIn: readonly Variable[] } {
  const made = new Map<string, { variable: Variable; token: Token }>();
  function bringIn(token: Token): Variable {
    const entry = made.get(token.text) ?? { variable: variableOver(ANY, token.text), token };
    made.set(token.text, entry);
    return entry.variable;
  }
  try {
    const statement = readStatement(cursor, scope, bringIn);
    return { statement, broughtIn: [...made.values()].map(({ variable }) => variable) };
  } catch (error) {
    const value = error instanceof Mistake && error.cause instanceof NoFunction && error.cause.term;
    const { token } = [...made.values()].find(({ variable }) => variable === value) ?? {};
    throw token ? unknown(token, "function or variable", token.text, scope.words) : error;
  }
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
