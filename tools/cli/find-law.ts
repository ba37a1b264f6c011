import type { Derivation, Law } from "../../laws/kit/index.ts";
import { unknownName } from "../errors.ts";
import { lemmasOf } from "../views/derivation.ts";

const loosely = (name: string): string => name.toLowerCase().replace(/[\s§-]/g, "");

/** A law or a lemma, by its id or by what the paper calls it. */
export function findLaw(derivation: Derivation, id: string): Law {
  const laws = [...derivation.laws, ...lemmasOf(derivation)];
  const law =
    laws.find((law) => law.id === id) ??
    laws.find(({ aliases }) => aliases?.map(loosely).includes(loosely(id)));
  if (law) return law;
  throw unknownName(
    "law",
    id,
    laws.map((law) => law.id),
  );
}
