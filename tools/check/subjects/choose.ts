/** Which of a file's functions is the solution. */

import { InputError } from "../../errors.ts";

/** A function that could be the solution, because it takes one string or is exported. */
export interface Candidate {
  /** A method is named as `Solution.maxLength`, with its outer scopes in front if two clash. */
  readonly name: string;
  readonly exported?: boolean;
  /** Other names of the same function, such as the one under which a default export is declared. */
  readonly aliases?: readonly string[];
}

const bare = (name: string): string => name.replace(/^.*[.#]/, "");
const plain = (name: string): string => bare(name).replaceAll("_", "").toLowerCase();

/** The names that LeetCode and GeeksforGeeks hand out. */
const isSiteName = (name: string): boolean =>
  /^(longestvalidparenthes[ei]s|maxlength|findmaxlen)$/.test(plain(name));

/** A name that only a solution would have: `longestValid`, but not `longestValidPrefix`. */
export const isTelling = (name: string): boolean =>
  isSiteName(name) ||
  /^longest(valid|balanced|regular)(?!.*(prefix|suffix|ending|from|test|case))|^lbsl?$/.test(
    plain(name),
  );

const isMethodOfSolution = (name: string): boolean => /(^|\.)Solution\.[^.]+$/.test(name);

export const isSiteMethod = (name: string): boolean => isMethodOfSolution(name) && isSiteName(name);

const namesOf = ({ name, aliases = [] }: Candidate): readonly string[] => [name, ...aliases];

type Preference = (candidate: Candidate) => unknown;

const named =
  (meets: (name: string) => boolean): Preference =>
  (candidate) =>
    namesOf(candidate).some(meets);

/**
 * Most important first. A usual name comes before an export, which may be the author's test runner.
 * But `solve` is also a common name for a helper, so it gives way to a default export.
 */
const PREFERENCES: readonly Preference[] = [
  named(isTelling),
  ({ name }) => name === "default",
  named((name) => /^(solve|solution)$/.test(plain(name))),
  ({ exported }) => exported,
  named(isSiteName),
  named(isMethodOfSolution),
  named((name) => !/^(main|test|print|log)/.test(plain(name))),
];

/** Each preference narrows the field, unless nothing meets it. Of several left, the user chooses. */
export const favourites = (candidates: readonly Candidate[]): readonly string[] =>
  PREFERENCES.reduce(
    (field, meets) => (field.some(meets) ? field.filter(meets) : field),
    candidates,
  ).map(({ name }) => name);

/** The name of the function to check. `wanted` is what the user wrote after "#", if anything. */
export function choose(path: string, candidates: readonly Candidate[], wanted?: string): string {
  const names = candidates.flatMap(namesOf);
  const matching = names.filter((name) =>
    names.includes(wanted ?? "") ? name === wanted : name.endsWith(`.${wanted}`),
  );
  const [chosen, ...rivals] = wanted === undefined ? favourites(candidates) : matching;
  if (chosen !== undefined && rivals.length === 0) return chosen;
  if (names.length === 0 && wanted === undefined)
    throw new InputError(`${path} has no function that takes one string, and reads no input`);
  const problem = chosen === undefined ? `no function called ${wanted}` : "several functions";
  const list = references(candidates).join(", ");
  throw new InputError(`${path} has ${problem}${list && `; choose one of ${list}`}`);
}

/** How the user would ask for each candidate: "#solve", or "#Mine.solve" if that is ambiguous. */
export function references(candidates: readonly Candidate[], except?: string): readonly string[] {
  const names = candidates.map(({ name }) => name);
  const isUnique = (name: string): boolean =>
    names.filter((other) => bare(other) === bare(name)).length === 1;
  return names
    .filter((name) => name !== except)
    .map((name) => `#${isUnique(name) ? bare(name) : name}`);
}
