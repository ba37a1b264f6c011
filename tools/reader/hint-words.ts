/** The words of a hint: where one item ends and the next starts, and which words add nothing. */

import type { Cursor } from "./cursor.ts";
import { LIMITS, Mistake } from "./mistake.ts";
import type { Token } from "./tokens.ts";

export type Tokens = readonly Token[];

export const wordIn = (token: Token | undefined): string => token?.text.toLowerCase() ?? "";

/** The cursor is at the `{`, and moves past the `}`. */
export function tokensInBraces(cursor: Cursor): Tokens {
  const open = cursor.next();
  const tokens: Token[] = [];
  while (!cursor.takes("}")) {
    if (cursor.isAtStep || cursor.peek().kind === "end")
      throw new Mistake(open, "this { is not closed");
    tokens.push(cursor.next());
  }
  if (tokens.length <= LIMITS.symbols) return tokens;
  throw new Mistake(open, `these hints are over the limit of ${LIMITS.symbols} symbols`);
}

/** Cuts the tokens at each separator that is outside all brackets. */
export function cutAt(
  tokens: Tokens,
  isSeparator: (token: Token, next?: Token) => boolean,
): readonly Tokens[] {
  const items: Token[][] = [[]];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    depth += Number(/^\p{Ps}/u.test(token.text)) - Number(/^\p{Pe}/u.test(token.text));
    if (depth === 0 && isSeparator(token, tokens[i + 1])) items.push([]);
    else items.at(-1)?.push(token);
  }
  return items;
}

/** Such a word says that a function is meant, where a law has the same name. */
export const isDefining = (token: Token): boolean =>
  /^(def|defs|defn|definitions?|spec|specification|clauses?)$/.test(wordIn(token));

/** They say how a hint is used, or only hold the sentence together. */
const IDLE = new Set(
  `by since because as using use from the of is then also again twice backward backwards reversed
  apply applying unapply unapplying fold folding unfold unfolding expanding inner outer
  law lemma theorem rule equation ( ) : ·`.split(/\s+/),
);

export const isIdle = (token: Token): boolean => IDLE.has(wordIn(token)) || isDefining(token);

/** The same, where one of the words could be the name of a function. Words are separated by single spaces. */
const IDLE_PHRASES = [
  /^see (above|below)\b/,
  /^in reverse\b/,
  /^(on )?both sides\b/,
  /^(left|right)( -)? to( -)? (right|left)\b/,
  /^(section|§) [\d.]+/,
  /^(?!the )\p{L}+(?= (definition|clause|equation) (of|for) )/u, // "the foldr definition of", "second clause of"
  /^· \d+(?=$| [()]| twice)/, // the number of a clause, as in "sum.2"
];

export function withoutIdlePhrases(tokens: Tokens): Tokens {
  const [first, ...rest] = tokens;
  if (!first) return [];
  const text = tokens.map(wordIn).join(" ");
  const [phrase] = IDLE_PHRASES.flatMap((pattern) => pattern.exec(text) ?? []);
  return phrase
    ? withoutIdlePhrases(tokens.slice(phrase.split(" ").length))
    : [first, ...withoutIdlePhrases(rest)];
}

/** At most this many idle words at each end are left off. */
const MAX_IDLE = 6;

/** The *cores* of an item are those of its parts that have only idle words before and after them. The longest comes first. */
export function coresOf(item: Tokens): readonly Tokens[] {
  function idleAtStart(tokens: Tokens): number {
    const place = tokens.findIndex((token) => !isIdle(token));
    return Math.min(MAX_IDLE, place < 0 ? tokens.length : place);
  }
  const cores: Tokens[] = [];
  for (let start = 0; start <= idleAtStart(item); start++)
    for (let cut = 0; cut <= idleAtStart(item.toReversed()) && start + cut < item.length; cut++)
      cores.push(item.slice(start, item.length - cut));
  return cores.sort((a, b) => b.length - a.length);
}

export const asTyped = (tokens: Tokens): string =>
  tokens
    .map(({ text, gap }) => (gap === "nothing" ? text : ` ${text}`))
    .join("")
    .trim();
