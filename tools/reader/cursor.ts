/** A place in a list of tokens, which moves on as they are read. */

import { Mistake } from "./mistake.ts";
import type { Token } from "./tokens.ts";

export class Cursor {
  readonly #tokens: readonly Token[];
  /** Setting this goes back to an earlier token. */
  index = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  /** The next token, or one further on. Beyond the end, it is always the end. */
  peek(ahead = 0): Token {
    return this.#tokens.at(Math.min(this.index + ahead, this.#tokens.length - 1)) as Token; // the end is always there
  }

  next(): Token {
    this.index++;
    return this.peek(-1);
  }

  /** Do these come next? */
  sees(...texts: readonly string[]): boolean {
    return texts.every((text, i) => this.peek(i).text === text);
  }

  /** Moves past these if they come next. */
  takes(...texts: readonly string[]): boolean {
    const isThere = this.sees(...texts);
    if (isThere) this.index += texts.length;
    return isThere;
  }

  expect(text: string, where: string): void {
    if (!this.takes(text)) throw this.expected(`${text} ${where}`);
  }

  expected(what: string): Mistake {
    const token = this.peek();
    const found = token.kind === "end" ? "the text ends" : `found ${token.text}`;
    return new Mistake(token, `expected ${what}, but ${found}`);
  }

  /** A step starts with `= {`. */
  get isAtStep(): boolean {
    return this.sees("=", "{");
  }

  /** Does a lemma, a case or some other part of the outline start here, or does the text end? */
  get isAtHeading(): boolean {
    const { kind, text } = this.peek();
    return kind === "end" || (kind === "keyword" && !["if", "then", "else"].includes(text));
  }
}
