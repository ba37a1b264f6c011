/** What may stand around the parentheses: quotes, a puzzle site's label, and the marks of a list. */

const QUOTES = "\"'“”‘’„";
const LABEL = /^(Input ?: ?)?((s|S|str) ?= ?)?$/;

export const isQuote = (character: string): boolean => QUOTES.includes(character);

/** Names the character being read, with its place, and says what is wrong with it. */
export type Complain = (problem: string) => Complaint;

/** It is made only if it is needed, since an error is costly to make. */
type Complaint = () => Error;

/** Reads one character at a time, and throws at the first that does not belong. */
export class Punctuation {
  /** The line, or the element of a list, holds a string, if only an empty one. */
  #filled = false;
  #place: "outside" | "quoted" | "after quote" | "after comma" | "after list" = "outside";
  #label = "";
  /** The complaints to make, should a label, a quote or a list come to nothing. */
  #open: {
    label?: Complaint | undefined;
    quote?: Complaint | undefined;
    list?: Complaint | undefined;
  } = {};
  #started = false;
  readonly #takesLists: boolean;

  constructor(takesLists: boolean) {
    this.#takesLists = takesLists;
  }

  /** Anything but a line's end. True if it ends an element of a list. */
  read(character: string, isParen: boolean, complain: Complain): boolean {
    if (this.#readLabel(character, isParen, complain) || character === " ") return false;
    const opensList = character === "[" && !this.#started;
    const separates = character === "," && this.#place === "after quote";
    const closesList = character === "]" && this.#open.list && this.#place !== "quoted";
    this.#started = true;

    if ((opensList || separates) && !this.#takesLists)
      throw complain("is not a parenthesis; lbs solve --lines reads a list")();
    if (separates) return this.#comma();
    if (closesList) return this.#closeList();
    if (opensList) this.#open.list = complain("is never closed");
    else if (isParen) this.#paren(complain);
    else if (isQuote(character)) this.#quote(complain);
    else throw complain("is not a parenthesis")();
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

  #paren(complain: Complain): void {
    this.#demandUnfinished(complain);
    if (this.#open.list && this.#place !== "quoted")
      throw complain("needs quotes, as it is in a list")();
    this.#fill();
  }

  #quote(complain: Complain): void {
    this.#demandUnfinished(complain);
    const opens = this.#place === "outside";
    if (opens && this.#filled) throw complain("closes no quote")();
    this.#open.quote = opens ? complain("is never closed") : undefined;
    this.#place = opens ? "quoted" : "after quote";
    this.#fill();
  }

  #demandUnfinished(complain: Complain): void {
    if (this.#place === "after list") throw complain("follows the end of the list")();
    if (this.#place === "after quote" || this.#place === "after comma")
      throw complain("follows a closing quote")();
  }

  /** A string has begun, so the label before it has not come to nothing. */
  #fill(): void {
    this.#filled = true;
    this.#open.label = undefined;
  }

  /** True if it ends a string. Quotes may stand around several lines, except in a list. */
  endLine(): boolean {
    this.#endLabel();
    if (this.#open.list && this.#open.quote) throw this.#open.quote();
    if (this.#open.list) return false;
    if (this.#place === "after quote" || this.#place === "after comma") this.#place = "outside";
    return this.#take();
  }

  end(): boolean {
    const { label, quote, list } = this.#open;
    const unfinished = quote ?? list ?? label;
    if (unfinished) throw unfinished();
    return this.#take();
  }

  /** Was there a string? The next starts empty. */
  #take(): boolean {
    const filled = this.#filled;
    this.#filled = false;
    return filled;
  }

  /** Gathers `Input: s = ` at the start of a line. True if the character is part of that. */
  #readLabel(character: string, isParen: boolean, complain: Complain): boolean {
    const mayStart =
      this.#place === "outside" && !this.#filled && !this.#open.list && "IsS".includes(character);
    if (this.#label === "" && !mayStart) return false;
    if (isParen || isQuote(character) || this.#label.length > 20) {
      this.#endLabel();
      return false;
    }
    if (this.#label === "") this.#open.label = complain("is not a parenthesis");
    this.#label = (this.#label + character).replace("  ", " ");
    return true;
  }

  #endLabel(): void {
    if (!LABEL.test(this.#label)) throw this.#open.label?.();
    this.#label = "";
  }
}
