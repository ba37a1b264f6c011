/** Ways to go over a term that visit each shared subterm once. */

import { type Definition, rebuilt, type Term } from "./terms.ts";

/** A recursive function of terms, which remembers its results. */
export function memoised<A>(f: (term: Term, recur: (term: Term) => A) => A): (term: Term) => A {
  const known = new Map<Term, { readonly result: A }>();
  return function recur(term: Term): A {
    const entry = known.get(term) ?? { result: f(term, recur) };
    known.set(term, entry);
    return entry.result;
  };
}

/** Outermost first. */
export function subterms(whole: Term): readonly Term[] {
  const seen = new Set([whole]);
  for (const { args } of seen) for (const arg of args) seen.add(arg);
  return [...seen];
}

/** Replaces each outermost subterm for which `by` gives a term. */
export const rewrite = (
  whole: Term,
  by: (term: Term, recur: (term: Term) => Term) => Term | undefined,
): Term =>
  memoised<Term>((term, recur) => {
    const replaced = by(term, recur);
    if (replaced) return replaced;
    const args = term.args.map(recur);
    return args.every((arg, i) => arg === term.args[i]) ? term : rebuilt(term, args);
  })(whole);

export function substitute(whole: Term, from: readonly Term[], to: readonly Term[]): Term {
  const replacements = new Map(from.map(({ id }, i) => [id, to[i]]));
  return rewrite(whole, ({ id }) => replacements.get(id));
}

export const calls = (term: Term, definition: Definition): boolean =>
  term.kind === "call" && term.definition === definition;

export const mentions = (whole: Term, part: Term): boolean =>
  subterms(whole).some(({ id }) => id === part.id);
