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
    const [place, { list }] = [this.#place, this.#open];
    if (this.#readLabel(character, isParen, complain)) return false;
    if (character === " ") return false;
    const isFirst = !this.#started;
    this.#started = true;

    if (this.#takesLists && character === "[" && isFirst)
      this.#open.list = complain("is never closed");
    else if (this.#takesLists && character === "," && place === "after quote") {
      this.#place = list ? "outside" : "after comma";
      return list !== undefined && this.#take();
    } else if (list && character === "]" && place !== "quoted") {
      [this.#open.list, this.#place] = [undefined, "after list"];
      return this.#take();
    } else if (!isParen && !isQuote(character)) {
      const isOfList =
        !this.#takesLists &&
        (character === "[" ? isFirst : character === "," && place === "after quote");
      throw complain(`is not a parenthesis${isOfList ? "; lbs solve --lines reads a list" : ""}`)();
    } else if (place !== "outside" && place !== "quoted")
      throw complain(
        place === "after list" ? "follows the end of the list" : "follows a closing quote",
      )();
    else if (isParen && list && place !== "quoted")
      throw complain("needs quotes, as it is in a list")();
    else {
      if (!isParen && place === "outside" && this.#filled) throw complain("closes no quote")();
      if (!isParen) this.#open.quote = place === "quoted" ? undefined : complain("is never closed");
      if (!isParen) this.#place = place === "quoted" ? "after quote" : "quoted";
      [this.#filled, this.#open.label] = [true, undefined];
    }
    return false;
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
