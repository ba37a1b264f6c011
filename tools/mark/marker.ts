/**
 * Judges a student's calculations against a task. A law is a plain object, which a student can copy
 * or change, so the marker supplies `calculation` itself, and notes each one just as the kit made it.
 */

import type { WithVariables } from "../../laws/kit/calculations/calculation.ts";
import { variablesOf } from "../../laws/kit/checks/check.ts";
import {
  atArgument,
  type Equality,
  equalityOf,
  termsIn,
  termsOf,
} from "../../laws/kit/checks/equation.ts";
import { variablesIn } from "../../laws/kit/checks/inputs.ts";
import { citedAs, hintName, statementOf } from "../../laws/kit/checks/law.ts";
import type { Move } from "../../laws/kit/checks/types.ts";
import { reachable } from "../../laws/kit/checks/verify.ts";
import {
  type Check,
  type Claim,
  calculation,
  type Law,
  USUAL_EFFORT,
} from "../../laws/kit/index.ts";
import { plain } from "../../laws/kit/terms/point-free.ts";
import { keyOf, serialOf } from "../../laws/kit/terms/same.ts";
import { gapIn, narrowIn } from "./cases.ts";
import { messageOf } from "./message.ts";
import type { Task } from "./task.ts";

/** One of the student's calculations. */
interface Work {
  readonly law: Law;
  /** Its checks, each with the marker's effort, and with any flaw that only the marker looks for. */
  readonly checks: readonly Check[];
  readonly lemmas: readonly Work[];
  readonly showsGoal: boolean;
}

/** The kit exports this object, so a submission could otherwise lower it. */
const effort = Object.freeze(USUAL_EFFORT);

/** Identifies an equation together with the law or clause that vouches for it. */
const citation = (source: object, claim?: Claim<never, unknown>): string =>
  [serialOf(source), ...termsOf(claim).map(keyOf)].join();

export class Marker {
  readonly #task: Task;
  /** What a step may rewrite by. */
  readonly #citations: Set<string>;
  readonly #works = new Map<unknown, Work>();

  constructor(task: Task) {
    const clauses = task.clauses.flatMap(({ checks }) => checks);
    this.#task = task;
    this.#citations = new Set(clauses.map((clause) => citation(clause, clause.sides)));
    for (const law of task.laws) this.#allow(law);
  }

  /** The kit's `calculation`, for the student to call. */
  readonly calculation = (written: WithVariables<unknown>): Law => {
    const law = calculation(written);
    const gap = gapIn(
      "induction" in written ? { ...written, on: written.induction } : written,
      this.#task,
    );
    // Checks that the student added come after these, and are no part of the argument.
    const argued = law.checks.slice(0, law.checks.length - (written.checks?.length ?? 0));
    const checks = argued.map((check, i) => ({
      ...check,
      effort,
      flaw:
        this.#strayIn(law.steps[i]?.moves) ??
        check.flaw ??
        narrowIn(
          "over" in written ? [{ name: "its input", domain: check.domain }] : variablesOf(check),
          this.#task,
        ) ??
        (check === law.asserts ? gap : undefined),
    }));
    const cited = law.steps.flatMap(({ hints }) => hints);
    const lemmas = cited.flatMap((hint) => this.#works.get(hint.law) ?? []);
    const showsGoal = isGoal(equalityOf(citedAs(law)), this.#task.goal);
    this.#works.set(law, { law: { ...law }, checks, lemmas, showsGoal });
    this.#allow(law);
    return law;
  };

  /** The first flaw of a submission that exports these values, unless one of them earns the mark. */
  flawIn(values: readonly unknown[], path: string): string | undefined {
    const works = values.flatMap((value) => this.#works.get(value) ?? []);
    const flaws = works
      .filter(({ showsGoal }) => showsGoal)
      .map((work) =>
        reachable([work], ({ lemmas }) => lemmas)
          .map(({ law, checks }) => messageOf(law, checks, path))
          .find(Boolean),
      );
    if (flaws.length > 0) return flaws.every(Boolean) ? flaws[0] : undefined;
    const { law } = works.at(-1) ?? {};
    if (!law) return "it exports no calculation: write export const answer = calculation({ … })";
    const premise = law.asserts?.premise ? `, if ${law.asserts.premise}` : "";
    return `${law.id} shows ${law.statement}${premise}, which is not the task's goal: import goal from the task, and write shows: goal`;
  }

  /** Lets a step cite this law, or an instance that its `at` gives while the law is unchanged. */
  #allow(law: Law & { at?: (...terms: never[]) => Claim<never, unknown> }): void {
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

  #strayIn(moves: readonly Move[] = []): string | undefined {
    const stray = moves.find(
      ({ rule: { hint, warrant = hint.law ?? hint } }) =>
        typeof warrant !== "string" && !this.#citations.has(citation(warrant, hint)),
    );
    return (
      stray &&
      `it cites { ${hintName(stray.hint)} }, which is not given by the task and is not a calculation of yours`
    );
  }
}

/** The goal may be turned round. If it is between two functions, both may be applied to a variable. */
function isGoal(shown: Equality, goal: Equality): boolean {
  const taken = variablesIn(termsIn(goal));
  const free = variablesIn(termsIn(shown)).filter((x) => !taken.includes(x));
  const textOf = (equality: Equality): string => termsIn(equality).map(plain).map(keyOf).join();
  return [goal, ...free.map((x) => atArgument(goal, x))]
    .flatMap((each) => [each, { ...each, left: each.right, right: each.left }])
    .some((each) => textOf(each) === textOf(shown));
}
