/** A formula, with the definition that each of its names stands for. */

import type { Check, Clauses, Definition, Derivation, Hint, Law } from "../../laws/kit/index.ts";
import {
  BORROWED,
  equalityOf,
  isStatement,
  isUnknown,
  type Piece,
  pieceOfEquation,
  placed,
  printedFrom,
  type Step,
  type Syntax,
  shown,
  spelt,
  subterms,
} from "../../laws/kit/internal.ts";
import { isFor, wordFor } from "./names.ts";

export interface Claim {
  readonly text: string;
  /** Of a claim that holds only under a premise. Whatever shows the claim shows this too. */
  readonly premise?: string | undefined;
  /** The offset of the "=" between its sides, where it may be broken. It is 0 if there is none. */
  readonly middle?: number | undefined;
}

export interface Formula extends Claim {
  /** Each function in the text, with its offset and its definition's key. A page holds thousands, so they are tuples. */
  readonly names: readonly (readonly [at: number, name: string, key: string])[];
}

/** "spec/list.ts#maxBy". A second function of that name in that file is "spec/list.ts#maxBy~2". */
export function definitionKey({ definitions }: Derivation, definition: Definition): string {
  const place = ({ file = "", name, symbol = name }: Definition): string => `${file}#${symbol}`;
  const twins = definitions.filter(
    (other) => other.name === definition.name && place(other) === place(definition),
  );
  const nth = [...new Set(twins.flatMap(({ line }) => line ?? []))].indexOf(definition.line ?? 0);
  return place(definition) + (nth > 0 ? `~${nth + 1}` : "");
}

/** The claim of a check, or of a hint, and its premise. Each is marked if it is only words. */
export function claimOf(source: Check | Hint): Claim {
  const { claim, premise, printed } =
    "test" in source
      ? source
      : {
          ...source,
          premise: source.given?.text,
          printed: [source.claim, ...printedFrom([equalityOf(source).premise])],
        };
  return {
    text: shown({ printed }, claim),
    premise: premise && shown({ printed }, premise),
    middle: middleOf(pieceOfClaim(source)),
  };
}

/** What a claim was printed from. One that was written in words has no such piece. */
export function pieceOfClaim(source: Check | Step | Hint): Piece | undefined {
  const sides =
    "from" in source
      ? { claim: source.claim, left: source.from, right: source.to }
      : "test" in source
        ? source.sides
        : source;
  const piece = isStatement(sides) && pieceOfEquation(sides.left.syntax, sides.right.syntax);
  return piece && piece.text === source.claim ? piece : undefined;
}

const middleOf = (piece: Piece | undefined): number | undefined =>
  piece &&
  (placed(piece).find(([part]) => typeof part !== "string" && part.text === "=")?.[1] ?? 0);

/** The same for a claim that is only text. With several "=", a break would read as a chain. */
export function middleOfWords(text: string): number {
  const [left = "", ...rest] = text.split(" = ");
  return rest.length === 1 && !/^if |[∧∨]/.test(text) ? left.length + 1 : 0;
}

type Names = Formula["names"];

/** The names in a printed term. Each stands for the very function that the term runs. */
export function namesIn(derivation: Derivation, law: Law, piece: Piece, at = 0): Names {
  const { term, text, parts } = piece;
  if (parts.length > 0)
    return placed(piece, at).flatMap(([part, start]) =>
      typeof part === "string" ? [] : namesIn(derivation, law, part, start),
    );
  if (term.kind === "named" && term.isProse) return namesInWords(derivation, law, text, [], at);
  const meant = derivation.definitions.find((each) => isMeant(each, term));
  return meant && text.includes(meant.name)
    ? [[at + text.indexOf(meant.name), meant.name, definitionKey(derivation, meant)]]
    : [];
}

const isMeant = (definition: Definition, term: Syntax): boolean =>
  !isUnknown(term) && definition.name === wordFor(term) && isFor(definition, term);

/**
 * Nothing ties a word to any code. So it is taken for one of the `terms` that the claim runs, or for a
 * function that the law lists, or else for one by the law's own author: never for a borrowed namesake.
 */
export function namesInWords(
  derivation: Derivation,
  law: Law,
  text: string,
  terms: readonly Syntax[],
  at = 0,
): Names {
  const { definitions, moduleOf } = derivation;
  const isBorrowed = (file = ""): boolean => file.startsWith(BORROWED);
  const own = definitions.filter(({ file }) => isBorrowed(file) === isBorrowed(moduleOf?.(law)));
  const parts = terms.flatMap(subterms);
  const byPreference = [
    ...definitions.filter((each) => parts.some((term) => isMeant(each, term))),
    ...definitions.filter(
      ({ run, file = "" }) => law.code.includes(file) || law.about?.some((f) => f === run),
    ),
    ...own.filter(({ name, symbol }) => symbol === name),
    ...own,
  ];
  const unknowns = parts.filter(isUnknown).map(({ name }) => name);
  const words = byPreference.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const word = new RegExp(`(?<![\\w-])(?:${words.map(escaped).join("|")})(?![\\w-])`, "g");
  return [...text.matchAll(word)].flatMap(({ 0: name, index }) => {
    const meant = !unknowns.includes(name) && byPreference.find((each) => each.name === name);
    return meant ? [[at + index, name, definitionKey(derivation, meant)] as const] : [];
  });
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** One to a line, with their equals signs in a column. */
export function aligned({ checks }: Clauses): readonly string[] {
  const lines = checks.map((check) => [spelt(check), claimOf(check).middle ?? 0] as const);
  const column = Math.max(...lines.map(([, middle]) => middle));
  return lines.map(([text, at]) => (at ? text.slice(0, at).padEnd(column) + text.slice(at) : text));
}
