/** A proof as a student would outline it. */

import type { Check, Law, Theorem } from "../../laws/kit/index.ts";
import {
  consequenceOf,
  nameOf,
  needs,
  reasoningOf,
  shown,
  spelt,
  usesOf,
} from "../../laws/kit/internal.ts";
import { type Claim, claimOf } from "./formula.ts";

export interface Outline {
  readonly id: string;
  readonly claim: string;
  readonly middle: Claim["middle"];
  readonly premises: readonly string[];
  /** What else is proved with it. */
  readonly also: readonly {
    readonly role: string;
    readonly claim: string;
    readonly premise?: string | undefined;
  }[];
  /** "by induction on xs" */
  readonly method: string;
  /** The ids of the laws and lemmas that it uses, besides those that its hints or its method name. */
  readonly using: readonly string[];
}

/** The premise that a check was written with, if it has one. */
export const writtenPremises = (check: Check): readonly string[] =>
  check.premise ? [shown(check, check.premise)] : [];

/** The prover knows of more premises than those that are written, so it gives its own `premisesOf`. */
export function outlineOf(theorem: Theorem, premisesOf = writtenPremises): Outline {
  const { id, check, also, assuming } = theorem;
  const owed = consequenceOf(check)?.obligations ?? [];
  return {
    id,
    claim: shown(check, check.claim),
    middle: claimOf(check).middle,
    premises: [...assuming.map(spelt), ...premisesOf(check)],
    also: [...new Set([...owed, ...also])].map((each) => ({
      role: each.role ?? "also",
      claim: shown(each, each.claim),
      premise: premisesOf(each).join("; ") || undefined,
    })),
    method: methodOf(theorem),
    using: [...new Set(usesOf(theorem).map(({ law }) => law.id))],
  };
}

function methodOf({ law, check, on, isAssumed }: Theorem): string {
  const [calculation, consequence] = [reasoningOf(check), consequenceOf(check)];
  if (isAssumed) return "assumed, and only tested";
  if (consequence) return `by ${consequence.of}`;
  if (!calculation) return byInduction(on);
  const extent = calculation.steps.length < law.steps.length ? ", up to its last step" : "";
  const induction = calculation.induction
    ? `by induction on ${nameOf(calculation.induction)}, `
    : "";
  return `${induction}step by step from its hints${extent}`;
}

/** Only `lbs prove` can turn the plan in a user's module into a proof. The pearl's own were proved before release. */
export const proofTitle = (isPlan: boolean): readonly [title: string, remark: string] =>
  isPlan
    ? ["Plan of a proof", "not checked here; lbs prove tries it"]
    : ["Proof, for all lengths", "lbs prove checks it, and says what it assumes"];

export const byInduction = (on: string | undefined): string =>
  on === undefined ? "by cases" : `by induction on ${on || "its input"}`;

/** "by induction on xs, using append-assoc" */
export const methodText = ({ method, using }: Pick<Outline, "method" | "using">): string =>
  using.length > 0 ? `${method}, using ${using.join(", ")}` : method;

/** The lemmas that a theorem needs, directly or by way of other lemmas. Each comes before its own. */
export function lemmasUnder(theorem: Theorem, all: readonly Theorem[]): readonly Theorem[] {
  const direct = needs(theorem, []).flatMap((law) =>
    all.filter((other) => other.law === law && law.kind === "lemma"),
  );
  return [...new Set(direct.flatMap((lemma) => [lemma, ...lemmasUnder(lemma, all)]))];
}

/** A law's own proof, and then those of the lemmas that it names. */
export function proofOf(theorems: readonly Theorem[], law: Law): readonly Outline[] {
  const proof = theorems.find((theorem) => theorem.law === law && !theorem.isAssumed);
  if (!proof) return [];
  const named = needs(proof, []);
  const lemmas = lemmasUnder(proof, theorems).filter((lemma) => named.includes(lemma.law));
  return [proof, ...lemmas].map((theorem) => outlineOf(theorem));
}
