/** Cuts a text into tokens. This is the only file that knows the other ways in which a symbol may be typed. */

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

const blanked = (text: string): string => " ".repeat(text.length);

/** A pattern that fits wherever one of these does. */
const anyOf = (patterns: readonly RegExp[], flags: string): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), flags);

const QUOTED_OR_COMMENT = anyOf(
  [
    /("[^"\n]*"|'.')/, // a string or a character, in which dashes start no comment
    /(?:--|—).*/, // a word processor turns a typed -- into a long dash
    /– (?<=^ *– ).*/, // or into a shorter one, which is a minus unless it opens a line
  ],
  "gm",
);

/** Undoes the work of a word processor, and blanks the comments. Each character stays in its place. */
const straightened = (text: string): string =>
  text
    .replace(/[‘’′´]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(QUOTED_OR_COMMENT, (all, quoted) => quoted ?? blanked(all))
    .replace(/[−–‐‑‒]/g, "-");

/** What a textbook puts round a proof. The reader passes over it. */
const FLOURISH = anyOf(
  [
    /^ *proof[.:]?(?= *($|by ))/, // "Proof." on a line of its own, or before "by induction"
    /^ *(qed\.?|[∎□]) *$/, // "QED" or a box, on a line of its own
    /\.(?= *$)(?<=\b(by|case) .*)/, // the full stop that ends a line with "by" or "case"
  ],
  "gim",
);

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "·": ". ∘ ⋅ ∙ •",
    λ: "\\",
    "→": "->",
    "=": "==",
    "≠": "/=",
    "≤": "<=",
    "≥": ">=",
    "∧": "&&",
    "∨": "||",
    "*": "×",
  }).flatMap(([printed, others]) => others.split(" ").map((other) => [other, printed] as const)),
);

const KEYWORD = /^(lemma|goal|provided|by|case|hypothesis|if|then|else)$/i;

/** The first that fits is taken. As in Haskell, an operator is the longest run of symbols. */
const SHAPES: readonly (readonly [Token["kind"], RegExp])[] = [
  ["literal", /\d+(?:\.\d+)?|'[^\n]'|"(?:[^"\\\n]|\\.){0,999}"/u],
  ["punctuation", /[\p{Ps}\p{Pe},`\\λ'"]/u],
  ["name", /∞|[\p{L}_][\p{L}\p{M}\p{N}_'⁻]*/u],
  ["operator", /[^\s\p{L}\d\p{Ps}\p{Pe},`\\'"_∞]+/u],
];

const TOKEN = new RegExp(SHAPES.map(([, { source }]) => `(${source})`).join("|"), "gu");

/**
 * `names` are the task's. Each is one token even if it is spelt like a keyword, or like several
 * tokens, as `sum-of` is. The last token has the kind "end".
 */
export function tokensOf(tidy: string, names: readonly string[] = []): readonly Token[] {
  const text = straightened(tidy).replace(FLOURISH, blanked);
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const tokens: Token[] = [];
  let end = 0;
  for (let found = next(text, 0); found; found = next(text, end)) {
    const [typed, ...groups] = found;
    const offset = found.index;
    const name = longestFirst.find(
      (each) => text.startsWith(each, offset) && each.length >= typed.length,
    );
    const [shape = "operator"] = SHAPES[groups.findIndex(Boolean)] ?? [];
    const kind = name ? "name" : KEYWORD.test(typed) ? "keyword" : shape;
    const spelt = kind === "keyword" ? typed.toLowerCase() : (SPELLINGS.get(typed) ?? typed);
    tokens.push({ kind, text: name ?? spelt, offset, gap: gapOf(text.slice(end, offset)) });
    end = offset + (name ?? typed).length;
  }
  return [...tokens, { kind: "end", text: "", offset: end, gap: "empty line" }];
}

function next(text: string, offset: number): RegExpExecArray | null {
  TOKEN.lastIndex = offset;
  return TOKEN.exec(text);
}

function gapOf(space: string): Token["gap"] {
  const breaks = space.split("\n").length - 1;
  return breaks > 1 ? "empty line" : breaks === 1 ? "line break" : space ? "space" : "nothing";
}

export const startsLine = ({ gap }: Token): boolean => gap === "line break" || gap === "empty line";

/** The tokens of a name or a hint that the task gives. */
export const wordsOf = (text: string): readonly string[] =>
  tokensOf(tidied(text))
    .slice(0, -1)
    .map((token) => token.text);
