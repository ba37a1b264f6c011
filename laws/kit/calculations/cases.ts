/**
 * An argument for a statement with variables: a chain of steps, or cases. The kit sees that the cases
 * cover every value, that each chain joins the two sides of its own instance of the statement, and
 * that the hypothesis of an induction is used only on parts.
 */

import { operandOf, termOf } from "../builders/term.ts";
import type { Expression, Operand } from "../builders/types.ts";
import { checkResult } from "../checker/program.ts";
import type { Argument as CheckedArgument } from "../checker/proof.ts";
import { orRefusal, Refusal } from "../checker/terms.ts";
import { claimOf } from "../checks/equation.ts";
import { variablesIn } from "../checks/inputs.ts";
import type { Check, EmptyCase, Reasoning } from "../checks/types.ts";
import type { Context } from "../search/decide.ts";
import { simplified } from "../search/logic.ts";
import { isIllTyped } from "../search/obligations.ts";
import { findRoute, WORK } from "../search/route.ts";
import { type Cited, citationOf, thisCase } from "../search/rule.ts";
import { compileClosed } from "../terms/compile.ts";
import { isPattern } from "../terms/pattern.ts";
import { plain } from "../terms/point-free.ts";
import { isTruth, literal } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { sameTerm } from "../terms/same.ts";
import { isVariable, type Syntax, subterms, unknownsIn } from "../terms/syntax.ts";
import { CONSTRUCTORS } from "./clauses.ts";
import { cover } from "./cover.ts";
import {
  contextOf,
  type Goal,
  inductiveIn,
  premisesOf,
  refuting,
  settingOf,
  variablesOf,
  within,
} from "./goal.ts";
import { checkIn, type DecidedStep, stepsOf, type WrittenStep } from "./step.ts";

interface Chain<B> {
  readonly from?: Operand<B>;
  readonly steps: readonly WrittenStep<Operand<B>>[];
  /** Steps that start from the statement's other side, and end in the same line as `steps`. */
  readonly otherSide?: readonly WrittenStep<Operand<B>>[];
}

interface Split<B> {
  readonly on: Expression;
  readonly cases: readonly Case<B>[];
}

/** If it was read from a text, `offset` says where it starts there. */
export type Argument<B> = (Chain<B> | Split<B>) & { readonly offset?: number };

export type Case<B> = { readonly when: Expression | number | string | boolean } & Argument<B>;

/** The steps of an argument, the checks that its cases cover every value, and any flaw in its outline. */
export interface Argued extends Pick<Reasoning, "steps" | "covers" | "flaws" | "flawOffsets"> {
  /** The argument as the checker takes it. It has only those steps that the checker has accepted. */
  readonly argument?: CheckedArgument | undefined;
}

const chainOf = (steps: readonly DecidedStep[], refutes = false): CheckedArgument => ({
  kind: "chain",
  get steps() {
    return steps.flatMap(({ checked }) => checked ?? []);
  },
  refutes,
});

export function argued(goal: Goal, argument: Argument<unknown>): Argued {
  const name = [goal.id, ...goal.path].join(", ");
  const { offset } = argument;
  const found =
    "cases" in argument
      ? byCases(goal, operandOf(argument.on, `the "on" of ${name}`), argument.cases)
      : byChain(goal, name, argument);
  const { steps, covers, flaws } = found;
  const flawOffsets = flaws.map((_, i) => found.flawOffsets?.[i] ?? offset);
  // Here and below, a step is added to and never copied, since a copy would have to decide it.
  const placed = <C extends Check>(check: C): C =>
    Object.assign(check, { offset: check.offset ?? offset });
  return { ...found, steps: steps.map(placed), covers: covers.map(placed), flawOffsets };
}

