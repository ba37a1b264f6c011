/** Makes checks. A check is one claim, `left = right`, together with the values to try it on. */

import { termOf } from "../builders/term.ts";
import type { Variable as VariableTerm } from "../builders/types.ts";
import { compile, unwrapped, type Wrap } from "../terms/compile.ts";
import { print } from "../terms/print.ts";
import { isExpression, isVariable, onceFor, type Syntax, type Variable } from "../terms/syntax.ts";
import { choice, type Domain } from "../values/domain.ts";
import { equal } from "../values/equal.ts";
import {
  claimOf,
  equalityOf,
  hasProse,
  isStatement,
  type Pointwise,
  premiseText,
  syntaxOfCondition,
  termsOf,
} from "./equation.ts";
import { environmentOf, factsIn, inputsIn, variablesIn } from "./inputs.ts";
import type { Check, Claim, Effort, Outcome } from "./types.ts";

/** The sizes of a check that states no effort, from which to make one: `{ ...USUAL_EFFORT, runs: 10 }`. */
export const USUAL_EFFORT: Effort = { size: 300, runs: 50 };

/** The effort of a check that states none. */
export const DEFAULT_EFFORT: Effort = { ...USUAL_EFFORT, isDefault: true };

/** The effort of a clause that states none. A step tests it again wherever it is cited. */
export const CLAUSE_EFFORT: Effort = { size: 40, runs: 10, reach: 1 / 2, isDefault: true };

const ONCE: Effort = { size: 0, runs: 0 };

/**
 * The claim holds for every value of its variables, or of the domain, that meets its premise.
 *
 * @example
 * const n = variable("n", naturals);
 * forAll(equation(differs(succ(n), 0), true)).test(3).verdict; // "agree"
 * forAll(choice([true, false]), equation(compose(not, not), id<boolean>)).claim; // "not · not = id"
 */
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
  const [domain, sides, effort = DEFAULT_EFFORT] = args;
  const [stray] = variablesIn(termsOf(sides));
  if (stray)
    throw new Error(`${sides.claim} has the variable ${stray.name}, so give forAll no domain`);
  return checkOf(sides, { domain, effort });
}

const hasDomain = (
  args: readonly unknown[],
): args is [Domain<unknown>, Claim<unknown, unknown>, Effort?] =>
  args[0] instanceof Object && "ofSize" in args[0];

function overVariables(statement: Pointwise, effort: Effort = DEFAULT_EFFORT): Check {
  if (!isStatement(statement))
    throw new Error("forAll takes an equation: forAll(equation(left, right))");
  const { left, right, premise } = equalityOf(statement);
  const unfinished = [left, right].find((side) => !isExpression(side));
  if (unfinished)
    throw new Error(
      `forAll needs a domain, or else an equation between values: in ${statement.claim}, ${print(unfinished)} still takes an argument`,
    );
  const xs = variablesIn(termsOf(statement));
  const domain = inputsIn(xs, factsIn(premise));
  const variables = xs.map(termOf<VariableTerm>);
  return checkOf(statement, { domain, variables, effort: xs.length > 0 ? effort : ONCE });
}

/** What a check ranges over, and how hard it is tried. */
export type Range = Pick<Check, "domain" | "effort" | "variables">;

export const variablesOf = ({ variables = [] }: Pick<Check, "variables">): readonly Variable[] =>
  variables.map(({ syntax }) => syntax).filter(isVariable);

/** `forAll` without its types. */
export function checkOf(sides: Claim<never, unknown>, range: Range): Check {
  const { domain, effort, variables = [] } = range;
  const { claim, given, cases = [] } = sides;
  const { left, right } = equalityOf(sides);
  const conditions = given ? [given, ...cases] : cases;
  const xs = variablesOf(range);
  const compiled = onceFor((wrap: Wrap) => ({
    left: compile(left, xs, wrap),
    right: compile(right, xs, wrap),
    tests: conditions.map((each) => ({
      text: each.text,
      holds: compile(syntaxOfCondition(each), xs, wrap),
    })),
  }));
  return {
    claim,
    premise: given?.text,
    conditions: conditions.map(({ text }) => text),
    domain,
    effort,
    sides,
    variables,
    printed: [
      ...(hasProse(left) || hasProse(right) ? [] : [claimOf({ left, right })]),
      ...printedFrom(conditions.map(syntaxOfCondition)),
    ],
    test(input, _nth, wrap = unwrapped) {
      const { left, right, tests } = compiled(wrap);
      const environment = environmentOf(xs, input);
      const met: string[] = [];
      for (const { text, holds } of tests) {
        if (holds(environment, input)) met.push(text);
        else if (given && met.length === 0) return SKIP;
      }
      return compare(left(environment, input), right(environment, input), met);
    },
  };
}

export const SKIP: Outcome = { verdict: "skip", met: [] };

export const compare = (left: unknown, right: unknown, met: readonly string[]): Outcome => ({
  verdict: equal(left, right) ? "agree" : "differ",
  left,
  right,
  met,
});

/** The texts of those premises that are terms throughout. */
export const printedFrom = (premises: readonly (Syntax | undefined)[]): readonly string[] =>
  premises.flatMap((premise) => (premise && !hasProse(premise) ? premiseText(premise) : []));

export const IN_WORDS = "(in words)";

/** A check's claim or condition as it is shown, which says so if nothing ties it to the code. */
export const shown = ({ printed = [] }: Pick<Check, "printed">, text: string): string =>
  printed.includes(text) ? text : `${text} ${IN_WORDS}`;

/** Its claim and its premise, on one line. */
export const spelt = (check: Check): string =>
  shown(check, check.claim) + (check.premise ? `, if ${shown(check, check.premise)}` : "");

/**
 * A claim with no variables, given as words and as code.
 *
 * @example
 * fact("1 + 1 = 2", () => 1 + 1, () => 2).test(undefined).verdict; // "agree"
 */
export const fact = <B>(claim: string, left: () => B, right: () => B): Check =>
  forAll(choice([undefined]), { claim, left, right }, ONCE);

/**
 * Some lines, each given as words and as code, of which each equals the next.
 *
 * @example
 * chain(integers, { "n + n": (n) => n + n, "2n": (n) => 2 * n }).map(({ claim }) => claim); // ["n + n = 2n"]
 */
export function chain<A, B>(
  domain: Domain<A>,
  lines: Readonly<Record<string, (input: NoInfer<A>) => B>>,
  effort?: Effort,
): readonly Check[] {
  const entries = Object.entries(lines);
  return entries.slice(1).map(([next, right], i) => {
    const [text, left] = entries[i] ?? [next, right];
    const sides = { claim: `${text} = ${next}`, left, right };
    return { ...forAll(domain, sides, effort), role: "displayed" };
  });
}
