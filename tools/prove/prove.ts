/**
 * The prover. It proves theorems in order, each from those before it, and says what was assumed.
 * A theorem goes through these files in turn:
 *
 *     load.ts        runs the source, so that each function knows its own syntax
 *     source/        finds the source's files and datatypes, and what in it can change
 *     judge.ts       gives the verdict. It also runs the theorem for real, by trial.ts
 *     argue.ts       breaks a calculation or a fusion into obligations; uniform.ts guards its rewrites
 *     attempt.ts     tries each obligation by cases and by induction
 *     variables.ts   gives each variable a sort, from how its domain was made
 *     statement.ts   makes a formula of a statement, by evaluating its sides on those variables
 *     evaluate/      does that evaluation: it is all that the prover believes about JavaScript.
 *                    Start at value.ts, path.ts and expressions.ts
 *     question.ts    adds the induction hypothesis and the lemmas, with their triggers.ts
 *     logic/         has the sorts and terms, the check that recursion ends, and the text for Z3
 *     z3.ts          asks Z3
 *     open-case.ts   finds the case in which an induction failed; remainder/ says what is left of it
 */

import { setImmediate } from "node:timers/promises";
import type { Law, Theorem } from "../../laws/kit/index.ts";
import { onceFor, reachable } from "../../laws/kit/internal.ts";
import type { Known } from "./attempt.ts";
import type { Source } from "./evaluate/context.ts";
import { judge, type ProofRun, type ProofVerdict } from "./judge.ts";
import { Refusal } from "./refusal.ts";
import { functionsIn } from "./statement.ts";
import { firstFailure, SMALL } from "./trial.ts";
import type { Solver } from "./z3.ts";

export interface ProveOptions {
  readonly bail?: boolean | undefined;
  readonly seed?: number | undefined;
  /** Leaves out the run on small inputs, so that a test of the prover can see its faults. */
  readonly isUntried?: boolean;
  readonly onStart?: (theorem: Theorem) => void;
}

export interface Judged extends ProofVerdict {
  readonly theorem: Theorem;
}

/** The wanted theorems and all that their proofs took, in the theory's order. */
export async function prove(
  source: Source,
  solver: Solver,
  wanted: readonly Theorem[],
  { seed = 0, bail, isUntried, onStart }: ProveOptions = {},
): Promise<readonly Judged[]> {
  const { kit, theory } = source;
  const { theorems } = theory;
  const theoremOf = (law: Law): Theorem[] =>
    theorems.filter((theorem) => theorem.law === law).slice(0, 1);
  const needsOf = (theorem: Theorem): Theorem[] =>
    kit.needs(theorem, theory.general).flatMap(theoremOf);
  const failureOf = onceFor((law: Law) => firstFailure(source, law.checks, SMALL));

  const verdictOn = onceFor(async (theorem: Theorem): Promise<ProofVerdict> => {
    const { law, check, isAssumed } = theorem;
    if (isAssumed) return { status: "proved", known: [{ law, check, isAssumed }] };
    // It waits only for theorems before it, so no two wait for each other.
    const before = theorems.slice(
      0,
      theorems.includes(theorem) ? theorems.indexOf(theorem) : undefined,
    );
    const proofRun: ProofRun = {
      source,
      solver,
      seed,
      isUntried,
      failureOf,
      async known(needed) {
        const lemma = before.find((other) => other.law === needed);
        if (!lemma)
          throw new Refusal(
            `its proof is circular: it uses ${needed.id}. Use only laws that come before it`,
          );
        const isInstance =
          !theorem.using?.some((use) => use.law === needed) && theory.general.includes(needed);
        if (isInstance) return [];
        if (lemma.assuming.some((premise) => !theorem.assuming.includes(premise)))
          throw new Refusal(
            `it uses ${lemma.id} without that theorem's premises. Use fuse or invert, which prove them`,
          );
        // There is no need to wait, if what it will say is plain already.
        const checks = [lemma.check, ...lemma.also];
        if (lemma.isUnrestricted && checks.every((check) => functionsIn(check).length === 0))
          return checks.map((check) => ({ law: needed, check, isAssumed: lemma.isAssumed }));
        return (await verdictOn(lemma)).known ?? [];
      },
      async isProved(needed) {
        const [lemma] = theoremOf(needed);
        return lemma !== undefined && (await verdictOn(lemma)).status === "proved";
      },
      async offer() {
        const known: Known[] = [];
        for (const other of before) {
          const isOffered = theory.offered.includes(other.law) || law.uses.includes(other.law);
          if (isOffered && other.assuming.length === 0)
            known.push(...((await verdictOn(other)).known ?? []));
        }
        return known;
      },
    };
    return judge(proofRun, theorem);
  });

  const queue = reachable(wanted, needsOf);
  const judged = new Map<Theorem, ProofVerdict>();
  // While Z3 works on one theorem, later ones are translated. An error is met when its turn comes.
  for (const theorem of bail ? [] : queue) {
    onStart?.(theorem);
    verdictOn(theorem).catch(() => {});
    await setImmediate();
  }
  for (const theorem of queue) {
    onStart?.(theorem);
    const verdict = await verdictOn(theorem);
    await add(theorem);
    if (bail && verdict.status !== "proved") break;
  }

  async function add(theorem: Theorem): Promise<void> {
    if (judged.has(theorem)) return;
    const verdict = await verdictOn(theorem);
    const lemmas =
      verdict.status === "proved"
        ? [...needsOf(theorem), ...(verdict.took ?? []).flatMap(theoremOf)]
        : [];
    for (const lemma of lemmas) await add(lemma);
    judged.set(theorem, verdict);
  }

  return [...judged].map(([theorem, verdict]) => ({ theorem, ...verdict }));
}
