/** A check, as a formula: its sides are defined and equal wherever its premise holds. */

import type { Check } from "../../laws/kit/check.ts";
import type { Use } from "../../laws/kit/proof.ts";
import { apply } from "./evaluate/calls.ts";
import type { Context } from "./evaluate/context.ts";
import { termOf } from "./evaluate/data.ts";
import { equal, isTruthy } from "./evaluate/equality.ts";
import type { Attempt } from "./evaluate/path.ts";
import { reflected } from "./evaluate/running.ts";
import { type Arbitrary, arbitrary } from "./evaluate/stand-ins.ts";
import { data, native, object, UNDEFINED, type Value } from "./evaluate/value.ts";
import { functionOf, type Sight, sortFor, typed, type Written } from "./evaluate/written.ts";
import { withinBudget } from "./logic/budget.ts";
import { instanceAt, loosened, type Sort, unknownSort } from "./logic/sorts.ts";
import { and, FALSE, implies, type LogicTerm, TRUE, variable } from "./logic/terms.ts";
import { Refusal } from "./refusal.ts";
import { recalled } from "./remember.ts";
import { sortOf, variableSorts } from "./variables.ts";

export interface Translated {
  /** By name. If there is just one, and it has no name, it is called "". */
  readonly variables: ReadonlyMap<string, LogicTerm>;
  readonly formula: LogicTerm;
  /** The same, less the claim that anything is defined. */
  readonly whereDefined: LogicTerm;
  /** From these a trigger is chosen. */
  readonly premise: LogicTerm;
  readonly sides: readonly LogicTerm[];
}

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
  const functions = functionsIn(cx, check);
  const stray = Object.keys(at).find(
    (name) =>
      !sorts.has(name) && !sorts.has("") && !functions.some(({ form }) => form.name === name),
  );
  if (stray) throw new Refusal(`${check.claim} has no variable ${stray}`);

  const others = new Map<string, LogicTerm>();
  const sight: Sight = new Map(
    cx.kit.unknownsIn(Object.values(at)).map((x) => {
      if (!cx.kit.isVariable(x)) return [x, arbitraryFor(cx, x)];
      const term = goal.variables.get(x.form.name) ?? variable(sortOf(cx, x.form.range));
      if (!goal.variables.has(x.form.name)) others.set(`other ${x.form.name}`, term);
      return [x, data(term)];
    }),
  );
  const element = unknownSort();
  const terms = [...sorts].map(([name, sort]): [string, LogicTerm] => {
    const given = name === "" ? Object.values(at).find(cx.kit.isExpression) : at[name];
    if (given && (name !== "" || !functions.some(({ form }) => at[form.name] === given)))
      return [name, chosen(cx, functionOf(cx, given, sight), loosened(sort))];
    const term = variable(instanceAt(sort, element));
    others.set(name, term);
    return [name, term];
  });

  const meaning = (f: Written): Value => {
    const given = at[f.form.name];
    const value = given ? functionOf(cx, given, sight) : arbitraryFor(cx, f);
    return native((args) => typed(cx, apply(cx, value, args), sortFor(cx, { variable: f, check })));
  };
  const statement = statementOf(cx, check, new Map(terms), meaning);
  // It was proved of total functions, and one that is put in may be partial.
  const isPartial = functions.some(({ form }) => at[form.name]);
  return {
    ...statement,
    variables: others,
    formula: isPartial ? statement.whereDefined : statement.formula,
  };
}

/** Any instance of a true statement is true, so it does not matter whether the term is defined. */
function chosen(cx: Context, expression: Value, sort: Sort): LogicTerm {
  const { value } = read(cx, () => termOf(cx, apply(cx, expression, []), sort));
  if (!value) throw new Refusal("a lemma is wanted at a term that is never defined");
  return value;
}

export const functionsIn = ({ kit }: Pick<Context, "kit">, { sides }: Check): readonly Written[] =>
  kit.unknownsIn(sides ? kit.termsOf(sides) : []).filter((x) => !kit.isVariable(x));

function arbitraryFor(cx: Context, f: Written): Value {
  const { gives } = f.form;
  const make = (): Arbitrary => arbitrary(cx, cx.kit.arityOf(f), gives && sortOf(cx, gives));
  return recalled(cx.arbitrary, f, make).value;
}

function statementOf(
  cx: Context,
  check: Check,
  variables: Translated["variables"],
  meaning: (f: Written) => Value,
): Translated {
  const { sides, variables: written = [] } = check;
  if (!sides) throw new Refusal("this check was not made by forAll");
  const values = new Map([...variables].map(([name, term]) => [name, data(term)]));
  const sight: Sight = new Map([
    ...written.map((x) => [x, values.get(x.form.name) ?? UNDEFINED] as const),
    ...functionsIn(cx, check).map((f) => [f, meaning(f)] as const),
  ]);
  const [only = UNDEFINED] = values.values();
  const input = values.has("") || written.length === 1 ? only : object(values);
  const of = (f: unknown): Value =>
    cx.kit.isTerm(f)
      ? apply(cx, functionOf(cx, f, sight), cx.kit.isExpression(f) ? [] : [input])
      : apply(cx, reflected(cx, f), [input]);

  const premise = read(cx, () => (sides.given ? isTruthy(cx, of(sides.given.holds)) : TRUE));
  const claim = read(cx, () => equal(cx, of(sides.left), of(sides.right)));
  const [given = FALSE, holds = FALSE] = [premise.value, claim.value];
  return {
    variables,
    formula: and(premise.defined, implies(given, and(claim.defined, holds))),
    whereDefined: implies(and(premise.defined, and(given, claim.defined)), holds),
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
