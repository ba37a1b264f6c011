/**
 * What a proof owes for one rewrite of a calculation: that its line is defined, with a test in the
 * place of what was rewritten. The test fails unless the hint applies to the values that reach it.
 */

import { applied, literal } from "./application.ts";
import type { Check } from "./check.ts";
import { choice } from "./domain.ts";
import { equal } from "./equal.ts";
import {
  atArgument,
  instanceOf,
  isStatement,
  premiseOf,
  type Statement,
  termsOf,
} from "./equation.ts";
import type { Step } from "./law.ts";
import { matchEach } from "./match.ts";
import { ifThenElse } from "./operators.ts";
import { plain } from "./point-free.ts";
import type { Move } from "./route.ts";
import { keyOf, sameTerm } from "./same.ts";
import { checkIn, type Setting } from "./step.ts";
import { type Bindings, lambda, substitute } from "./substitute.ts";
import {
  arityOf,
  combine,
  type Expression,
  isExpression,
  named,
  pipeline,
  type Term,
} from "./term.ts";
import { asValueOf, isDefined } from "./typed.ts";
import { copyOf, isVariable, unknownsIn, variable } from "./variable.ts";

function fail(): never {
  throw new RangeError("the hint does not apply here");
}

const [defined, failure] = [named("defined", isDefined), named("⊥", fail)];
const both = named("both", (first: unknown, _second: unknown): unknown => first);
const always = named("True", (_: unknown): boolean => true);

/** That a line is defined, on every input. */
export const definedness = (setting: Setting, line: Term): Check =>
  isExpression(line)
    ? checkIn(setting, applied(defined, [line]), literal(true))
    : checkIn(setting, pipeline(defined, line), always);

/** With nothing to vouch for it, the hint's two sides must be equal there. */
export const equalInPlace = (step: Step, { plug, before, after }: Move): Check =>
  definedness(step, plug(agreeing(before, after)));

const agreeing = (a: Term, b: Term): Term =>
  combine(
    { name: "agreeing", fixity: "prefix", origin: agreeing, operands: [a, b], arity: arityOf(a) },
    (...args) => {
      const value = a(...args);
      return equal(value, b(...args)) ? value : fail();
    },
  );

/**
 * The hint is an instance of a statement that is known. There its premise must hold, its variables
 * must have their types, and both its sides must be defined. Gives nothing if it is no instance.
 */
export function appliesInPlace(step: Step, move: Move, known: Check): Check | undefined {
  const general = pointwise(known);
  const it = variable("it", choice([]));
  const sides = [move.hint.left, move.hint.right].map((side) =>
    isExpression(side) ? side : applied(side, [it]),
  );
  // The kit has seen to it that this instance of the hypothesis is a part.
  const given = move.rule.warrant === "hypothesis" ? move.instance : undefined;
  const bindings = general && sides.every(isExpression) && (given ?? instanceIn(general, sides));
  if (!bindings) return undefined;

  const typed = unknownsIn(termsOf(general)).map((x): [Term, Term] => [
    x,
    giving(asValueOf(x, known), bindings.get(x) ?? x),
  ]);
  const instance = instanceOf(general, new Map(typed));
  const { left, right } = instance;
  const value = applied(both, move.before === move.hint.left ? [left, right] : [right, left]);
  // Both were found to be expressions.
  const [premise, body] = [premiseOf(instance), value] as [Expression<boolean>?, Expression?];
  const test = premise && body ? ifThenElse(premise, body, failure) : (body ?? failure);
  return definedness(step, move.plug(isExpression(move.before) ? test : lambda([it], test)));
}

/** Are they one check, or written with the same terms? Those for arbitrary functions could differ in type. */
export function sayTheSame(a: Check, b: Check): boolean {
  const keyed = ({ sides, variables = [] }: Check): string | undefined => {
    const isWritten =
      isStatement(sides) && variables.length > 0 && (!sides.given || premiseOf(sides));
    return isWritten ? termsOf(sides).map(keyOf).join(" ") : undefined;
  };
  if (a.sides && !unknownsIn(termsOf(a.sides)).every(isVariable)) return false;
  return (
    (a.sides === b.sides && a.domain === b.domain) ||
    (keyed(a) !== undefined && keyed(a) === keyed(b))
  );
}

/** A function, and then a test of its result. */
const giving = (test: Term, f: Term): Term =>
  combine(
    { name: "giving", fixity: "prefix", origin: giving, operands: [test, f], arity: arityOf(f) },
    (...args) => test(f(...args) as never), // the test takes any value
  );

/** A check's statement, with a variable for its input if it is between functions. */
function pointwise({ sides, domain }: Check): Statement | undefined {
  if (!isStatement(sides)) return undefined;
  if (!isExpression(sides.left)) return atArgument(sides, variable("input", domain));
  return sides.given && !premiseOf(sides) ? undefined : sides;
}

/** Terms for the statement's variables that make these sides of its own. */
function instanceIn(general: Statement, sides: readonly Term[]): Bindings | undefined {
  const holes = new Map(unknownsIn(termsOf(general)).map((x) => [x, copyOf(x)]));
  const patterns = [general.left, general.right].map((side) => plain(substitute(side, holes)));
  const terms = sides.map(plain);
  // `f x` does not match `g (h x)`, so one side alone may have to say what f is.
  for (const [from, to] of [
    [0, 2],
    [0, 1],
    [1, 2],
  ]) {
    const [some, theirs] = [patterns.slice(from, to), terms.slice(from, to)];
    for (const found of matchEach(some, theirs, [...holes.values()], new Map())) {
      const bindings = new Map([...holes].map(([x, hole]) => [x, found.get(hole) ?? x]));
      const made = [general.left, general.right].map((side) => plain(substitute(side, bindings)));
      if (made.every((side, i) => sameTerm(side, terms[i] ?? side))) return bindings;
    }
  }
  return undefined;
}
