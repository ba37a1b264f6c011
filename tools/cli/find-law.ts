import { closest } from "fastest-levenshtein";
import type { Law } from "../../laws/kit/index.ts";
import { laws } from "../../laws/pearl.ts";
import { InputError } from "../input/clean.ts";

export function findLaw(id: string): Law {
  const law = laws.find((law) => law.id === id);
  if (law) return law;
  const ids = laws.map((law) => law.id);
  const containing = ids.filter((other) => other.includes(id));
  const nearest = closest(id, containing.length > 0 ? containing : ids);
  throw new InputError(`no law is called ${JSON.stringify(id)}. Did you mean ${nearest}?`);
}
