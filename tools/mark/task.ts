/** A task is the teacher's module: the goal, and the laws and clauses that may be cited. */

import { isTerm } from "../../laws/kit/builders/term.ts";
import { isClauses } from "../../laws/kit/calculations/clauses.ts";
import { isStatement, type Pointwise, termsOf } from "../../laws/kit/checks/equation.ts";
import { variablesIn } from "../../laws/kit/checks/inputs.ts";
import { reachable } from "../../laws/kit/checks/verify.ts";
import { type Clauses, type Domain, forAll, type Law } from "../../laws/kit/index.ts";
import { isExpression, isVariable } from "../../laws/kit/terms/syntax.ts";
import { partsOf } from "./domains.ts";
import { firstFlaw, flawInChecks } from "./flaw.ts";

export interface Task {
  readonly goal: Pointwise;
  readonly laws: readonly Law[];
  readonly clauses: readonly Clauses[];
  /** The domains that it exports or gives to its variables, and those that they are built from. */
  readonly domains: readonly Domain<unknown>[];
}

/** All that a module exports, with the contents of its lists and the laws of its derivations. */
export const valuesIn = (exports: object): readonly unknown[] =>
  [exports, ...Object.values(exports).flat()].flatMap((value: unknown) =>
    value instanceof Object && "laws" in value ? value.laws : value,
  );

/** A false claim has another kind, so it cannot be cited. */
const isLaw = (value: unknown): value is Law =>
  value instanceof Object && "kind" in value && /^(law|calculation)$/.test(String(value.kind));

const isDomain = (value: unknown): value is Domain<unknown> =>
  value instanceof Object && "ofSize" in value;

export function taskOf(exports: { readonly goal?: Pointwise }): Task {
  const [{ goal }, values] = [exports, valuesIn(exports)];
  if (!goal || !isStatement(goal))
    throw new Error("it has no goal: write export const goal = equation(left, right)");
  const terms = values.filter(isTerm).map(({ syntax }) => syntax);
  const variables = [...variablesIn(termsOf(goal)), ...terms.filter(isVariable)];
  const domains = [...variables.map(({ domain }) => domain), ...values.filter(isDomain)];
  return {
    goal,
    laws: values.filter(isLaw),
    clauses: values.filter(isClauses),
    domains: reachable(domains, partsOf),
  };
}

/** Tests all that is given. It tests the goal too, unless that is between functions and so has no domain. */
export const flawInTask = ({ goal, laws, clauses }: Task): string | undefined =>
  firstFlaw(clauses, ({ name, checks }) => flawInChecks(`the clauses of ${name}`, checks)) ??
  firstFlaw(laws, ({ id, checks, steps }) => flawInChecks(id, checks, steps)) ??
  flawInChecks("the goal", isExpression(goal.left.syntax) ? [forAll(goal)] : []);
