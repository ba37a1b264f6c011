/** A check, as a formula: its sides are defined and equal wherever its premise holds. */

import type { Check } from "../../laws/kit/index.ts";
import {
  type AnyFunction,
  isExpression,
  isNaturals,
  isVariable,
  type Syntax,
  termsOf,
  type Use,
  unknownsIn,
  variablesOf,
} from "../../laws/kit/internal.ts";
import { apply } from "./evaluate/calls.ts";
import type { Context } from "./evaluate/context.ts";
import { termOf } from "./evaluate/data.ts";
import { equal, isTruthy } from "./evaluate/equality.ts";
import type { Attempt } from "./evaluate/path.ts";
import { reflected } from "./evaluate/running.ts";
import { type Arbitrary, arbitrary } from "./evaluate/stand-ins.ts";
import { data, native, object, UNDEFINED, type Value } from "./evaluate/value.ts";
import { functionOf, syntaxOf, typed, type Unknowns } from "./evaluate/written.ts";
import { withinBudget } from "./logic/budget.ts";
import type { Translated } from "./logic/fact.ts";
import { instanceAt, loosened, type Sort, unknownSort } from "./logic/sorts.ts";
import {
  all,
  and,
  FALSE,
  implies,
  isNatural,
  type LogicTerm,
  TRUE,
  variable,
} from "./logic/terms.ts";
import { Refusal } from "./refusal.ts";
import { recalled } from "./remember.ts";
import { domainsOf } from "./variables.ts";

/** What is to be proved, for every value of its variables' types. */
export function goalOf(cx: Context, check: Check, isRewriting = false): Translated {
  cx.isRewriting = isRewriting;
  try {
    return recalled(cx.goals, check, () => {
      const sorts = [...variableSorts(cx, check)];
      const variables = new Map(sorts.map(([name, sort]) => [name, variable(sort)]));
      return statementOf(cx, check, variables, (f) => arbitraryFor(cx, f));
    });
  } finally {
    cx.isRewriting = false;
  }
}

/**
 * What is known, with terms `at` some of its variables. Those may mention the goal's variables. What
 * holds of values of any type may be used at any one type.
 */
export const lemmaOf = (cx: Context, check: Check, goal: Translated, at?: Use["at"]): Translated =>
  at
    ? instanceOf(cx, check, goal, at)
    : recalled(cx.lemmas, check, () => instanceOf(cx, check, goal, {}));

function instanceOf(
  cx: Context,
  check: Check,
  goal: Translated,
  at: NonNullable<Use["at"]>,
): Translated {
  const sorts = variableSorts(cx, check);
  const functions = functionsIn(check);
  const stray = Object.keys(at).find(
    (name) => !sorts.has(name) && !sorts.has("") && !functions.some((f) => f.name === name),
  );
  if (stray)
    throw new Refusal(`its plan gives a term for ${stray}. Name one of that lemma's variables`);

  const others = new Map<string, LogicTerm>();
  const unknownValues: Unknowns = new Map(
    unknownsIn(Object.values(at).map(({ syntax }) => syntax)).map((x): [Syntax, Value] => {
      if (!isVariable(x)) return [x, arbitraryFor(cx, x)];
      const term = goal.variables.get(x.name) ?? variable(cx.sortOf(x.domain));
      if (!goal.variables.has(x.name)) others.set(`other ${x.name}`, term);
      return [x, data(term)];
    }),
  );
  const element = unknownSort();
  const terms = [...sorts].map(([name, sort]): [string, LogicTerm] => {
    const given =
      name === "" ? Object.values(at).find(({ syntax }) => isExpression(syntax)) : at[name];
    if (given && (name !== "" || !functions.some((f) => at[f.name] === given)))
      return [name, chosen(cx, functionOf(cx, given.syntax, unknownValues), loosened(sort))];
    const term = variable(instanceAt(sort, element));
    others.set(name, term);
    return [name, term];
  });

  const meaning = (f: AnyFunction): Value => {
    const given = at[f.name];
    const value = given ? functionOf(cx, given.syntax, unknownValues) : arbitraryFor(cx, f);
    return native((args) => typed(cx, apply(cx, value, args), f, check));
  };
  const statement = statementOf(cx, check, new Map(terms), meaning);
  // It was proved of total functions, and one that is put in may be partial.
  const isPartial = functions.some((f) => at[f.name]);
  return {
    ...statement,
    variables: others,
    formula: isPartial ? statement.whereDefined : statement.formula,
  };
}

