/** Proves one check: by its plan, or else by cases and by induction on each variable in turn. */

import type { Check, Law, Theorem } from "../../laws/kit/index.ts";
import type { Restricted, Use } from "../../laws/kit/internal.ts";
import type { Context } from "./evaluate/context.ts";
import { withinBudget } from "./logic/budget.ts";
import type { Translated } from "./logic/fact.ts";
import { INT, kindOf } from "./logic/sorts.ts";
import { isTautology } from "./logic/tautology.ts";
import { partsOf, type Question, scriptFor } from "./question.ts";
import { Refusal, refusalIn, unlessRefused } from "./refusal.ts";
import { goalOf, lemmaOf } from "./statement.ts";
import { type Solver, WORK_LIMIT } from "./z3.ts";

/** A statement that has been proved, or is assumed. */
export interface Known extends Partial<Use> {
  readonly check: Check;
  readonly isAssumed?: boolean | undefined;
}

export interface Task extends Pick<Theorem, "on" | "assuming" | "fuel">, Pick<Question, "within"> {
  /** All of a theorem's obligations share one context, so that no code is read twice. */
  readonly cx: Context;
  readonly solver: Solver;
  readonly seed: number;
  /** The lemmas that the theorem's plan names. */
  readonly lemmas: readonly Known[];
  /** The laws that its hints cite. */
  readonly cited: readonly Known[];
  /** Further lemmas, to try if the named ones are not enough. */
  readonly offer?: (() => Promise<readonly Known[]>) | undefined;
  /** The check is about a line in which something was rewritten. */
  readonly isRewriting?: boolean;
  /** If the check cannot be proved for whole types, a proof for its domains will do. */
  readonly mayRestrict: boolean;
  /** The theorem is bound to fail, so only the first and cheapest round is worth trying. */
  readonly isHasty: boolean;
}

/** How a check was proved. */
export interface Proof {
  /** The variable of the induction, if there was one. */
  readonly on?: string | undefined;
  /** The offered lemmas that Z3 used. */
  readonly took: readonly Law[];
  /** It holds of the values in its domains, and perhaps not of others of the same types. */
  readonly isRestricted?: boolean;
  /** Z3 proved it whole, and not in the way that it was argued. */
  readonly isDirect?: boolean;
}

/** Most true goals need a small part of Z3's limit, and a wrong guess should cost little. */
const GUESS = WORK_LIMIT / 10;

/** An induction to depth 2 assumes the statement of the parts of parts too. It gets more fuel and work. */
const ROUNDS = [1, 2].flatMap((depth) => [false, true].map((isOffered) => ({ depth, isOffered })));

export async function attempt(task: Task, check: Check): Promise<Proof | undefined> {
  const restriction = task.mayRestrict && task.cx.kit.restricted(check);
  for (const { depth, isOffered } of task.isHasty ? ROUNDS.slice(0, 1) : ROUNDS) {
    const offered = (isOffered && (await task.offer?.())) || [];
    if (isOffered && offered.length === 0) continue;
    const found = await inRound(task, check, depth, offered);
    if (found) return found;
    const narrower =
      restriction && (await withinDomains(task, restriction, depth, offered).catch(refusalIn));
    if (narrower && !(narrower instanceof Refusal)) return narrower;
  }
  return undefined;
}

/** Proves a check for its domains only, and then proves what it took for granted about those domains. */
async function withinDomains(
  task: Task,
  { check, owed }: Restricted,
  depth: number,
  offered: readonly Known[],
): Promise<Proof | undefined> {
  const found = await inRound(task, check, depth, offered);
  if (!found) return undefined;
  const plain = { ...task, on: undefined, lemmas: [], isRewriting: false, isHasty: true };
  for (const granted of owed) if (!(await attempt(plain, granted))) return undefined;
  return { ...found, isRestricted: true };
}

async function inRound(
  task: Task,
  check: Check,
  depth: number,
  known: readonly Known[],
): Promise<Proof | undefined> {
  const { cx, isRewriting } = task;
  const goal = goalOf(cx, check, isRewriting);
  if (isTautology(goal.formula)) return { took: [] };

  const assuming = task.assuming.map((premise) => whereDefined(goalOf(cx, premise)));
  const lemmas = [...assuming, ...task.lemmas.map((lemma) => read(cx, goal, lemma))];
  // An offered lemma that is refused is about other types, and is left out.
  const usable = known.flatMap(
    (lemma) => unlessRefused(() => ({ law: lemma.law, statement: read(cx, goal, lemma) })) ?? [],
  );
  const offered = usable.map(({ statement }) => statement);
  const fuel = (task.fuel ?? 2) + depth - 1;
  const work = task.on === undefined ? depth * GUESS : WORK_LIMIT;
  const plans = (task.on === undefined ? [undefined, ...inductions(goal)] : [task.on]).flatMap(
    (on) =>
      on !== undefined && goal.variables.size > 1 ? [{ on }, { on, isGeneral: true }] : { on },
  );
  for (const plan of plans) {
    const question = { ...plan, goal, depth, fuel, lemmas, offered, within: task.within };
    const script = withinBudget(() => scriptFor(question));
    const labels = await task.solver.refutes(script, task.seed, work);
    const took = usable
      .filter((_, label) => labels?.includes(label))
      .flatMap(({ law }) => law ?? []);
    if (labels) return { on: plan.on, took };
  }
  return undefined;
}

function read(cx: Context, goal: Translated, { check, at, isAssumed }: Known): Translated {
  const lemma = lemmaOf(cx, check, goal, at);
  // Tests do not establish definedness as the prover counts it.
  return isAssumed ? whereDefined(lemma) : lemma;
}

const whereDefined = (statement: Translated): Translated => ({
  ...statement,
  formula: statement.whereDefined,
});

/** The variables that have parts. Numbers come last, as they are seldom the one. */
function inductions({ variables }: Translated): readonly string[] {
  const isNumber = (name: string): number =>
    Number(kindOf(variables.get(name)?.sort ?? INT) === "number");
  const names = [...variables].filter(([, x]) => partsOf(x).length > 0).map(([name]) => name);
  return names.sort((a, b) => isNumber(a) - isNumber(b));
}
