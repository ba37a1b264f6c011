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
  type Equality,
  equalityOf,
  instanceOf,
  isStatement,
  stating,
  termsIn,
  termsOf,
} from "../checks/equation.ts";
import type { Check, Law, Move, Step } from "../checks/types.ts";
import type { Run } from "../terms/compile.ts";
import { matchEach } from "../terms/match.ts";
import { plain } from "../terms/point-free.ts";
import { conditional, isDefined, literal } from "../terms/primitives.ts";
import { keyOf, sameTerm } from "../terms/same.ts";
import { abstraction, applied, type Bindings, binding, substitute } from "../terms/substitute.ts";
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
const BOTH = named("both", (first: unknown, _second: unknown): unknown => first);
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
  const value = applied(BOTH, move.before === move.hint.left ? [left, right] : [right, left]);
  const test = premise ? conditional([premise, value, FAILURE]) : value;
  const inPlace = isExpression(move.before.syntax) ? test : abstraction([it], test);
  return definedness(step, move.plug(termOf(inPlace)).syntax);
}

/** A function, and then a test of its result. */
const giving =
  (test: Run, f: Run): Run =>
  (...args) =>
    test(f(...args));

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
    variables.length > 0 ? termsOf(sides).map(keyOf).join(" ") : undefined;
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

/** A check's statement, with a variable for its input if it is between functions. */
function pointwise({ sides, domain }: Check): Equality | undefined {
  if (!isStatement(sides)) return undefined;
  const equality = equalityOf(sides);
  if (isExpression(equality.left))
    return termsIn(equality).every(isExpression) ? equality : undefined;
  return atArgument(equality, { kind: "variable", name: "input", domain });
}

/** Terms for the statement's variables that make these sides of its own. */
function instanceIn(general: Equality, { left, right }: Equality): Bindings | undefined {
  const unknowns = unknownsIn(termsIn(general));
  const holes = unknowns.map((x) => ({ ...x }));
  const sidesAt = (terms: readonly Syntax[]): Syntax[] =>
    [general.left, general.right].map((side) => plain(substitute(side, binding(unknowns, terms))));
  const [patterns, sides] = [sidesAt(holes), [plain(left), plain(right)]];
  // `f x` does not match `g (h x)`, so one side alone may have to say what f is. These slices
  // match both sides, then only the left, and then only the right.
  for (const [from, to] of [
    [0, 2],
    [0, 1],
    [1, 2],
  ]) {
    for (const found of matchEach(
      patterns.slice(from, to),
      sides.slice(from, to),
      holes,
      new Map(),
    )) {
      const terms = unknowns.map((x, i) => found.get(holes[i] ?? x) ?? x);
      if (sidesAt(terms).every((side, i) => sameTerm(side, sides[i] ?? side)))
        return binding(unknowns, terms);
    }
  }
  return undefined;
}
