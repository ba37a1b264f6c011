/** Between `f (g x)` and `f · g`, so that a hint in either style can be cited in the other. */

import { applied, section } from "./application.ts";
import { spineOf } from "./pattern.ts";
import { id, isExpression, pipeline, type Term, withOperands } from "./term.ts";
import { unknownsIn } from "./variable.ts";

/** The pipeline that takes x to this term, if x occurs in it just once, as an argument. */
export function abstracted(x: Term, term: Term): Term | undefined {
  if (term === x) return id;
  const [f, ...args] = spineOf(term);
  const [inner, ...others] = [f, ...args].filter((part) => unknownsIn([part]).includes(x));
  const rest =
    inner && inner !== f && others.length === 0 && isExpression(term) && abstracted(x, inner);
  if (!rest) return undefined;
  if (inner === args.at(-1)) return pipeline(applied(f, args.slice(0, -1)), rest);
  return args.length === 2 ? pipeline(section(f, args[1] as never), rest) : undefined; // f was applied to it
}

/** The term, with a pipeline for each λ that is one. Lines are compared in this form. */
export function plain(term: Term): Term {
  const { operands, parameters: [x, y] = [] } = term.form;
  const inner = operands.map(plain);
  const [body] = inner;
  const direct = x && !y && body && abstracted(x, body);
  if (direct) return direct;
  return inner.every((operand, i) => operand === operands[i]) ? term : withOperands(term, inner);
}
