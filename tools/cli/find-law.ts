import { closest } from "fastest-levenshtein";
import type { Derivation, Law } from "../../laws/kit/index.ts";
import { InputError } from "../input/clean.ts";

const loosely = (name: string): string => name.toLowerCase().replace(/[\s§-]/g, "");

/** By its id, or by what the paper calls it. */
export function findLaw({ laws }: Derivation, id: string): Law {
  const law =
    laws.find((law) => law.id === id) ??
    laws.find(({ aliases }) => aliases?.map(loosely).includes(loosely(id)));
  if (law) return law;
  const ids = laws.map((law) => law.id);
  const containing = ids.filter((other) => other.includes(id));
  const nearest = closest(id, containing.length > 0 ? containing : ids);
  throw new InputError(`no law is called ${JSON.stringify(id)}. Did you mean ${nearest}?`);
}
