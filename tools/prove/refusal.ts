/**
 * Where the prover is not sure what some code means, it refuses to go on. A refusal gives the line,
 * names the construct, and says what to write instead.
 */

import type ts from "#typescript";
import { shownPath } from "./source/paths.ts";

/** It is no Error, since a great many are thrown and caught, and none needs a stack. */
export class Refusal {
  readonly message: string;
  /** "derived/step.ts:12: `ts.head`" */
  place: string | undefined;

  constructor(message: string) {
    this.message = message;
  }

  /** The innermost code wins, unless it is the kit's or a stand-in's, which the user did not write. */
  at(node: ts.Node): this {
    const { fileName } = node.getSourceFile();
    if (!/^laws\/(kit\/|.*\/recursive\.ts$|general\/functions\.ts$)/.test(fileName))
      this.place ??= `${lineOf(node)}: \`${excerpt(node)}\``;
    return this;
  }

  toString(): string {
    return this.place ? `${this.place}: ${this.message}` : this.message;
  }
}

/** Most refusals are tried again with the function's body read at the call. This kind is final. */
export class EndlessRecursion extends Refusal {}

/** Refuses a construct outside the subset of TypeScript that the prover reads. */
export const outside = (
  what: string,
  instead = "Write it with integers, arrays, plain objects, const, if and recursion. The whole subset is listed in lbs-pearl's docs/evidence.md",
): Refusal => new Refusal(`the prover cannot read ${what}. ${instead}`);

/** For a `catch`: gives back a refusal, and throws any other error again. */
export function refusalIn(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}

export function unlessRefused<A>(read: () => A): A | undefined {
  try {
    return read();
  } catch (error) {
    return void refusalIn(error);
  }
}

/** "derived/step.ts:12" */
export function lineOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${shownPath(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > 50 ? `${text.slice(0, 48)} …` : text;
}
