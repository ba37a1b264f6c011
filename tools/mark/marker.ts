/**
 * Judges a student's calculations against a task. A law is a plain object, which a student can copy
 * or change. So the marker supplies `calculation` itself, and notes each one just as the kit made it.
 */

import type { WithVariables } from "../../laws/kit/calculations/calculation.ts";
import { CLAUSE_EFFORT, spelt, USUAL_EFFORT, variablesOf } from "../../laws/kit/checks/check.ts";
import {
  atArgument,
  type Equality,
  equalityOf,
  termsIn,
  termsOf,
} from "../../laws/kit/checks/equation.ts";
import { variablesIn } from "../../laws/kit/checks/inputs.ts";
import { citedAs, hintName, statementOf } from "../../laws/kit/checks/law.ts";
import type { Check, Claim, Hint, Law, Move } from "../../laws/kit/checks/types.ts";
import { reachable } from "../../laws/kit/checks/verify.ts";
import { calculation } from "../../laws/kit/index.ts";
import { plain } from "../../laws/kit/terms/point-free.ts";
import { keyOf, serialOf } from "../../laws/kit/terms/same.ts";
import { lineOf } from "../views/source-lines.ts";
import { isAllowed, overreachIn } from "./domains.ts";
import { firstFlaw, flawInChecks } from "./flaw.ts";
import type { Task } from "./task.ts";

/** One of the student's calculations. */
interface Work {
  readonly law: Law;
  /** Its checks, each with the marker's effort, and with any flaw that only the marker looks for. */
  readonly checks: readonly Check[];
  /** The student's calculations that it cites. */
  readonly lemmas: readonly Work[];
  readonly showsGoal: boolean;
}

/** A text that identifies an equation together with the law or clause that vouches for it. */
const citation = (source: object, claim?: Claim<never, unknown>): string =>
  [serialOf(source), ...termsOf(claim).map(keyOf)].join();

export class Marker {
  readonly #task: Task;
  readonly #goal: Equality;
  /** All that a step may rewrite by, apart from `hypothesis` and `thisCase`. */
  readonly #citations: Set<string>;
  readonly #works = new Map<unknown, Work>();

  constructor(task: Task) {
    const clauses = task.clauses.flatMap(({ checks }) => checks);
    this.#task = task;
    this.#goal = equalityOf(task.goal);
    this.#citations = new Set(clauses.map((clause) => citation(clause, clause.sides)));
    for (const law of task.laws) this.#allow(law);
    Object.freeze(USUAL_EFFORT); // the kit exports it, so a submission could lower it
  }

  /** The kit's `calculation`, for the student to call. */
  readonly calculation = (written: WithVariables<unknown>): Law => {
    const law = calculation(written);
    const checks = law.checks.map((check, i) => {
      const inputs = { name: "its input", domain: check.domain };
      const narrow = ("over" in written ? [inputs] : variablesOf(check)).find(
        ({ domain }) => !isAllowed(domain, this.#task.domains),
      );
      // Rewriting justifies a step. A side condition, or a split into cases, has only tests.
      const restsOnTests = check.conditions.length > 0 || check.role === "cover";
      return {
        ...check,
        effort: restsOnTests ? USUAL_EFFORT : CLAUSE_EFFORT,
        flaw:
          firstFlaw(law.steps[i]?.moves ?? [], (move) => this.#flawInMove(move, law)) ??
          check.flaw ??
          (narrow && `${narrow.name} must range over a domain that the task uses`),
      };
    });
    const hints = law.steps.flatMap(({ hints }) => hints);
    const lemmas = hints.flatMap((hint) => this.#works.get(hint.law) ?? []);
    const showsGoal = isGoal(equalityOf(citedAs(law)), this.#goal);
    this.#works.set(law, { law, checks, lemmas, showsGoal });
    this.#allow(law);
    return law;
  };

  /**
   * The first flaw of a submission that exports these values, unless one of them earns the mark.
   * Given the submission's source, it names the line.
   */
  flawIn(values: readonly unknown[], source = ""): string | undefined {
    const works = values.flatMap((value) => this.#works.get(value) ?? []);
    const answers = works.filter(({ showsGoal }) => showsGoal);
    const flaws = answers.map((work) => flawInWork(work, source));
    if (flaws.length > 0) return flaws.every(Boolean) ? flaws[0] : undefined;
    const { id, asserts } = works.at(-1)?.law ?? {};
    return asserts
      ? `${id} shows ${spelt(asserts)}, which is not the task's goal: import goal from the task, and write shows: goal`
      : "it exports no calculation: write export const answer = calculation({ … })";
  }

  /** Lets a step cite this law, or an instance that its `at` gives while the law is unchanged. */
  #allow(law: Law & { at?: (...terms: never[]) => Hint }): void {
    const { at, schema } = law;
    const whole = citation(law, statementOf(law));
    this.#citations.add(whole);
    law.at =
      at &&
      ((...terms) => {
        const instance = at(...terms);
        if (schema || citation(law, statementOf(law)) === whole)
          this.#citations.add(citation(law, instance));
        return instance;
      });
  }

  #flawInMove({ rule, instance }: Move, { steps }: Law): string | undefined {
    const { hint, warrant = hint.law ?? hint } = rule;
    if (typeof warrant !== "string" && !this.#citations.has(citation(warrant, hint)))
      return `it cites { ${hintName(hint)} }, which is not given by the task and is not a calculation of yours`;
    const isStudents = warrant === "hypothesis" || this.#works.has(warrant);
    return isStudents ? overreachIn(instance, steps) : undefined;
  }
}

/** Its lemmas come first, since it rests on them. */
const flawInWork = (work: Work, source: string): string | undefined =>
  firstFlaw(
    reachable([work], ({ lemmas }) => lemmas),
    ({ law, checks }) => flawInChecks(law.id, checks, law.steps, (i) => lineOf(law, i, source)),
  );

/** The goal may be turned round. If it is between two functions, both may be applied to a variable. */
function isGoal(shown: Equality, goal: Equality): boolean {
  const taken = variablesIn(termsIn(goal));
  const free = variablesIn(termsIn(shown)).filter((x) => !taken.includes(x));
  const textOf = (equality: Equality): string => termsIn(equality).map(plain).map(keyOf).join();
  return [goal, ...free.map((x) => atArgument(goal, x))]
    .flatMap((each) => [each, { ...each, left: each.right, right: each.left }])
    .some((each) => textOf(each) === textOf(shown));
}
