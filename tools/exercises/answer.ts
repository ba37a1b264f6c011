/** A student's answer may be anything at all, so each is looked over before it is used. */

import { inspect } from "node:util";
import { isRecord } from "../../laws/kit/internal.ts";
import { thrown } from "../errors.ts";

/** The exports of answers.ts. */
export type Answers = Readonly<Record<string, unknown>>;

export class Mistake extends Error {}

export function insist(truth: unknown, ...lines: readonly string[]): asserts truth {
  if (!truth) throw new Mistake(lines.join("\n"));
}

export const fieldsOf = (value: unknown): Answers => (isRecord(value) ? value : {});

export const asWritten = (value: unknown): string =>
  inspect(value, { breakLength: Infinity, depth: 1 });

export const isParens = (text: unknown): text is string =>
  typeof text === "string" && /^[()]{0,40}$/.test(text);

/** Runs the student's code. `what` names it, should it throw. */
export function attempt<A>(what: string, run: () => A): A {
  try {
    return run();
  } catch (error) {
    throw new Mistake(`${what} threw: ${thrown(error).message}`);
  }
}

/** Calls the student's function on a copy of its arguments. */
export function called(call: string, f: unknown, ...args: readonly unknown[]): unknown {
  insist(typeof f === "function", `${call} needs a function, but the answer is ${asWritten(f)}.`);
  return attempt(call, () => f(...structuredClone(args)));
}

function isTree(value: unknown): boolean {
  const { tag, left, right } = fieldsOf(value);
  return tag === "Nul" || (tag === "Bin" && isTree(left) && isTree(right));
}

/** What a value is, if it is not a forest. */
export function notAForest(value: unknown): string | undefined {
  const { tag, head, tail } = fieldsOf(value);
  if (Array.isArray(value))
    return "an array, where a forest is due. Build forests with one and cons";
  if (isTree(value)) return "a tree, where a forest is due. one(t) is the forest [t]";
  if (tag !== "One" && tag !== "Cons") return `${asWritten(value)}, where a forest is due`;
  if (!isTree(head))
    return "a forest with a head that is not a tree. Bin takes two trees, not forests";
  const inTail = tag === "Cons" ? notAForest(tail) : undefined;
  return inTail && `a forest whose tail is ${inTail}`;
}
