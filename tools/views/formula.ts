/** A formula, with the definition that each of its names stands for. */

import { printedFrom, shown, spelt } from "../../laws/kit/checks/check.ts";
import { equalityOf } from "../../laws/kit/checks/equation.ts";
import type { Hint } from "../../laws/kit/checks/types.ts";
import type { Check, Clauses, Definition, Derivation, Law } from "../../laws/kit/index.ts";
import { isUnknown, nameOf, originOf, type Syntax, subterms } from "../../laws/kit/terms/syntax.ts";

export interface Claim {
  readonly text: string;
  /** Of a claim that holds only under a premise. Whatever shows the claim shows this too. */
  readonly premise?: string | undefined;
}

export interface Formula extends Claim {
  readonly names: readonly { readonly at: number; readonly name: string; readonly key: string }[];
}

export const keyOf = ({ file = "", name, symbol = name }: Definition): string =>
  `${file}#${symbol}`;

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
  return { text: shown({ printed }, claim), premise: premise && shown({ printed }, premise) };
}

/** Where an equation may be broken: before its "=". With several, that would read as a chain. */
export function middleOf(text: string): number | undefined {
  const [left = "", ...rest] = text.split(" = ");
  return rest.length === 1 && !/^if |[∧∨]/.test(text) ? left.length + 1 : undefined;
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** `terms` are those that print as the text, if there are any. */
export function formulaOf(
  { definitions }: Derivation,
  law: Law,
  claim: Claim,
  terms: readonly Syntax[],
): Formula {
  const words = definitions.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const word = new RegExp(`(?<![\\w-])(?:${words.map(escaped).join("|")})(?![\\w-])`, "g");
  const unseen = terms.flatMap(subterms);
  const names = [...claim.text.matchAll(word)].flatMap(({ 0: name, index: at }) => {
    const index = unseen.findIndex((term) => [name, `(${name})`].includes(nameOf(term)));
    const [term] = index < 0 ? [] : unseen.splice(index, 1);
    // Of several with one name: the very function, or one in the law's own code, or one that is declared so.
    const all = definitions.filter((definition) => definition.name === name);
    const meant =
      all.find(({ run }) => run && term && run === originOf(term)) ??
      all.find(
        ({ run, file = "" }) => law.code.includes(file) || law.about?.some((f) => f === run),
      ) ??
      all.find(({ symbol }) => symbol === name) ??
      all[0];
    return meant && !(term && isUnknown(term)) ? [{ at, name, key: keyOf(meant) }] : [];
  });
  return { ...claim, names };
}

/** One to a line, with their equals signs in a column. */
export function aligned({ checks }: Clauses): readonly string[] {
  const lines = checks.map(spelt);
  const column = Math.max(...lines.map((line) => line.indexOf(" = ")));
  return lines.map((line) => line.replace(/^.*?(?= = )/, (left) => left.padEnd(column)));
}
