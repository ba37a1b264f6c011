/** Unfolds each call whose arguments say which clause of its function applies. */

import { armsOf, FALSE, type LogicTerm, rebuilt, same, TRUE } from "../logic/terms.ts";
import { memoised, substitute } from "../logic/walk.ts";

/** `sum (x : xs)` becomes `x + sum xs`, and no more. It ends because every recursion does. */
export const unfolded = (whole: LogicTerm): LogicTerm =>
  memoised<LogicTerm>((old, recur) => {
    const [test, yes, no] = armsOf(old) ?? [];
    if (test && yes && same(recur(test), TRUE)) return recur(yes);
    if (test && no && same(recur(test), FALSE)) return recur(no);

    const term = rebuilt(old, old.args.map(recur));
    if (term.kind !== "call") return term;
    const { body, params, isClosed, isRecursive, recursesOn = 0 } = term.definition;
    if (!body || isClosed) return term;
    if (isRecursive && term.args[recursesOn]?.kind !== "make") return term;
    const result = recur(substitute(body, params, term.args));
    // A call of a function that has not come to one clause is easier to read than its cases.
    return isRecursive || result.kind !== "ite" ? result : term;
  })(whole);
