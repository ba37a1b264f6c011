/** A check, as a formula: its sides are defined and equal wherever its premise holds. */

import type { Check } from "../../laws/kit/check.ts";
import { apply } from "./evaluate/calls.ts";
import type { Context } from "./evaluate/context.ts";
import { termOf } from "./evaluate/data.ts";
import { equal, isTruthy } from "./evaluate/equality.ts";
import { field } from "./evaluate/objects.ts";
import type { Attempt } from "./evaluate/path.ts";
import { reflected } from "./evaluate/running.ts";
import { data, object, type Value } from "./evaluate/value.ts";
import { ANY, instanceAt, type Sort } from "./logic/sorts.ts";
import { and, FALSE, implies, type Term, TRUE, variable } from "./logic/terms.ts";
import { substitute } from "./logic/walk.ts";
import { Refusal } from "./refusal.ts";
import { variableSorts } from "./variables.ts";

export interface Statement {
  /** By name. If there is just one, and it has no name, it is called "". */
  readonly variables: ReadonlyMap<string, Term>;
  readonly formula: Term;
  /** The same, less the claim that anything is defined. */
  readonly whereDefined: Term;
  /** The left side, the premise and the claim, from which a trigger is chosen. */
  readonly parts: readonly Term[];
}

/** What holds of values of any type may be used at any one type, `element`. */
export function statementOf(cx: Context, { sides, domain }: Check, element: Sort = ANY): Statement {
  if (!sides) throw new Refusal("this check was not made by forAll");
  const sorts = [...variableSorts(cx, domain)];
  const variables = new Map(
    sorts.map(([name, sort]) => [name, variable(instanceAt(sort, element))]),
  );
  const of = (f: unknown): Value => apply(cx, reflected(cx, f), [inputOf(variables)]);
  const premise = read(cx, () => (sides.given ? isTruthy(cx, of(sides.given.holds)) : TRUE));
  const claim = read(cx, () => equal(cx, of(sides.left), of(sides.right)));
  const [given = FALSE, holds = FALSE] = [premise.value, claim.value];
  return {
    variables,
    formula: and(premise.defined, implies(given, and(claim.defined, holds))),
    whereDefined: implies(and(premise.defined, and(given, claim.defined)), holds),
    parts: [holds.kind === "call" ? holds : (holds.args[0] ?? holds), given, holds],
  };
}

function read<A>(cx: Context, evaluate: () => A): Attempt<A> {
  const attempt = cx.path.afresh(evaluate);
  if (cx.path.doubt) throw cx.path.doubt;
  return attempt;
}

/** The argument that a check's functions take. */
function inputOf(variables: Statement["variables"]): Value {
  const only = variables.get("");
  return only ? data(only) : object([...variables].map(([name, term]) => [name, data(term)]));
}

/**
 * What a plan's function of the goal's variables gives for some variables. Any instance of a true
 * statement is true, so it does not matter whether that function is defined.
 */
export function chosen(
  cx: Context,
  choose: unknown,
  goal: Statement,
  wanted: (value: Value) => Statement["variables"],
): ReadonlyMap<string, Term> {
  const { value = new Map() } = read(cx, () => {
    const choice = apply(cx, reflected(cx, choose), [inputOf(goal.variables)]);
    const terms = [...wanted(choice)].map(
      ([name, { sort }]) =>
        [name, termOf(cx, name === "" ? choice : field(cx, choice, name), sort)] as const,
    );
    return new Map(terms);
  });
  return value;
}

/** A formula of a statement, with terms for some of its variables. */
export function instance(
  { variables }: Statement,
  formula: Term,
  terms: ReadonlyMap<string, Term>,
): Term {
  const replaced = [...variables].map(([name, old]) => terms.get(name) ?? old);
  return substitute(formula, [...variables.values()], replaced);
}
