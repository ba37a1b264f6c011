/** A derivation is a value, and the tools take any. */

import type { Clauses, Law } from "../checks/types.ts";
import { reachable } from "../checks/verify.ts";
import type { Fn } from "../terms/syntax.ts";
import type { Notation } from "../values/show.ts";
import type { Theorem } from "./proof.ts";

export interface Derivation {
  readonly kind: "derivation";
  readonly title: string;
  /** With all that they cite or use. */
  readonly laws: readonly Law[];
  /** Inputs on which to show the calculations. */
  readonly examples: readonly unknown[];
  readonly definitions: readonly Definition[];
  readonly notation?: Notation | undefined;
  /** What the notation's abbreviations stand for. */
  readonly legend?: Readonly<Record<string, string>>;
  /** Titles, by the first part of a law's section. */
  readonly sections?: Readonly<Record<string, string>>;
  /** What the paper that it follows has, in that paper's order. Any other law was added. */
  readonly paper?: readonly PaperItem[];
  /** The proofs of some of its laws, and of their lemmas. */
  readonly theorems?: readonly Theorem[];
  /** The file that states a law, where they are not all in one. */
  readonly moduleOf?: (law: Law) => string;
}

/** Something that a paper states: an equation, a definition, a calculation, a figure or a remark. */
export interface PaperItem {
  readonly section: string;
  /** What it is, in a few words. */
  readonly title: string;
  /** The ids of the laws that check it. There are none if it is not checked. */
  readonly laws: readonly string[];
  /** What a reader may call it, besides the ids and aliases of those laws. */
  readonly names?: readonly string[];
  /** Where else it is to be found, or why it is not checked. */
  readonly note?: string;
  /** A test of it that uses nothing but vitest and fast-check. */
  readonly plainTest?: string;
}

/** How the path of one of the package's files starts, in someone else's derivation. */
export const BORROWED = "lbs-pearl/";

/** What a name in a line stands for. */
export interface Definition {
  readonly name: string;
  /** Its equations. As text, or by default as the comment above its code, they are not checked. */
  readonly clauses?: Clauses | string;
  /** The function, to tell it from others of the same name. */
  readonly run?: Fn;
  /** The function whose code is shown, if `run` only passes its arguments on to that. */
  readonly code?: Fn;
  /** Where its code is, and what it is called there. The tools work these out if they are not given. */
  readonly file?: string | undefined;
  readonly line?: number;
  readonly symbol?: string | undefined;
}

/**
 * Some laws under a title, together with every law that they use.
 *
 * @example
 * const one = law({ id: "one", section: "", why: "", checks: [forAll(equation(succ(literal(0)), 1))] });
 * derivation({ title: "Counting", laws: [one] }).laws.map(({ id }) => id); // ["one"]
 */
export function derivation(
  parts: Pick<Derivation, "title" | "laws"> & Partial<Derivation>,
): Derivation {
  const needed = reachable(parts.laws, (law) => [
    ...law.uses,
    ...(law.repair?.law ? [law.repair.law] : []),
  ]);
  const laws = [...new Set([...parts.laws, ...needed])];
  const twin = laws.find((law) => laws.some((other) => other !== law && other.id === law.id));
  if (twin) throw new Error(`two different laws have the id ${twin.id}`);
  return { kind: "derivation", examples: [], definitions: [], ...parts, laws };
}
