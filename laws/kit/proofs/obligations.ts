/**
 * What a proof owes for one rewrite of a calculation: that its line is defined, with a test in the
 * place of what was rewritten. The test fails unless the hint applies to the values that reach it.
 */

import { termOf } from "../builders/term.ts";
import { probed } from "../calculations/probe.ts";
import { checkIn, type Setting } from "../calculations/step.ts";
import { checkOf } from "../checks/check.ts";
import {
  atArgument,
  equalityOf,
  instanceOf,
  stating,
  termsIn,
  termsOf,
} from "../checks/equation.ts";
import type { Check, Law, Move, Step } from "../checks/types.ts";
import { instanceIn, pointwise } from "../search/instance.ts";
import type { Run } from "../terms/compile.ts";
import { conditional, conjunction, FIRST, isDefined, literal } from "../terms/primitives.ts";
import { identityOfSyntax } from "../terms/same.ts";
import { abstraction, applied, binding } from "../terms/substitute.ts";
import {
  arityOf,
  combination,
  composition,
  isExpression,
  isVariable,
  named,
  type Syntax,
  unknownsIn,
  type Variable,
} from "../terms/syntax.ts";
import { choice } from "../values/domain.ts";
import { equal } from "../values/equal.ts";

function fail(): never {
  throw new RangeError("the hint does not apply here");
}

const [DEFINED, FAILURE] = [named("defined", isDefined), named("⊥", fail)];
const ALWAYS = named("True", (_: unknown): boolean => true);

/** That a line is defined, on every input. */
export const definedness = (setting: Setting, line: Syntax): Check =>
  isExpression(line)
    ? checkIn(setting, applied(DEFINED, [line]), literal(true))
    : checkIn(setting, composition([DEFINED, line]), ALWAYS);

/**
 * A statement also says that its premise is defined. The steps of a calculation carry a premise that
 * is an expression, and so show that of it. They leave out one that is a function of the whole input.
 */
export function premiseDefined(check: Check): Check | undefined {
  const premise = check.sides && equalityOf(check.sides).premise;
  if (!premise || isExpression(premise)) return undefined;
  return checkOf(stating({ left: literal(true), right: literal(true), premise }), check);
}

/** With nothing to vouch for it, the hint's two sides must be equal there. */
export const equalInPlace = (step: Step, move: Move): Check =>
  definedness(step, probed(move, agreeing, [move.before.syntax, move.after.syntax]));

const agreeing =
  (f: Run, g: Run): Run =>
  (...args) => {
    const value = f(...args);
    return equal(value, g(...args)) ? value : fail();
  };

/**
 * The hint is an instance of a statement that is known. There its premise must hold, its variables
 * must have their types, and both its sides must be defined. Gives nothing if it is no instance.
 */
export function appliesInPlace(step: Step, move: Move, known: Check): Check | undefined {
  const general = pointwise(known);
  const it: Variable = { kind: "variable", name: "it", domain: choice([]) };
  const used = atArgument(equalityOf(move.hint), it);
  // The kit has seen to it that this instance of the hypothesis is a part.
  const given = move.rule.warrant === "hypothesis" ? move.instance : undefined;
  const bindings = general && isExpression(used.left) && (given ?? instanceIn(general, used));
  if (!bindings) return undefined;

  const unknowns = unknownsIn(termsIn(general));
  const typed = unknowns.map((like) => {
    const term = bindings.get(like) ?? like;
    const test = { kind: "type test", like, statement: known } as const;
    return combination("giving", giving, [test, term], { arity: arityOf(term) });
  });
  const { left, right, premise } = instanceOf(general, binding(unknowns, typed));
  const value = applied(FIRST, move.before === move.hint.left ? [left, right] : [right, left]);
  const test = premise ? conditional([premise, value, FAILURE]) : value;
  const inPlace = isExpression(move.before.syntax) ? test : abstraction([it], test);
  return definedness(step, move.plug(termOf(inPlace)).syntax);
}

/** A function, and then a test of its result. */
const giving =
  (test: Run, f: Run): Run =>
  (...args) =>
    test(f(...args));

/** The step, for the inputs that meet these further conditions. */
export function assuming(step: Step, conditions: readonly Syntax[]): Step {
  const given = conjunction([step.given?.syntax, ...conditions]);
  return { ...step, given: given && termOf(given) };
}

/** That the hypothesis is used on something smaller. A home-made constructor may not make it so. */
export function descent(step: Step, { instance }: Move): Check | undefined {
  const { variable, pattern } = step.inductive ?? {};
  if (!variable || !pattern) return undefined;
  const part = instance.get(variable) ?? variable;
  return checkIn(step, applied(SMALLER, [part, pattern]), literal(true));
}

/** The prover gives this its meaning: a smaller natural number, or a proper part of other data. */
export const isSmaller = (_part: unknown, _whole: unknown): boolean => fail();

const SMALLER = named("_ is smaller than _", isSmaller);

/** Are they one check, or written with the same terms? Those for arbitrary functions could differ in type. */
export function sayTheSame(a: Check, b: Check): boolean {
  const keyed = ({ sides, variables = [] }: Check): string | undefined =>
    variables.length > 0 ? termsOf(sides).map(identityOfSyntax).join(" ") : undefined;
  if (!a.sides || !unknownsIn(termsOf(a.sides)).every(isVariable)) return false;
  return (
    (a.sides === b.sides && a.domain === b.domain) ||
    (keyed(a) !== undefined && keyed(a) === keyed(b))
  );
}

/** Is the check's equation an instance of what this calculation shows, or of that turned round? */
export function isShownBy(check: Check, { kind, asserts }: Law): boolean {
  const [wanted, general] = [pointwise(check), asserts && pointwise(asserts)];
  if (kind !== "calculation" || !wanted || !general) return false;
  const turned = { left: wanted.right, right: wanted.left };
  return [wanted, turned].some((sides) => instanceIn(general, sides));
}
