/** A mistake in a text, and where it is. */

import { nearName } from "../errors.ts";

export class Mistake extends Error {
  /** Where it is in the tidied text. */
  readonly offset: number;

  constructor({ offset }: { readonly offset: number }, message: string, cause?: unknown) {
    super(message, { cause });
    this.offset = offset;
  }
}

/** It only follows from an earlier mistake, as when a step starts from a line that could not be read. */
export class Sequel extends Mistake {}

export function unknown(
  at: { offset: number },
  kind: string,
  name: string,
  names: readonly string[],
): Mistake {
  const near = nearName(name, names);
  const suggestion = near ? `. Did you mean ${near}?` : "";
  return new Mistake(at, `there is no ${kind} ${name.slice(0, 80)}${suggestion}`);
}

/** Both numbers start at 1, and a tab is one column. */
export interface Position {
  readonly line: number;
  readonly column: number;
  /** The whole of that line. */
  readonly source: string;
}

export function positionIn(text: string, offset: number): Position {
  const before = text.slice(0, offset).split("\n");
  const line = before.length;
  const column = [...(before.at(-1) ?? "")].length + 1;
  return { line, column, source: text.split("\n")[line - 1] ?? "" };
}

/** Each is far above what a real answer needs. Beyond them, checking could take very long. */
export const LIMITS = {
  characters: 100_000,
  /** Lemmas, cases and steps, all together. */
  parts: 1000,
  /** The names, literals and operators in one line of a calculation. */
  symbols: 300,
  nesting: 100,
};
