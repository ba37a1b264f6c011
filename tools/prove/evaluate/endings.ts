/** How some code ends. The statements of a block and the clauses of a `match` follow each other alike. */

import { FALSE, ite, type LogicTerm, or, same, TRUE } from "../logic/terms.ts";
import { branch, merge } from "./cases.ts";
import type { Context } from "./context.ts";
import { UNDEFINED, type Value } from "./value.ts";

/** When the code ends by `return`, and with what value; and when it ends by `break`. */
export interface Ending {
  readonly returns: LogicTerm;
  readonly value: Value;
  readonly breaks: LogicTerm;
}

export const GOES_ON: Ending = { returns: FALSE, value: UNDEFINED, breaks: FALSE };

export const returning = (value: Value): Ending => ({ ...GOES_ON, returns: TRUE, value });

/** `if (test) yes(); else no();` */
export function fork(cx: Context, test: LogicTerm, yes: () => Ending, no: () => Ending): Ending {
  const join = (a: Ending, b: Ending): Ending => {
    const [onlyYes, onlyNo] = [same(b.returns, FALSE), same(a.returns, FALSE)];
    return {
      returns: ite(test, a.returns, b.returns),
      breaks: ite(test, a.breaks, b.breaks),
      value: onlyYes ? a.value : onlyNo ? b.value : merge(cx, test, a.value, b.value),
    };
  };
  return cx.path.fork(test, yes, no, join);
}

/** What follows is read once, however many ways lead to it. */
export const andThen = (cx: Context, first: Ending, rest: () => Ending): Ending =>
  fork(cx, or(first.returns, first.breaks), () => first, rest);

/** What the code returns, or `otherwise()` where it does not return. */
export const resultOf = (cx: Context, { returns, value }: Ending, otherwise: () => Value): Value =>
  branch(cx, returns, () => value, otherwise);
