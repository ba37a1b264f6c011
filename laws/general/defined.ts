/** Says where the code of a function is, so that `lbs explain` and the web page can show it. */

import type { Clauses, Definition } from "../kit/index.ts";

/** A function that has clauses. `symbol` is what the file calls it, if that is not its printed name. */
export const definedBy = (clauses: Clauses, file: string, symbol?: string): Definition => ({
  name: clauses.name,
  run: clauses.origin,
  clauses,
  file,
  symbol,
});
