/** Laws are values, apart from whatever runs them. */

import type { Check, Claim, Condition } from "./check.ts";
import { print } from "./print.ts";
import { demandTerms, isTerm, named, type Stage, type Term } from "./term.ts";

export interface Law {
  readonly id: string;
  readonly kind: "law" | "calculation" | "false claim";
  readonly section: string;
  readonly statement: string;
  /** What else it is known as: "Theorem 2.2". */
  readonly aliases?: readonly string[];
  readonly sideCondition?: string | undefined;
  /** A few sentences on why the law is there. */
  readonly why: string;
  /** The laws that its argument rests on. */
  readonly uses: readonly Law[];
  /** Further laws to blame first, should they break together with this one. */
  readonly after: readonly Law[];
  /** The source files that it is about. */
  readonly code: readonly string[];
  readonly checks: readonly Check[];
  /** Of a calculation: its steps, which are also its first checks. */
  readonly steps: readonly Step[];
  /** Of a false claim: what is true instead. */
  readonly repair?: { readonly text: string; readonly law: Law };
}

/** A claim between two terms, which a calculation can use to rewrite a line. */
export interface Equation<A, B> extends Claim<A, B> {
  readonly left: Stage<A, B>;
  readonly right: Stage<A, B>;
}

/** The reason for a rewrite: an instance of a law or, where there is no law, a definition. */
export interface Hint extends Claim<never, unknown> {
  readonly left: Term;
  readonly right: Term;
  readonly law?: Law;
  readonly name?: string;
}

export const hintName = (hint: Hint): string => hint.law?.id ?? hint.name ?? hint.claim;

export interface Step extends Check {
  readonly from: Term;
  readonly hints: readonly Hint[];
  readonly to: Term;
  /** The values that reach the place where one of its hints applies. */
  reaching(hint: Hint, input: unknown): readonly unknown[];
}

export const equation = <A, B>(
  left: Stage<A, B>,
  right: Stage<A, B>,
  given?: Condition<NoInfer<A>>,
): Equation<A, B> => {
  demandTerms("equation", [left, right]);
  return { claim: `${print(left)} = ${print(right)}`, left, right, given };
};

/** The statement and side condition default to those of the first check. */
export type Description = Pick<Law, "id" | "section" | "why" | "checks"> &
  Partial<Pick<Law, "statement" | "sideCondition" | "aliases" | "uses" | "after" | "code">>;

type Schema = (...terms: never[]) => Hint;

/**
 * A law. If its first check is an equation, calculations cite it as `.at()`. One with parameters
 * gives its own `at`: `mapFusion.at(f, g)` is the instance at f and g.
 */
export function law<S extends Schema>(description: Description & { at: S }): Law & { at: S };
export function law(description: Description): Law & { at: () => Hint };
export function law({ at, ...description }: Description & { at?: Schema }): Law & { at: Schema } {
  const [first] = description.checks;
  if (!first) throw new Error(`the law ${description.id} checks nothing`);
  const self: Law & { at: Schema } = {
    kind: "law",
    statement: first.claim,
    sideCondition:
      (description.statement ?? first.claim) === first.claim ? first.premise : undefined,
    uses: [],
    after: [],
    code: [],
    steps: [],
    ...description,
    at(...terms) {
      if (terms.length < (at?.length ?? 0))
        throw new Error(
          `${self.id} is cited without its instance: its .at(…) takes ${at?.length} terms`,
        );
      return { ...(at ? at(...terms) : equationOf(self.id, first)), law: self };
    },
  };
  return self;
}

function equationOf(id: string, { sides }: Check): Hint {
  if (sides && isTerm(sides.left) && isTerm(sides.right))
    return { ...sides, left: sides.left, right: sides.right };
  throw new Error(`${id} cannot be cited, since its first check is not an equation between terms`);
}

/** A claim that the search is expected to refute. */
export function falseClaim<S extends Schema>(d: Description & Repair & { at: S }): Law & { at: S };
export function falseClaim(description: Description & Repair): Law;
export function falseClaim(description: Description & Repair): Law {
  return Object.assign(law(description), { kind: "false claim" });
}

type Repair = Required<Pick<Law, "repair">>;

/** Unfolds a name. Nothing vouches for it but the check that a step makes where it is cited. */
export const definition = <A, B>(name: string, left: Stage<A, B>, right: Stage<A, B>): Hint => ({
  ...equation(left, right),
  name: `definition of ${name}`,
});

/** A new name for a term, and the definition that unfolds it. */
export function abbreviation<A, B>(name: string, body: Stage<A, B>): [Stage<A, B>, Hint] {
  const term = named<(a: A) => B>(name, body);
  return [term, definition(name, term, body)];
}

/** The lines of a calculation. */
export const linesOf = ({ steps }: Law): readonly Term[] =>
  steps.flatMap(({ from, to }, i) => (i === 0 ? [from, to] : [to]));
