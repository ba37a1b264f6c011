/** Whether one equation is an instance of another. */

import { atArgument, type Equality, equalityOf, isStatement, termsIn } from "../checks/equation.ts";
import type { Check } from "../checks/types.ts";
import { matchEach } from "../terms/match.ts";
import { plain } from "../terms/point-free.ts";
import { sameTerm } from "../terms/same.ts";
import { type Bindings, binding, substitute } from "../terms/substitute.ts";
import { isExpression, type Syntax, unknownsIn } from "../terms/syntax.ts";

/** A check's statement, with a variable for its input if it is between functions. */
export function pointwise({ sides, domain }: Check): Equality | undefined {
  if (!isStatement(sides)) return undefined;
  const equality = equalityOf(sides);
  if (isExpression(equality.left))
    return termsIn(equality).every(isExpression) ? equality : undefined;
  return atArgument(equality, { kind: "variable", name: "input", domain });
}

/** Terms for the statement's variables that make these sides of its own. */
export function instanceIn(
  general: Equality,
  { left, right, premise }: Equality,
): Bindings | undefined {
  const unknowns = unknownsIn(termsIn(general));
  const holes = unknowns.map((x) => ({ ...x }));
  const sidesAt = (terms: readonly Syntax[]): Syntax[] =>
    [general.left, general.right].map((side) => plain(substitute(side, binding(unknowns, terms))));
  const [patterns, sides] = [sidesAt(holes), [plain(left), plain(right)]];
  // `f x` does not match `g (h x)`, so one side alone may have to say what f is. These slices
  // match both sides, then only the left, and then only the right.
  for (const [from, to] of [
    [0, 2],
    [0, 1],
    [1, 2],
  ]) {
    for (const found of matchEach(
      patterns.slice(from, to),
      sides.slice(from, to),
      holes,
      new Map(),
    )) {
      // A variable that only the premise has is found there.
      const asked = general.premise && substitute(general.premise, binding(unknowns, holes));
      const [all = found] = asked && premise ? matchEach([asked], [premise], holes, found) : [];
      const terms = unknowns.map((x, i) => all.get(holes[i] ?? x) ?? x);
      if (sidesAt(terms).every((side, i) => sameTerm(side, sides[i] ?? side)))
        return binding(unknowns, terms);
    }
  }
  return undefined;
}
