import type { Derivation, Law } from "../../laws/kit/index.ts";
import { unknownName } from "../errors.ts";
import { lawsAndLemmasOf } from "../views/derivation.ts";

/** A name as it is compared, so that "Lemma 2.1" is "lemma2.1", and "prF⁻¹" is "prF^-1". */
export const loosely = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s§^−-]/g, "");

/** A law or a lemma, by its id or by what the paper calls it. */
export function lawCalled(derivation: Derivation, name: string): Law | undefined {
  const laws = lawsAndLemmasOf(derivation);
  const isIt = (other: string): boolean => loosely(other) === loosely(name);
  return (
    laws.find(({ id }) => id === name) ??
    laws.find(({ id, aliases = [] }) => [id, ...aliases].some(isIt))
  );
}

export function findLaw(derivation: Derivation, name: string): Law {
  const law = lawCalled(derivation, name);
  if (law) return law;
  const ids = lawsAndLemmasOf(derivation).map(({ id }) => id);
  throw unknownName("law", name, ids, "lbs explain lists the laws.");
}
