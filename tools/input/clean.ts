/** From text as people type and paste it, to bare parentheses. */

/** A mistake of the user's, to be reported without a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";
}

const PARENS = "()（）";
const QUOTES = "\"'“”‘’„";
/** Space, tab, the no-break spaces, the full-width space and the byte-order mark. */
const SPACES = " \t\u00a0\u2007\u202f\u3000\ufeff";

export const isReadable = (character: string): boolean =>
  `${PARENS}${QUOTES}${SPACES}\r\n`.includes(character);

/**
 * Takes text in pieces, cut anywhere, and gives back its parentheses, with "\n" after each line
 * that is not blank. Quotes may stand around one line or around several.
 */
export class Cleaner {
  #line = 1;
  #column = 1;
  #previous = "";
  #blank = true;
  /** The complaint to make should the open quote never close. */
  #unclosed: string | undefined;
  /** A quote has closed on this line, so only layout may follow. */
  #closed = false;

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
    if (this.#unclosed) throw new InputError(this.#unclosed);
    return this.#blank ? "" : "\n";
  }

  #read(token: string): string {
    if (token === "\n" && this.#previous === "\r") return "";
    if (token === "\n" || token === "\r") return this.#endLine();
    const first = token.charAt(0);
    let kept = "";
    if (!SPACES.includes(first)) {
      if (!isReadable(first)) throw new InputError(this.#unexpected(token));
      if (this.#closed) throw new InputError(`${this.#name(first)} follows a closing quote`);
      if (QUOTES.includes(first)) this.#quote(first);
      else kept = token === "（" ? "(" : token === "）" ? ")" : token;
      this.#blank = false;
    }
    if (token !== "\ufeff") this.#column += token.length;
    return kept;
  }

  #quote(mark: string): void {
    if (!this.#unclosed && !this.#blank)
      throw new InputError(`${this.#name(mark)} closes no quote`);
    this.#closed = this.#unclosed !== undefined;
    this.#unclosed = this.#closed ? undefined : `${this.#name(mark)} is never closed`;
  }

  #endLine(): string {
    const kept = this.#blank ? "" : "\n";
    this.#line++;
    this.#column = 1;
    this.#blank = true;
    this.#closed = false;
    return kept;
  }

  #unexpected(character: string): string {
    const advice = character === "\ufffd" ? ": the input is not valid UTF-8 or UTF-16" : "";
    return `${this.#name(character)} is not a parenthesis${advice}`;
  }

  /** Control characters are named by number only, so that they cannot act on a terminal. */
  #name(character: string): string {
    const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
    const shown = /[\p{C}\p{Z}]/u.test(character) ? code : `'${character}' (${code})`;
    return `${shown} at line ${this.#line}, column ${this.#column}`;
  }
}

/** The parentheses of a whole text, its lines joined. */
export function clean(text: string): string {
  const cleaner = new Cleaner();
  return (cleaner.push(text) + cleaner.end()).replaceAll("\n", "");
}
