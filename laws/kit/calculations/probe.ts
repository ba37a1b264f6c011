/** A probe is a term that stands in a line where a hint applies, and sees the values that get there. */

import { termOf } from "../builders/term.ts";
import { compare } from "../checks/check.ts";
import { equalityOf } from "../checks/equation.ts";
import { hintName } from "../checks/law.ts";
import type { Move, Outcome } from "../checks/types.ts";
import type { Run } from "../terms/compile.ts";
import { literal } from "../terms/primitives.ts";
import { arityOf, combination, type Meaning, type Syntax } from "../terms/syntax.ts";

/** The line of a move, with a function of some terms in the place of the move's side. */
export const probed = (move: Move, meaning: Meaning, operands: readonly Syntax[]): Syntax => {
  const probe = combination("probe", meaning, operands, { arity: arityOf(move.before.syntax) });
  return move.plug(termOf(probe)).syntax;
};

/** What the probes of a step have seen of the case that is running. */
export interface Seen {
  met: readonly string[];
  objection?: Outcome | undefined;
}

/** The line before or after a move. As it runs, it tests the hint's side condition, or the hint. */
export function testing(move: Move, side: "before" | "after", seen: Seen): Syntax {
  const { hint, rule } = move;
  const isVouchedFor = hint.law || typeof rule.warrant === "string";
  const isLeft = move[side] === hint.left;
  const meaning =
    (left: Run, right: Run, premise: Run) =>
    (...args: unknown[]): unknown => {
      if (hint.given && !premise(...args)) {
        const reason = `${hintName(hint)} is cited where its side condition fails: ${hint.given.text}`;
        seen.objection ??= { verdict: "differ", reason, ...reached(args), met: [] };
      } else if (hint.given && !seen.met.includes(hint.given.text))
        seen.met = [...seen.met, hint.given.text];
      if (isVouchedFor) return isLeft ? left(...args) : right(...args);
      const outcome = compare(left(...args), right(...args), []);
      if (outcome.verdict === "differ") {
        const reason = `the hint is false where it is cited: ${hint.claim}`;
        seen.objection ??= { ...outcome, reason, ...reached(args) };
      }
      return isLeft ? outcome.left : outcome.right;
    };
  const { left, right, premise = literal(true) } = equalityOf(hint);
  return probed(move, meaning, [left, right, premise]);
}

const reached = (args: readonly unknown[]): Pick<Outcome, "reached"> =>
  args.length > 0 ? { reached: args[0] } : {};
