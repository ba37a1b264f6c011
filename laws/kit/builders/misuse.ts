/**
 * An expression such as `xs` or `length xs` stands for a value, and is not one. JavaScript would
 * compute nonsense from it, as in `1 + length(xs)`, so each such use throws an error that explains.
 */

import { print } from "../terms/print.ts";
import type { Term } from "./types.ts";

function lookedInto(this: Term): never {
  throw new Error(
    `a plain function looks into ${print(this.syntax)}, which is a term and not a value: wrap that function in named, as in named("f", f), and call the result`,
  );
}

function asPrimitive(this: Term, wanted: string): string {
  const text = print(this.syntax);
  if (wanted === "string") return text;
  throw new Error(
    `JavaScript's +, * or another of its operators is used on the term ${text}: wrap the operation in named, as in named("(+)", (m, n) => m + n), and call the result`,
  );
}

const ofArrays = Reflect.ownKeys(Array.prototype).filter((key) => !(key in Function.prototype));

const EXPRESSION: object = Object.create(Function.prototype, {
  ...Object.fromEntries([...ofArrays, "length", "tag"].map((key) => [key, { get: lookedInto }])),
  [Symbol.toPrimitive]: { value: asPrimitive },
});

export function guardAgainstMisuse(expression: object): void {
  Reflect.deleteProperty(expression, "length");
  Object.setPrototypeOf(expression, EXPRESSION);
}
