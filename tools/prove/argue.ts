/**
 * Proves a check in the way that its author argued it: a calculation step by step, a fusion or an
 * inversion from its general theorem, and anything else directly. Each argument is broken into
 * obligations, which are the smaller statements that Z3 is asked to prove.
 */

import type { Check } from "../../laws/kit/index.ts";
import {
  type Consequence,
  consequenceOf,
  hintName,
  isExpression,
  isVariable,
  type Move,
  reasoningOf,
  type Step,
  type Syntax,
  stepName,
  termsOf,
  unknownsIn,
  variablesOf,
} from "../../laws/kit/internal.ts";
import { attempt, type Known, type Proof, type Task } from "./attempt.ts";
import { stated } from "./premises.ts";
import { Refusal, refusalIn } from "./refusal.ts";
import { impostorIn } from "./uniform.ts";

/** The first obligation that could not be proved. */
export interface Left {
  /** The obligation, in words for the user. */
  readonly left: string;
  /** The same without its formula: "its base", or "that the cases cover every value". */
  readonly title?: string;
  /** What to run, in search of a counterexample. */
  readonly check: Check;
  readonly refusal?: Refusal | undefined;
}

/** What an obligation is called, and perhaps the text that follows that to spell it out. */
type Words = string | readonly [title: string, rest: string];

type Outcome = Proof | Left;

export const isLeft = (outcome: Outcome): outcome is Left => "left" in outcome;

export async function argue(task: Task, check: Check): Promise<Outcome> {
  const { steps = [], covers = [] } = reasoningOf(check) ?? {};
  const consequence = consequenceOf(check);
  if (!consequence && steps.length + covers.length === 0) return met(task, check, stated(check));

  // The variable of induction that a plan names is meant for the whole, and not for its obligations.
  const unplanned = { ...task, on: undefined };
  const citing = offering(unplanned, task.cited);
  const outcome = consequence
    ? await fromTheorem(unplanned, check, consequence)
    : await stepByStep(citing, check, steps, covers);
  if (!isLeft(outcome)) return { ...outcome, on: undefined };
  if (task.isHasty) return outcome;
  const narrower = task.mayRestrict && covers.length > 0 && (await withinDomains(citing, check));
  if (narrower) return narrower;

  // The argument does not go through as it stands, but Z3 may still prove everything that it claims.
  const claims = consequence?.obligations ?? [
    ...steps.map((step) => equationOf(task, step)),
    ...covers,
  ];
  const direct = await all([check, ...claims].map((claim) => () => owed(citing, claim, "")));
  return isLeft(direct) ? outcome : { ...direct, isDirect: true };
}

/** Cases such as `[x]` and `x : y : ys` cover only a domain. So that domain becomes a premise. */
async function withinDomains(task: Task, whole: Check): Promise<Proof | undefined> {
  const { check, owed: granted = [] } = task.cx.kit.restricted(whole) ?? {};
  const reasoning = check?.sides && reasoningOf(whole)?.again?.(check.sides);
  if (!check || !reasoning) return undefined;
  const { steps, covers, flaws } = reasoning;
  if (flaws.length > 0 || steps.some(({ flaw }) => flaw)) return undefined;
  const strict = { ...task, mayRestrict: false };
  const outcome = await all([
    () => stepByStep(strict, check, steps, covers),
    ...granted.map((each) => () => owed(strict, each, "")),
  ]);
  return isLeft(outcome) ? undefined : { ...outcome, on: undefined, isRestricted: true };
}

const equationOf = ({ cx }: Task, step: Step): Check =>
  cx.kit.checkIn(step, step.from.syntax, step.to.syntax);

/** The same task, with more lemmas to try. */
export const offering = (task: Task, more: readonly Known[]): Task => ({
  ...task,
  offer: async () => [...more, ...((await task.offer?.()) ?? [])],
});

/** Proves one obligation. If that fails, `left` describes it, and `check` is what will be tested. */
async function owed(
  task: Task,
  obligation: Check,
  words: Words,
  check: Check = obligation,
): Promise<Outcome> {
  const found = await attempt(task, obligation).catch(refusalIn);
  const [title, rest] = typeof words === "string" ? [words, ""] : words;
  const open = { left: title + rest, title, check };
  return found instanceof Refusal ? { ...open, refusal: found } : (found ?? open);
}

/** Proves each part in turn, and stops at the first that fails. */
async function all(parts: readonly (() => Promise<Outcome>)[]): Promise<Outcome> {
  const found: Proof[] = [];
  for (const part of parts) {
    const outcome = await part();
    if (isLeft(outcome)) return outcome;
    found.push(outcome);
  }
  return {
    on: found[0]?.on,
    took: found.flatMap(({ took }) => took),
    isRestricted: found.some(({ isRestricted }) => isRestricted),
  };
}

/** Words for the obligations whose roles, unlike "base" and "condition", are not nouns. */
const TITLES: Readonly<Record<string, string>> = {
  "at first": "invariant at the starting value",
  kept: "invariant after a step",
  range: "premise about the range",
};

const titled = (obligation: Check): Words => [
  `its ${TITLES[obligation.role ?? ""] ?? obligation.role}`,
  `, ${stated(obligation)}`,
];

/** A general theorem needs its obligations for every value of their types, not only in their domains. */
function fromTheorem(
  task: Task,
  check: Check,
  { obligations, witness }: Consequence,
): Promise<Outcome> {
  const strict = { ...task, mayRestrict: false };
  const known = obligations.map((obligation) => ({ check: obligation }));
  return all([
    ...obligations.map((each) => () => met(strict, each, titled(each))),
    () =>
      owed(
        offering(strict, known),
        task.cx.kit.definedness(check, witness),
        "that its sides are defined, on values of the types that its obligations are about",
        check,
      ),
  ]);
}

