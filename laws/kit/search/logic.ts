/** The changes that need no hint: `True ∧ q` is `q`, `x : xs = []` is `False`, and `succ n` is `n + 1`. */

import { plain } from "../terms/point-free.ts";
import {
  and,
  CONS,
  DIFFERS,
  EQUALS,
  FITS,
  isTruth,
  literal,
  NIL,
  NOT,
  or,
  PLUS,
  SUCC,
} from "../terms/primitives.ts";
import { sameTerm, symbolOf } from "../terms/same.ts";
import { applied, mapParts, withParts } from "../terms/substitute.ts";
import { isLiteral, nameOf, onceFor, operationOf, type Syntax, spineOf } from "../terms/syntax.ts";
import { equal } from "../values/equal.ts";

/** Each connective, with the operand that it ignores. The other truth value settles its result. */
const UNITS = new Map([
  [symbolOf(and([])), true],
  [symbolOf(or([])), false],
]);

/**
 * Unlike `plain`, this can change what JavaScript gives: `q ∧ False` throws if q does. So it counts
 * as a rewrite, which the prover has to prove.
 */
export const simplified: (term: Syntax) => Syntax = onceFor((written) => {
  const term = plain(mapParts(written, simplified));
  const [head, p, q] = operationOf(term);
  if (p && head === NOT && (isTruth(p, true) || isTruth(p, false)))
    return literal(isTruth(p, false));
  if (p && head === SUCC) return applied(PLUS, [p, literal(1)]);
  if (!p || !q) return term;
  const unit = UNITS.get(symbolOf(head));
  if (unit !== undefined) {
    if (isTruth(p, unit) || isTruth(q, !unit)) return q;
    if (isTruth(q, unit) || isTruth(p, !unit)) return p;
    // The brackets in `(a ∨ b) ∨ q` do not matter.
    const [inner, a, b] = operationOf(p);
    if (a && b && symbolOf(inner) === symbolOf(head))
      return withParts(term, [a, simplified(withParts(term, [b, q]))]);
  }
  const isEqual = [EQUALS, FITS, DIFFERS].some((each) => each === head)
    ? equality(p, q)
    : undefined;
  return isEqual === undefined ? term : literal(isEqual === (head !== DIFFERS));
});

/** Whether two terms are equal, if that shows in how they are written. */
function equality(a: Syntax, b: Syntax): boolean | undefined {
  if (sameTerm(a, b)) return true;
  if (a.kind === "constant" && b.kind === "constant" && isLiteral(a) && isLiteral(b))
    return equal(a.value, b.value);
  const [ours, theirs] = [a, b].map(tagOf);
  return ours && theirs && ours !== theirs ? false : undefined;
}

/** The name of the constructor of a list or a datatype. */
function tagOf(term: Syntax): string | undefined {
  const [head] = spineOf(term);
  const isConstructor = head.kind === "named" && head.fields;
  return isConstructor || sameTerm(head, NIL) || head === CONS ? nameOf(head) : undefined;
}
