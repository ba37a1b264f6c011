/** Which of a file's functions is the solution. */

import { InputError } from "../../errors.ts";

/** A function that takes one string, or an export. A method is named as `Solution.maxLength`,
 * and has what encloses its class in front if another has the same name. */
export interface Candidate {
  readonly name: string;
  readonly exported?: boolean;
  /** Another candidate is the same function. */
  readonly isAlias?: boolean;
}

const bare = (name: string): string => name.replace(/^.*[.#]/, "");
const plain = (name: string): string => bare(name).replaceAll("_", "").toLowerCase();

/** The names that LeetCode and GeeksforGeeks hand out. */
const isSiteName = (name: string): boolean =>
  /^(longestvalidparenthes[ei]s|maxlength|findmaxlen)$/.test(plain(name));

/** A name that only a solution to this problem would have. */
export const isTelling = (name: string): boolean =>
  isSiteName(name) || /^longest(valid|balanced|regular)|^lbsl?$/.test(plain(name));

const isMethodOfSolution = (name: string): boolean => /(^|\.)Solution\.[^.]+$/.test(name);

export const isSiteMethod = (name: string): boolean => isMethodOfSolution(name) && isSiteName(name);

/** The first of these that any candidate meets decides. */
const PREFERENCES: readonly ((name: string) => boolean)[] = [
  (name) => name === "default",
  isSiteMethod,
  isSiteName,
  isTelling,
  (name) => /^(solve|solution)$/.test(plain(name)),
  isMethodOfSolution,
  (name) => !/^(main|test|print|log)/.test(plain(name)),
];

/** The best candidates: one, unless the user has to choose. Exports come before all else. */
export function favourites(candidates: readonly Candidate[]): readonly string[] {
  const exported = candidates.filter((candidate) => candidate.exported);
  const names = namesOf(exported.length > 0 ? exported : candidates);
  return PREFERENCES.map((meets) => names.filter(meets)).find(({ length }) => length > 0) ?? names;
}

const namesOf = (candidates: readonly Candidate[]): string[] => [
  ...new Set(candidates.map(({ name }) => name)),
];

export function choose(path: string, candidates: readonly Candidate[], wanted?: string): string {
  const names = namesOf(candidates);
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

/** How the user would name each, but for one: "#solve", or "#Mine.solve" if that is not enough. */
export function references(candidates: readonly Candidate[], except?: string): readonly string[] {
  const names = namesOf(candidates);
  const isUnique = (name: string): boolean =>
    names.filter((other) => bare(other) === bare(name)).length === 1;
  const distinct = namesOf(candidates.filter(({ isAlias }) => !isAlias));
  return distinct
    .filter((name) => name !== except)
    .map((name) => `#${isUnique(name) ? bare(name) : name}`);
}
