/**
 * An argument for a statement with variables: a chain of steps, or cases. The kit sees that the cases
 * cover every value, that each chain joins the two sides of its own instance of the statement, and
 * that the hypothesis of an induction is used only on parts.
 */

import { applied, literal, type Operand, termFor } from "./application.ts";
import { type Fact, inputsIn } from "./case-inputs.ts";
import { stepsOf, type WrittenStep } from "./chain.ts";
import type { Check, Effort } from "./check.ts";
import {
  conjunction,
  instanceOf,
  premiseOf,
  type Statement,
  stating,
  termsOf,
} from "./equation.ts";
import type { Step } from "./law.ts";
import { equals } from "./operators.ts";
import { isPattern, recogniser } from "./pattern.ts";
import { plain } from "./point-free.ts";
import { print } from "./print.ts";
import { type Local, rulesOf } from "./rule.ts";
import { sameTerm } from "./same.ts";
import { checkIn, type Setting } from "./step.ts";
import { type Bindings, substitute } from "./substitute.ts";
import { type Expression, named, subterms, type Term } from "./term.ts";
import { isVariable, type Variable, variablesIn, withInput } from "./variable.ts";

export type Argument<B> =
  | { readonly from?: Operand<B>; readonly steps: readonly WrittenStep<Operand<B>>[] }
  | { readonly on: Expression; readonly cases: readonly Case<B>[] };

export type Case<B> = { readonly when: Expression | number | string | boolean } & Argument<B>;

/** What an argument comes to. */
export interface Argued {
  readonly steps: readonly Step[];
  /** That the cases cover every value, for each split; and any case that needs no step. */
  readonly covers: readonly Check[];
  readonly flaws: readonly string[];
}

/** Where an argument stands. */
export interface Goal {
  readonly id: string;
  readonly effort: Effort;
  /** The whole statement, and its instance here. */
  readonly whole: Statement;
  readonly instance: Statement;
  /** The variable of the induction, and what it is here. */
  readonly induction?: readonly [Term, Term] | undefined;
  /** The cases that lead here. Those of expressions are premises, and those of variables are put in. */
  readonly path: readonly string[];
  readonly facts: readonly Fact[];
}

export function argued(goal: Goal, argument: Argument<unknown>): Argued {
  if ("cases" in argument) return byCases(goal, argument.on, argument.cases);
  const place = [goal.id, ...goal.path].join(", ");
  const term = (line: unknown): Term => termFor(line, `a line of ${place}`);
  const from = term(argument.from ?? goal.instance.left);
  const written = argument.steps.map((step) => ({ ...step, to: term(step.to) }));
  const lines = [from, ...written.map(({ to }) => to)];
  const setting = settingOf(goal, lines);
  const steps = stepsOf(place, from, written, setting, localHints(goal));
  const heading = goal.path.join(", ") || undefined;
  return {
    covers: steps.length > 0 ? [] : [checkIn(setting, goal.instance.left, goal.instance.right)],
    steps: steps.map((step, i) => (i === 0 ? { ...step, heading } : step)),
    flaws: gapsIn(goal, from, lines.at(-1) ?? from),
  };
}

/** A chain may run from either side to the other. */
function gapsIn({ instance, path }: Goal, first: Term, last: Term): string[] {
  const is = (line: Term, side: Term): boolean => sameTerm(plain(line), plain(side));
  const { left, right, claim } = instance;
  const subject = path.length > 0 ? `the case ${path.join(", ")}` : "the calculation";
  if (!is(first, left) && !is(first, right))
    return [
      `${subject} starts at ${print(first)}, which is neither side of what it has to show: ${claim}`,
    ];
  const due = is(first, left) ? right : left;
  return is(last, due)
    ? []
    : [`${subject} proves some other goal: it ends at ${print(last)}, and not at ${print(due)}`];
}