function byChain(goal: Goal, name: string, argument: Chain<unknown>): Argued {
  if (!Array.isArray(argument.steps)) throw new Error(`${name} needs steps, or else cases`);
  const first = operandOf(argument.from ?? termOf(goal.instance.left), `the first line of ${name}`);
  const linesIn = (steps: readonly WrittenStep<unknown>[], before: number): Steps =>
    steps.map((step, i) => ({
      ...step,
      to: operandOf(step.to, `the "to" of step ${before + i + 1} of ${name}`),
    }));
  const written = linesIn(argument.steps, 0);
  const back = linesIn(argument.otherSide ?? [], written.length);
  const [start, other] = sidesFrom(goal, first);
  const last = written.at(-1)?.to ?? first;
  const due = goal.without ? last : (back.at(-1)?.to ?? other);
  const isShown = isAlike(first, start) && isAlike(last, due);
  const refuted = !isShown && back.length === 0 && refutation(goal, first, written);
  if (refuted) return refuted;
  const [part, ...otherParts] = premisesOf(goal.instance);
  if (part && otherParts.length > 0 && isSame(first, goal.instance.premise ?? part) && !isShown) {
    const flaw = `start from just one part of the premise, such as ${print(otherParts.at(-1) ?? part)}. The parts before it may be assumed`;
    return { steps: [], covers: [], flaws: [flaw] };
  }

  const context = contextOf(goal, [first, ...[...written, ...back].map(({ to }) => to)]);
  const ours = stepsIn(goal, first, written, context);
  const theirs = stepsIn(goal, other, back, context).map((step, i) =>
    Object.assign(step, { isOtherSide: i === 0 }),
  );
  const steps = headed(goal, [...ours, ...theirs]);
  if (!isShown) {
    const flaws = [shortfall(goal, first, last, back.at(-1)?.to)];
    const flawOffset = isAlike(first, start) ? steps.at(-1)?.offset : undefined;
    return { steps, covers: [], flaws, flawOffsets: [flawOffset] };
  }
  const unfinished = faultInResult(goal, last);
  if (unfinished)
    return { steps, covers: [], flaws: [unfinished], flawOffsets: [steps.at(-1)?.offset] };
  // The prover has to prove what only logic joins, and that a case with no steps is defined.
  const joints = [
    [start, first],
    [last, due],
  ] as const;
  const unproved = joints.filter(([a, b]) => !isSame(a, b) || (steps.length === 0 && b === due));
  const covers = unproved.map(([a, b]) => agreeing(goal, a, b));
  if (steps.length === 0) return withoutSteps(goal, covers);
  return { steps, covers, flaws: [], argument: chainOf(steps) };
}

/** Why a derivation may not end in this line, if it may not. */
function faultInResult({ checker, without }: Goal, last: Syntax): string | undefined {
  if (!without || isIllTyped(checker)) return undefined;
  const refusal = orRefusal(() => checkResult(checker, without, last));
  return refusal instanceof Refusal
    ? `the last line, ${print(last)}, is no program yet, as ${refusal.message}`
    : undefined;
}

/** The last of its checks carries the name of the case, so that the case can still be shown. */
function withoutSteps({ path }: Goal, checks: readonly Check[]): Argued {
  const covers = checks.map((check): Check | EmptyCase =>
    check === checks.at(-1) && path.length > 0 ? { ...check, emptyCase: path.join(", ") } : check,
  );
  return { steps: [], covers, flaws: [], argument: chainOf([]) };
}

/** The side of the goal at which a chain with this first line starts, and then the other side. */
export const sidesFrom = ({ instance: { left, right } }: Goal, first: Syntax): [Syntax, Syntax] =>
  isAlike(first, left) ? [left, right] : [right, left];

type Steps = readonly WrittenStep<Syntax>[];

const isSame = (a: Syntax, b: Syntax): boolean => sameTerm(plain(a), plain(b));

export const isAlike = (a: Syntax, b: Syntax): boolean => sameTerm(simplified(a), simplified(b));

const agreeing = (goal: Goal, a: Syntax, b: Syntax, doubts: readonly string[] = []): Check => ({
  ...checkIn(settingOf(goal, [a, b]), a, b),
  grounds: { decided: [], onlyTested: isIllTyped(goal.checker) ? [goal.checker.text] : doubts },
  isUntyped: isIllTyped(goal.checker),
});

function stepsIn(
  goal: Goal,
  first: Syntax,
  written: Steps,
  context?: Context,
): readonly DecidedStep[] {
  const lines = [first, ...written.map(({ to }) => to)];
  const name = [goal.id, ...goal.path].join(", ");
  return stepsOf(name, first, written, settingOf(goal, lines), context ?? contextOf(goal, lines));
}

function headed(goal: Goal, steps: readonly DecidedStep[]): readonly DecidedStep[] {
  const [heading, inductive] = [goal.path.join(", ") || undefined, inductiveIn(goal)];
  return steps.map((step, i) =>
    Object.assign(step, { inductive, splits: goal.splits }, i === 0 && { heading }),
  );
}

/** A chain may run from either side to the other. `met` is where a chain from that other side ends. */
function shortfall(
  { instance, path, without }: Goal,
  first: Syntax,
  last: Syntax,
  met?: Syntax,
): string {
  const { left, right } = instance;
  const subject = path.length > 0 ? `the case ${path.join(", ")}` : "the calculation";
  const [premise] = premisesOf(instance);
  const advice =
    premise && first === last
      ? `. If the premise cannot hold there, show that: calculate from ${print(premise)} to False`
      : "";
  if (without) return `${subject} starts at ${print(first)}, and not at ${print(left)}`;
  if (!isAlike(first, left) && !isAlike(first, right))
    return `${subject} starts at ${print(first)}, which is neither side of what it has to show: ${claimOf(instance)}`;
  if (met)
    return `the two sides of ${subject} do not meet: one ends at ${print(last)}, and the other at ${print(met)}`;
  const due = isAlike(first, left) ? right : left;
  return `${subject} proves some other goal: it ends at ${print(last)}, and not at ${print(due)}${advice}`;
}

