/**
 * The changes that need no hint. Two lines count as the same if they have the same normal form.
 *
 *     β       (λx → f x x) a  is  f a a
 *     η       λx → f x        is  f
 *     logic   True ∧ q  is  q,  and  x : xs = []  is  False
 */

import { onceFor } from "../terms/syntax.ts";
import {
  AND,
  apply,
  CONS,
  EQUALS,
  FALSE,
  IF,
  is,
  lambda,
  literalIn,
  NIL,
  NOT,
  OR,
  Refusal,
  same,
  spineOf,
  substitute,
  type Term,
  TRUE,
  unknownsIn,
} from "./terms.ts";

/** Applying a λ can double a term, and one that is ill typed can go on for ever. */
const LIMITS = { reductions: 2000, size: 20_000 };

const known = new WeakMap<Term, Term>();

export function normalForm(whole: Term): Term {
  let reductions = 0;
  function normal(term: Term): Term {
    const result = known.get(term) ?? reduced(term);
    if (reductions > LIMITS.reductions || sizeOf(result) > LIMITS.size)
      throw new Refusal("a term grows too large when its λs are applied");
    known.set(term, result);
    return result;
  }
  function reduced(term: Term): Term {
    if (term.kind === "lambda") {
      const body = normal(term.body);
      const isEta =
        body.kind === "application" &&
        body.argument === term.parameter &&
        !unknownsIn(body.f).includes(term.parameter);
      return isEta ? body.f : lambda([term.parameter], body);
    }
    if (term.kind !== "application") return term;
    const [f, argument] = [normal(term.f), normal(term.argument)];
    if (f.kind !== "lambda") return byLogic(apply(f, argument));
    if (++reductions > LIMITS.reductions) return term;
    return normal(substitute(f.body, new Map([[f.parameter, argument]])));
  }
  return normal(whole);
}

const sizeOf: (term: Term) => number = onceFor((term: Term) => {
  if (term.kind === "application") return sizeOf(term.f) + sizeOf(term.argument);
  return term.kind === "lambda" ? 1 + sizeOf(term.body) : 1;
});

const truth = (value: boolean): Term => (value ? TRUE : FALSE);

/** One rule at the top of a term whose parts are in normal form. */
function byLogic(term: Term): Term {
  const [head, p, q, r, more] = spineOf(term);
  if (!p || more) return term;
  const value = literalIn(p);
  if (is(head, NOT) && !q && typeof value === "boolean") return truth(!value);
  if (is(head, IF) && q && r && typeof value === "boolean") return value ? q : r;
  if (!q || r) return term;
  if (is(head, AND)) return connected(head, p, q, true);
  if (is(head, OR)) return connected(head, p, q, false);
  const isEqual = is(head, EQUALS) ? equality(p, q) : undefined;
  return isEqual === undefined ? term : truth(isEqual);
}

/** The connective ignores its `unit`, and the other truth value settles its result. Brackets lean to the right. */
function connected(connective: Term, p: Term, q: Term, unit: boolean): Term {
  if (literalIn(p) === unit || literalIn(q) === !unit) return q;
  if (literalIn(q) === unit || literalIn(p) === !unit) return p;
  const [inner, a, b] = spineOf(p);
  if (a && b && same(inner, connective))
    return apply(connective, a, connected(connective, b, q, unit));
  return apply(connective, p, q);
}

/** Whether two terms are equal, if that shows in how they are written. */
function equality(a: Term, b: Term): boolean | undefined {
  if (same(a, b)) return true;
  if (literalIn(a) !== undefined && literalIn(b) !== undefined) return false;
  const [[f], [g]] = [spineOf(a), spineOf(b)];
  return isConstructor(f) && isConstructor(g) && !same(f, g) ? false : undefined;
}

/** Of a list or of a datatype. */
const isConstructor = (head: Term): boolean =>
  is(head, NIL) || is(head, CONS) || (head.kind === "constant" && "datatype" in head.source);

/** The p, q and r of `p ∧ q ∧ r`, which is in normal form. True has none. */
export function conjuncts(term: Term): readonly Term[] {
  const [head, p, q] = spineOf(term);
  if (is(head, AND) && p && q) return [p, ...conjuncts(q)];
  return is(term, TRUE) ? [] : [term];
}
