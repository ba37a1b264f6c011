/** The hint { definition of f }. */

import { type Check, type Effort, forAll } from "./check.ts";
import { equation, isStatement, type Pointwise, type Statement } from "./equation.ts";
import type { Hint, Law } from "./law.ts";
import { isPattern, overlap, spineOf } from "./pattern.ts";
import { print } from "./print.ts";
import { keyOf } from "./same.ts";
import {
  type Fn,
  named,
  type Pipeline,
  type Stage,
  stagesOf,
  subterms,
  type Term,
} from "./term.ts";

/** A function's equations. As a hint, it rewrites by these alone. */
export interface Clauses {
  readonly kind: "clauses";
  readonly name: string;
  /** What they define, to tell it from others of that name. */
  readonly origin: Fn;
  readonly checks: readonly Check[];
}

const EFFORT: Effort = { size: 40, runs: 10, reach: 1 / 2 };

/** One that is between two functions comes as a check, since it needs a domain. */
export function clauses(...given: readonly (Pointwise | Check)[]): Clauses {
  const checks = given.map((clause) => ("test" in clause ? clause : forAll(clause, EFFORT)));
  const equations = checks.map(({ sides }) => sides).filter(isStatement);
  const [first] = equations;
  if (!first || equations.length < given.length)
    throw new Error("clauses takes one or more equations");
  const [f] = spineOf(first.left);
  for (const [i, clause] of equations.entries()) {
    const fault = faultIn(clause, f, equations.slice(0, i));
    if (fault) throw new Error(`${clause.claim} is no clause of ${f.form.name}: ${fault}`);
  }
  return { kind: "clauses", name: f.form.name, origin: f.form.origin, checks };
}

/** A theorem about f is no part of its definition, however true. */
function faultIn(
  { left, given }: Statement,
  f: Term,
  earlier: readonly Statement[],
): string | undefined {
  const [head, ...args] = spineOf(left);
  if (head.form.origin !== f.form.origin) return `its left side is about ${head.form.name}`;
  const odd = [...head.form.operands, ...args].find((arg) => !isPattern(arg));
  if (odd) return `${print(odd)} is not a variable, a literal or a constructor's pattern`;
  const rival = earlier.find((other) => !given && !other.given && overlap(other.left, left));
  return rival && `it overlaps ${rival.claim}`;
}

/** The law that some functions agree with their clauses. */
export const agreeing = (all: readonly Clauses[]): Pick<Law, "statement" | "checks"> => ({
  statement: "each function = its clauses",
  checks: [...new Set(all)].flatMap(({ checks }) => checks),
});

export const isClauses = (value: unknown): value is Clauses =>
  value instanceof Object && "kind" in value && value.kind === "clauses";

/** Unfolds a name. Nothing vouches for it but the check that a step makes where it is cited. */
export const definition = <A, B>(name: string, left: Stage<A, B>, right: Stage<A, B>): Hint => ({
  ...equation(left, right),
  name: `definition of ${name}`,
});

/** Is such a hint about the function that it names? It must start with it, or change a use of it. */
export function isAboutItsName({ name = "", left, right }: Hint): boolean {
  const bare = (word: string): string => word.replace(/^\((.+)\)$/, "$1");
  const title = name.replace(/^definition of /, "");
  const words = [title, ...title.split(/,? /)].map(bare);
  const isUse = (term: Term): boolean => words.includes(bare(spineOf(term)[0].form.name));
  const uses = (side: Term): string => subterms(side).filter(isUse).map(keyOf).sort().join();
  return (
    [left, right, ...stagesOf(left), ...stagesOf(right)].some(isUse) || uses(left) !== uses(right)
  );
}

/** A new name for a term, and the definition that unfolds it. */
export function abbreviation<A, B>(name: string, body: Stage<A, B>): [Pipeline<A, B>, Hint] {
  const term = named<(a: A) => B>(name, body);
  return [term, definition(name, term, body)];
}
