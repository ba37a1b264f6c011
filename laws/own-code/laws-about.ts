/** The pearl's laws, run on a user's own versions of its functions. */

import * as exported from "../../derived/index.ts";
import { type Parens, parens } from "../../spec/parens.ts";
import type { Fn, Law, Term } from "../kit/index.ts";
import { before, reachable } from "../kit/internal.ts";
import { laws } from "../pearl.ts";
import * as terms from "../vocabulary/terms.ts";
import { lawWith } from "./replace.ts";

/** Any of the functions that `lbs-pearl/derived` exports, each with the type that it has there. */
export type OwnFunctions = Partial<typeof exported>;

export const REPLACEABLE: readonly string[] = Object.keys(exported);

/** In the laws a string is a list of characters. These functions take ordinary text, as they are exported. */
const TAKING_TEXT: Readonly<Record<string, Term>> = {
  prFInverse: terms.prFInverse,
  parseF: terms.parseF,
  prefixParses: terms.prefixParses,
  prefixForests: terms.prefixForests,
  lastForest: terms.lastForest,
  lbp: terms.lbpByFold,
  lbsPlain: terms.lbsPlain,
  lbsSized: terms.lbsSized,
  lbsl: terms.lbslBySizes,
};

/** And these give it. */
const GIVING_TEXT: Readonly<Record<string, Term>> = {
  prF: terms.prF,
  prFInductive: terms.prFInductive,
};

/** The function that the laws run under this name, and the user's function in the same form. */
function replacement(name: string, own: Fn): readonly [Fn, Fn] {
  const call = (argument: unknown): string => Reflect.apply(own, undefined, [argument]);
  const [taking, giving] = [TAKING_TEXT[name], GIVING_TEXT[name]];
  if (taking) return [taking.form.origin, (xs: Parens) => call(xs.join(""))];
  if (giving) return [giving.form.origin, (ts: unknown) => parens(call(ts))];
  return [Reflect.get(exported, name), own];
}

/**
 * Each name must be one of `REPLACEABLE`. A calculation is left out, since its steps only apply laws
 * and clauses that are here. So is a claim about cost, since work is counted by loading a file again.
 */
export function lawsWith(functions: readonly (readonly [name: string, own: Fn])[]): readonly Law[] {
  const replacements = new Map(functions.map(([name, own]) => replacement(name, own)));
  const copies: Law[] = [];
  for (const law of reachable(laws, before).filter(({ kind }) => kind === "law")) {
    const copy = lawWith(replacements, law);
    if (!copy) continue;
    const earlier = reachable(before(law), before);
    const after = copies.filter(({ original }) => original && earlier.includes(original));
    const about = functions
      .filter(([name, own]) => lawWith(new Map([replacement(name, own)]), law))
      .map(([, own]) => own);
    copies.push({ ...copy, after, about });
  }
  return copies;
}
