/** A formula, with the definition that each of its names stands for. */

import type { Definition, Derivation, Law } from "../../laws/kit/index.ts";
import { isUnknown, nameOf, originOf, type Syntax, subterms } from "../../laws/kit/terms/syntax.ts";

export interface Formula {
  readonly text: string;
  readonly names: readonly { readonly at: number; readonly name: string; readonly key: string }[];
}

export const keyOf = ({ file = "", name, symbol = name }: Definition): string =>
  `${file}#${symbol}`;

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
  text: string,
  terms: readonly Syntax[] = [],
): Formula {
  const words = definitions.map(({ name }) => name).sort((a, b) => b.length - a.length);
  if (words.length === 0) return { text, names: [] };
  const word = new RegExp(`(?<![\\w-])(?:${words.map(escaped).join("|")})(?![\\w-])`, "g");
  const unseen = terms.flatMap(subterms);
  const names = [...text.matchAll(word)].flatMap(({ 0: name, index: at }) => {
    const index = unseen.findIndex((term) => [name, `(${name})`].includes(nameOf(term)));
    const [term] = index < 0 ? [] : unseen.splice(index, 1);
    // Of several with one name: the very function, or one in the law's own code, or the usual one.
    const all = definitions.filter((definition) => definition.name === name);
    const meant =
      all.find(({ run }) => run && term && run === originOf(term)) ??
      all.find(({ file = "" }) => law.code.includes(file)) ??
      all[0];
    return meant && !(term && isUnknown(term)) ? [{ at, name, key: keyOf(meant) }] : [];
  });
  return { text, names };
}
