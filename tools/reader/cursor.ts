/** A place in a list of tokens, which moves on as they are read. */

import { Mistake } from "./mistake.ts";
import { NAMED_CASE } from "./phrases.ts";
import { startsLine, type Token } from "./tokens.ts";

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
    const unsupported = this.#unsupported();
    if (unsupported) return new Mistake(token, unsupported);
    const found = token.kind === "end" ? "the text ends" : `found ${token.text}`;
    return new Mistake(token, `expected ${what}, but ${found}`);
  }

  /** What to write in the place of something that a textbook has and this notation lacks. */
  #unsupported(): string | undefined {
    const { kind, text } = this.peek();
    if (kind === "keyword" && (text === "let" || text === "where"))
      return `${text} is not supported: write the term itself in each place where you would use its name`;
    if (this.isAtRelation)
      return `a step by ${text} is not supported, as every step is an equation. State a lemma such as (a ≤ b) = True, and calculate from a ≤ b to True`;
    return undefined;
  }

  /** Is it at the start of a step by some other relation than equality, such as `≤ {`? */
  get isAtRelation(): boolean {
    return /^([≤≥<>⊆⊑⇐⇒⇔]|=>|<=>)$/.test(this.peek().text) && this.peek(1).text === "{";
  }

  /** Moves on until the test is true, or the text ends. */
  skipUntil(isThere: () => boolean): void {
    while (!isThere() && this.peek().kind !== "end") this.next();
  }

  /** Moves to the start of a line, unless it is at one. */
  skipRestOfLine(): void {
    this.skipUntil(() => this.isAtLineStart);
  }

  /** What would be read from here, or nothing if there is a mistake. The cursor stays where it is. */
  lookAhead<A>(read: () => A): A | undefined {
    const start = this.index;
    try {
      return this.attempt(read);
    } finally {
      this.index = start;
    }
  }

  /** What is read from here. If there is a mistake, it gives nothing and the cursor goes back. */
  attempt<A>(read: () => A): A | undefined {
    const start = this.index;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.index = start;
      return undefined;
    }
  }

  get isAtLineStart(): boolean {
    return startsLine(this.peek());
  }

  /** A step starts with `= {`. */
  get isAtStep(): boolean {
    return this.sees("=", "{");
  }

  /** Does a lemma, a case or some other part of the outline start here, or does the text end? */
  get isAtHeading(): boolean {
    const { kind, text } = this.peek();
    return kind === "end" || (kind === "keyword" && !/^(if|then|else|let|where)$/.test(text));
  }

  get isAtCase(): boolean {
    return this.sees("case") || this.sees(NAMED_CASE);
  }

  /** Does a lemma or the goal start here, or does the text end? The word lemma may also stand in a hint. */
  get isAtArgument(): boolean {
    const isHeading = (this.sees("lemma") || this.sees("goal")) && this.isAtLineStart;
    return isHeading || this.peek().kind === "end";
  }
}
