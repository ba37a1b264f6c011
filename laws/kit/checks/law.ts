/** Laws are values, apart from whatever runs them. */

import { operandOf } from "../builders/term.ts";
import type { Term } from "../builders/types.ts";
import { isCost } from "../cost/counting.ts";
import { type Fn, type Syntax, unknownsIn } from "../terms/syntax.ts";
import {
  equalityOf,
  instanceOf,
  isStatement,
  type Statement,
  stating,
  termsOf,
} from "./equation.ts";
import type { Check, Claim, Clauses, Consequence, Hint, Law, Reasoning, Step } from "./types.ts";

export const isClauses = (value: unknown): value is Clauses =>
  value instanceof Object && "kind" in value && value.kind === "clauses";

export const hintName = (hint: Hint): string => hint.law?.id ?? hint.name ?? hint.claim;

export const lawsCitedIn = (steps: readonly Step[]): readonly Law[] =>
  steps.flatMap(({ laws = [] }) => laws);

/** The statement and side condition default to those of the first check. */
export type Description = Pick<Law, "id" | "checks"> &
  Partial<
    Pick<
      Law,
      "section" | "why" | "statement" | "sideCondition" | "aliases" | "uses" | "after" | "whenCited"
    >
  > & {
    /** What to look at if it breaks, where its terms do not say: functions, or paths of files. */
    readonly code?: readonly (Fn | string)[];
  };

type Schema = (...terms: never[]) => Hint;

/** `.at({ xs: nil })` gives terms for some of a law's variables, by name. */
export type ByName = (terms?: Readonly<Record<string, unknown>>) => Hint;

/** The last few laws and clauses that were written, newest first. A wrong step may need one as a hint. */
export const recent: (Law | Clauses)[] = [];

const MAX_RECENT = 30;

export function noteRecent(made: Law | Clauses): void {
  recent.unshift(made);
  recent.splice(MAX_RECENT);
}

let lawsWritten = 0;

/**
 * A law. If its statement is an equation, a calculation can cite it. One with parameters may give
 * its own `at`: `mapFusion.at(f, g)` is the instance at f and g.
 *
 * @example
 * const p = variable("p", choice([true, false]));
 * const notNot = law({ id: "not-not", section: "logic", why: "", checks: [forAll(equation(not(not(p)), p))] });
 * notNot.statement; // "not (not p) = p"
 */
export function law<S extends Schema>(description: Description & { at: S }): Law & { at: S };
export function law(description: Description): Law & { at: ByName };
export function law({ at, ...description }: Description & { at?: Schema }): Law & { at: Schema } {
  const { id, checks = [], code = [] } = description;
  const [first] = Array.isArray(checks) ? checks : [];
  if (typeof id !== "string") throw new Error('a law needs an id, such as id: "map-fusion"');
  if (!first) throw new Error(`the law ${id} checks nothing: write checks: [forAll(…)]`);
  if (!checks.every((check) => check instanceof Object && "test" in check))
    throw new Error(`a check of ${id} is not one: wrap each equation in forAll`);
  if (checks.some((check) => isCost(check) !== isCost(first)))
    throw new Error(`${id} mixes equations with claims about cost: give grows a law of its own`);
  const { statement = first.claim } = description;
  const asserts = checks.find(({ claim }) => claim === statement);
  const self: Law & { at: Schema } = {
    kind: "law",
    statement,
    asserts,
    serial: lawsWritten++,
    sideCondition: asserts?.premise,
    uses: [],
    after: [],
    steps: [],
    ...description,
    code: code.filter((each) => typeof each === "string"),
    about: code.filter((each) => typeof each === "function"),
    section: description.section ?? "",
    why: description.why ?? "",
    schema: at,
    at(...terms) {
      if (terms.length < (at?.length ?? 0))
        throw new Error(
          `${id} is cited without its instance: its .at(…) takes ${at?.length} terms`,
        );
      return { ...(at ? at(...terms) : byName(self, ...terms)), law: self };
    },
  };
  noteRecent(self);
  return self;
}

/**
 * The check that is shown, cited and proved as a law's statement. It is the one whose claim the
 * statement quotes. A statement in words quotes none, and then the first check stands for it.
 */
export const statementCheck = ({ asserts, checks }: Law): Check => asserts ?? (checks[0] as Check); // `law` refuses to make one with none

