/** The hint { definition of f }. */

import { named } from "../builders/functions.ts";
import { termOf } from "../builders/term.ts";
import type { Pipeline, Stage } from "../builders/types.ts";
import { CLAUSE_EFFORT, checkOf, forAll } from "../checks/check.ts";
import { equation, isStatement, type Pointwise, type Statement } from "../checks/equation.ts";
import { noteRecent } from "../checks/law.ts";
import type { Check, Claim, Clauses, Hint, Law } from "../checks/types.ts";
import { bareName } from "../terms/operators.ts";
import { isPattern, overlap } from "../terms/pattern.ts";
import { print } from "../terms/print.ts";
import { identityOfSyntax } from "../terms/same.ts";
import {
  isExpression,
  nameOf,
  originOf,
  partsOf,
  type Syntax,
  spineOf,
  stagesOf,
  subterms,
} from "../terms/syntax.ts";
import { choice, type Domain, opaque } from "../values/domain.ts";

/**
 * The equations that define a function. A step that cites them may rewrite by any of them. One that
 * is between two functions may come as a check, which gives it inputs to be tested on.
 *
 * @example
 * const n = variable("n", naturals);
 * const double = named("double", (n: number) => 2 * n);
 * clauses(equation(double(literal(0)), 0), equation(double(succ(n)), succ(succ(double(n))))).name; // "double"
 */
export function clauses(...given: readonly (Claim<never, unknown> | Check)[]): Clauses {
  const checks = given.map((each) => ("test" in each ? each : checkOfClause(each)));
  const equations = checks.map(({ sides }) => sides).filter(isStatement);
  const [first] = equations;
  if (!first || equations.length < given.length)
    throw new Error("clauses takes one or more equations");
  const [f] = spineOf(first.left.syntax);
  const { name, origin } = termOf(f).form;
  for (const [i, clause] of equations.entries()) {
    const fault = faultIn(clause, f, equations.slice(0, i));
    if (fault) throw new Error(`${clause.claim} is no clause of ${name}: ${fault}`);
  }
  const made = { kind: "clauses", name, origin, checks } as const;
  noteRecent(made);
  return made;
}

/** Nothing says yet what the inputs are. Such a clause is tested where a step cites it, and in a task on the inputs of its type. */
const UNSTATED: Domain<unknown> = opaque(choice([]));

export const lacksInputs = ({ domain }: Check): boolean => domain === UNSTATED;

export function checkOfClause(clause: Claim<never, unknown>): Check {
  if (isStatement(clause) && !isExpression(clause.left.syntax))
    return checkOf(clause, { domain: UNSTATED, effort: CLAUSE_EFFORT });
  return forAll(clause as Pointwise, CLAUSE_EFFORT); // forAll throws if it is not pointwise
}

/** A theorem about f is no part of its definition, however true. */
function faultIn(
  { left, given }: Statement,
  f: Syntax,
  earlier: readonly Statement[],
): string | undefined {
  const [head, ...args] = spineOf(left.syntax);
  if (originOf(head) !== originOf(f)) return `its left side is about ${nameOf(head)}`;
  const odd = [...partsOf(head), ...args].find((arg) => !isPattern(arg));
  if (odd)
    return `${print(odd)} is not a variable, a literal or a constructor's pattern. ${CONSTRUCTORS}`;
  const rival = earlier.find(
    (other) => !given && !other.given && overlap(other.left.syntax, left.syntax),
  );
  return rival && `it overlaps ${rival.claim}`;
}

export const CONSTRUCTORS = "The constructors are [], (:), (+ 1), pairs and those of a datatype";

/** The law that some functions agree with their clauses. */
export const agreeing = (all: readonly Clauses[]): Pick<Law, "statement" | "checks"> => ({
  statement: "each function = its clauses",
  checks: [...new Set(all)].flatMap(({ checks }) => checks),
});

/**
 * A hint that unfolds a name. Nothing vouches for it but the test that a step makes where it is cited.
 *
 * @example
 * const same = named("same", (p: boolean) => p);
 * definition("same", same, compose(not, not)).claim; // "same = not · not"
 */
export const definition = <A, B>(name: string, left: Stage<A, B>, right: Stage<A, B>): Hint => ({
  ...equation(left, right),
  name: `definition of ${name}`,
});

/** Is such a hint about the function that it names? It must start with it, or change a use of it. */
export function isAboutItsName({ name = "", left, right }: Hint): boolean {
  const title = name.replace(/^definition of /, "");
  const words = [title, ...title.split(/,? /)].map(bareName);
  const isUse = (term: Syntax): boolean => words.includes(bareName(nameOf(spineOf(term)[0])));
  const sides = [left.syntax, right.syntax];
  const [before, after] = sides.map((side) =>
    subterms(side).filter(isUse).map(identityOfSyntax).sort().join(),
  );
  return sides.flatMap(stagesOf).some(isUse) || before !== after;
}

/**
 * A new name for a term, and the definition that unfolds it.
 *
 * @example
 * const [plusTwo, unfold] = abbreviation("plusTwo", compose(succ, succ));
 * [plusTwo(1), unfold.claim]; // [3, "plusTwo = (+ 1) · (+ 1)"]
 */
export function abbreviation<A, B>(name: string, body: Stage<A, B>): [Pipeline<A, B>, Hint] {
  const term = named<(a: A) => B>(name, body);
  return [term, definition(name, term, body)];
}
