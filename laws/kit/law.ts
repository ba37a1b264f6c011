/** Laws are values, apart from whatever runs them. */

import { termFor } from "./application.ts";
import type { Check } from "./check.ts";
import type { Clauses } from "./clauses.ts";
import { instanceOf, isStatement, type Statement, termsOf } from "./equation.ts";
import type { Move } from "./route.ts";
import type { Term } from "./term.ts";
import { unknownsIn } from "./variable.ts";

export interface Law {
  readonly id: string;
  readonly kind: "law" | "calculation" | "false claim" | "lemma";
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
  /** The check of its statement, if it has one. */
  readonly asserts?: Check | undefined;
  /** Laws are numbered as they are written. */
  readonly serial?: number;
  /** Of a calculation: its steps, which are also its first checks. */
  readonly steps: readonly Step[];
  /** Of a false claim: what is true instead. */
  readonly repair?: { readonly text: string; readonly law: Law };
}

/** The reason for a rewrite: an instance of a law or, where there is no law, a definition. */
export interface Hint extends Statement {
  readonly law?: Law;
  readonly name?: string;
}

export const hintName = (hint: Hint): string => hint.law?.id ?? hint.name ?? hint.claim;

export interface Step extends Check {
  readonly from: Term;
  /** Each at the instance that was used, and as often. */
  readonly hints: readonly Hint[];
  readonly to: Term;
  /** How they lead from the one line to the other, if they do. */
  readonly moves?: readonly Move[] | undefined;
  /** The premise of the statement, and that of the case. */
  readonly given?: Term | undefined;
  /** The clauses that it cites. */
  readonly cites?: readonly Clauses[];
  /** Of the first step of a case: "xs = []". */
  readonly heading?: string | undefined;
  /** The values that reach the place where one of its hints applies. */
  reaching(hint: Hint, input: unknown): readonly unknown[];
}

/** The statement and side condition default to those of the first check. */
export type Description = Pick<Law, "id" | "section" | "why" | "checks"> &
  Partial<Pick<Law, "statement" | "sideCondition" | "aliases" | "uses" | "after" | "code">>;

type Schema = (...terms: never[]) => Hint;

/** `.at({ xs: nil })` gives terms for some of a law's variables, by name. */
export type ByName = (terms?: Readonly<Record<string, unknown>>) => Hint;

let written = 0;

/**
 * A law. If its first check is an equation, a calculation can cite it. One with parameters may give
 * its own `at`: `mapFusion.at(f, g)` is the instance at f and g.
 */
export function law<S extends Schema>(description: Description & { at: S }): Law & { at: S };
export function law(description: Description): Law & { at: ByName };
export function law({ at, ...description }: Description & { at?: Schema }): Law & { at: Schema } {
  const [first] = description.checks ?? [];
  if (!first) throw new Error(`the law ${description.id} checks nothing`);
  const { statement = first.claim } = description;
  const asserts = description.checks.find(({ claim }) => claim === statement);
  const self: Law & { at: Schema } = {
    kind: "law",
    statement,
    asserts,
    serial: written++,
    sideCondition: asserts?.premise,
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
      return { ...(at ? at(...terms) : byName(self, ...terms)), law: self };
    },
  };
  schemas.set(self, at);
  return self;
}

const schemas = new WeakMap<Law, Schema | undefined>();

/** What a law says, for all values of its variables. */
export function statementOf(law: Law): Statement {
  const at = schemas.get(law);
  const sides =
    at?.length === 0 ? at() : (law.kind === "calculation" ? law.asserts : law.checks[0])?.sides;
  if (isStatement(sides)) return sides;
  throw new Error(
    `${law.id} cannot be cited, since its first check is not an equation between terms`,
  );
}

function byName(law: Law, terms: Readonly<Record<string, unknown>> = {}): Statement {
  const statement = statementOf(law);
  const unknowns = unknownsIn(termsOf(statement));
  const bindings = Object.entries(terms).map(([name, term]): [Term, Term] => {
    const x = unknowns.find(({ form }) => form.name === name);
    if (!x) throw new Error(`${law.id} has no variable ${name}: write .at({ name: term })`);
    return [x, termFor(term, `the ${name} of ${law.id}`)];
  });
  return instanceOf(statement, new Map(bindings));
}

/** A claim that the search is expected to refute. */
export function falseClaim<S extends Schema>(d: Description & Repair & { at: S }): Law & { at: S };
export function falseClaim(description: Description & Repair): Law;
export function falseClaim(description: Description & Repair): Law {
  return Object.assign(law(description), { kind: "false claim" });
}

type Repair = Required<Pick<Law, "repair">>;

export interface Line {
  readonly term: Term;
  /** The step that leads to it, by its place among the steps. The first line of a case has none. */
  readonly step?: number;
  readonly heading?: string | undefined;
}

/** The lines of a calculation. Each case starts afresh. */
export const linesOf = ({ steps }: Law): readonly Line[] =>
  steps.flatMap(({ from, to, heading }, step) => [
    ...(step === 0 || heading ? [{ term: from, heading }] : []),
    { term: to, step },
  ]);
