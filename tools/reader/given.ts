/** What a task gives to the reader. Every name in an answer comes from here. */

import type { Check, Clauses, Domain, Law, Pointwise } from "../../laws/kit/index.ts";
import {
  citableIn,
  isOfAnyType,
  type Statement,
  type Syntax,
  type Theory,
  termsOf,
  type Variable,
  variablesOf,
} from "../../laws/kit/internal.ts";

/** All that an answer may speak of. */
export interface Given {
  /** The goal as the teacher stated it. If it is between two functions, `over` has their inputs. */
  readonly stated: Statement;
  readonly over?: Domain<unknown> | undefined;
  /** The same goal, with any such functions applied to a variable. */
  readonly goal: Pointwise;
  /** Those variables. They have no names of the teacher's, so an answer may name them. */
  readonly inputs: readonly Variable[];
  /** Functions and variables, besides those that the goal, the laws and the clauses mention. */
  readonly terms: readonly Syntax[];
  readonly laws: readonly Law[];
  readonly clauses: readonly Clauses[];
  readonly theory: Theory;
  /** A text that states the goal without its premise means just that. Otherwise it gets the premise all the same. */
  readonly needsPremise?: boolean;
}

/**
 * Every term from which a name is taken. Where two variables share a name, the first is meant. So the
 * package's own clauses, whose `xs` is a list of anything, come last.
 */
export function termsGiven({ goal, stated, terms, laws, clauses }: Given): readonly Syntax[] {
  const theorems = laws.filter(({ whenCited }) => whenCited).flatMap(citableIn);
  const checks = [...clauses.flatMap((each) => each.checks), ...laws.flatMap(citableIn)];
  const lateness = (check: Check): number =>
    Number(
      theorems.includes(check) || variablesOf(check).some(({ domain }) => isOfAnyType(domain)),
    );
  const statements = checks.toSorted((a, b) => lateness(a) - lateness(b)).map(({ sides }) => sides);
  return [...[stated, goal].flatMap(termsOf), ...terms, ...statements.flatMap(termsOf)];
}
