/** Proofs are values too. A theorem is a law, and a plan that `lbs prove` carries out. */

import type { Term } from "../builders/types.ts";
import { checkIn } from "../calculations/step.ts";
import { forAll } from "../checks/check.ts";
import type { Pointwise } from "../checks/equation.ts";
import {
  type ByName,
  consequenceOf,
  law,
  lawsCitedIn,
  reasoningOf,
  statementCheck,
} from "../checks/law.ts";
import type { Check, Effort, Law } from "../checks/types.ts";
import { reachable } from "../checks/verify.ts";
import type { Fn } from "../terms/syntax.ts";
import type { Notation } from "../values/show.ts";

export interface Theorem {
  readonly id: string;
  readonly law: Law;
  /** What it proves: the law's statement, and perhaps more of its checks. */
  readonly check: Check;
  readonly also: readonly Check[];
  /** The variable of the induction. By default it goes by cases, and then tries each variable. */
  readonly on?: string | undefined;
  /** By default: the laws that it uses, those before it, and the plain facts about lists. */
  readonly using?: readonly Use[] | undefined;
  /** Premises about the arbitrary functions in it. */
  readonly assuming: readonly Check[];
  /** Functions that the proof need not look into. */
  readonly closed: readonly Fn[];
  /** How many times a recursive function is unfolded. */
  readonly fuel?: number | undefined;
  /** It must be proved for every value of its types. Without this, a proof for its domains will do. */
  readonly isUnrestricted?: boolean;
  /** It is tested, and taken on trust. */
  readonly isAssumed?: boolean;
}

/** A lemma, with terms for some of its variables. In those, the goal's variables are the goal's. */
export interface Use {
  readonly law: Law;
  readonly at?: Readonly<Record<string, Term>> | undefined;
}

export interface Plan {
  /** The variable to do induction on. */
  readonly induction?: Term | string;
  /** Another name for `induction`. In a calculation, `on` means a split into cases. */
  readonly on?: Term | string;
  readonly using?: readonly (Law | readonly [Law, Readonly<Record<string, Term>>])[];
  readonly closed?: readonly Fn[];
  readonly fuel?: number;
}

/** A law between two functions has one variable, their input. It has no name, so a plan uses this. */
export const INPUT = "";

/**
 * A plan for proving every check of a law: the variable of its induction, and the lemmas to use.
 *
 * @example
 * const xs = variable("xs", listOf(integers));
 * const copy = named("copy", (ns: readonly number[]): readonly number[] => ns.map((n) => n));
 * const same = law({ id: "same", section: "", why: "", checks: [forAll(equation(copy(xs), xs))] });
 * proof(same, { induction: xs }).on; // "xs"
 */
export function proof(law: Law, plan: Plan = {}): Theorem {
  const { induction = plan.on, using, closed = [], fuel } = plan;
  const check = statementCheck(law);
  if (fuel !== undefined && ![0, 1, 2, 3, 4, 5, 6].includes(fuel))
    throw new Error(`the fuel of ${law.id} must be a whole number from 0 to 6`);
  const covered = [check, ...law.steps, ...(reasoningOf(check)?.covers ?? [])];
  return {
    id: law.id,
    law,
    check,
    also: law.checks.filter((other) => !covered.includes(other)),
    on: typeof induction === "function" ? induction.form.name : induction,
    using: using?.map((use) => ("id" in use ? { law: use } : { law: use[0], at: use[1] })),
    assuming: [],
    closed,
    fuel,
  };
}

export const isTheorem = (value: unknown): value is Theorem =>
  value instanceof Object && "law" in value && "assuming" in value;

type Full = Plan & Partial<Pick<Theorem, "assuming" | "also">>;

/** A plan for a law's statement alone, from the lemmas that it names and no others. */
export const statementProof = (
  law: Law,
  { assuming = [], also = [], ...plan }: Full = {},
): Theorem => ({
  ...proof(law, { using: [], fuel: 2, ...plan }),
  assuming,
  also,
  isUnrestricted: true,
});

export const assumed = (law: Law): Theorem => ({ ...statementProof(law), isAssumed: true });

