/** Between `f (g x)` and `f · g`, so that a hint in either style can be cited in the other. */

import { isConditional, isTruth } from "./primitives.ts";
import { applied, withParts } from "./substitute.ts";
import {
  arityOf,
  composition,
  isExpression,
  onceFor,
  partsOf,
  type Syntax,
  spineOf,
  unknownsIn,
  type Variable,
} from "./syntax.ts";

/** The composition that takes x to this term, if x occurs in the term just once, as an argument. */
export function abstracted(x: Variable, term: Syntax): Syntax | undefined {
  if (term === x) return composition([]);
  const [f, ...args] = spineOf(term);
  const [inner, ...others] = [f, ...args].filter((part) => unknownsIn([part]).includes(x));
  const isArgument = inner && inner !== f && others.length === 0 && arityOf(f) === args.length;
  const rest = isArgument && isExpression(inner) && abstracted(x, inner);
  if (!rest) return undefined;
  if (inner === args.at(-1)) return composition([applied(f, args.slice(0, -1)), rest]);
  const [, operand, third] = args;
  if (!operand || third) return undefined;
  return composition([{ kind: "section", operator: f, operand }, rest]);
}

/**
 * The form in which lines are compared, since these changes need no hint: `λx → f (g x)` is `f · g`,
 * and `if True then a else b` is `a`.
 */
export const plain = onceFor((term): Syntax => {
  const parts = partsOf(term);
  const inner = parts.map(plain);
  const [first = term, yes = term, no = term] = inner;
  if (isConditional(term) && isTruth(first, true)) return yes;
  if (isConditional(term) && isTruth(first, false)) return no;
  const [x, y] = term.kind === "lambda" ? term.parameters : [];
  const direct = x && !y && abstracted(x, first);
  if (direct) return direct;
  return inner.every((part, i) => part === parts[i]) ? term : withParts(term, inner);
});
