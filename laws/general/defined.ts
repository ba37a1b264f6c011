/** What `lbs explain` and the web page cannot find out about a function from the laws that name it. */

import type { Clauses, Definition, Fn, Term } from "../kit/index.ts";
import { isClauses } from "../kit/internal.ts";

export const definedBy = (clauses: Clauses): Definition => ({
  name: clauses.name,
  run: clauses.origin,
  clauses,
});

/** All the clauses that a module exports. They are sorted, since a bundler lists exports in another order than Node. */
export const definedIn = (module: Readonly<Record<string, unknown>>): readonly Definition[] =>
  Object.keys(module)
    .sort()
    .map((name) => module[name])
    .filter(isClauses)
    .map(definedBy);

/** A function that only passes its arguments to `code` in another form. It is `code` that is shown. */
export const adapting = (adapter: Clauses | Term, code: Fn): Definition => {
  const { name, origin } = "form" in adapter ? adapter.form : adapter;
  return { name, run: origin, code };
};
