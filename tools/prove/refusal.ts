/** Where the prover is not sure what some code means, it refuses, with the line and the reason. */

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

/** Reading the function in place would be no help. */
export class EndlessRecursion extends Refusal {}

/** For a construct outside the subset of TypeScript that the prover reads. It says what to write `instead`. */
export const outside = (
  what: string,
  instead = 'What it can read is listed under "The subset" in the docs/evidence.md of lbs-pearl',
): Refusal => new Refusal(`the prover cannot read ${what}. ${instead}`);

/** "derived/step.ts:12" */
export function lineOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${shownPath(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > 50 ? `${text.slice(0, 48)} …` : text;
}
