/** §4: prF again, one character a clause, in the shape that Theorem 4.1 can invert. */

import { match } from "ts-pattern";
import { Just, type Maybe, Nothing } from "../spec/maybe.ts";
import type { Paren } from "../spec/parens.ts";
import type { Forest } from "./forest.ts";
import { cons, replaceHead } from "./stack.ts";

/** Each clause of prF gives its first character, and the argument of its recursive call. */
const clause = (forest: Forest): Maybe<{ x: Paren; rest: Forest }> =>
  match(forest)
    .returnType<Maybe<{ x: Paren; rest: Forest }>>()
    .with({ tag: "One", head: { tag: "Nul" } }, () => Nothing)
    .with({ tag: "Cons", head: { tag: "Nul" } }, ({ tail: ts }) => Just({ x: ")", rest: ts }))
    .with(
      // Stryker disable next-line ObjectLiteral: the last clause takes whatever is left
      { head: { tag: "Bin" } },
      ({ head: { left: t, right: u } }) => Just({ x: "(", rest: cons(t, replaceHead(u, forest)) }),
    )
    .exhaustive();

/**
 * prF [Nul]          = ""
 * prF (Nul : ts)     = ')' : prF ts
 * prF (Bin t u : ts) = '(' : prF (t : u : ts)
 */
export function prFInductive(forest: Forest): string {
  let text = "";
  for (let next = clause(forest); next.tag === "Just"; next = clause(next.value.rest)) {
    text += next.value.x;
  }
  return text;
}
