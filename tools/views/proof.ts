/** A proof as a student would outline it. */

import type { Derivation, Law } from "../../laws/kit/index.ts";
import type { Theorem } from "../../laws/kit/proof.ts";

export interface Outline {
  readonly id: string;
  readonly claim: string;
  readonly premises: readonly string[];
  /** "by induction on xs, using append-assoc" */
  readonly method: string;
}

export function outlineOf({
  id,
  check,
  on,
  varying,
  assuming,
  using,
  isAssumed,
}: Theorem): Outline {
  const induction = `by induction on ${check.names?.[on ?? ""] ?? on}${varying ? ", for all values of the rest" : ""}`;
  const lemmas = [...new Set(using.map(({ theorem }) => theorem.id))].join(", ");
  const method =
    on === undefined
      ? lemmas
        ? `from ${lemmas}`
        : "by cases"
      : `${induction}${lemmas && `, using ${lemmas}`}`;
  const premises = assuming.map(({ claim, premise }) =>
    premise ? `${claim}, whenever ${premise}` : claim,
  );
  return {
    id,
    claim: check.claim,
    premises: [...premises, ...(check.premise ? [check.premise] : [])],
    method: isAssumed ? "assumed, and only tested" : method,
  };
}

export function proofOf({ theorems = [] }: Derivation, law: Law): readonly Outline[] {
  const proof = theorems.find((theorem) => theorem.law === law);
  const lemmas = proof?.using.map(({ theorem }) => theorem).filter((lemma) => !lemma.law) ?? [];
  return proof ? [...new Set(lemmas), proof].map(outlineOf) : [];
}