/**
 * A case whose premise cannot hold needs only a chain from that premise to False. If the case has no
 * steps, the kit looks for one among the clauses. Failing that, a premise with no unknowns is run, which only tests it.
 */
function refutation(whole: Goal, first: Syntax, written: Steps): Argued | undefined {
  const [premises, right, last] = [premisesOf(whole.instance), literal(false), written.at(-1)];
  for (const [i, left] of premises.entries()) {
    const goal = refuting(whole, premises.slice(0, i), left);
    const isWritten = last && isSame(first, left) && isTruth(last.to, false);
    if (!last && isAlike(left, right)) return withoutSteps(goal, [agreeing(goal, left, right)]);
    const by = last ? undefined : hintsFrom(goal, left);
    if (isWritten || by) {
      const steps = stepsIn(goal, left, by ? [{ by, to: right }] : written);
      return { steps: headed(goal, steps), covers: [], flaws: [], argument: chainOf(steps, true) };
    }
    if (!last && unknownsIn([left]).length === 0 && runsToFalse(left))
      return withoutSteps(goal, [agreeing(goal, left, right, [`that ${print(left)} is False`])]);
  }
  return undefined;
}

function runsToFalse(premise: Syntax): boolean {
  try {
    return compileClosed(premise)() === false;
  } catch {
    return false;
  }
}

/** Those of the calculation's clauses, and of the cases in force, that rewrite a premise to False. */
function hintsFrom(goal: Goal, from: Syntax): readonly Cited[] | undefined {
  const place = { name: goal.id, scope: unknownsIn([from]), local: contextOf(goal).local };
  const hints = [...goal.clauses, ...(goal.facts.length > 0 ? [thisCase] : [])];
  const citations = hints.map((hint) => citationOf(hint, place));
  const { route } = findRoute(
    { ...place, from, citations, to: literal(false) },
    { left: WORK / 10 },
    true,
  );
  return (
    route && hints.filter((_, i) => route.some(({ rule }) => citations[i]?.rules.includes(rule)))
  );
}

function byCases(goal: Goal, subject: Syntax, cases: readonly Case<unknown>[]): Argued {
  const known = variablesOf(goal);
  const stray = variablesIn([subject]).find((x) => !known.includes(x));
  if (stray)
    throw new Error(`${goal.id} goes by cases on ${print(stray)}, which its statement lacks there`);
  const patterns = cases.map(({ when }) => operandOf(when, `the "when" of a case of ${goal.id}`));
  const others = known.filter((x) => x !== subject);
  const parts = cases.map((argument, i): Argued => {
    const pattern = patterns[i] ?? subject;
    const fault = faultIn(pattern, others);
    if (!fault) return argued(within(goal, subject, pattern), argument);
    const flaw = `${print(pattern)} is no case of ${print(subject)}: ${fault}`;
    return { steps: [], covers: [], flaws: [flaw], flawOffsets: [argument.offset] };
  });
  return {
    steps: parts.flatMap((part) => part.steps),
    covers: [
      ...(patterns.every((pattern) => !faultIn(pattern, others))
        ? [cover(goal, subject, patterns)]
        : []),
      ...parts.flatMap((part) => part.covers),
    ],
    argument: {
      kind: "cases",
      subject,
      cases: parts.flatMap(({ argument }, i) =>
        argument ? { pattern: patterns[i] ?? subject, argument } : [],
      ),
    },
    flaws: parts.flatMap((part) => part.flaws),
    flawOffsets: parts.flatMap(({ flaws, flawOffsets }) => flaws.map((_, i) => flawOffsets?.[i])),
  };
}

/** A pattern that shared a variable would stand for fewer values than it seems to. */
function faultIn(pattern: Syntax, others: readonly Syntax[]): string | undefined {
  if (!isPattern(pattern) || !unknownsIn([pattern]).every(isVariable))
    return `a case is made of constructors, literals and variables. ${CONSTRUCTORS}`;
  const own = subterms(pattern).filter(isVariable);
  const shared = own.find((x, i) => others.includes(x) || own.indexOf(x) < i);
  return shared && `${print(shared)} is already in use, and a pattern needs new variables`;
}
