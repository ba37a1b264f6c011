/** Where an argument by cases stands: what it has still to show, and what it may assume. */

import { termOf } from "../builders/term.ts";
import type { Variable as VariableTerm } from "../builders/types.ts";
import { ANY } from "../checker/domains.ts";
import {
  asCondition,
  type Goal as CheckerGoal,
  goalOf,
  inCase,
  withLine,
} from "../checker/goal.ts";
import { orRefusal, Refusal } from "../checker/terms.ts";
import { DEFAULT_EFFORT } from "../checks/check.ts";
import { type Equality, instanceOf, stating, termsIn } from "../checks/equation.ts";
import { type Fact, inputsIn, variablesIn } from "../checks/inputs.ts";
import { recent } from "../checks/law.ts";
import type { Clauses, Effort, Step } from "../checks/types.ts";
import { type Context, equationsGivenBy } from "../search/decide.ts";
import { isIllTyped, type Fact as Needed, unmet } from "../search/obligations.ts";
import { type Place, supplied } from "../search/rule.ts";
import { inWords } from "../search/type-errors.ts";
import { conjunction, conjuncts, EQUALS, isTruth, literal } from "../terms/primitives.ts";
import { print, printSide } from "../terms/print.ts";
import { sameTerm } from "../terms/same.ts";
import { applied, type Bindings, binding, substitute } from "../terms/substitute.ts";
import { isExpression, isVariable, type Syntax, subterms, type Variable } from "../terms/syntax.ts";
import type { Domain } from "../values/domain.ts";
import { deferring } from "./deferring.ts";
import type { Setting } from "./step.ts";
import type { Theory } from "./theory.ts";

/** Where an argument stands. */
export interface Goal {
  readonly id: string;
  readonly effort: Effort;
  /** The whole statement, and its instance here. */
  readonly whole: Equality;
  readonly instance: Equality;
  /** The variable of the induction, and what it is here. */
  readonly induction?: readonly [Variable, Syntax] | undefined;
  /** The cases that lead here, as they are printed, such as "xs = x : xs". */
  readonly path: readonly string[];
  /** The same, as terms. */
  readonly splits?: readonly Fact[];
  /**
   * The cases of expressions, such as `last tss = [t]`, which become premises. A case of a variable is
   * not among them, because its pattern is put into `instance` in the variable's place.
   */
  readonly facts: readonly Fact[];
  /** The clauses that the calculation cites anywhere. */
  readonly clauses: readonly Clauses[];
  readonly theory: Theory;
  /** The same goal as the checker has it. If the checker cannot type it, this says why. */
  readonly checker: CheckerGoal | Needed;
  /** Of a statement between two functions: their inputs. */
  readonly over?: Domain<unknown> | undefined;
  /** Of a derivation, whose chains may end anywhere: the functions that they may not end in. */
  readonly without?: readonly object[] | undefined;
}

/** The goal before any case has been taken. */
export function goalFor(
  id: string,
  whole: Equality,
  theory: Theory,
  {
    effort = DEFAULT_EFFORT,
    over,
    induction,
  }: { effort?: Effort; over?: Domain<unknown> | undefined; induction?: Variable | undefined } = {},
): Goal {
  const statement = { ...whole, inputs: over ?? ANY };
  return {
    id,
    effort,
    theory,
    whole,
    over,
    instance: whole,
    induction: induction && [induction, induction],
    path: [],
    facts: [],
    clauses: [],
    checker: typed("the statement", () => goalOf(theory.checker, statement, induction)),
  };
}

function typed(what: string, make: () => CheckerGoal, side?: Syntax): CheckerGoal | Needed {
  const goal = orRefusal(make);
  return goal instanceof Refusal
    ? unmet(`that ${what} is well typed: ${inWords(goal, side)}`)
    : goal;
}

/** The goal of taking one of its premises to False. The premises before that one may be assumed. */
export function refuting(goal: Goal, premises: readonly Syntax[], left: Syntax): Goal {
  const instance = { left, right: literal(false), premise: conjunction(premises) };
  const { checker } = goal;
  return { ...goal, instance, checker: isIllTyped(checker) ? checker : asCondition(checker) };
}

