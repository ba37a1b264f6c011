/** Proves a check the way it was argued: step by step, from a general theorem, or else directly. */

import { spelt } from "../../laws/kit/checks/check.ts";
import { termsOf } from "../../laws/kit/checks/equation.ts";
import { consequenceOf, hintName, reasoningOf, stepName } from "../../laws/kit/checks/law.ts";
import type { Check, Consequence, Move, Step } from "../../laws/kit/checks/types.ts";
import { isExpression } from "../../laws/kit/terms/syntax.ts";
import { attempt, type Found, type Known, type Task } from "./attempt.ts";
import { Refusal } from "./refusal.ts";
import { impostorIn } from "./uniform.ts";

export interface ArgumentTask extends Task {
  /** The laws that its hints cite, all of which are proved. */
  readonly cited: readonly Known[];
}

/** The one thing that could not be proved. */
export interface Left {
  readonly left: string;
  /** What to run, in search of a counterexample. */
  readonly check: Check;
  readonly refusal?: Refusal | undefined;
}

export interface Proof extends Found {
  /** Z3 proved it whole, and not by the way that it was argued. */
  readonly isDirect?: boolean;
}

type ProofOrLeft = Proof | Left;

export const isLeft = (outcome: ProofOrLeft): outcome is Left => "left" in outcome;

export async function argue(task: ArgumentTask, check: Check): Promise<ProofOrLeft> {
  const [calculation, consequence] = [reasoningOf(check), consequenceOf(check)];
  const isArgued = calculation && calculation.steps.length + calculation.covers.length > 0;
  if (!isArgued && !consequence) return met(task, check, spelt(check));

  const parts = { ...task, on: undefined };
  const outcome = consequence
    ? await fromTheorem(parts, check, consequence)
    : await stepByStep(parts, check, calculation?.steps ?? [], calculation?.covers ?? []);
  if (!isLeft(outcome) || task.isHasty) return outcome;
  // The argument does not go through as it stands. Z3 may yet prove all that it claims.
  const claims = consequence?.obligations ?? [
    ...(calculation?.steps ?? []).map((step) => equationOf(task, step)),
    ...(calculation?.covers ?? []),
  ];
  const directly = { ...parts, lemmas: task.lemmas, offer: offering(task) };
  const direct = await all([check, ...claims].map((claim) => () => owed(directly, claim, "")));
  return isLeft(direct) ? outcome : { ...direct, isDirect: true };
}

const equationOf = ({ cx }: Task, step: Step): Check =>
  cx.kit.checkIn(step, step.from.syntax, step.to.syntax);

const offering =
  ({ cited, offer }: ArgumentTask) =>
  async (): Promise<readonly Known[]> => [...cited, ...((await offer?.()) ?? [])];

async function owed(
  task: Task,
  check: Check,
  left: string,
  tested: Check = check,
): Promise<ProofOrLeft> {
  try {
    return (await attempt(task, check)) ?? { left, check: tested };
  } catch (error) {
    if (error instanceof Refusal) return { left, check: tested, refusal: error };
    throw error;
  }
}

/** Each in turn, up to the first that fails. The result is about the first one's check. */
async function all(
  parts: readonly (() => Promise<ProofOrLeft>)[],
  whole?: Check,
): Promise<ProofOrLeft> {
  const found: Found[] = [];
  for (const part of parts) {
    const outcome = await part();
    if (isLeft(outcome)) return outcome;
    found.push(outcome);
  }
  const [first] = found;
  const check = whole ?? first?.check;
  if (!check) throw new Error("there is nothing to prove");
  return {
    check,
    on: whole ? undefined : first?.on,
    took: found.flatMap(({ took }) => took),
  };
}

/** The obligations whose roles are not nouns. */
const TITLES: Readonly<Record<string, string>> = {
  "at first": "its invariant at the starting value",
  kept: "its invariant after a step",
  range: "its premise about the range",
};

const titleOf = ({ role = "" }: Check): string => TITLES[role] ?? `its ${role}`;

/** The theorem asks for its obligations on every value of their types, and not only in their domains. */
function fromTheorem(
  task: ArgumentTask,
  check: Check,
  { obligations, witness }: Consequence,
): Promise<ProofOrLeft> {
  const strict = { ...task, mayRestrict: false };
  const known = obligations.map((obligation) => ({ check: obligation }));
  return all(
    [
      ...obligations.map((each) => () => met(strict, each, `${titleOf(each)}, ${spelt(each)}`)),
      () =>
        owed(
          { ...strict, offer: async () => [...known, ...((await task.offer?.()) ?? [])] },
          task.cx.kit.definedness(check, witness),
          "that its sides are defined, on values of the types that its obligations are about",
          check,
        ),
    ],
    check,
  );
}

