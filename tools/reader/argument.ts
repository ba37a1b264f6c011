/** Reads the argument for one statement: a chain, or else cases with a chain each. */

import {
  atArgument,
  binding,
  CLAUSE_EFFORT,
  type Equality,
  equalityOf,
  goalFor,
  instanceOf,
  isDerive,
  isExpression,
  isVariable,
  makingOf,
  type Statement,
  type Syntax,
  stating,
  termOf,
  termsIn,
  unknownsIn,
  type Variable,
  variableOver,
  type Written,
} from "../../laws/kit/internal.ts";
import { readCases, readOn, subjectOfCases } from "./cases.ts";
import { readChains } from "./chains.ts";
import type { Context } from "./context.ts";
import type { Cursor } from "./cursor.ts";
import { nextFirstLine } from "./first-lines.ts";
import type { Given } from "./given.ts";
import { Mistake } from "./mistake.ts";
import { inputsOf } from "./typing.ts";

/** Where the reader stands between two arguments. */
export type Outline = Omit<Context, "goal">;

export function readArgument(
  outline: Outline,
  given: Given,
  id: string,
  stated: Statement,
): Written {
  const { cursor } = outline;
  const shows = withInputsNamed(outline, given, stated);
  const whole = equalityOf(shows);
  const scope = outline.scope.binding(unknownsIn(termsIn(whole))).seeing(termsIn(whole));
  const over = isExpression(whole.left)
    ? undefined
    : (shows === given.stated && given.over) || inputsOf(whole, given);
  const without = isDerive(shows) ? shows.without : undefined;
  const goal = { ...goalFor(id, whole, given.theory, { over }), without };
  const context = { ...outline, scope, goal };
  const start = cursor.peek();
  // Tests run only to find a counterexample, so small ones will do.
  const about = { id, shows, effort: CLAUSE_EFFORT };
  // The cast is safe, as `readChains` refuses a line that is a function unless the statement's sides are too.
  const written = (parts: object): Written => ({ ...about, ...parts }) as Written;

  if (!isExpression(whole.left)) {
    const hasOwnPremise = whole.premise && shows !== given.stated;
    const hasVariables = !without && unknownsIn(termsIn(whole)).some(isVariable);
    if (hasOwnPremise || hasVariables)
      throw new Mistake(
        start,
        "a statement between two functions can have no premise or variables: apply both sides to a variable",
      );
    return written({ over, from: shows.left, ...readChains(context) });
  }
  if (!isAtCases(cursor)) return written(readChains(context));
  const { on, isInduction } = readMethod(context);
  if (!isInduction || without) return written(readCases(context, start, on));
  if (!on || !isVariable(on))
    throw new Mistake(start, "an induction must be on a variable, as in by induction on xs");
  const inductive = { ...context, goal: { ...goal, induction: [on, on] as const } };
  return written({ ...readCases(inductive, start, on), induction: termOf(on) });
}

const isAtCases = (cursor: Cursor): boolean => cursor.sees("by") || cursor.isAtCase;

/** Reads `by induction on xs` or `by cases`. With neither, the cases of a variable are an induction. */
function readMethod(context: Context): { on: Syntax | undefined; isInduction: boolean } {
  const { cursor } = context;
  if (!cursor.takes("by")) {
    const on = subjectOfCases(context);
    const isInduction =
      on !== undefined && isVariable(on) && makingOf(on.domain)?.kind !== "integers";
    return { on, isInduction };
  }
  cursor.takes("structural");
  const method = cursor.peek().text.toLowerCase();
  if (method !== "induction" && method !== "cases")
    throw cursor.expected("induction or cases after by");
  cursor.next();
  const stated = cursor.takes("on") || cursor.takes("over") ? readOn(context) : undefined;
  cursor.takes(":");
  // A remark such as ", generalising over ys" adds nothing, as the hypothesis is always about every ys.
  if (cursor.takes(",")) cursor.skipRestOfLine();
  const isInduction = method === "induction";
  return { on: stated ?? subjectOfCases(context), isInduction };
}

/**
 * A statement between two functions may be argued about their inputs. Those have no names yet, so they
 * get the ones that the argument uses: the xs of `by induction on xs`, or those in its first line.
 */
function withInputsNamed({ cursor, scope }: Outline, given: Given, shows: Statement): Statement {
  const whole = equalityOf(shows);
  const isGoal = shows === given.stated || shows === given.goal;
  if (isExpression(whole.left) && !(isGoal && given.inputs.length > 0)) return shows;
  const inputs = isGoal ? given.inputs : [variableOver(inputsOf(whole, given), "input")];
  const applied: Equality = isGoal ? equalityOf(given.goal) : inputs.reduce(atArgument, whole);
  const line = nextFirstLine(cursor, scope.binding(unknownsIn(termsIn(applied))), applied);
  if (!line && !isAtCases(cursor)) return shows;

  const shown = new Map(line?.patterns);
  const subject = inputs.find((x) => !isVariable(shown.get(x) ?? x)) ?? inputs[0];
  const renamed = inputs.map((x): Variable => {
    const inLine = shown.get(x) ?? x;
    const name = (x === subject && subjectAhead(cursor)) || (isVariable(inLine) && inLine.name);
    const isTaken = unknownsIn(termsIn(applied)).some((other) => other.name === name);
    return name && !isTaken ? { ...x, name } : x;
  });
  const twice = renamed.find((x, i) => renamed.findIndex(({ name }) => name === x.name) < i);
  if (twice)
    throw new Mistake(
      cursor.peek(),
      `the cases are said to be on ${twice.name}, but the first line has ${twice.name} as another argument`,
    );
  if (isGoal && renamed.every((x, i) => x === inputs[i])) return given.goal;
  const named = stating(instanceOf(applied, binding(inputs, renamed)));
  return isDerive(shows) ? Object.assign(named, { without: shows.without }) : named;
}

/** The xs of `by induction on xs` or of `case xs = []`, if one of those comes next. */
function subjectAhead(cursor: Cursor): string | undefined {
  return cursor.lookAhead(() => {
    if (!isAtCases(cursor)) return undefined;
    const isAtHeading = (): boolean => cursor.isAtCase && cursor.peek(2).text === "=";
    cursor.skipUntil(() => cursor.sees("on") || isAtHeading() || cursor.isAtStep);
    const name = cursor.peek(1);
    return !cursor.isAtStep && name.kind === "name" ? name.text : undefined;
  });
}