/** Any instance of a true statement is true, so it does not matter whether the term is defined. */
function chosen(cx: Context, expression: Value, sort: Sort): LogicTerm {
  const { value } = read(cx, () => termOf(cx, apply(cx, expression, []), sort));
  if (!value) throw new Refusal("its plan gives a lemma a term that always fails. Give another");
  return value;
}

const variableSorts = (cx: Context, check: Check): ReadonlyMap<string, Sort> =>
  new Map(domainsOf(check).map(([name, domain]) => [name, cx.sortOf(domain)]));

export const functionsIn = ({ sides }: Check): readonly AnyFunction[] =>
  unknownsIn(termsOf(sides)).filter((x) => x.kind === "any function");

/** The variables that are taken to be 0 or more. Those within a record or a list are not. */
export const naturalsIn = (check: Check): readonly string[] =>
  domainsOf(check)
    .filter(([name, domain]) => isNaturals(domain) && (name === "" || check.variables?.length))
    .map(([name]) => name);

function arbitraryFor(cx: Context, f: AnyFunction): Value {
  const { arity, gives } = f;
  const make = (): Arbitrary => arbitrary(cx, arity, gives && cx.sortOf(gives));
  return recalled(cx.arbitrary, f, make).value;
}

function statementOf(
  cx: Context,
  check: Check,
  variables: Translated["variables"],
  meaning: (f: AnyFunction) => Value,
): Translated {
  const [{ sides }, written] = [check, variablesOf(check)];
  if (!sides) throw new Refusal("the prover cannot read a hand-written check. Make it with forAll");
  const values = new Map([...variables].map(([name, term]) => [name, data(term)]));
  const unknownValues: Unknowns = new Map<Syntax, Value>([
    ...written.map((x) => [x, values.get(x.name) ?? UNDEFINED] as const),
    ...functionsIn(check).map((f) => [f, meaning(f)] as const),
  ]);
  const [only = UNDEFINED] = values.values();
  const input = values.has("") || written.length === 1 ? only : object(values);
  function of(f: unknown): Value {
    const term = syntaxOf(cx, f);
    if (!term) return apply(cx, reflected(cx, f), [input]);
    return apply(cx, functionOf(cx, term, unknownValues), isExpression(term) ? [] : [input]);
  }

  const natural = all(
    naturalsIn(check)
      .flatMap((name) => variables.get(name) ?? [])
      .map(isNatural),
  );
  const premise = read(cx, () => (sides.given ? isTruthy(cx, of(sides.given.holds)) : TRUE));
  const claim = read(cx, () => equal(cx, of(sides.left), of(sides.right)));
  const [given = FALSE, holds = FALSE] = [premise.value, claim.value];
  return {
    variables,
    formula: implies(natural, and(premise.defined, implies(given, and(claim.defined, holds)))),
    whereDefined: implies(all([natural, premise.defined, given, claim.defined]), holds),
    premise: given,
    sides: [holds.kind === "call" ? holds : (holds.args[0] ?? holds), holds],
  };
}

function read<A>(cx: Context, evaluate: () => A): Attempt<A> {
  cx.path.doubt = undefined;
  const attempt = withinBudget(() => cx.path.afresh(evaluate));
  if (cx.path.doubt) throw cx.path.doubt;
  return attempt;
}
