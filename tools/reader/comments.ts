/** Blanks the comments of a text, and undoes the work of a word processor. Each character stays in its place. */

export const blanked = (text: string): string => text.replace(/[^\n]/g, " ");

/** A pattern that fits wherever one of these does. */
export const anyOf = (patterns: readonly RegExp[], flags: string): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), flags);

const QUOTED_OR_COMMENT = anyOf(
  [
    /(?<quoted>"[^"\n]*"|'.')/, // a string or a character, in which dashes start no comment
    /(?<block>\{[-−–])/,
    /(?:--|—).*/, // a word processor turns a typed -- into a long dash
    /– (?<=^ *– ).*/, // or into a shorter one, which is a minus unless it opens a line
  ],
  "gm",
);

export function withoutComments(tidy: string): string {
  const text = tidy.replace(/[‘’′´]/g, "'").replace(/[“”„]/g, '"');
  const ends = endsOfBlocks(text);
  let result = "";
  let isAfterEquals = false;
  for (let found = firstFrom(text, 0); found; found = firstFrom(text, result.length)) {
    const before = text.slice(result.length, found.index);
    if (before.trim()) isAfterEquals = /[=≡]$/.test(before.trimEnd());
    const end = ends.get(found.index);
    // Straight after an "=", a block is the hint, unless braces with a hint follow it.
    const isHint = isAfterEquals && !/^\s*\{(?![-−–])/.test(text.slice(end, (end ?? 0) + 200));
    const kept =
      found.groups?.quoted ??
      (found.groups?.block
        ? fromBlock(text.slice(found.index, end ?? found.index + 1), isHint)
        : blanked(found[0]));
    if (kept.trim()) isAfterEquals = false;
    result += before + kept;
  }
  return (result + text.slice(result.length)).replace(/[−–‐‑‒]/g, "-");
}

function firstFrom(text: string, offset: number): RegExpExecArray | null {
  QUOTED_OR_COMMENT.lastIndex = offset;
  return QUOTED_OR_COMMENT.exec(text);
}

/** Where each `{- … -}` ends, by where it starts. They nest, as in Haskell. */
function endsOfBlocks(text: string): ReadonlyMap<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(/\{[-−–]|[-−–]\}/g)) {
    if (mark.startsWith("{")) open.push(index);
    else ends.set(open.pop() ?? -1, index + mark.length);
  }
  return ends;
}

/** Some books write a step as `= {- hint -}`. A `{-` that is never closed opens a hint such as `{-1 + x = x - 1}`. */
function fromBlock(block: string, isHint: boolean): string {
  if (block === "{") return block;
  return isHint ? `{ ${block.slice(2, -2)} }` : blanked(block);
}
