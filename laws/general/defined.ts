/** Says where the code of a function is, so that `lbs explain` and the web page can show it. */

import { isClauses } from "../kit/calculations/clauses.ts";
import type { Clauses, Definition, Term } from "../kit/index.ts";

/** A function that has clauses. `symbol` is what the file calls it, if that is not its printed name. */
export const definedBy = (clauses: Clauses, file: string, symbol?: string): Definition => ({
  name: clauses.name,
  run: clauses.origin,
  clauses,
  file,
  symbol,
});

/** Functions that the file declares or names as they are printed. One that has clauses is given by those. */
export const within = (file: string, ...functions: readonly (Clauses | Term)[]): Definition[] =>
  functions.map((f) => (isClauses(f) ? definedBy(f, file) : { name: f.form.name, file }));
