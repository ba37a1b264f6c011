/**
 * Judges a student's calculations against a task. An answer passes only if the kit's checker accepts it as
 * a proof of the task's goal. The rest of this file finds the flaw to tell the student of. A law is a plain
 * object, which a student can copy or change. So the marker supplies `calculation` itself, and notes each
 * one just as the kit made it.
 */

import { type Check, forAll, type Law } from "../../laws/kit/index.ts";
import {
  type Citation,
  CLAUSE_EFFORT,
  calculationIn,
  checkProgram,
  checkProof,
  citableIn,
  equalityOf,
  gapIn,
  hintName,
  identityOfSyntax,
  orRefusal,
  type Proof,
  proofBy,
  proofOf,
  Refusal,
  reachable,
  type Specification,
  serialOf,
  spelt,
  spineOf,
  statementCheck,
  statementFor,
  stepName,
  symbolOf,
  type Theory,
  termsOf,
  theoryOf,
  type Written,
} from "../../laws/kit/internal.ts";
import type { Given } from "../reader/given.ts";
import { clauseText } from "../reader/write.ts";
import { type Flaw, firstFlaw, flawInCheck } from "./flaw.ts";
import type { Task } from "./task.ts";

/** One of the student's calculations. */
interface Work {
  readonly law: Law;
  /** Its checks, each with whatever keeps it from being part of a proof as its flaw. */
  readonly checks: readonly Check[];
  /** The student's calculations that it cites. */
  readonly lemmas: readonly Work[];
  /** Its statement is the goal, or something more general. */
  readonly showsGoal: boolean;
  /** Why the checker does not accept it as an answer, unless it does. */
  readonly refusal: string | undefined;
  /** Of a derivation that the checker has accepted: the equations of its program. */
  readonly derived?: readonly string[] | undefined;
}

/** A text that identifies a clause, or a check of this very law, and what it says. */
const fingerprint = (check: Check, law?: Law): string =>
  [
    ...[law ?? check, check, check.domain].map(serialOf),
    ...termsOf(check.sides).map(identityOfSyntax),
  ].join();

const NO_PROOF = "the checker does not accept this as a proof of the task's goal";

/** The line of a module's source on which one of a calculation's checks is written. */
type LineFinder = (law: Law, check: number) => number | undefined;

type Verdict = Pick<Work, "showsGoal" | "refusal" | "derived">;

export class Marker {
  /** Can the task's functions be run, to find a counterexample? */
  readonly mayRun: boolean;
  readonly #goal: ReturnType<typeof statementFor>;
  readonly #task: Task;
  readonly #theory: Theory;
  /** The fingerprints of the clauses and laws that a step may rewrite by. */
  readonly #given: Set<string>;
  /** By their laws, and by the checks of their statements. */
  readonly #works = new Map<unknown, Work>();
  readonly #made: Law[] = [];

