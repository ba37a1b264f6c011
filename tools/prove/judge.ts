/** The verdict on one theorem, once those that it needs have theirs. */

import { spelt } from "../../laws/kit/checks/check.ts";
import { consequenceOf, reasoningOf, stepName } from "../../laws/kit/checks/law.ts";
import type { Counterexample } from "../../laws/kit/checks/report.ts";
import type { Check, Law } from "../../laws/kit/checks/types.ts";
import { citedBy, needs, type StandIn, type Theorem, usesOf } from "../../laws/kit/proofs/proof.ts";
import { type ArgumentTask, argue, isLeft, type Left, type Proof } from "./argue.ts";
import type { Known } from "./attempt.ts";
import { type Context, contextOf, type Source } from "./evaluate/context.ts";
import { Refusal } from "./refusal.ts";
import { shownPath } from "./source/paths.ts";
import { goalOf } from "./statement.ts";
import { hasFailed, LARGER, SMALL, type Trial, tried } from "./trial.ts";
import { doubtAbout } from "./variables.ts";
import type { Solver } from "./z3.ts";

export interface ProofVerdict {
  readonly status: "proved" | "unproved" | "refused";
  readonly problem?: string;
  readonly counterexample?: Counterexample | null;
  /** The one thing that is left to prove. */
  readonly obligation?: string;
  /** The files whose code its statement runs. */
  readonly code?: readonly string[];
  /** If it is proved: what that makes known, how it was found, and what it assumes. */
  readonly known?: readonly Known[];
  readonly found?: Proof | undefined;
  readonly took?: readonly Law[];
  readonly standIns?: readonly StandIn[];
}

export interface Court {
  readonly source: Source;
  readonly solver: Solver;
  readonly seed: number;
  readonly isUntried?: boolean | undefined;
  /** What a law that this theorem needs makes known, if it is proved. That may not be settled yet. */
  known(law: Law): Promise<readonly Known[]>;
  isProved(law: Law): Promise<boolean>;
  /** The lemmas that it may use if it has no plan. */
  offer(): Promise<readonly Known[]>;
  /** The first check of an assumed law that fails on small inputs. */
  failureOf(law: Law): (Trial & { readonly claim: string }) | undefined;
}

export async function judge(court: Court, theorem: Theorem): Promise<ProofVerdict> {
  const cx = contextOf(court.source, theorem.closed);
  const code: string[] = [];
  const flaw = [theorem.check, ...theorem.also].flatMap(flawsIn).find(Boolean);
  const flawed = flaw ? ({ status: "unproved", problem: flaw } as const) : undefined;
  try {
    for (const check of [theorem.check, ...theorem.also]) goalOf(cx, check);
    code.push(...[...cx.filesRead].filter((path) => !path.startsWith("laws/")).map(shownPath));
    return { ...(flawed ?? (await verdictOn(court, cx, theorem))), code };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      ...(flawed ?? { status: "refused", problem: explained(court.source, theorem, error) }),
      code,
    };
  }
}

async function verdictOn(court: Court, cx: Context, theorem: Theorem): Promise<ProofVerdict> {
  const { source } = court;
  const checks = [theorem.check, ...theorem.also];
  const lines = checks.flatMap((check) => reasoningOf(check)?.steps ?? []);
  const failed = (court.isUntried ? [] : [...checks, ...lines])
    .map((check) => tried(source, check, SMALL))
    .find(hasFailed);
  const needed = new Map<Law, readonly Known[]>();
  for (const law of needs(theorem, source.theory.general)) needed.set(law, await court.known(law));

  const isHopeless =
    failed !== undefined ||
    [...needed].some(([law, known]) => known.length === 0 && !source.theory.general.includes(law));
  const task = taskFor(court, cx, theorem, needed, isHopeless);
  const outcome = await argueAll(task, checks);
  for (const law of needed.keys())
    if (!(await court.isProved(law)))
      return {
        status: "unproved",
        problem: `it uses ${law.id}, which is not proved`,
        ...(failed && { counterexample: failed.counterexample }),
      };
  if ("left" in outcome) return failed ? falsified(failed) : unproved(source, theorem, outcome);
  if (failed)
    return falsified(
      failed,
      "Z3 accepts it and yet a real run does not, so the prover or an assumption is at fault",
    );
  return proved(court, cx, theorem, outcome, task.lemmas);
}

/** What is wrong with a check, or with how it was argued, before anything is run. */
function flawsIn(check: Check): readonly (string | undefined)[] {
  const { steps = [], flaws = [] } = reasoningOf(check) ?? {};
  return [
    ...steps.map((step, i) => step.flaw && `${stepName(steps, i)}: ${step.flaw}`),
    ...flaws,
    check.flaw,
    ...(consequenceOf(check)?.obligations ?? []).map(({ flaw }) => flaw),
  ];
}

