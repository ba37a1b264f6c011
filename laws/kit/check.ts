/** A check is one claim, `left = right`, together with the values to try it on. */

import { factsIn, inputsIn } from "./case-inputs.ts";
import { choice, type Domain } from "./domain.ts";
import { equal } from "./equal.ts";
import { claimOf, isStatement, type Pointwise, premiseOf, termsOf, textOf } from "./equation.ts";
import { isExpression, subterms, type Term } from "./term.ts";
import { type Variable, variablesIn, withInput } from "./variable.ts";

export interface Condition<A> {
  readonly text: string;
  readonly holds: (input: A) => boolean;
}

export interface Claim<A, B> {
  readonly claim: string;
  readonly left: (input: A) => B;
  readonly right: (input: A) => B;
  /** The premise. Inputs that do not meet it are passed over. */
  readonly given?: Condition<A> | undefined;
  /** Kinds of input to count apart. Like the premise, each must be met at least once. */
  readonly cases?: readonly Condition<A>[] | undefined;
}

/** How hard to try. */
export interface Effort {
  /** The size of the largest random case. */
  readonly size: number;
  /** The number of random cases. */
  readonly runs: number;
  /** The size to enumerate to, whatever that costs. By default a budget of cases limits it. */
  readonly depth?: number;
  /** For domains that grow much faster than 2ⁿ: the fraction of the depth to enumerate to. */
  readonly reach?: number;
}

/** What one input showed. */
export interface Outcome {
  readonly verdict: "agree" | "differ" | "skip";
  readonly left?: unknown;
  readonly right?: unknown;
  /** What went wrong, where that is more than two sides that differ. */
  readonly reason?: string;
  /** The value that reached a hint, where the hint is what went wrong. */
  readonly reached?: unknown;
  /** The conditions that the input met. */
  readonly met: readonly string[];
}

export interface Check<A = unknown> {
  readonly claim: string;
  readonly premise?: string | undefined;
  /** Every condition that some input must meet. */
  readonly conditions: readonly string[];
  readonly domain: Domain<A>;
  readonly effort: Effort;
  /** A fault that shows without running anything. */
  readonly flaw?: string | undefined;
  readonly clues?: Readonly<Record<string, string>> | undefined;
  /** Checks with one stream get the same random cases. By default each has its own. */
  readonly stream?: string;
  /** Its part in an argument, such as "base" or "condition". */
  readonly role?: string | undefined;
  /** The claim that it tests, if it was made by `forAll`. */
  readonly sides?: Claim<never, unknown>;
  /** The variables of its terms. An input is the value of the only one, or else a record. */
  readonly variables?: readonly Variable[];
  /** Those of its texts that were printed from the terms that it runs. Any other is only words. */
  readonly printed?: readonly string[];
  /** `nth` is the input's place among those that a search tries: negative for a random one. */
  test(input: A, nth?: number): Outcome;
}

export const USUAL_EFFORT: Effort = { size: 300, runs: 50 };

/** The claim holds for every value of its variables, or of the domain, that meets its premise. */
export function forAll(statement: Pointwise, effort?: Effort): Check;
export function forAll<A, B>(
  domain: Domain<A>,
  sides: Claim<NoInfer<A>, B>,
  effort?: Effort,
): Check<A>;
export function forAll(
  ...args: [Pointwise, Effort?] | [Domain<unknown>, Claim<unknown, unknown>, Effort?]
): Check {
  if (!hasDomain(args)) return overVariables(...args);
  const [domain, sides, effort] = args;
  const [stray] = variablesIn(termsOf(sides));
  if (stray)
    throw new Error(`${sides.claim} has the variable ${stray.form.name}, so give forAll no domain`);
  return checkOf(sides, domain, [], effort);
}

const hasDomain = (
  args: readonly unknown[],
): args is [Domain<unknown>, Claim<unknown, unknown>, Effort?] =>
  args[0] instanceof Object && "ofSize" in args[0];

function overVariables(statement: Pointwise, effort?: Effort): Check {
  if (!isStatement(statement) || !isExpression(statement.left) || !isExpression(statement.right))
    throw new Error(
      `forAll needs a domain, or else an equation between values: in ${statement?.claim}, a side still takes an argument`,
    );
  const variables = variablesIn(termsOf(statement));
  const once = { size: 0, runs: 0 };
  const inputs = inputsIn(variables, factsIn(premiseOf(statement)));
  return checkOf(statement, inputs, variables, variables.length > 0 ? effort : once);
}

/** `forAll` without its types. */
export function checkOf(
  sides: Claim<never, unknown>,
  domain: Domain<unknown>,
  variables: readonly Variable[],
  effort: Effort = USUAL_EFFORT,
): Check {
  const { claim, left, right, given, cases = [] } = sides;
  const conditions = given ? [given, ...cases] : cases;
  function outcome(input: never): Outcome {
    if (given && !given.holds(input)) return { verdict: "skip", met: [] };
    if (conditions.length === 0) return compare(left(input), right(input), []);
    const met = conditions.filter((c) => c === given || c.holds(input)).map(({ text }) => text);
    return compare(left(input), right(input), met);
  }
  return {
    claim,
    premise: given?.text,
    conditions: conditions.map(({ text }) => text),
    domain,
    effort,
    sides,
    variables,
    printed: [
      ...(isStatement(sides) && !hasProse(sides.left) && !hasProse(sides.right)
        ? [claimOf(sides.left, sides.right)]
        : []),
      ...printedFrom(conditions.map((given) => premiseOf({ given }))),
    ],
    test: (input: never) => withInput(variables, input, () => outcome(input)),
  };
}

const hasProse = (term: Term): boolean => subterms(term).some(({ form }) => form.isProse);

/** The texts of those premises that are terms throughout. */
export const printedFrom = (premises: readonly (Term | undefined)[]): readonly string[] =>
  premises.flatMap((premise) => (premise && !hasProse(premise) ? textOf(premise) : []));

/** A check's claim or condition as it is shown, which says so if nothing ties it to the code. */
export const shown = ({ printed = [] }: Pick<Check, "printed">, text: string): string =>
  printed.includes(text) ? text : `${text} ${IN_WORDS}`;

/** Its claim and its premise, on one line. */
export const spelt = (check: Check): string =>
  shown(check, check.claim) + (check.premise ? `, if ${shown(check, check.premise)}` : "");

export const IN_WORDS = "(in words)";

/** A claim with no variables, such as the base case of a fusion. */
export const fact = <B>(claim: string, left: () => B, right: () => B): Check =>
  forAll(choice([undefined]), { claim, left, right }, { size: 0, runs: 0 });

/** A calculation with variables: each line, given as text and as code, equals the next. */
export function chain<A, B>(
  domain: Domain<A>,
  lines: Readonly<Record<string, (input: NoInfer<A>) => B>>,
  effort?: Effort,
): readonly Check[] {
  const entries = Object.entries(lines);
  return entries.flatMap(([text, left], i) => {
    const next = entries[i + 1];
    return next
      ? {
          ...forAll(domain, { claim: `${text} = ${next[0]}`, left, right: next[1] }, effort),
          role: "displayed",
        }
      : [];
  });
}

export const compare = (left: unknown, right: unknown, met: readonly string[]): Outcome => ({
  verdict: equal(left, right) ? "agree" : "differ",
  left,
  right,
  met,
});