/** What a law says for all values of its variables, if it is an equation between terms. */
export function statementOf(law: Law): Statement | undefined {
  const { sides } = statementCheck(law);
  return isStatement(sides) ? sides : undefined;
}

/** The same, where the law is being cited. */
export function citedAs(law: Law): Statement {
  const statement = statementOf(law);
  if (statement) return statement;
  throw new Error(
    `${law.id} cannot be cited, since its statement is not an equation between terms`,
  );
}

function byName(law: Law, terms: Readonly<Record<string, unknown>> = {}): Statement {
  const statement = citedAs(law);
  const unknowns = unknownsIn(termsOf(statement));
  const bindings = Object.entries(terms).map(([name, term]): [Syntax, Syntax] => {
    const x = unknowns.find((unknown) => unknown.name === name);
    if (!x) throw new Error(`${law.id} has no variable ${name}: write .at({ name: term })`);
    return [x, operandOf(term, `the ${name} of ${law.id}`)];
  });
  if (bindings.length === 0) return statement;
  return stating(instanceOf(equalityOf(statement), new Map(bindings)));
}

/**
 * A claim that the search is expected to refute. `repair` says what is true instead.
 *
 * @example
 * const p = variable("p", choice([true, false]));
 * const about = { section: "logic", why: "" };
 * const notNot = law({ ...about, id: "not-not", checks: [forAll(equation(not(not(p)), p))] });
 * const repair = { text: "Negate twice.", law: notNot };
 * const wrong = falseClaim({ ...about, id: "not-id", repair, checks: [forAll(equation(not(p), p))] });
 * verify([wrong]).laws[0]?.status; // "refuted"
 */
export function falseClaim<S extends Schema>(d: Description & Repair & { at: S }): Law & { at: S };
export function falseClaim(description: Description & Repair): Law;
export function falseClaim(description: Description & Repair): Law {
  return Object.assign(law(description), { kind: "false claim" });
}

type Repair = Required<Pick<Law, "repair">>;

/** How a check was calculated, if it was. */
export function reasoningOf({ reasoning, sides, domain, variables }: Check): Reasoning | undefined {
  const { shows } = reasoning ?? {};
  const isOwn = shows?.sides === sides && shows?.domain === domain && shows.variables === variables;
  return isOwn ? reasoning : undefined;
}

/** The claim, as the conclusion of a general theorem. */
export function following<C extends Claim<never, unknown>>(
  claim: C,
  how: Omit<Consequence, "conclusion">,
): C {
  return Object.assign(claim, { follows: { ...how, conclusion: claim } });
}

/** The general theorem that a check follows from, if it does. */
export const consequenceOf = ({ sides }: Check): Consequence | undefined =>
  sides?.follows?.conclusion === sides ? sides?.follows : undefined;

/** The case that a step lies in, if any, and its number there. */
export function placeOf(steps: readonly Step[], i: number): { heading?: string; number: number } {
  const first = steps.slice(0, i + 1).findLastIndex(({ heading }) => heading);
  return { heading: steps[first]?.heading, number: i + 1 - Math.max(first, 0) };
}

/** "step 2 of the case xs = x : xs" */
export function stepName(steps: readonly Step[], i: number): string {
  const { heading, number } = placeOf(steps, i);
  return heading ? `step ${number} of the case ${heading}` : `step ${number}`;
}

export interface Line {
  readonly term: Term;
  /** The step that leads to it, by its place among the steps. The first line of a case has none. */
  readonly step?: number;
  readonly heading?: string | undefined;
  /** It starts a chain from the statement's other side. */
  readonly isOtherSide?: true | undefined;
}

/** Does this calculation go by cases? A case that needs no step has a check in place of a heading. */
export const hasCases = ({ steps, checks }: Law): boolean =>
  Boolean(steps[0]?.heading) || checks.some((check) => "emptyCase" in check);

/** The lines of a calculation. Each case starts afresh, and so does a chain from the other side. */
export const linesOf = ({ steps }: Law): readonly Line[] =>
  steps.flatMap(({ from, to, heading, isOtherSide }, step) => [
    ...(step === 0 || heading || isOtherSide
      ? [{ term: from, heading, isOtherSide: isOtherSide || undefined }]
      : []),
    { term: to, step },
  ]);
