import { InputError } from "../errors.ts";

/** A character of the input, and where it stands. */
export interface Seen {
  readonly character: string;
  readonly line: number;
  readonly column: number;
}

/** `'x' (U+0078) at line 2, column 3 is not a parenthesis` */
export function misplaced({ character, line, column }: Seen, problem: string): InputError {
  const advice = character === "\ufffd" ? ": the input is not valid UTF-8 or UTF-16" : "";
  return new InputError(
    `${nameOf(character)} at line ${line}, column ${column} ${problem}${advice}`,
  );
}

/** Control characters are named by number only, so that they cannot act on a terminal. */
function nameOf(character: string): string {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  return /[\p{C}\p{Z}]/u.test(character) ? code : `'${character}' (${code})`;
}
