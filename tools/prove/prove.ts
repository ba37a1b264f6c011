/**
 * The prover. It proves theorems in order, each from those before it, and says what was assumed.
 * A theorem goes through these files in turn:
 *
 *     load.ts        runs the source, so that each function knows its own syntax
 *     source/        finds the source's datatypes, and what in it can change
 *     variables.ts   gives each variable a sort, from its domain
 *     statement.ts   makes a formula of the theorem, by evaluating its sides on those variables
 *     evaluate/      does that evaluation: it is all that the prover believes about JavaScript.
 *                    Start at value.ts, path.ts and expressions.ts
 *     goal.ts        adds the induction hypothesis and the lemmas
 *     logic/         has the sorts and terms, the check that recursion ends, and the text for Z3
 *     z3.ts          asks Z3
 *     trial.ts       runs the theorem and its assumptions for real, as a second opinion
 */

import type { Law } from "../../laws/kit/law.ts";
import { inOrder, type StandIn, type Theorem, type Theory } from "../../laws/kit/proof.ts";
import type { Counterexample } from "../../laws/kit/search.ts";
import { contextOf, sourceOf } from "./evaluate/context.ts";
import { goalOf } from "./goal.ts";
import type { Program } from "./load.ts";
import { withinBudget } from "./logic/budget.ts";
import { Refusal } from "./refusal.ts";
import { statementOf } from "./statement.ts";
import { hasFailed, LARGER, SMALL, type Trial, tried } from "./trial.ts";
import type { Solver } from "./z3.ts";

export interface TheoremReport {
  readonly id: string;
  readonly status: "proved" | "unproved" | "refused";
  readonly statement: string;
  /** Where it is stated, and the code of spec/ and derived/ that it is about. */
  readonly file: string;
  readonly code: readonly string[];
  readonly problem?: string;
  readonly counterexample?: Counterexample | null;
}

export interface Assumption {
  readonly name: string;
  readonly standsFor: string;
  /** The id of the tested law behind it. */
  readonly law: string;
}

export interface ProofReport {
  readonly ok: boolean;
  readonly firstUnproved: string | null;
  readonly theorems: readonly TheoremReport[];
  readonly assumptions: readonly Assumption[];
}

export interface ProveOptions {
  readonly bail?: boolean | undefined;
  readonly seed?: number | undefined;
  readonly onStart?: (theorem: Theorem) => void;
}

export function theoryOf(program: Program): Theory {
  program.require("index.ts"); // what ships could change a constant, so it is looked over too
  return program.require("laws/theory.ts").theory as Theory; // as that file declares it
}

type Verdict = Pick<TheoremReport, "status" | "problem" | "counterexample">;

