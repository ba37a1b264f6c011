/** Ways to go over a term that visit each shared subterm once. */

import { type LogicFunction, type LogicTerm, rebuilt } from "./terms.ts";

/** A recursive function of terms, which remembers its results. */
export function memoised<A>(
  f: (term: LogicTerm, recur: (term: LogicTerm) => A) => A,
): (term: LogicTerm) => A {
  const known = new Map<LogicTerm, A>();
  return function recur(term: LogicTerm): A {
    const result = known.get(term) ?? f(term, recur);
    known.set(term, result);
    return result;
  };
}

/** Outermost first. */
export function subterms(whole: LogicTerm): readonly LogicTerm[] {
  const seen = new Set([whole]);
  for (const { args } of seen) for (const arg of args) seen.add(arg);
  return [...seen];
}

/** Replaces each outermost subterm for which `by` gives a term. */
export const rewrite = (
  whole: LogicTerm,
  by: (term: LogicTerm, recur: (term: LogicTerm) => LogicTerm) => LogicTerm | undefined,
): LogicTerm =>
  memoised<LogicTerm>((term, recur) => {
    const replaced = by(term, recur);
    if (replaced) return replaced;
    const args = term.args.map(recur);
    return args.every((arg, i) => arg === term.args[i]) ? term : rebuilt(term, args);
  })(whole);

export function substitute(
  whole: LogicTerm,
  from: readonly LogicTerm[],
  to: readonly LogicTerm[],
): LogicTerm {
  const replacements = new Map(from.map(({ id }, i) => [id, to[i]]));
  return rewrite(whole, ({ id }) => replacements.get(id));
}

export const calls = (term: LogicTerm, definition: LogicFunction): boolean =>
  term.kind === "call" && term.definition === definition;

export const mentions = (whole: LogicTerm, part: LogicTerm): boolean =>
  subterms(whole).some(({ id }) => id === part.id);