/** Like `owed`, but Z3 is not asked if one of the lemmas says the very same thing. */
async function met(task: Task, check: Check, left: Words): Promise<Outcome> {
  const isSame = (lemma: Known): boolean =>
    !lemma.isAssumed &&
    !lemma.at &&
    task.cx.kit.sayTheSame(lemma.check, check) &&
    !impostorIn(task.cx, [lemma.check.sides, check.sides].flatMap(termsOf));
  return task.lemmas.some(isSame) ? { took: [] } : owed(task, check, left);
}

/** `covers` are the checks that the calculation's cases cover every value. */
async function stepByStep(
  task: Task,
  check: Check,
  steps: readonly Step[],
  covers: readonly Check[],
): Promise<Outcome> {
  // The kit took the ends of each chain of steps for the statement's sides. That needs a second look.
  const refusal = impostorIn(task.cx, [
    ...[check, ...covers].flatMap(({ sides }) => termsOf(sides)),
    ...steps.flatMap(({ from, to, given = to }) => [from.syntax, to.syntax, given.syntax]),
  ]);
  if (refusal) return { left: "that its lines are the sides of its statement", check, refusal };

  // A case's variables range over their whole types, or the cases would not be seen to cover.
  const inner = { ...task, mayRestrict: task.mayRestrict && covers.length === 0 };
  const ofCovers = covers.map((cover) => () => {
    const what = cover.role === "cover" ? "the cases cover every value" : "its sides agree";
    return owed(inner, cover, [`that ${what}`, `: ${stated(cover)}`]);
  });
  const ofSteps = steps.flatMap((step, i) => {
    const place = stepName(steps, i);
    if (step.moves?.length)
      return step.moves.map((move) => () => proveMove(inner, check, step, move, place));
    // A step with no hint may still change its line, as from λx → f x to f.
    const left: Words = [place, ": that its lines are equal"];
    return () => owed({ ...inner, isRewriting: true }, equationOf(task, step), left, step);
  });
  const premise = task.cx.kit.premiseDefined(check);
  const ofPremise = premise
    ? [() => owed(task, premise, "that its premise is defined", check)]
    : [];
  return all([...ofPremise, ...ofCovers, ...ofSteps]);
}

/**
 * Proves one rewrite. Either its hint is an instance of a known statement that applies at that
 * place in the line, or else the hint's two sides are equal on the values that reach the place.
 */
async function proveMove(
  task: Task,
  whole: Check,
  step: Step,
  move: Move,
  place: string,
): Promise<Outcome> {
  // A side condition that the step's other hints show is proved from those, and then assumed.
  const xs: readonly Syntax[] = variablesOf(step);
  const shown = move.conditions.filter(([condition]) =>
    unknownsIn([condition])
      .filter(isVariable)
      .every((x) => xs.includes(x)),
  );
  const parts = shown.flatMap(([, moves]) =>
    moves.map((each) => () => proveMove(task, whole, step, each, place)),
  );
  const assumed = task.cx.kit.assuming(
    step,
    shown.map(([condition]) => condition),
  );
  const outcome =
    parts.length > 0
      ? await all([...parts, () => proveRewrite(task, whole, assumed, move, place)])
      : undefined;
  return outcome && !isLeft(outcome) ? outcome : proveRewrite(task, whole, step, move, place);
}

function proveRewrite(
  task: Task,
  whole: Check,
  step: Step,
  move: Move,
  place: string,
): Promise<Outcome> {
  const { kit } = task.cx;
  const { hint, rule, plug, before, after } = move;
  const name = `${place}, { ${hintName(hint)} }`;
  const lines = [step.from, step.to, plug(before), plug(after)].map(({ syntax }) => syntax);
  const isHypothesis = rule.warrant === "hypothesis";

  async function inPlace(obligation: Check, what: string, known?: Check): Promise<Outcome> {
    const left = [name, `: that ${what}`] as const;
    const terms = [hint, rule.hint, obligation.sides, known?.sides].flatMap(termsOf);
    const refusal = impostorIn(task.cx, [...lines, ...terms]);
    if (refusal) return { left: left.join(""), check: step, refusal };
    return owed({ ...task, isRewriting: true }, obligation, left, step);
  }

  const asEquation = (): Promise<Outcome> =>
    inPlace(kit.equalInPlace(step, move), `${hint.claim}, where it is cited`);

  async function rewrite(): Promise<Outcome> {
    const clause = typeof rule.warrant === "object" ? rule.warrant : undefined;
    const here = clause && isExpression(before.syntax) ? await asEquation() : undefined;
    if (here && !isLeft(here)) return here;
    // Beneath a map, a clause of a definition is used on every element, so it is proved in general.
    const isGeneral = clause && !isLeft(await owed({ ...task, mayRestrict: false }, clause, ""));
    const statements = [
      ...(isHypothesis ? [whole] : []),
      ...(isGeneral ? [clause] : []),
      ...task.cited.filter(({ law }) => law === hint.law).map(({ check }) => check),
    ];
    for (const known of statements) {
      const obligation = kit.appliesInPlace(step, move, known);
      if (!obligation) continue;
      const condition = known.premise
        ? `its side condition holds there (${hint.given?.text ?? known.premise}), and `
        : "";
      const outcome = await inPlace(obligation, `${condition}its line is defined`, known);
      // A refusal means that this statement was proved for other types, so the next one is tried.
      if (!isLeft(outcome) || !outcome.refusal) return outcome;
    }
    return here ?? asEquation();
  }

  const descent = isHypothesis && kit.descent(step, move);
  if (!descent) return rewrite();
  return all([() => owed(task, descent, `${name}, that ${descent.claim}`, step), rewrite]);
}
