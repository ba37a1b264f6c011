/** Values in the notation of the paper's Figure 1: J for Just, N for Nul, B for Bin. */

import { match, P } from "ts-pattern";
import { type Stack, toList } from "../../derived/stack.ts";
import { list, type Notation, type Piece, show } from "../kit/show.ts";
import { compact } from "./compact.ts";

const isString = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((x) => x === "(" || x === ")");

const isStack = (value: unknown): value is Stack<unknown> =>
  match(value)
    .with({ tag: P.union("One", "Cons") }, () => true)
    .otherwise(() => false);

const operand = (value: unknown): Piece[] =>
  match(value)
    .with({ tag: P.union("Bin", "Just") }, () => [" (", { show: value }, ")"])
    .otherwise(() => [" ", { show: value }]);

export const paperNotation: Notation = (value) =>
  match(value)
    .returnType<Piece[] | undefined>()
    .with({ tag: "Nul" }, () => ["N"])
    .with({ tag: "Bin", left: P._, right: P._ }, (t) => [
      "B",
      ...operand(t.left),
      ...operand(t.right),
    ])
    .with({ tag: "Nothing" }, () => ["Nothing"])
    .with({ tag: "Just", value: P._ }, (m) => ["J", ...operand(m.value)])
    .with({ tree: P._, size: P._ }, (p) => ["(", { show: p.tree }, ", ", { show: p.size }, ")"])
    .with(P.boolean, (truth) => [truth ? "True" : "False"])
    .with(P.string.regex(/^[()]+$/), (text) => [compact(text)])
    .when(isStack, (stack) => list(toList(stack)))
    .when(isString, (xs) => [compact(xs.join(""))])
    // Beside other strings, the empty list is the empty string.
    .with(P.array(), (xs) =>
      xs.some(isString) ? list(xs.map((x) => (isEmpty(x) ? "" : x))) : undefined,
    )
    .otherwise(() => undefined);

const isEmpty = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

export const inPaperNotation = (value: unknown, maxLength?: number): string =>
  show(value, paperNotation, maxLength);
