/** What `lbs prove --json` prints. */

import type { Counterexample, Theorem } from "../../laws/kit/index.ts";
import { BORROWED, reasoningOf } from "../../laws/kit/internal.ts";
import { premisesOf, stated } from "./premises.ts";
import type { Judged } from "./prove.ts";
import type { ProofSubject } from "./subject.ts";

export interface TheoremReport {
  readonly id: string;
  readonly status: Judged["status"];
  readonly statement: string;
  /** What the statement takes for granted. Without these it may be false. */
  readonly premises: readonly string[];
  /** Where it is stated, and the code that it is about. */
  readonly file: string;
  readonly code: readonly string[];
  /** Of a calculation that is proved. */
  readonly steps?: readonly { readonly claim: string; readonly status: "proved" | "tested" }[];
  readonly problem?: string;
  readonly obligation?: string;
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

/** Where one of the package's lemmas has the id of a user's law, the user's keeps it. */
export function idOf({ own }: ProofSubject, { id, law }: Pick<Theorem, "id" | "law">): string {
  const isTaken = own?.laws.some((other) => other !== law && other.id === id);
  return isTaken ? BORROWED + id : id;
}

export const premisesOfTheorem = ({ theorem, restricted }: Judged): readonly string[] => [
  ...theorem.assuming.map(stated),
  ...premisesOf(theorem.check, restricted),
];

export function reportOf(subject: ProofSubject, all: readonly Judged[]): ProofReport {
  const { theory } = subject.source;
  const judged = all.filter(({ theorem }) => !theorem.isAssumed);
  const theorems = judged.map((verdict): TheoremReport => {
    const { theorem, status, code = [], problem, obligation, counterexample } = verdict;
    const proved = reasoningOf(theorem.check)?.steps ?? [];
    const steps = theorem.law.steps.map(
      (step) =>
        ({ claim: step.claim, status: proved.includes(step) ? "proved" : "tested" }) as const,
    );
    return {
      id: idOf(subject, theorem),
      statement: theorem.check.claim,
      premises: premisesOfTheorem(verdict),
      file: subject.fileOf(theorem),
      code,
      status,
      ...(status === "proved" && steps.length > 0 && { steps }),
      problem,
      obligation,
      counterexample,
    };
  });
  const firstUnproved = theorems.find(({ status }) => status !== "proved")?.id ?? null;
  const used = judged.flatMap(({ standIns = [] }) => standIns);
  const axioms = all.map(({ theorem }) => theorem).filter(({ isAssumed }) => isAssumed);
  const assumptions = [
    ...theory.standIns
      .filter((standIn) => used.includes(standIn))
      .map(({ name, standsFor, law }) => ({ name, standsFor, law: law.id })),
    ...axioms.map(({ id, check }) => ({ name: id, standsFor: stated(check), law: id })),
  ];
  return { ok: firstUnproved === null, firstUnproved, theorems, assumptions };
}
