/**
 * An instance of a general theorem is the theorem's own statement and premises, with terms in the
 * place of their unknowns. `{ h: last, f: insert, … }` turns `h (f x y)` into `last (insert x y)`.
 */

import { type Check, type Effort, forAll, type Pointwise, type Term } from "../kit/index.ts";
import {
  binding,
  type Equality,
  equalityOf,
  isTruth,
  literal,
  nameOf,
  type Statement,
  type Syntax,
  spineOf,
  stating,
  substitute,
  unknownsIn,
} from "../kit/internal.ts";

/** A term for each unknown, by its name. For a test such as the invariant P, `true` says that it always holds. */
export type Terms = Readonly<Record<string, Term | true>>;

function termAt(term: Syntax, terms: Terms): Syntax {
  const bindings = unknownsIn([term]).map((x): [Syntax, Syntax] => {
    const given = terms[x.name];
    if (typeof given !== "function") throw new Error(`the instance needs a term for ${x.name}`);
    return [x, given.syntax];
  });
  return substitute(term, new Map(bindings));
}

/**
 * Gives nothing if its test always holds. A test that is a λ is written out, so `P e` becomes
 * `sorted e` and not `(λy → sorted y) e`.
 */
function truthAt(truth: Syntax, terms: Terms): Syntax | undefined {
  if (unknownsIn([truth]).some(({ name }) => terms[name] === true)) return undefined;
  const [test, ...args] = spineOf(truth);
  const given = terms[nameOf(test)];
  if (typeof given !== "function" || given.syntax.kind !== "lambda") return termAt(truth, terms);
  const values = args.map((arg) => termAt(arg, terms));
  return substitute(given.syntax.body, binding(given.syntax.parameters, values));
}

/** The two sides of a theorem's statement. Syntax has no types, so the caller states them. */
export const conclusionAt = <C extends Statement = Pointwise>(
  { left, right }: Statement,
  terms: Terms,
): C => stating({ left: termAt(left.syntax, terms), right: termAt(right.syntax, terms) }) as C;

/** A check of one premise. There is none if it says only that a test holds, and that test always does. */
function checkAt(
  general: Equality,
  role: string | undefined,
  terms: Terms,
  effort?: Effort,
): Check[] {
  const left = (isTruth(general.right, true) ? truthAt : termAt)(general.left, terms);
  if (!left) return [];
  const premise = general.premise && truthAt(general.premise, terms);
  const instance = stating({ left, right: termAt(general.right, terms), premise });
  return [{ ...forAll(instance as Pointwise, effort), role }]; // forAll throws if it is not pointwise
}

export const premisesAt = (
  premises: readonly Check[],
  terms: Terms,
  effort?: Effort,
): readonly Check[] =>
  premises.flatMap(({ sides, role }) => {
    if (!sides) throw new Error(`the premise for ${role} is not an equation`);
    return checkAt(equalityOf(sides), role, terms, effort);
  });

/** The premise of the statement itself, which `conclusionAt` leaves out. It says what the theorem ranges over. */
export function rangeAt(statement: Statement, terms: Terms): readonly Check[] {
  const { premise } = equalityOf(statement);
  return premise ? checkAt({ left: premise, right: literal(true) }, "range", terms) : [];
}