/** Values of two types may meet only because the type of a variable is not known. */
function explained(source: Source, { check, also }: Theorem, refusal: Refusal): string {
  const isAboutTypes = /\bunknown\b|\btype\b/.test(refusal.message);
  const doubts = isAboutTypes ? [check, ...also].map((each) => doubtAbout(source, each)) : [];
  return [refusal, ...doubts.filter(Boolean).slice(0, 1)].join(". ");
}

/** Each check of a law may use those before it. */
async function argueAll(
  task: ArgumentTask,
  checks: readonly Check[],
): Promise<readonly Proof[] | Left> {
  const { results, arbitrary } = task.cx;
  const found: Proof[] = [];
  const owed = checks.flatMap((check) => consequenceOf(check)?.obligations ?? []);
  for (const check of checks.filter((check) => !owed.includes(check))) {
    const earlier = found.map(({ check }) => ({ check }));
    const offer = task.offer && (async () => [...earlier, ...((await task.offer?.()) ?? [])]);
    const outcome = await argue(
      { ...task, on: found.length === 0 ? task.on : undefined, offer },
      check,
    );
    if (isLeft(outcome)) return outcome;
    found.push(outcome);
    results.set(outcome.check, arbitrary);
  }
  return found;
}

function taskFor(
  court: Court,
  cx: Context,
  theorem: Theorem,
  needed: ReadonlyMap<Law, readonly Known[]>,
  isHasty: boolean,
): ArgumentTask {
  const { using, on, assuming, fuel } = theorem;
  return {
    ...{ cx, solver: court.solver, seed: court.seed },
    ...{ on, assuming, fuel, isHasty },
    // An instance is one of the law's statement, which is the first of what it makes known.
    lemmas: usesOf(theorem).flatMap(({ law, at }) =>
      (needed.get(law) ?? []).slice(0, at ? 1 : undefined).map((known) => ({ ...known, at })),
    ),
    cited: [...needed]
      .filter(([law]) => citedBy(theorem).includes(law))
      .flatMap(([, known]) => known),
    offer: using ? undefined : court.offer,
    mayRestrict: !theorem.isUnrestricted,
  };
}

function proved(
  court: Court,
  cx: Context,
  { law }: Theorem,
  found: readonly Proof[],
  lemmas: readonly Known[],
): ProofVerdict {
  const standIns = [...cx.standInsUsed];
  for (const assumed of [...standIns, ...lemmas.filter(({ isAssumed }) => isAssumed)]) {
    const failure = assumed.law && court.failureOf(assumed.law);
    if (failure)
      return falsified(
        failure,
        `an assumption is at fault: ${assumed.law?.id} fails its test of "${failure.claim}"`,
      );
  }
  const known = found.map(({ check }) => ({ law, check }));
  return {
    status: "proved",
    known,
    found: found[0],
    took: [...new Set(found.flatMap(({ took }) => took))],
    standIns,
  };
}

function falsified(
  { counterexample, problem }: Trial,
  said = counterexample ? "it is false" : "Z3 found no proof",
): ProofVerdict {
  return { status: "unproved", problem: problem ? `${said}: ${problem}` : said, counterexample };
}

function unproved(
  source: Source,
  theorem: Theorem,
  { left, refusal, ...open }: Left,
): ProofVerdict {
  const { id, check, using } = theorem;
  const trial = [...new Set([open.check, check])]
    .map((each) => tried(source, each, LARGER))
    .find(hasFailed);
  if (trial) return { ...falsified(trial), obligation: left };
  if (refusal)
    return { status: "refused", problem: explained(source, theorem, refusal), obligation: left };
  const lemmas = [...new Set(using?.map(({ law }) => law.id))].join(", ");
  const advice = using
    ? `Look at the lemma ${id}${lemmas && `, and at whether what it uses still fits the code: ${lemmas}`}`
    : "State what its proof needs as a law of its own, before it";
  const what = left === spelt(check) ? "" : ` ${inBrief(left)}`;
  const problem = `Z3 found no proof${what}, and tests found no counterexample. The code may be right, or wrong only on large inputs. ${advice}`;
  return { status: "unproved", problem, obligation: left, counterexample: null };
}

/** An obligation without its formula, to follow "no proof": "of its base", "that the cases cover…". */
function inBrief(obligation: string): string {
  const title = obligation.replace(/:.*/s, "").replace(/^(its [\w ]+),.*/s, "$1");
  return title.startsWith("that ") ? title : `of ${title}`;
}