function byCases(goal: Goal, subject: Term, cases: readonly Case<unknown>[]): Argued {
  const known = variablesOf(goal);
  const stray = variablesIn([subject]).find((x) => !known.includes(x));
  if (stray)
    throw new Error(`${goal.id} goes by cases on ${print(stray)}, which its statement lacks there`);
  const patterns = cases.map(({ when }) => termFor(when, `a case of ${goal.id}`));
  const others = known.filter((x) => x !== subject);
  const parts = cases.map((argument, i): Argued => {
    const pattern = patterns[i] ?? subject;
    const fault = faultIn(pattern, others);
    if (!fault) return argued(within(goal, subject, pattern), argument);
    const flaw = `${print(pattern)} is no case of ${print(subject)}: ${fault}`;
    return { steps: [], covers: [], flaws: [flaw] };
  });
  const flaws = parts.flatMap((part) => part.flaws);
  return {
    steps: parts.flatMap((part) => part.steps),
    covers: [
      ...(patterns.every(isPattern) ? [cover(goal, subject, patterns)] : []),
      ...parts.flatMap((part) => part.covers),
    ],
    flaws,
  };
}

/** A pattern that shared a variable would stand for fewer values than it seems to. */
function faultIn(pattern: Term, others: readonly Term[]): string | undefined {
  if (!isPattern(pattern)) return "a case is made of constructors, literals and variables";
  const own = subterms(pattern).filter(isVariable);
  const shared = own.find((x, i) => others.includes(x) || own.indexOf(x) < i);
  return shared && `${print(shared)} is already in use, and a pattern needs new variables`;
}

function within(goal: Goal, subject: Term, pattern: Term): Goal {
  const path = [...goal.path, stating(subject, pattern).claim];
  if (!isVariable(subject)) return { ...goal, path, facts: [...goal.facts, [subject, pattern]] };
  const bindings = new Map([[subject, pattern]]);
  const of = (term: Term): Term => substitute(term, bindings);
  return {
    ...goal,
    path,
    instance: instanceOf(goal.instance, bindings),
    induction: goal.induction && [goal.induction[0], of(goal.induction[1])],
    facts: goal.facts.map(([a, b]) => [of(a), of(b)]),
  };
}

function localHints({ whole, induction, facts }: Goal): Local {
  const cases = facts.flatMap(([subject, pattern]) =>
    rulesOf({ ...stating(subject, pattern), name: "this case" }, [], { warrant: "case" }),
  );
  const local = cases.length > 0 ? { "this case": { name: "this case", rules: cases } } : {};
  if (!induction) return local;
  const [x, pattern] = induction;
  function objection(instance: Bindings): string | undefined {
    const used = instance.get(x) ?? x;
    const isPart = subterms(pattern)
      .slice(1)
      .some((part) => sameTerm(part, used));
    const what = sameTerm(used, pattern) ? "the whole" : "no part";
    return isPart
      ? undefined
      : `the hypothesis is used on ${print(used)}, which is ${what} of this case. It holds only of the parts of ${print(pattern)}`;
  }
  const name = "induction hypothesis";
  const rules = rulesOf({ ...whole, name }, variablesIn(termsOf(whole)), {
    warrant: "hypothesis",
    objection,
  });
  return { ...local, hypothesis: { name, rules } };
}

const variablesOf = ({ instance, facts }: Goal, lines: readonly Term[] = []): readonly Variable[] =>
  variablesIn([...termsOf(instance), ...facts.flat(), ...lines]);

function settingOf(goal: Goal, lines: readonly Term[]): Setting {
  const { instance, facts, effort } = goal;
  const variables = variablesOf(goal, lines);
  const premises = [premiseOf(instance) ?? [], facts.map((fact) => applied(equals, fact))].flat();
  return { variables, domain: inputsIn(variables, facts), effort, given: conjunction(premises) };
}

function cover(goal: Goal, subject: Term, patterns: readonly Term[]): Check {
  const tests = Object.freeze(patterns.map(recogniser));
  const name = `_ is ${patterns.map(print).join(" or ") || "no value"}`;
  const isCovered = named(name, (value: unknown) => tests.some((fits) => fits(value)));
  const check = checkIn(settingOf(goal, []), applied(isCovered, [subject]), literal(true));
  const { variables = [] } = check;
  const where = goal.path.length > 0 ? `, where ${goal.path.join(", ")}` : "";
  const reason = `a case is missing: none covers this value of ${print(subject)}${where}`;
  return {
    ...check,
    role: "cover",
    test(input) {
      const outcome = check.test(input);
      if (outcome.verdict !== "differ") return outcome;
      return { verdict: "differ", reason, reached: withInput(variables, input, subject), met: [] };
    },
  };
}
