/** What stands above an answer, and the heading of a lemma. */

import type { Cursor } from "./cursor.ts";
import { asTyped } from "./hint-words.ts";
import { newVariables } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import { readTerm } from "./terms.ts";
import { startsLine, type Token } from "./tokens.ts";

/** Moves past the lines above the answer, such as a title or a student's name. It says whether any answer is left. */
export function skipTitle(cursor: Cursor, scope: Scope): boolean {
  while (cursor.peek().kind !== "end" && !isAtAnswer(cursor, scope)) {
    cursor.next();
    cursor.skipRestOfLine();
  }
  return cursor.peek().kind !== "end";
}

function isAtAnswer(cursor: Cursor, scope: Scope): boolean {
  if (cursor.sees("by")) return /^(induction|structural|cases)$/i.test(cursor.peek(1).text);
  if (cursor.sees("lemma") || cursor.isAtCase) return true;
  const isChain = cursor.lookAhead(() => {
    cursor.skipUntil(() => cursor.isAtStep || startsLine(cursor.peek(1)));
    if (!cursor.isAtStep) cursor.next();
    return cursor.isAtStep || cursor.isAtRelation;
  });
  const isEquation = cursor.lookAhead(() => {
    readTerm(cursor, scope, {
      isSide: true,
      wraps: !isChain && isOfTheTask(cursor, scope),
      newVariable: newVariables(),
    });
    return cursor.sees("=");
  });
  return isChain || ((cursor.sees("goal") || isEquation === true) && !isOnlyAnnounced(cursor));
}

/** A wrapped line must start with one of the task's names, or any word could pass for its start. */
const isOfTheTask = (cursor: Cursor, scope: Scope): boolean =>
  cursor.sees("(") || scope.meanings(cursor.peek().text).length > 0;

/** A textbook may state the goal first, and come back to it after its lemmas. */
function isOnlyAnnounced(cursor: Cursor): boolean | undefined {
  return cursor.lookAhead(() => {
    cursor.next();
    cursor.skipUntil(() => cursor.isAtArgument || cursor.isAtStep || cursor.isAtCase);
    return cursor.isAtArgument && cursor.peek().kind !== "end";
  });
}

/**
 * A lemma's name runs to the next space, so `sum-++` is one name. In `Lemma 1 (sum of a list):` the
 * lemma has two names. One that has none is called "lemma". The cursor is just past the keyword.
 */
export function readLemmaNames(cursor: Cursor): readonly [string, ...string[]] {
  const tokens: Token[] = [];
  if (!cursor.isAtLineStart && !cursor.sees("(")) {
    tokens.push(cursor.next());
    while (cursor.peek().gap === "nothing") tokens.push(cursor.next());
  }
  const names = [asTyped(tokens).replace(/[:·]$/, ""), readBracketedName(cursor)];
  if (!cursor.takes(":") && cursor.peek().gap === "nothing") cursor.takes("·");
  const [name = "lemma", ...others] = names.flatMap((each) => each || []);
  return [name, ...others];
}

/** A statement may start with a bracket too, so this is a name only if a colon, a full stop or the end of the line follows. */
function readBracketedName(cursor: Cursor): string | undefined {
  if (cursor.isAtLineStart || !cursor.sees("(")) return undefined;
  const start = cursor.index;
  const tokens: Token[] = [];
  for (cursor.next(); !cursor.sees(")") && !cursor.isAtLineStart; ) tokens.push(cursor.next());
  const isClosed = cursor.takes(")");
  const endsHeading = cursor.isAtLineStart
    ? cursor.peek().kind !== "operator"
    : cursor.peek().gap === "nothing" && /^[:·]$/.test(cursor.peek().text);
  if (isClosed && endsHeading) return asTyped(tokens);
  cursor.index = start;
  return undefined;
}
