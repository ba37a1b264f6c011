/** Proves theorems in order, each from those before it, and says what was assumed. */

import { inOrder, type StandIn, type Theorem, type Theory } from "../../laws/kit/proof.ts";
import type { Counterexample, search } from "../../laws/kit/search.ts";
import { Datatypes } from "./datatypes.ts";
import { goalOf } from "./goal.ts";
import type { Program } from "./load.ts";
import { Refusal } from "./logic.ts";
import { Translator } from "./translator.ts";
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

export const theoryOf = (program: Program): Theory =>
  program.require("laws/theory.ts").theory as Theory; // as that file declares it

export async function prove(
  program: Program,
  solver: Solver,
  wanted: readonly Theorem[],
  options: ProveOptions = {},
): Promise<ProofReport> {
  const [theory, types] = [theoryOf(program), new Datatypes(program)];
  const reports = new Map<Theorem, TheoremReport>();
  const assumed = new Set<StandIn>();

  async function attempt(theorem: Theorem): Promise<TheoremReport> {
    const t = new Translator(program, types, theory, theorem.closed);
    const { id, check } = theorem;
    const file =
      [...program.files].find(([, { exports }]) => Object.values(exports).includes(theorem))?.[0] ??
      "";
    const report = { id, statement: check.claim, file, code: [] };
    try {
      t.statement(check);
      const code = [...t.files].filter((path) => /^(spec|derived)\//.test(path));
      const lemmas = theorem.using.map((use) => use.theorem);
      // A lemma that is not proved by now either failed or, in a circle, rests on this theorem.
      const missing = lemmas.find(
        (lemma) => !lemma.isAssumed && reports.get(lemma)?.status !== "proved",
      );
      if (missing && !reports.has(missing))
        throw new Refusal(`its proof is circular: it uses ${missing.id}`);
      if (missing)
        return {
          ...report,
          code,
          status: "unproved",
          problem: `it uses ${missing.id}, which is not proved`,
        };
      const needy = lemmas.find(({ assuming }) =>
        assuming.some((premise) => !theorem.assuming.includes(premise)),
      );
      if (needy) throw new Refusal(`it uses ${needy.id} without that theorem's premises`);

      const fresh = new Translator(program, types, theory, theorem.closed);
      if (await solver.refutes(goalOf(fresh, theorem), options.seed ?? 0)) {
        for (const standIn of fresh.used) assumed.add(standIn);
        return { ...report, code, status: "proved" };
      }
      const isTested = theorem.assuming.length === 0;
      const found = isTested ? searchFor(program, theory, theorem) : null;
      const problem = found
        ? "it is false"
        : `Z3 found no proof${isTested ? ", and tests found no counterexample" : ""}`;
      return { ...report, code, status: "unproved", problem, counterexample: found };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return {
        ...report,
        status: "refused",
        problem: [error.place, error.message].filter(Boolean).join(": "),
      };
    }
  }

  for (const theorem of inOrder(wanted).filter(({ isAssumed }) => !isAssumed)) {
    options.onStart?.(theorem);
    const report = await attempt(theorem);
    reports.set(theorem, report);
    if (options.bail && report.status !== "proved") break;
  }

  const proved = [...reports].flatMap(([theorem, { status }]) =>
    status === "proved" ? theorem : [],
  );
  const axioms = new Set(
    proved.flatMap(({ using }) =>
      using.map(({ theorem }) => theorem).filter(({ isAssumed }) => isAssumed),
    ),
  );
  const firstUnproved = [...reports.values()].find(({ status }) => status !== "proved")?.id ?? null;
  const assumptions = [
    ...theory.standIns
      .filter((standIn) => assumed.has(standIn))
      .map(({ name, standsFor, law }) => ({ name, standsFor, law: law.id })),
    ...[...axioms].map(({ id, check }) => ({ name: id, standsFor: check.claim, law: id })),
  ];
  return {
    ok: firstUnproved === null,
    firstUnproved,
    theorems: [...reports.values()],
    assumptions,
  };
}

function searchFor(
  program: Program,
  { notation }: Theory,
  { check }: Theorem,
): Counterexample | null {
  const run = program.require("laws/kit/search.ts").search as typeof search; // the loaded copy of it
  return run(check, { depth: 9, runs: 20, maxSize: 200, notation }).counterexample;
}
