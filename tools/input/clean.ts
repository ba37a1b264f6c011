/** From text as people type and paste it, to bare parentheses. */

import { isQuote, Punctuation } from "./punctuation.ts";

const PARENS = "()（）";
/** Space, tab, the no-break spaces, the full-width space and the byte-order mark. */
const SPACES = " \t\u00a0\u2007\u202f\u3000\ufeff";

export const isReadable = (character: string): boolean =>
  isQuote(character) || `${PARENS}${SPACES}\r\n`.includes(character);

/**
 * Takes text in pieces, cut anywhere, and gives back its parentheses, with "\n" after each line
 * that is not blank or, if it takes lists, after each element of one.
 */
export class Cleaner {
  #line = 1;
  #column = 1;
  #previous = "";
  readonly #punctuation: Punctuation;

  constructor(takesLists = false) {
    this.#punctuation = new Punctuation(takesLists);
  }

  push(text: string): string {
    const kept: string[] = [];
    // Each token is a run of parentheses, or one other character.
    for (const token of text.split(/([^()])/u)) {
      if (token === "") continue;
      kept.push(this.#read(token));
      this.#previous = token;
    }
    return kept.join("");
  }

  end(): string {
    return this.#punctuation.end() ? "\n" : "";
  }

  #read(token: string): string {
    if (token === "\n" && this.#previous === "\r") return "";
    if (token === "\n" || token === "\r") {
      [this.#line, this.#column] = [this.#line + 1, 1];
      return this.#punctuation.endLine() ? "\n" : "";
    }
    const isParen = PARENS.includes(token.charAt(0));
    const character = isParen ? token.charAt(0) : SPACES.includes(token) ? " " : token;
    const seen = { character, line: this.#line, column: this.#column };
    const ends = this.#punctuation.read(seen, isParen);
    if (token !== "\ufeff") this.#column += token.length;
    if (!isParen) return ends ? "\n" : "";
    return token === "（" ? "(" : token === "）" ? ")" : token;
  }
}

/** The parentheses of a whole text, its lines joined. */
export function clean(text: string): string {
  const cleaner = new Cleaner();
  return (cleaner.push(text) + cleaner.end()).replaceAll("\n", "");
}
