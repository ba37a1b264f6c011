/** Proves one check: by its plan, or else by cases and by induction on each variable in turn. */

import type { Check, Law } from "../../laws/kit/checks/types.ts";
import type { Theorem, Use } from "../../laws/kit/proofs/proof.ts";
import type { Context } from "./evaluate/context.ts";
import { withinBudget } from "./logic/budget.ts";
import { INT, kindOf } from "./logic/sorts.ts";
import { isTautology } from "./logic/tautology.ts";
import { partsOf, scriptFor } from "./question.ts";
import { Refusal } from "./refusal.ts";
import { goalOf, lemmaOf, type Translated } from "./statement.ts";
import { type Solver, WORK_LIMIT } from "./z3.ts";

/** A statement that has been proved, or is assumed. */
export interface Known extends Partial<Use> {
  readonly check: Check;
  readonly isAssumed?: boolean | undefined;
}

export interface Task extends Pick<Theorem, "on" | "assuming" | "fuel"> {
  /** One for all of a theorem, so that nothing is read twice. */
  readonly cx: Context;
  readonly solver: Solver;
  readonly seed: number;
  readonly lemmas: readonly Known[];
  /** Further lemmas, to try if those will not do. */
  readonly offer?: (() => Promise<readonly Known[]>) | undefined;
  /** The check is about a line in which something was rewritten. */
  readonly isRewriting?: boolean;
  /** It may be proved of its domain alone, if not of its whole type. */
  readonly mayRestrict: boolean;
  /** Only the first and cheapest tries are worth making. */
  readonly isHasty: boolean;
}

export interface Found {
  /** The check, or its restriction to its domain. */
  readonly check: Check;
  readonly on: string | undefined;
  /** Those of the offered lemmas that it took. */
  readonly took: readonly Law[];
}

/** Most true goals take a small part of this, and a wrong guess should cost little. */
const GUESS = WORK_LIMIT / 10;

const ROUNDS = [
  { isOffered: false, depth: 1, moreFuel: 0, work: GUESS },
  { isOffered: true, depth: 1, moreFuel: 0, work: GUESS },
  { isOffered: false, depth: 2, moreFuel: 1, work: 2 * GUESS },
  { isOffered: true, depth: 2, moreFuel: 1, work: 2 * GUESS },
] as const;

type Round = (typeof ROUNDS)[number];

export async function attempt(task: Task, check: Check): Promise<Found | undefined> {
  const restriction = task.mayRestrict ? task.cx.kit.restricted(check) : undefined;
  for (const round of task.isHasty ? ROUNDS.slice(0, 1) : ROUNDS) {
    const offered = round.isOffered ? await task.offer?.() : [];
    if (!offered || (round.isOffered && offered.length === 0)) continue;
    const found = await inRound(task, check, round, offered);
    if (found) return found;
    const narrower = restriction && (await within(task, restriction, round, offered));
    if (narrower) return narrower;
  }
  return undefined;
}

/** The check is proved of its domain, once what that takes for granted is proved too. */
async function within(
  task: Task,
  { check, owed }: { readonly check: Check; readonly owed: readonly Check[] },
  round: Round,
  offered: readonly Known[],
): Promise<Found | undefined> {
  try {
    const found = await inRound(task, check, round, offered);
    const plain = { ...task, on: undefined, lemmas: [], isRewriting: false, isHasty: true };
    for (const granted of found ? owed : []) if (!(await attempt(plain, granted))) return undefined;
    return found;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

async function inRound(
  task: Task,
  check: Check,
  round: Round,
  known: readonly Known[],
): Promise<Found | undefined> {
  const { cx, isRewriting } = task;
  const goal = goalOf(cx, check, isRewriting);
  if (isTautology(goal.formula)) return { check, on: undefined, took: [] };

  const assuming = task.assuming.map((premise) => whereDefined(goalOf(cx, premise)));
  const lemmas = [...assuming, ...task.lemmas.map((lemma) => read(cx, goal, lemma))];
  const usable = known.flatMap((lemma) => {
    try {
      return { law: lemma.law, statement: read(cx, goal, lemma) };
    } catch (error) {
      if (error instanceof Refusal) return []; // it is about other types
      throw error;
    }
  });
  const offered = usable.map(({ statement }) => statement);
  const fuel = (task.fuel ?? 2) + round.moreFuel;
  const work = task.on === undefined ? round.work : WORK_LIMIT;
  const plans = (task.on === undefined ? [undefined, ...inductions(goal)] : [task.on]).flatMap(
    (on) =>
      (on !== undefined && goal.variables.size > 1 ? [false, true] : [false]).map((isGeneral) => ({
        on,
        isGeneral,
      })),
  );
  for (const { on, isGeneral } of plans) {
    const question = { goal, on, isGeneral, depth: round.depth, fuel, lemmas, offered };
    const script = withinBudget(() => scriptFor(question));
    const labels = await task.solver.refutes(script, task.seed, work);
    const took = usable
      .filter((_, label) => labels?.includes(label))
      .flatMap(({ law }) => law ?? []);
    if (labels) return { check, on, took };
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
