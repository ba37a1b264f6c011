/**
 * Which functions stay functions in the logic, and which are read afresh at each call. Either way means
 * the same, so this decides only what Z3 finds: it can use a lemma about `step x ts` only where it
 * still sees a call of step.
 */

import ts from "#typescript";
import { onceFor } from "../../../laws/kit/internal.ts";
import { kindOf } from "../logic/sorts.ts";
import type { LogicTerm } from "../logic/terms.ts";
import { subterms } from "../logic/walk.ts";
import { namesIn, ownName } from "../source/instrument.ts";
import { descendants } from "../source/names.ts";
import type { Context } from "./context.ts";
import type { Frame } from "./define.ts";
import type { Closure } from "./value.ts";

/** Such a function stays a function in the logic, whatever its body turns out to be. */
export const mustStay = (cx: Context, closure: Closure): boolean =>
  callsItsName(closure) || isClosed(cx, closure);

/**
 * A function also stays if it goes by cases. A function that a law mentions may leave its name and its cases to a
 * helper, as `const step = stepWith(Nul, Bin)` does, so only reading it can tell.
 */
export function mayStay(cx: Context, closure: Closure): boolean {
  const { node } = closure;
  const isUnnamedArgument = ownName(node) === undefined && ts.isCallExpression(node.parent);
  return hasNameAndCases(closure) || (cx.mentioned.has(node) && !isUnnamedArgument);
}

/** Does the function stay, now that it has been read and has given this body? */
export const stays = (cx: Context, { closure, hasBranched }: Frame, body: LogicTerm): boolean =>
  mustStay(cx, closure) || hasNameAndCases(closure) || (hasBranched && hidesCases(body));

/** A test must be seen through, for recursion's sake. So must a body that has no cases to hide. */
export const hidesCases = (body: LogicTerm): boolean =>
  kindOf(body.sort) !== "boolean" && subterms(body).some(({ kind }) => kind === "ite");

export const hasNameAndCases = ({ node }: Closure): boolean =>
  ownName(node) !== undefined && branches(node);

export function callsItsName({ node }: Closure): boolean {
  const name = ownName(node);
  return name !== undefined && namesIn(node).has(name);
}

/** The proof's plan lists it under `closed`. */
export const isClosed = (cx: Context, { real }: Closure): boolean =>
  real !== undefined && cx.closed.includes(real);

const isBranch = (node: ts.Node): boolean =>
  ts.isConditionalExpression(node) || ts.isIfStatement(node) || ts.isSwitchStatement(node);

export const branches = onceFor(
  (code: ts.Node): boolean => namesIn(code).has("match") || descendants(code).some(isBranch),
);
