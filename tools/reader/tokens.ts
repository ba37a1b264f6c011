/** Cuts a text into tokens. This is the only file that knows the other ways in which a symbol may be typed. */

import { withoutComments } from "./comments.ts";
import { headingAt, withoutFlourishes } from "./phrases.ts";

export interface Token {
  readonly kind: "name" | "keyword" | "literal" | "operator" | "punctuation" | "end";
  /** As the printer spells it, so `/=` has become `≠`. A keyword is in lower case. */
  readonly text: string;
  readonly offset: number;
  /** What lies between it and the token before. A line that has only a comment counts as empty. */
  readonly gap: "nothing" | "space" | "line break" | "empty line";
}

/** The text with one kind of line ending and one kind of space. All offsets are into this. */
export const tidied = (text: string): string =>
  text
    .normalize()
    .replace(/^\ufeff/, "")
    .replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, "\n")
    .replace(/[\t\p{Zs}\p{Cf}]/gu, " ");

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "·": ". ∘ ⋅ ∙ •",
    λ: "\\",
    "→": "->",
    "=": "== ≡",
    "≠": "/=",
    "≤": "<=",
    "≥": ">=",
    "∧": "&&",
    "∨": "||",
    "*": "×",
  }).flatMap(([printed, others]) => others.split(" ").map((other) => [other, printed] as const)),
);

const KEYWORD = /^(lemma|goal|provided|by|case|hypothesis|if|then|else|let|where)$/i;

/**
 * The first that fits is taken. As in Haskell, an operator is the longest run of symbols, but for the
 * dot before the number of a clause, as in `++.2`.
 */
const SHAPES: readonly (readonly [Token["kind"], RegExp])[] = [
  ["literal", /\d+(?:\.\d+)?|'[^\n]'|"(?:[^"\\\n]|\\.){0,999}"/u],
  ["punctuation", /[\p{Ps}\p{Pe},`\\λ'"]/u],
  ["name", /∞|[\p{L}_][\p{L}\p{M}\p{N}_'⁻]*/u],
  ["operator", /\.(?=\d)|(?:(?!(?<!\.)\.\d)[^\s\p{L}\d\p{Ps}\p{Pe},`\\'"_∞])+/u],
];

const TOKEN = new RegExp(SHAPES.map(([, { source }]) => `(${source})`).join("|"), "gu");

/**
 * `names` are the task's. Each is one token even if it is spelt like a keyword, or like several
 * tokens, as `sum-of` is. The last token has the kind "end".
 */
export function tokensOf(tidy: string, names: readonly string[] = []): readonly Token[] {
  const text = withoutFlourishes(withoutComments(tidy));
  // On a keyboard, the inverse prF⁻¹ is prF^-1.
  const spellings = names
    .flatMap((name) => [name, name.replace("⁻¹", "^-1")].map((typed) => ({ name, typed })))
    .toSorted((a, b) => b.typed.length - a.typed.length);
  const tokens: Token[] = [];
  let end = 0;
  let isInHints = false;
  for (let found = next(text, 0); found; found = next(text, end)) {
    const offset = found.index;
    const gap = gapOf(text.slice(end, offset));
    const isFirst = !isInHints && (end === 0 || startsLine({ gap }));
    const heading = isFirst ? headingAt(text, offset) : undefined;
    const least = heading?.length ?? found[0].length;
    const known = spellings.find(
      ({ typed }) => text.startsWith(typed, offset) && typed.length >= least,
    );
    if (known) tokens.push({ kind: "name", text: known.name, offset, gap });
    else if (heading) tokens.push({ kind: "keyword", text: heading.keyword, offset, gap });
    else tokens.push({ ...plainToken(found), offset, gap });
    end = offset + (known?.typed.length ?? least);
    if (found[0] === "{" || found[0] === "}") isInHints = found[0] === "{";
  }
  return [...tokens, { kind: "end", text: "", offset: end, gap: "empty line" }];
}

function plainToken([typed, ...groups]: RegExpExecArray): Pick<Token, "kind" | "text"> {
  if (KEYWORD.test(typed)) return { kind: "keyword", text: typed.toLowerCase() };
  const [kind = "operator"] = SHAPES[groups.findIndex(Boolean)] ?? [];
  return { kind, text: SPELLINGS.get(typed) ?? typed };
}

function next(text: string, offset: number): RegExpExecArray | null {
  TOKEN.lastIndex = offset;
  return TOKEN.exec(text);
}

function gapOf(space: string): Token["gap"] {
  const breaks = space.split("\n").length - 1;
  return breaks > 1 ? "empty line" : breaks === 1 ? "line break" : space ? "space" : "nothing";
}

export const startsLine = ({ gap }: Pick<Token, "gap">): boolean =>
  gap === "line break" || gap === "empty line";

/** The tokens of a name or a hint that the task gives. It is read as in braces, where nothing is a heading. */
export const wordsOf = (text: string): readonly string[] =>
  tokensOf(tidied(`{ ${text}\n}`))
    .slice(1, -2)
    .map((token) => token.text);
