/** A check is one claim, `left = right`, together with the values to try it on. */

import { choice, type Domain } from "./domain.ts";
import { equal } from "./equal.ts";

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
  /** What the claim calls each variable of its domain, where that differs. */
  readonly names?: Readonly<Record<string, string>>;
  /** `nth` is the input's place among those that a search tries: negative for a random one. */
  test(input: A, nth?: number): Outcome;
}

export const USUAL_EFFORT: Effort = { size: 300, runs: 50 };

/** The claim holds for every value of the domain that meets its premise. */
export function forAll<A, B>(
  domain: Domain<A>,
  sides: Claim<NoInfer<A>, B>,
  effort: Effort = USUAL_EFFORT,
): Check<A> {
  const { claim, left, right, given, cases = [] } = sides;
  const conditions = given ? [given, ...cases] : cases;
  return {
    claim,
    premise: given?.text,
    conditions: conditions.map(({ text }) => text),
    domain,
    effort,
    sides,
    test(input) {
      if (given && !given.holds(input)) return { verdict: "skip", met: [] };
      if (conditions.length === 0) return compare(left(input), right(input), []);
      const met = conditions.filter((c) => c === given || c.holds(input)).map(({ text }) => text);
      return compare(left(input), right(input), met);
    },
  };
}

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
