import type { List } from "./list.ts";

export type Paren = "(" | ")";

/** The paper's String: a list of characters, so that the list functions apply to it. */
export type Parens = List<Paren>;

const OTHER = /[^()]/u;

/** `parens` splits a text into characters, so "()" gives ["(", ")"]. It throws on any other character. */
export function parens(text: string): Parens {
  if (typeof text !== "string" || OTHER.test(text)) throw notParens(text);
  return text.split("") as Paren[]; // every character was just checked
}

/** The error for input that is not a string of parentheses. */
export function notParens(input: unknown): Error {
  if (typeof input !== "string") return new TypeError(`expected a string, got ${typeof input}`);
  const offset = input.search(OTHER);
  const [character] = input.slice(offset);
  return new RangeError(`${JSON.stringify(character)} at offset ${offset} is not ( or )`);
}

/** Turns a function on lists of parentheses into one on ordinary text. */
export const onText =
  <B>(f: (xs: Parens) => B) =>
  (text: string): B =>
    f(parens(text));
