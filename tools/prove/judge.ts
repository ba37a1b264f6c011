/** The verdict on one theorem, once those that it needs have theirs. */

import ts from "#typescript";
import type { Check, Counterexample, Law, Theorem } from "../../laws/kit/index.ts";
import {
  citedBy,
  consequenceOf,
  needs,
  reasoningOf,
  type StandIn,
  stepName,
  usesOf,
} from "../../laws/kit/internal.ts";
import { argue, isLeft, type Left, offering } from "./argue.ts";
import type { Known, Proof, Task } from "./attempt.ts";
import { type Context, contextOf, type Source } from "./evaluate/context.ts";
import { openCase } from "./open-case.ts";
import { stated } from "./premises.ts";
import { lineOf, type Refusal, refusalIn } from "./refusal.ts";
import { descendants } from "./source/names.ts";
import { isUsers, shownPath } from "./source/paths.ts";
import { goalOf } from "./statement.ts";
import { type FailedTrial, firstFailure, LARGER, SMALL } from "./trial.ts";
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
  /** If it is proved: the statements that others may now use, and how its first check was proved. */
  readonly known?: readonly Known[];
  readonly found?: Proof | undefined;
  /** Those of its checks that were proved for their domains only. */
  readonly restricted?: readonly Check[];
  readonly took?: readonly Law[];
  readonly standIns?: readonly StandIn[];
}

export interface ProofRun {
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
  failureOf(law: Law): FailedTrial | undefined;
}

export async function judge(proofRun: ProofRun, theorem: Theorem): Promise<ProofVerdict> {
  const cx = contextOf(proofRun.source, theorem.closed);
  const checks = [theorem.check, ...theorem.also];
  const flaw = checks.flatMap(flawsIn).find(Boolean);
  let code: readonly string[] = [];
  try {
    for (const check of checks) goalOf(cx, check);
    code = [...cx.filesRead].filter((path) => !path.startsWith("laws/")).map(shownPath);
    if (!flaw) return { ...(await verdictOn(proofRun, cx, theorem, checks)), code };
  } catch (error) {
    const refusal = refusalIn(error);
    if (!flaw) return { ...refused(cx, theorem, refusal), code };
  }
  return { status: "unproved", problem: flaw, code };
}

