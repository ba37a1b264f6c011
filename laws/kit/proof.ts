/**
 * Proofs are values too. A theorem is a check, which can be run like any other, and a plan for
 * proving it. `npm run prove` carries the plans out.
 */

import { type Check, type Claim, forAll } from "./check.ts";
import type { Domain } from "./domain.ts";
import type { Law } from "./law.ts";
import type { Notation } from "./show.ts";
import { apply, type Fn } from "./term.ts";

export interface Theorem {
  readonly id: string;
  readonly check: Check;
  /** The law whose statement this is. */
  readonly law?: Law;
  /** The variable of the induction. With none, the proof goes by cases. */
  readonly on?: string | undefined;
  /** The values of the other variables in the induction hypothesis, where they change. */
  readonly varying?: ((variables: never) => object) | undefined;
  readonly using: readonly Use[];
  /** Premises about the arbitrary functions in it. */
  readonly assuming: readonly Check[];
  /** Functions that the proof need not look into. */
  readonly closed: readonly Fn[];
  /** How many times a recursive function is unfolded. */
  readonly fuel: number;
  /** It is tested, and taken on trust. */
  readonly isAssumed?: boolean;
}

/** A lemma, for all values of its variables or `at` one instance. */
export interface Use {
  readonly theorem: Theorem;
  readonly at?: (variables: never) => unknown;
}

export interface Plan<A> extends Partial<Pick<Theorem, "on" | "assuming" | "closed" | "fuel">> {
  readonly varying?: (variables: A) => Partial<A>;
  readonly using?: readonly (Theorem | readonly [Theorem, (variables: A) => unknown])[];
}

/** A theorem for a check that exists already, such as the condition of a fusion. */
export const theorem = <A>(
  id: string,
  check: Check,
  { using = [], ...plan }: Plan<A> = {},
): Theorem => ({
  id,
  check,
  assuming: [],
  closed: [],
  fuel: 2,
  ...plan,
  using: using.map((use) => ("id" in use ? { theorem: use } : { theorem: use[0], at: use[1] })),
});

export const lemma = <A, B>(
  id: string,
  over: Domain<A>,
  claim: Claim<NoInfer<A>, B>,
  plan?: Plan<NoInfer<A>>,
): Theorem => theorem(id, forAll(over, claim, { size: 60, runs: 20, reach: 2 / 3 }), plan);

/** A claim that is a truth, not an equation. */
export const always = <A>(claim: string, left: (input: A) => boolean): Claim<A, boolean> => ({
  claim,
  left,
  right: () => true,
});

/** The proof of a law is that of its own statement, under its own id. */
export function proof<A>(law: Law, plan?: Plan<A>): Theorem {
  const [first, last] = [law.steps[0], law.steps.at(-1)];
  // A calculation states that its first line equals its last.
  const ends = first &&
    last && {
      claim: law.statement,
      left: (x: unknown) => apply(first.from, x),
      right: (x: unknown) => apply(last.to, x),
    };
  const check = ends ? forAll(first.domain, ends, first.effort) : part(law, law.statement);
  return { ...theorem(law.id, check, plan), law };
}

export const assumed = (law: Law): Theorem => ({ ...proof(law), isAssumed: true });

/** The first of a law's checks with this role, or this claim. */
export function part(law: Law, name: string): Check {
  const check = law.checks.find(({ role, claim }) => role === name || claim === name);
  if (!check) throw new Error(`${law.id} has no check for ${name}`);
  return check;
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
  readonly theorems: readonly Theorem[];
  readonly standIns: readonly StandIn[];
  /** Functions that stand for any total function, of any types. */
  readonly free: readonly unknown[];
  readonly notation: Notation;
}

/** Each after the lemmas that it uses. */
export function inOrder(theorems: readonly Theorem[]): readonly Theorem[] {
  const [seen, ordered] = [new Set<Theorem>(), new Set<Theorem>()];
  const visit = (theorem: Theorem): void => {
    if (seen.has(theorem)) return;
    seen.add(theorem);
    for (const use of theorem.using) visit(use.theorem);
    ordered.add(theorem);
  };
  theorems.forEach(visit);
  return [...ordered];
}