/**
 * A premise that is a function tests the input as a whole, so no case may assume it. That it is
 * defined is left to `premiseDefined`, in proofs/obligations.ts.
 */
export const premisesOf = ({ premise }: Equality): readonly Syntax[] =>
  premise && isExpression(premise) ? conjuncts(premise) : [];

/** The goal in the case that the subject fits the pattern. */
export function within(goal: Goal, subject: Syntax, pattern: Syntax): Goal {
  const path = [...goal.path, `${printSide(subject)} = ${print(pattern)}`];
  const splits = [...(goal.splits ?? []), [subject, pattern] as const];
  const outer = goal.checker;
  const checker = isIllTyped(outer)
    ? outer
    : typed(`the case ${path.at(-1)}`, () => inCase(outer, subject, pattern));
  if (!isVariable(subject))
    return { ...goal, path, splits, checker, facts: [...goal.facts, [subject, pattern]] };
  const bindings = binding([subject], [pattern]);
  const of = (term: Syntax): Syntax => substitute(term, bindings);
  return {
    ...goal,
    path,
    splits,
    checker,
    instance: instanceOf(goal.instance, bindings),
    induction: goal.induction && [goal.induction[0], of(goal.induction[1])],
    facts: goal.facts.map(([a, b]) => [of(a), of(b)]),
  };
}

/** The premises and the cases that are in force for a chain with these lines, and what `hypothesis` stands for. */
export function contextOf(goal: Goal, lines: readonly Syntax[] = []): Context {
  const { theory, instance } = goal;
  const withLines = (): Context["goal"] =>
    lines.reduce(
      (known, line) =>
        isIllTyped(known)
          ? known
          : typed(`the line ${print(line)}`, () => withLine(known, line), instance.left),
      goal.checker,
    );
  // Outside a task, the hints to suggest are those that were written last.
  const { objectionTo, suggestions = [...recent], standsFor } = theory;
  const known = {
    premises: premisesOf(instance),
    local: localHints(goal),
    objectionTo,
    suggestions,
    standsFor,
  };
  return deferring(known, { goal: true }, () => ({ goal: withLines() }));
}

function localHints({ whole, induction, facts }: Goal): Place["local"] {
  const cases = facts.flatMap(([left, right]) =>
    isTruth(right, true) ? equationsGivenBy(left) : [{ left, right }],
  );
  const local = cases.length > 0 ? { "this case": supplied("case", "this case", cases) } : {};
  if (!induction) return local;
  const [x, pattern] = induction;
  function objection(instance: Bindings): string | undefined {
    const used = instance.get(x) ?? x;
    const [, ...parts] = subterms(pattern);
    if (parts.some((part) => sameTerm(part, used))) return undefined;
    const what = sameTerm(used, pattern) ? "the whole" : "no part";
    return `the hypothesis is used on ${print(used)}, which is ${what} of this case. It holds only of the parts of ${print(pattern)}`;
  }
  const open = variablesIn(termsIn(whole));
  const name = "induction hypothesis";
  return { ...local, hypothesis: supplied("hypothesis", name, [whole], open, { objection }) };
}

/** The hypotheses that are shown are those for the pattern's variables of the same domain. */
export function inductiveIn({ whole, induction }: Goal): Step["inductive"] {
  if (!induction) return undefined;
  const [x, pattern] = induction;
  const parts = variablesIn([pattern]).filter((y) => y !== pattern && y.domain === x.domain);
  const hypotheses = parts.map((y) => stating(instanceOf(whole, binding([x], [y]))));
  return { variable: x, pattern, hypotheses };
}

export const variablesOf = (
  { instance, facts }: Goal,
  lines: readonly Syntax[] = [],
): readonly Variable[] => variablesIn([...termsIn(instance), ...facts.flat(), ...lines]);

export function settingOf(goal: Goal, lines: readonly Syntax[] = []): Setting {
  const { instance, facts, effort, over } = goal;
  if (over) return { domain: over, effort };
  const xs = variablesOf(goal, lines);
  const given = conjunction([
    ...premisesOf(instance),
    ...facts.map((fact) => applied(EQUALS, fact)),
  ]);
  const variables = xs.map(termOf<VariableTerm>);
  return { variables, domain: inputsIn(xs, facts), effort, given: given && termOf(given) };
}