async function verdictOn(
  proofRun: ProofRun,
  cx: Context,
  theorem: Theorem,
  checks: readonly Check[],
): Promise<ProofVerdict> {
  const { source } = proofRun;
  // The safety run: whatever Z3 may say, each statement and each step must pass on small inputs.
  const lines = checks.flatMap((check) => reasoningOf(check)?.steps ?? []);
  const failed = proofRun.isUntried
    ? undefined
    : firstFailure(source, [...checks, ...lines], SMALL);
  const needed = new Map<Law, readonly Known[]>();
  for (const law of needs(theorem, source.theory.general))
    needed.set(law, await proofRun.known(law));

  const isHopeless =
    failed !== undefined ||
    [...needed].some(([law, known]) => known.length === 0 && !source.theory.general.includes(law));
  const task = taskFor(proofRun, cx, theorem, needed, isHopeless);
  const outcome = await argueAll(task, theorem.law, checks);
  for (const law of needed.keys())
    if (!(await proofRun.isProved(law)))
      return {
        status: "unproved",
        problem: `it uses ${law.id}, which is not proved`,
        ...(failed && { counterexample: failed.counterexample }),
      };
  if ("left" in outcome) return failed ? falsified(failed) : unproved(task, theorem, outcome);
  if (failed)
    return falsified(
      failed,
      "Z3 accepts it and yet a real run does not, so the prover or an assumption is at fault",
    );
  return proved(proofRun, task, outcome);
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

function refused(source: Source, { id, check, also }: Theorem, refusal: Refusal): ProofVerdict {
  refusal.place ??= lineOfLaw(source, id);
  // Values of two types may have met only because the type of some variable is not known.
  const isAboutTypes = /\bunknown\b|\btype\b/.test(refusal.message);
  const doubt =
    isAboutTypes && [check, ...also].map((each) => doubtAbout(source, each)).find(Boolean);
  const isPearls = /^(spec|derived)\//.test(refusal.place ?? "");
  const problem = [refusal, doubt, isPearls && STAND_IN].filter(Boolean).join(". ");
  return { status: "refused", problem };
}

const STAND_IN =
  "To keep the code as it is, list it in laws/stand-ins.ts with a stand-in: a function that the prover reads in its place, and a law that tests the two against each other. docs/refactoring.md has the recipe";

/** The line of the user's module that has a law's id, for a refusal that no one piece of code caused. */
function lineOfLaw({ program }: Source, id: string): string | undefined {
  const mentions = [...program.files]
    .flatMap(([path, { source }]) => (isUsers(path) ? descendants(source) : []))
    .filter((node) => ts.isStringLiteralLike(node) && node.text === id);
  const node = mentions.find(({ parent }) => parent.getText().startsWith("id:")) ?? mentions[0];
  return node && lineOf(node);
}

/** What the checks of a law came to, if every one of them was proved. */
type Proofs = Pick<ProofVerdict, "known" | "found" | "restricted" | "took">;

/** Each check of a law may use those before it. */
async function argueAll(task: Task, law: Law, checks: readonly Check[]): Promise<Proofs | Left> {
  const { kit, results, arbitrary } = task.cx;
  const proofs: Proof[] = [];
  const known: Known[] = [];
  const restricted: Check[] = [];
  // The obligations of a fusion are among its law's checks. They are proved with its conclusion.
  const owed = checks.flatMap((check) => consequenceOf(check)?.obligations ?? []);
  for (const check of checks.filter((check) => !owed.includes(check))) {
    const earlier = known.map(({ check }) => ({ check }));
    const own = { ...task, on: known.length === 0 ? task.on : undefined };
    const outcome = await argue(task.offer ? offering(own, earlier) : own, check);
    if (isLeft(outcome)) return outcome;
    const narrower = outcome.isRestricted ? kit.restricted(check)?.check : undefined;
    if (narrower) restricted.push(check);
    proofs.push(outcome);
    known.push({ law, check: narrower ?? check });
    results.set(narrower ?? check, arbitrary);
  }
  const took = [...new Set(proofs.flatMap(({ took }) => took))];
  return { known, found: proofs[0], restricted, took };
}

function taskFor(
  proofRun: ProofRun,
  cx: Context,
  theorem: Theorem,
  needed: ReadonlyMap<Law, readonly Known[]>,
  isHasty: boolean,
): Task {
  const { using, on, assuming, fuel } = theorem;
  return {
    cx,
    solver: proofRun.solver,
    seed: proofRun.seed,
    on,
    assuming,
    fuel,
    isHasty,
    // An instance is one of the law's statement, which is the first of what it makes known.
    lemmas: usesOf(theorem).flatMap(({ law, at }) =>
      (needed.get(law) ?? []).slice(0, at ? 1 : undefined).map((known) => ({ ...known, at })),
    ),
    cited: [...needed]
      .filter(([law]) => citedBy(theorem).includes(law))
      .flatMap(([, known]) => known),
    offer: using ? undefined : proofRun.offer,
    mayRestrict: !theorem.isUnrestricted,
  };
}

/** A proof stands only if the laws behind its assumptions pass on small inputs too. */
function proved(proofRun: ProofRun, { cx, lemmas }: Task, proofs: Proofs): ProofVerdict {
  const standIns = [...cx.standInsUsed];
  for (const { law } of [...standIns, ...lemmas.filter(({ isAssumed }) => isAssumed)]) {
    const failure = law && proofRun.failureOf(law);
    if (failure)
      return falsified(
        failure,
        `an assumption is at fault: ${law.id} fails its test of "${stated(failure.check)}"`,
      );
  }
  return { status: "proved", ...proofs, standIns };
}

function falsified(
  { counterexample, problem }: FailedTrial,
  said = counterexample ? "it is false" : "Z3 found no proof",
): ProofVerdict {
  return { status: "unproved", problem: problem ? `${said}: ${problem}` : said, counterexample };
}

async function unproved(
  task: Task,
  theorem: Theorem,
  { left, title = left, refusal, ...open }: Left,
): Promise<ProofVerdict> {
  const { check, also, using } = theorem;
  const trial = firstFailure(task.cx, new Set([open.check, check]), LARGER);
  if (trial) return { ...falsified(trial), obligation: left };
  if (refusal) return { ...refused(task.cx, theorem, refusal), obligation: left };
  const lemmas = [...new Set(using?.map(({ law }) => law.id))].join(", ");
  const inCase = left === stated(check) ? await openCase(task, check) : undefined;
  const missing = inCase?.isLemma ? "what is left" : "what its proof needs";
  const advice = using
    ? `State ${missing} as a lemma, and add it to the plan's using${lemmas && `. It has only ${lemmas}`}`
    : `State ${missing} as a law of its own, before it`;
  const part = title.startsWith("that ") ? ` ${title}` : ` of ${title}`;
  const whole = [check, ...also].map(stated).includes(left) ? "" : part;
  const what = inCase ? ` of the case ${inCase.heading}` : whole;
  const problem = `Z3 found no proof${what}, and tests found no counterexample. The code may be right, or wrong only on large inputs. ${advice}`;
  return { status: "unproved", problem, obligation: inCase?.left ?? left, counterexample: null };
}