/** A claim may be just what a lemma says. */
async function met(task: Task, check: Check, left: string): Promise<ProofOrLeft> {
  const isSame = (lemma: Known): boolean =>
    !lemma.isAssumed &&
    !lemma.at &&
    task.cx.kit.sayTheSame(lemma.check, check) &&
    !impostorIn(
      task.cx,
      [lemma.check, check].flatMap(({ sides }) => termsOf(sides)),
    );
  return task.lemmas.some(isSame) ? { check, on: undefined, took: [] } : owed(task, check, left);
}

async function stepByStep(
  task: ArgumentTask,
  check: Check,
  steps: readonly Step[],
  covers: readonly Check[],
): Promise<ProofOrLeft> {
  // The ends of each chain were compared with the statement, and found to be the same terms.
  const lines = steps.flatMap(({ from, to, given }) =>
    [from, to, given ?? to].map(({ syntax }) => syntax),
  );
  const refusal = impostorIn(task.cx, [
    ...[check, ...covers].flatMap(({ sides }) => termsOf(sides)),
    ...lines,
  ]);
  if (refusal) return { left: "that its lines are the sides of its statement", check, refusal };

  // A case's variables range over their whole types, or the cases would not be seen to cover.
  const inner = {
    ...task,
    mayRestrict: task.mayRestrict && covers.length === 0,
    offer: offering(task),
  };
  let isRestricted = false;
  const noting: Owe = async (task, obligation, left, tested) => {
    const outcome = await owed(task, obligation, left, tested);
    isRestricted ||= !isLeft(outcome) && outcome.check !== obligation;
    return outcome;
  };
  const outcome = await all(
    [
      ...covers.map((cover) => {
        const what = cover.role === "cover" ? "the cases cover every value" : "its sides agree";
        return () => owed(inner, cover, `that ${what}: ${spelt(cover)}`);
      }),
      ...steps.flatMap((step, i) => {
        const [{ moves = [] }, place] = [step, stepName(steps, i)];
        // With no hint, its lines may still differ, as λx → f x does from f.
        if (moves.length === 0)
          return () =>
            noting(
              { ...inner, isRewriting: true },
              equationOf(task, step),
              `${place}: that its lines are equal`,
              step,
            );
        return moves.map((move) => () => proveMove(inner, noting, check, step, move, place));
      }),
    ],
    check,
  );
  return isRestricted
    ? { ...outcome, check: task.cx.kit.restricted(check)?.check ?? check }
    : outcome;
}

type Owe = typeof owed;

/** The hint is an instance of what is known, and applies there; or else its sides are equal there. */
async function proveMove(
  task: ArgumentTask,
  owe: Owe,
  whole: Check,
  step: Step,
  move: Move,
  place: string,
): Promise<ProofOrLeft> {
  const { kit } = task.cx;
  const { hint, rule, plug, before, after } = move;
  const name = `${place}, { ${hintName(hint)} }`;
  const lines = [step.from, step.to, plug(before), plug(after)].map(({ syntax }) => syntax);

  function inPlace(obligation: Check, left: string, known?: Check): Promise<ProofOrLeft> {
    const terms = [hint, rule.hint, obligation.sides, known?.sides].flatMap(termsOf);
    const refusal = impostorIn(task.cx, [...lines, ...terms]);
    if (refusal) return Promise.resolve({ left, check: step, refusal });
    return owe({ ...task, isRewriting: true }, obligation, left, step);
  }

  const descent = rule.warrant === "hypothesis" && kit.descent(step, move);
  const smaller = descent && (await owe(task, descent, `${name}, that ${descent.claim}`, step));
  if (smaller && isLeft(smaller)) return smaller;

  const asEquation = (): Promise<ProofOrLeft> =>
    inPlace(kit.equalInPlace(step, move), `${name}: that ${hint.claim}, where it is cited`);
  // Beneath a map, a clause is met on every element. That takes the clause itself, in general.
  const clause = typeof rule.warrant === "object" ? rule.warrant : undefined;
  const here = clause && isExpression(before.syntax) ? await asEquation() : undefined;
  if (here && !isLeft(here)) return here;
  const general = clause && (await owed({ ...task, mayRestrict: false }, clause, ""));
  const statements = [
    ...(rule.warrant === "hypothesis" ? [whole] : []),
    ...(general && !isLeft(general) ? [general.check] : []),
    ...task.cited.filter(({ law }) => law === hint.law).map(({ check }) => check),
  ];
  for (const known of statements) {
    const obligation = kit.appliesInPlace(step, move, known);
    if (!obligation) continue;
    const condition = known.premise
      ? `its side condition holds there (${hint.given?.text ?? known.premise}), and `
      : "";
    const outcome = await inPlace(
      obligation,
      `${name}: that ${condition}its line is defined`,
      known,
    );
    // It was proved of other types, if it is refused.
    if (!isLeft(outcome) || !outcome.refusal) return outcome;
  }
  return here ?? asEquation();
}
