/**
 * An argument for a statement with variables: a chain of steps, or cases. The kit sees that the cases
 * cover every value, that each chain joins the two sides of its own instance of the statement, and
 * that the hypothesis of an induction is used only on parts.
 */

import { operandOf, termOf } from "../builders/term.ts";
import type { Expression, Operand } from "../builders/types.ts";
import { claimOf } from "../checks/equation.ts";
import { variablesIn } from "../checks/inputs.ts";
import type { Clauses, Reasoning } from "../checks/types.ts";
import { isPattern } from "../terms/pattern.ts";
import { plain } from "../terms/point-free.ts";
import { conjunction, isTruth, literal } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { sameTerm } from "../terms/same.ts";
import { isVariable, type Syntax, subterms, unknownsIn } from "../terms/syntax.ts";
import { CONSTRUCTORS } from "./clauses.ts";
import { cover } from "./cover.ts";
import {
  type Goal,
  inductiveIn,
  localHints,
  premisesOf,
  settingOf,
  variablesOf,
  within,
} from "./goal.ts";
import { findRoute } from "./route.ts";
import { citing } from "./rule.ts";
import { checkIn, stepsOf, type WrittenStep } from "./step.ts";

export type Argument<B> =
  | { readonly from?: Operand<B>; readonly steps: readonly WrittenStep<Operand<B>>[] }
  | { readonly on: Expression; readonly cases: readonly Case<B>[] };

export type Case<B> = { readonly when: Expression | number | string | boolean } & Argument<B>;

/** What an argument comes to. */
export type Argued = Pick<Reasoning, "steps" | "covers" | "flaws">;

export function argued(goal: Goal, argument: Argument<unknown>): Argued {
  const name = [goal.id, ...goal.path].join(", ");
  if ("cases" in argument)
    return byCases(goal, operandOf(argument.on, `the "on" of ${name}`), argument.cases);
  if (!Array.isArray(argument.steps)) throw new Error(`${name} needs steps, or else cases`);
  const { left, right } = goal.instance;
  const first = operandOf(argument.from ?? termOf(left), `the first line of ${name}`);
  const written = argument.steps.map((step, i) => ({
    ...step,
    to: operandOf(step.to, `the "to" of step ${i + 1} of ${name}`),
  }));
  const last = written.at(-1)?.to ?? first;
  const isShown =
    (isSame(first, left) && isSame(last, right)) || (isSame(first, right) && isSame(last, left));
  const refuted = !isShown && refutation(goal, first, written);
  return refuted || chain(goal, first, written, isShown ? [] : [gapIn(goal, first, last)]);
}

const isSame = (a: Syntax, b: Syntax): boolean => sameTerm(plain(a), plain(b));

function chain(
  goal: Goal,
  first: Syntax,
  written: readonly WrittenStep<Syntax>[],
  flaws: readonly string[],
): Argued {
  const setting = settingOf(goal, [first, ...written.map(({ to }) => to)]);
  const steps = stepsOf(
    [goal.id, ...goal.path].join(", "),
    first,
    written,
    setting,
    localHints(goal),
  );
  const [heading, inductive] = [goal.path.join(", ") || undefined, inductiveIn(goal)];
  return {
    covers:
      steps.length + flaws.length > 0
        ? []
        : [{ ...checkIn(setting, goal.instance.left, goal.instance.right), emptyCase: heading }],
    steps: steps.map((step, i) => ({
      ...step,
      inductive,
      splits: goal.splits,
      ...(i === 0 && { heading }),
    })),
    flaws,
  };
}

/** A chain may run from either side to the other. */
function gapIn({ instance, path }: Goal, first: Syntax, last: Syntax): string {
  const { left, right } = instance;
  const subject = path.length > 0 ? `the case ${path.join(", ")}` : "the calculation";
  const [premise] = premisesOf(instance);
  const advice =
    premise && first === last
      ? `. If the premise cannot hold there, show that: start from: ${print(premise)}, and give steps to false`
      : "";
  if (!isSame(first, left) && !isSame(first, right))
    return `${subject} starts at ${print(first)}, which is neither side of what it has to show: ${claimOf(instance)}`;
  const due = isSame(first, left) ? right : left;
  return `${subject} proves some other goal: it ends at ${print(last)}, and not at ${print(due)}${advice}`;
}

/**
 * A case whose premise cannot hold needs only a chain from that premise to False. If the case has no
 * steps, the kit looks for one among the clauses. A premise with no unknowns is simply worked out.
 */
function refutation(
  goal: Goal,
  first: Syntax,
  written: readonly WrittenStep<Syntax>[],
): Argued | undefined {
  const [premises, right, last] = [premisesOf(goal.instance), literal(false), written.at(-1)];
  for (const [i, left] of premises.entries()) {
    const instance = { left, right, premise: conjunction(premises.slice(0, i)) };
    const by = last ? undefined : clausesFrom(goal, left, right);
    const isWritten = last && isSame(first, left) && isTruth(last.to, false);
    const isFalse = !last && unknownsIn([left]).length === 0 && termOf(left)() === false;
    if (isWritten || by || isFalse)
      return chain({ ...goal, instance }, left, by ? [{ by, to: right }] : written, []);
  }
  return undefined;
}

/** The clauses of one function, or of two, that rewrite one line to the other. */
function clausesFrom(goal: Goal, from: Syntax, to: Syntax): readonly Clauses[] | undefined {
  const { clauses } = goal;
  const choices = [
    ...clauses.map((f) => [f]),
    ...clauses.flatMap((f) => clauses.map((g) => [f, g])),
  ];
  const leg = { from, to, scope: unknownsIn([from]) };
  return choices.find((by) =>
    findRoute({ ...leg, citations: by.map(citing) }, [{ uses: 2, isWide: false }]),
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
    return { steps: [], covers: [], flaws: [flaw] };
  });
  const where = goal.path.length > 0 ? `, where ${goal.path.join(", ")}` : "";
  return {
    steps: parts.flatMap((part) => part.steps),
    covers: [
      ...(patterns.every(isPattern) ? [cover(settingOf(goal), subject, patterns, where)] : []),
      ...parts.flatMap((part) => part.covers),
    ],
    flaws: parts.flatMap((part) => part.flaws),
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
