/** How much a run tried, in the words that both the terminal and the page use. */

import type { CheckReport } from "../../laws/kit/index.ts";
import type { Phase } from "../../laws/kit/internal.ts";
import { evidenceOfCost } from "./cost.ts";
import { type LawView, marked } from "./derivation.ts";
import { count, plural, span } from "./wording.ts";

type Checks = readonly CheckReport[];

const total = (numbers: readonly number[]): number => numbers.reduce((sum, n) => sum + n, 0);

/**
 * "8,191 cases, all to size 12; 30 random, to size 2,000", over one check or several. The brief form
 * leaves room for a law's id on the same line: "8,191 cases to size 12; 30 random to 2,000".
 */
export function amountTried(checks: Checks, isBrief = false): string {
  const phase = (name: Phase, noun: (cases: number) => string, reach: string): string[] => {
    const cases = total(checks.map((check) => check[name].cases));
    const extent = span(checks.map((check) => check[name].size));
    return cases === 0 ? [] : [noun(cases) + (extent === "0" ? "" : `${reach} ${extent}`)];
  };
  const measured = checks.flatMap(({ measured }) => measured ?? []);
  const reach = span(measured.map(({ sizes }) => sizes.at(-1) ?? 0));
  return [
    ...(measured.length > 0 ? [`work measured to size ${reach}`] : []),
    ...phase("exhaustive", (n) => plural(n, "case"), isBrief ? " to size" : ", all to size"),
    ...phase("random", (n) => `${count(n)} random`, isBrief ? " to" : ", to size"),
  ].join("; ");
}

/** What was left out or not tried, and why. Usually there is nothing to say. */
export function caveats(checks: Checks): readonly string[] {
  const leftOut = (cause: "tooLarge" | "tooDeep", why: string): string[] => {
    const cases = total(checks.map((check) => check[cause] ?? 0));
    return cases > 0 ? [`${plural(cases, "case")} left out, because ${why}`] : [];
  };
  const reached = checks
    .filter(({ tooSlow }) => tooSlow)
    .map(({ exhaustive, random }) => Math.max(exhaustive.size, random.size));
  return [
    ...leftOut("tooLarge", "a number passed 2⁵³ and was no longer exact"),
    ...leftOut("tooDeep", "the stack had no room"),
    ...(reached.length > 0
      ? [`stopped at size ${span(reached)}, because larger cases were too slow`]
      : []),
  ];
}

/** All the evidence from some checks of a law. It ends with lines such as "4,096 met: xs ≠ []". */
export function evidence(law: LawView, checks: Checks, factsOf = facts): readonly string[] {
  const met = checks
    .flatMap(({ met }) => Object.entries(met))
    .map(([text, n]) => `${count(n)} met: ${marked(law, text)}`);
  const costs = checks.flatMap(({ measured }) => (measured ? evidenceOfCost(measured) : []));
  return [amountTried(checks), ...costs, ...caveats(checks), ...new Set(met), ...factsOf(checks)];
}

/** The side conditions, domains and splits into cases that a calculation rests on. */
export const facts = (checks: Checks): readonly string[] => [
  ...new Set(checks.flatMap(({ decided = [] }) => decided.map((fact) => `decided: ${fact}`))),
  ...new Set(
    checks.flatMap(({ onlyTested = [] }) => onlyTested.map((fact) => `only tested: ${fact}`)),
  ),
];

/** Those that the hints do not show, in plain words. */
export const onlyTestedFacts = (checks: Checks): readonly string[] =>
  [...new Set(checks.flatMap(({ onlyTested = [] }) => onlyTested))].map(
    (fact) => `only tested, as the hints do not show it: ${fact}`,
  );
