/** What a case may state before its chain: its hypothesis, and what it has to show. Neither is needed for the proof. */

import {
  contextOf,
  type Equality,
  type Goal,
  inductiveIn,
  instanceIn,
  instanceOf,
  isAlike,
  sameTerm,
} from "../../laws/kit/internal.ts";
import type { Context } from "./context.ts";
import { Mistake } from "./mistake.ts";
import { readStatement, TRUE } from "./statements.ts";

/** A hypothesis must be the statement, for a part of the case's pattern. The cursor is just past the keyword. */
export function checkHypothesis({ cursor, scope, goal }: Context): void {
  if (cursor.sees("for") && cursor.peek(2).text === ":") cursor.index += 2;
  cursor.takes(":");
  const start = cursor.peek();
  const hasEquals = cursor.lookAhead(() => {
    do cursor.next();
    while (!cursor.isAtLineStart && !cursor.sees("="));
    return cursor.sees("=") && !cursor.isAtStep;
  });
  const read = (): Equality => readStatement(cursor, scope);
  const stated = hasEquals ? read() : cursor.attempt(read);
  // A sentence such as "Assume that it holds for xs" states nothing to check. A derivation has only its specification.
  if (!stated || goal.without) {
    cursor.skipRestOfLine();
    return;
  }
  const fault = faultIn(stated, goal);
  if (fault) throw new Mistake(start, fault);
}

function faultIn(stated: Equality, goal: Goal): string | undefined {
  const [rule] = contextOf(goal).local.hypothesis?.rules ?? [];
  const [due] = inductiveIn(goal)?.hypotheses ?? [];
  if (!rule || !due) return "this case has no hypothesis";
  const turned = { ...stated, left: stated.right, right: stated.left };
  const isHypothesis = [stated, turned].some((each) => {
    const terms = instanceIn(goal.whole, each);
    const premise = terms && instanceOf(goal.whole, terms).premise;
    const hasPremise = !each.premise || (premise && sameTerm(premise, each.premise));
    return terms && hasPremise && !rule.objection?.(terms);
  });
  return isHypothesis
    ? undefined
    : `that is not the hypothesis of this case, which is ${due.claim}`;
}

/** Moves past an equation that only repeats what the case has to show. */
export function passOverClaim({ cursor, scope, goal }: Context): void {
  const { left, right } = goal.instance;
  const end = cursor.lookAhead(() => {
    const claim = readStatement(cursor, scope);
    const isClaim =
      claim.right !== TRUE && isAlike(claim.left, left) && isAlike(claim.right, right);
    return isClaim && !cursor.sees("=") ? cursor.index : undefined;
  });
  cursor.index = end ?? cursor.index;
}