export async function prove(
  program: Program,
  solver: Solver,
  wanted: readonly Theorem[],
  options: ProveOptions = {},
): Promise<ProofReport> {
  const source = sourceOf(program, theoryOf(program));
  const reports = new Map<Theorem, TheoremReport>();
  const standIns = new Set<StandIn>();
  const axioms = new Set<Theorem>();
  const trials = new Map<Law, (Trial & { claim: string }) | undefined>();

  /** The first check of an assumed law that fails on small inputs. */
  function failureOf(law: Law): (Trial & { claim: string }) | undefined {
    if (!trials.has(law)) {
      const all = law.checks.map((check) => ({
        claim: check.claim,
        ...tried(source, check, SMALL),
      }));
      trials.set(law, all.find(hasFailed));
    }
    return trials.get(law);
  }

  /** It adds the files that the statement is about to `code`. */
  async function judge(theorem: Theorem, code: string[]): Promise<Verdict> {
    const cx = contextOf(source, theorem.closed);
    const goal = withinBudget(() => statementOf(cx, theorem.check));
    code.push(...[...cx.filesRead].filter((path) => /^(spec|derived)\//.test(path)));
    const lemmas = theorem.using.map((use) => use.theorem);
    const missing = firstMissing(theorem, lemmas, reports);
    if (missing)
      return { status: "unproved", problem: `it uses ${missing.id}, which is not proved` };

    const script = withinBudget(() => goalOf(cx, theorem, goal));
    const isAccepted = await solver.refutes(script, options.seed ?? 0);
    const trial = tried(source, theorem.check, isAccepted ? SMALL : LARGER);
    if (hasFailed(trial)) return contradicted(trial, isAccepted);
    if (!isAccepted) return { status: "unproved", problem: gaveUp(theorem), counterexample: null };

    const assumed = lemmas.filter(({ isAssumed }) => isAssumed);
    for (const { law } of [...cx.standInsUsed, ...assumed]) {
      const failure = law && failureOf(law);
      if (!failure) continue;
      const problem = `an assumption is at fault: ${law.id} fails its test of "${failure.claim}"`;
      return {
        status: "unproved",
        problem: withCause(problem, failure),
        counterexample: failure.counterexample,
      };
    }
    for (const standIn of cx.standInsUsed) standIns.add(standIn);
    for (const axiom of assumed) axioms.add(axiom);
    return { status: "proved" };
  }

  for (const theorem of inOrder(wanted).filter(({ isAssumed }) => !isAssumed)) {
    options.onStart?.(theorem);
    const code: string[] = [];
    const { status, ...rest } = await judge(theorem, code).catch((error): Verdict => {
      if (error instanceof Refusal) return { status: "refused", problem: String(error) };
      throw error;
    });
    const [id, statement, file] = [theorem.id, theorem.check.claim, fileOf(program, theorem)];
    reports.set(theorem, { id, statement, file, code, status, ...rest });
    if (options.bail && status !== "proved") break;
  }

  const theorems = [...reports.values()];
  const firstUnproved = theorems.find(({ status }) => status !== "proved")?.id ?? null;
  const assumptions = [
    ...source.theory.standIns
      .filter((standIn) => standIns.has(standIn))
      .map(({ name, standsFor, law }) => ({ name, standsFor, law: law.id })),
    ...[...axioms].map(({ id, check }) => ({ name: id, standsFor: check.claim, law: id })),
  ];
  return { ok: firstUnproved === null, firstUnproved, theorems, assumptions };
}

/** The first lemma that is not proved. One that was not even tried rests on this theorem. */
function firstMissing(
  theorem: Theorem,
  lemmas: readonly Theorem[],
  reports: ReadonlyMap<Theorem, TheoremReport>,
): Theorem | undefined {
  const missing = lemmas.find(
    (lemma) => !lemma.isAssumed && reports.get(lemma)?.status !== "proved",
  );
  if (missing && !reports.has(missing))
    throw new Refusal(`its proof is circular: it uses ${missing.id}`);
  const needy = lemmas.find(({ assuming }) =>
    assuming.some((premise) => !theorem.assuming.includes(premise)),
  );
  if (needy && !missing) throw new Refusal(`it uses ${needy.id} without that theorem's premises`);
  return missing;
}

const withCause = (text: string, { problem }: Trial): string =>
  problem ? `${text}: ${problem}` : text;

function contradicted(trial: Trial, isAccepted: boolean): Verdict {
  const { counterexample } = trial;
  const problem = isAccepted
    ? "Z3 accepts it and yet a real run does not, so the prover or an assumption is at fault"
    : counterexample
      ? "it is false"
      : "Z3 found no proof";
  return { status: "unproved", problem: withCause(problem, trial), counterexample };
}

function gaveUp({ id, using }: Theorem): string {
  const lemmas = [...new Set(using.map(({ theorem }) => theorem.id))].join(", ");
  return (
    "Z3 found no proof, and tests found no counterexample. The code may be right, or wrong only on " +
    `large inputs. Look at the lemma ${id}${lemmas && `, and at whether what it uses still fits the code: ${lemmas}`}`
  );
}

const fileOf = ({ files }: Program, theorem: Theorem): string =>
  [...files].find(([, { exports }]) => Object.values(exports).includes(theorem))?.[0] ?? "";
