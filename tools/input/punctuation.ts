/** What may stand around the parentheses: quotes, a puzzle site's label, and the marks of a list. */

import { misplaced, type Seen } from "./seen.ts";

const QUOTES = "\"'“”‘’„";
const LABEL = /^(Input ?: ?)?((s|S|str) ?= ?)?$/;

export const isQuote = (character: string): boolean => QUOTES.includes(character);

/** Reads one character at a time, and throws at the first that does not belong. */
export class Punctuation {
  /** The line, or the element of a list, holds a string, if only an empty one. */
  #filled = false;
  #place: "outside" | "quoted" | "after quote" | "after comma" | "after list" = "outside";
  #label = "";
  /** Where a label, a quote or a list began, in case it comes to nothing. */
  #open: { label?: Seen | undefined; quote?: Seen | undefined; list?: Seen | undefined } = {};
  #started = false;
  readonly #takesLists: boolean;

  constructor(takesLists: boolean) {
    this.#takesLists = takesLists;
  }

  /** Anything but a line's end. True if it ends an element of a list. */
  read(seen: Seen, isParen: boolean): boolean {
    const { character } = seen;
    if (this.#readLabel(seen, isParen) || character === " ") return false;
    const opensList = character === "[" && !this.#started;
    const separates = character === "," && this.#place === "after quote";
    const closesList = character === "]" && this.#open.list && this.#place !== "quoted";
    this.#started = true;

    if ((opensList || separates) && !this.#takesLists)
      throw misplaced(seen, "is not a parenthesis; lbs solve --lines reads a list");
    if (separates) return this.#comma();
    if (closesList) return this.#closeList();
    if (opensList) this.#open.list = seen;
    else if (isParen) this.#paren(seen);
    else if (isQuote(character)) this.#quote(seen);
    else throw misplaced(seen, "is not a parenthesis");
    return false;
  }

  /** Outside a list, a comma may end a line, as when a list's lines are pasted without it. */
  #comma(): boolean {
    const isInList = this.#open.list !== undefined;
    this.#place = isInList ? "outside" : "after comma";
    return isInList && this.#take();
  }

  #closeList(): boolean {
    this.#open.list = undefined;
    this.#place = "after list";
    return this.#take();
  }

  #paren(seen: Seen): void {
    this.#demandUnfinished(seen);
    if (this.#open.list && this.#place !== "quoted")
      throw misplaced(seen, "needs quotes, as it is in a list");
    this.#fill();
  }

  #quote(seen: Seen): void {
    this.#demandUnfinished(seen);
    const opens = this.#place === "outside";
    if (opens && this.#filled) throw misplaced(seen, "closes no quote");
    this.#open.quote = opens ? seen : undefined;
    this.#place = opens ? "quoted" : "after quote";
    this.#fill();
  }

  #demandUnfinished(seen: Seen): void {
    if (this.#place === "after list") throw misplaced(seen, "follows the end of the list");
    if (this.#place === "after quote" || this.#place === "after comma")
      throw misplaced(seen, "follows a closing quote");
  }

  /** A string has begun, so the label before it has not come to nothing. */
  #fill(): void {
    this.#filled = true;
    this.#open.label = undefined;
  }

  /** True if it ends a string. Quotes may stand around several lines, except in a list. */
  endLine(): boolean {
    this.#endLabel();
    if (this.#open.list && this.#open.quote) throw misplaced(this.#open.quote, "is never closed");
    if (this.#open.list) return false;
    if (this.#place === "after quote" || this.#place === "after comma") this.#place = "outside";
    return this.#take();
  }

  end(): boolean {
    const { label, quote, list } = this.#open;
    const unclosed = quote ?? list;
    if (unclosed) throw misplaced(unclosed, "is never closed");
    if (label) throw misplaced(label, "is not a parenthesis");
    return this.#take();
  }

  /** Was there a string? The next starts empty. */
  #take(): boolean {
    const filled = this.#filled;
    this.#filled = false;
    return filled;
  }

  /** Gathers `Input: s = ` at the start of a line. True if the character is part of that. */
  #readLabel(seen: Seen, isParen: boolean): boolean {
    const { character } = seen;
    const mayStart =
      this.#place === "outside" && !this.#filled && !this.#open.list && "IsS".includes(character);
    if (this.#label === "" && !mayStart) return false;
    if (isParen || isQuote(character) || this.#label.length > 20) {
      this.#endLabel();
      return false;
    }
    if (this.#label === "") this.#open.label = seen;
    this.#label = (this.#label + character).replace("  ", " ");
    return true;
  }

  #endLabel(): void {
    const { label } = this.#open;
    if (label && !LABEL.test(this.#label)) throw misplaced(label, "is not a parenthesis");
    this.#label = "";
  }
}