/** The same for a calculation of functions, as far as the line before its last. */
export function proofBeforeLastStep(law: Law, plan: Plan): Theorem {
  const steps = law.steps.slice(0, -1);
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last) throw new Error(`${law.id} has no step before its last`);
  const shows = checkIn(first, first.from.syntax, last.to.syntax);
  const check = { ...shows, reasoning: { shows, steps, covers: [], flaws: [] } };
  return { ...statementProof(law, plan), check };
}

export type Lemma = Law & { readonly at: ByName; readonly theorem: Theorem };

const LEMMA_EFFORT: Effort = { size: 60, runs: 20, reach: 2 / 3 };

/** A law that only proofs need, with a sentence on what it is for, and its plan. */
export function lemma(id: string, why: string, statement: Pointwise | Check, plan?: Full): Lemma {
  const check = "test" in statement ? statement : forAll(statement, LEMMA_EFFORT);
  const uses = plan?.using?.map((use) => ("id" in use ? use : use[0])) ?? [];
  const made = law({ id, section: "", why, uses: [...new Set(uses)], checks: [check] });
  return Object.assign(made, { kind: "lemma", theorem: statementProof(made, plan) });
}

export const isLemma = (law: Law): law is Lemma => "theorem" in law;

/** The first of a law's checks with this role. */
export function part(law: Law, role: string): Check {
  const check = law.checks.find((check) => check.role === role);
  if (!check) throw new Error(`${law.id} has no check for ${role}`);
  return check;
}

/** The laws that the hints of a theorem's calculations cite. */
export const citedBy = ({ check, also }: Theorem): readonly Law[] =>
  lawsCitedIn([check, ...also].flatMap((each) => reasoningOf(each)?.steps ?? []));

/** The lemmas of a theorem: the calculations that it was given for its obligations, and its plan's. */
export function usesOf({ check, also, using = [] }: Theorem): readonly Use[] {
  const checks = [check, ...also].flatMap((each) => consequenceOf(each)?.obligations ?? each);
  const given = new Set(checks.flatMap(({ shownBy }) => shownBy ?? []));
  return [...[...given].map((law) => ({ law })), ...using];
}

/** The laws that a theorem cannot do without. `general` has the theorem of each consequence. */
export function needs(theorem: Theorem, general: readonly Law[]): readonly Law[] {
  const ids = [theorem.check, ...theorem.also].map((each) => consequenceOf(each)?.of);
  const all = [
    ...general.filter(({ id }) => ids.includes(id)),
    ...citedBy(theorem),
    ...usesOf(theorem).map(({ law }) => law),
  ];
  return [...new Set(all)];
}

/** These theorems and all that they need, each after its lemmas. */
export function withLemmas(
  theorems: readonly Theorem[],
  general: readonly Law[],
): readonly Theorem[] {
  const planOf = (law: Law): Theorem =>
    theorems.find((theorem) => theorem.law === law) ?? (isLemma(law) ? law.theorem : proof(law));
  const laws = theorems.map((theorem) => theorem.law);
  return reachable(laws, (law) => needs(planOf(law), general)).map(planOf);
}

/** A function that the prover does not read. It reads `clauses` in its place, or else nothing. */
export interface StandIn {
  readonly name: string;
  /** The function, or the method of JavaScript's arrays. */
  readonly real?: Fn;
  readonly method?: string;
  readonly clauses?: Fn;
  /** Where there are no clauses: an argument and a result, which show its type. */
  readonly like?: readonly [unknown, unknown];
  readonly standsFor: string;
  /** It leaves out a size limit, so no file in this folder may reach it. */
  readonly keptFrom?: string;
  /** The law that tests this. */
  readonly law: Law;
}

export interface Theory {
  /** Each after those that it needs. */
  readonly theorems: readonly Theorem[];
  /** The laws of which `fuse` and `invert` give instances. */
  readonly general: readonly Law[];
  /** What a proof with no plan may use, of those before it: plain facts about lists, and a user's laws. */
  readonly offered: readonly Law[];
  /** Ids that are no longer used, each with that of the theorem which does its work. */
  readonly retired: Readonly<Record<string, string>>;
  readonly standIns: readonly StandIn[];
  readonly notation?: Notation | undefined;
}
