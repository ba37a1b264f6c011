/** Reads the hints of a step: `{ definition of sum, plus-assoc }`. */

import { closest } from "fastest-levenshtein";
import {
  arithmetic,
  assumption,
  type Clauses,
  hypothesis,
  type Law,
  thisCase,
} from "../../laws/kit/index.ts";
import type { Cited } from "../../laws/kit/internal.ts";
import type { Cursor } from "./cursor.ts";
import { Mistake } from "./mistake.ts";
import { type Token, wordsOf } from "./tokens.ts";

/** What may be cited, and the names that it goes by. */
export interface Citable {
  readonly cited: Cited;
  /** The name that is printed. */
  readonly name: string;
  /** Each of its names, without spaces. */
  readonly keys: readonly string[];
}

const citable = (cited: Cited, name: string, ...others: readonly string[]): Citable => ({
  cited,
  name,
  keys: [name, ...others].map((each) => wordsOf(each).join("")),
});

/** The paper often gives a law's equation in place of a name. */
export const citableLaw = (law: Law): Citable =>
  citable(law, law.id, `lemma ${law.id}`, law.statement, ...(law.aliases ?? []));

/** A hint cannot tell two functions of one name apart, so it cites the clauses of both. */
function definitions(all: readonly Clauses[]): readonly Citable[] {
  const firsts = all.filter((each) => each === all.find(({ name }) => name === each.name));
  return firsts.map((first) => {
    const checks = all.filter(({ name }) => name === first.name).flatMap((each) => each.checks);
    const bare = first.name.replace(/^\((.+)\)$/, "$1");
    const names = [first.name, bare, `(${bare})`].flatMap((f) => [
      `definition of ${f}`,
      `def ${f}`,
    ]);
    return citable({ ...first, checks }, `definition of ${first.name}`, ...names);
  });
}

/** Whether `arithmetic` was given is for the marker to say. */
export const citablesOf = (
  laws: readonly Law[],
  clauses: readonly Clauses[],
): readonly Citable[] => [
  citable(hypothesis, "induction hypothesis", "hypothesis", "IH"),
  citable(thisCase, "this case"),
  citable(assumption, "assumption"),
  citable(arithmetic, "arithmetic"),
  ...definitions(clauses),
  ...laws.map(citableLaw),
];

/** A name is looked up as it stands, and then with no regard to capitals. */
export const lookUp = (key: string, all: readonly Citable[]): Citable | undefined =>
  all.find(({ keys }) => keys.includes(key)) ??
  all.find(({ keys }) => keys.some((each) => each.toLowerCase() === key.toLowerCase()));

export interface ReadHint {
  readonly cited: Cited;
  readonly offset: number;
}

/** The cursor is at the `{`. A `?` is a blank, which cites nothing. */
export function readHints(cursor: Cursor, all: readonly Citable[]): readonly ReadHint[] {
  return itemsIn(cursor).flatMap((tokens) => {
    const [first, key] = [tokens[0], tokens.map(({ text }) => text).join("")];
    if (!first || key === "?") return [];
    const found = lookUp(key, all) ?? lookUp(key.replace(/twice$/, ""), all);
    if (found) return { cited: found.cited, offset: first.offset };
    const typed = asTyped(tokens);
    const nearest = nearestHint(typed, key, all);
    throw new Mistake(first, `there is no hint { ${typed} }. Did you mean { ${nearest} }?`);
  });
}

const asTyped = (tokens: readonly Token[]): string =>
  tokens
    .map(({ text, gap }) => (gap === "nothing" ? text : ` ${text}`))
    .join("")
    .trim();

/** A function's name alone, as in `{ sum }`, suggests its definition. Otherwise it goes by spelling. */
function nearestHint(typed: string, key: string, all: readonly Citable[]): string {
  const inFull = typed.replace(/^def\b\.?/i, "definition of");
  const names = all.map(({ name }) => name);
  return lookUp(`def${key}`, all)?.name ?? closest(inFull, names);
}

/** The tokens between the braces, cut at each comma that is outside all brackets. */
function itemsIn(cursor: Cursor): readonly (readonly Token[])[] {
  const open = cursor.next();
  const items: Token[][] = [[]];
  let depth = 0;
  while (!cursor.takes("}")) {
    if (cursor.isAtStep || cursor.peek().kind === "end")
      throw new Mistake(open, "this { is not closed");
    const token = cursor.next();
    depth += Number(/^\p{Ps}/u.test(token.text)) - Number(/^\p{Pe}/u.test(token.text));
    if (token.text === "," && depth === 0) items.push([]);
    else items.at(-1)?.push(token);
  }
  return items;
}