  constructor(task: Task) {
    this.mayRun = !task.isData;
    this.#task = task;
    this.#goal = statementFor(task.goal);
    this.#given = new Set([
      ...task.clauses.flatMap(({ checks }) => checks.map((check) => fingerprint(check))),
      ...task.laws.flatMap((law) => citableIn(law).map((check) => fingerprint(check, law))),
    ]);
    this.#theory = { ...task.theory, objectionTo: (citation) => this.#objectionTo(citation) };
  }

  /** The kit's `calculation`, for the student to call. */
  readonly calculation = (written: Written): Law => {
    const lemmas: Work[] = [];
    const objectionTo = (citation: Citation): string | undefined => {
      lemmas.push(...citation.rules.flatMap(({ source }) => this.#works.get(source) ?? []));
      return this.#objectionTo(citation);
    };
    const suggestions = [...this.#task.clauses, ...this.#task.laws, ...this.#made];
    const law = calculationIn({ ...this.#theory, objectionTo, suggestions }, written);
    this.#made.push(law);
    const checks = law.checks.map((check) => ({
      ...check,
      effort: CLAUSE_EFFORT,
      flaw: gapIn(check),
    }));
    const asserts = statementCheck(law);
    this.#given.add(fingerprint(asserts, law));
    const { specification } = this.#task;
    const verdict = specification ? this.#asDerivation(law, specification) : this.#asProof(law);
    const work = { law, checks, lemmas, ...verdict };
    this.#works.set(law, work).set(asserts, work);
    return law;
  };

  #asProof(law: Law): Verdict {
    const proof = proofOfGoal(this.#task, law);
    const verdict = proof && orRefusal(() => checkProof(this.#theory.checker, this.#goal, proof));
    const isProof = proof !== undefined && !(verdict instanceof Refusal);
    return { showsGoal: proof !== undefined, refusal: isProof ? undefined : NO_PROOF };
  }

  #asDerivation(law: Law, specification: Specification): Verdict {
    const { sides, domain, reasoning } = statementCheck(law);
    const term = sides && equalityOf(sides).left;
    const [ours, wanted] = [term, specification.call].map(
      (each) => each && symbolOf(spineOf(each)[0]),
    );
    if (!term || !reasoning || ours !== wanted) return { showsGoal: false, refusal: NO_PROOF };
    const { argument } = proofOf(reasoning);
    const program = orRefusal(() =>
      checkProgram(this.#theory.checker, specification, { term, inputs: domain }, argument),
    );
    if (program instanceof Refusal)
      return { showsGoal: true, refusal: `this derives no program, as ${program.message}` };
    const derived = program.map((clause) => clauseText(term, clause));
    return { showsGoal: true, refusal: undefined, derived };
  }

  /** The program that these values derive, if one of them does. */
  derivedIn = (values: readonly unknown[]): readonly string[] | undefined =>
    values.map((value) => this.#works.get(value)?.derived).find(Boolean);

  /** The checks of one of its calculations, each with whatever keeps it from being part of a proof as its flaw. */
  checksOf = (law: Law): readonly Check[] => this.#works.get(law)?.checks ?? [];

  /** What is wrong with this calculation as a whole. If a part has a flaw, the checker's refusal would add nothing, and is left out. */
  shortfallOf(law: Law, hasFlaws: boolean): string | undefined {
    const { showsGoal, refusal } = this.#works.get(law) ?? {};
    if (!showsGoal) return this.#otherGoal(law, false);
    return hasFlaws ? undefined : refusal;
  }

  #otherGoal({ id, asserts }: Law, isModule: boolean): string {
    const advice = isModule
      ? "import goal from the task, and write shows: goal"
      : spelt(forAll(this.#task.goal));
    return `${id} shows ${asserts && spelt(asserts)}, which is not the task's goal: ${advice}`;
  }

  /**
   * The first flaw of a submission that exports these values, unless one of them earns the mark.
   * Of a module, `lineOf` finds the line.
   */
  flawIn(values: readonly unknown[], lineOf?: LineFinder): Flaw | undefined {
    const works = values.flatMap((value) => this.#works.get(value) ?? []);
    const answers = works.filter(({ showsGoal }) => showsGoal);
    const flaws = answers.map(
      (work) =>
        flawInWork(work, lineOf, this.mayRun) ??
        (work.refusal ? { text: work.refusal, offset: work.law.asserts?.offset } : undefined),
    );
    if (flaws.length > 0) return flaws.every(Boolean) ? flaws[0] : undefined;
    const last = works.at(-1);
    const asserts = last?.law.asserts;
    if (!last || !asserts)
      return { text: "it exports no calculation: write export const answer = calculation({ … })" };
    const other = this.#otherGoal(last.law, lineOf !== undefined);
    const flaw = flawInWork(last, lineOf, this.mayRun);
    return flaw
      ? { ...flaw, text: `${flaw.text}. Besides, ${other}` }
      : { text: other, offset: asserts.offset };
  }

  #objectionTo({ hint, rules, clauses }: Citation): string | undefined {
    const isGiven =
      hint.kind === "arithmetic"
        ? this.#task.hasArithmetic
        : rules.every(
            ({ source, warrant }) =>
              typeof warrant === "string" ||
              (source && this.#given.has(fingerprint(source, hint.law))),
          );
    if (isGiven) return undefined;
    const refusal = `it cites { ${hintName(hint)} }, which is not given by the task`;
    const isDefinition = clauses || hint.name?.startsWith("definition of ");
    if (isDefinition) return `${refusal}: only the teacher can give a definition`;
    return hint.kind ? refusal : `${refusal} and is not a calculation of yours`;
  }
}

/** The law's own proof, or else one use of it. A law with a flaw is assumed, to see what it would have shown. */
export function proofOfGoal({ goal, theory }: Given, law: Law): Proof | undefined {
  const asserts = statementCheck(law);
  if (asserts.sides === goal && asserts.reasoning) return proofOf(asserts.reasoning);
  const isProved = theory.checker.ruleFrom(asserts);
  return proofBy(law, goal, isProved ? theory : theoryOf([...theory.given, law], forAll(goal)));
}

/** Its lemmas come first, since it rests on them. Tests run only to find a counterexample to a flaw. */
const flawInWork = (
  work: Work,
  lineOf: LineFinder | undefined,
  mayRun: boolean,
): Flaw | undefined =>
  firstFlaw(
    reachable([work], ({ lemmas }) => lemmas),
    ({ law, checks }) =>
      firstFlaw(checks, (check, i) => {
        if (!check.flaw) return undefined;
        const line = lineOf?.(law, i);
        const place = [line && `line ${line}`, law.id, law.steps[i] && stepName(law.steps, i)];
        return flawInCheck(place.filter(Boolean).join(", "), check, mayRun);
      }),
  );
