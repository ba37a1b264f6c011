/** Values in the notation of the paper's Figure 1: J for Just, N for Nul, B for Bin. */

import { isMatching, match, P } from "ts-pattern";
import { type Stack, toList } from "../../derived/stack.ts";
import type { Notation, Piece } from "../kit/index.ts";
import { list, show } from "../kit/internal.ts";
import { compact } from "./compact.ts";

const isString = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((x) => x === "(" || x === ")");

const isStack = (value: unknown): value is Stack<unknown> =>
  isMatching({ tag: P.union("One", "Cons") }, value);

const operand = (value: unknown): Piece[] =>
  isMatching({ tag: P.union("Bin", "Just") }, value)
    ? [" (", { show: value }, ")"]
    : [" ", { show: value }];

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
    .with({ tag: "End" }, () => ["[]"])
    .with({ tag: "More", stack: P._ }, ({ stack }) => [{ show: stack }])
    .with({ tree: P._, size: P._ }, (p) => ["(", { show: p.tree }, ", ", { show: p.size }, ")"])
    .with(P.boolean, (truth) => [truth ? "True" : "False"])
    .with(P.string.regex(/^[()]+$/), (text) => [compact(text)])
    .when(isStack, (stack) => list(toList(stack)))
    .when(isString, (xs) => [compact(xs.join(""))])
    .with(P.array(), (xs) =>
      depthOfStrings(xs) > 0 ? list(respelled(xs, depthOfStrings(xs))) : undefined,
    )
    .otherwise(() => undefined);

/** How many lists deep the strings in a value are, or −∞ if it holds none. */
const depthOfStrings = (value: unknown): number =>
  isString(value)
    ? 0
    : Array.isArray(value)
      ? 1 + value.reduce((most, x) => Math.max(most, depthOfStrings(x)), -Infinity)
      : -Infinity;

/** As deep as other strings, the empty list is the empty string. */
const respelled = (xs: readonly unknown[], depth: number): readonly unknown[] =>
  xs.map((x) =>
    !Array.isArray(x) ? x : depth > 1 ? respelled(x, depth - 1) : x.length === 0 ? "" : x,
  );

export const inPaperNotation = (value: unknown, maxLength?: number): string =>
  show(value, paperNotation, maxLength);
