/** What a solution may answer, and whether it is right. */

import { inspect } from "node:util";
import { longestSegment, type Segment } from "../../derived/tuned/segment.ts";

/** A length, a segment's text or its place; or a description of anything else. */
export type Answer = number | string | Segment | { readonly other: string };

const other = (value: unknown): Answer => ({
  other: inspect(value, {
    depth: 1,
    maxArrayLength: 8,
    maxStringLength: 60,
    breakLength: Infinity,
  }).slice(0, 200),
});

const isWhole = (value: unknown): value is number => Number.isInteger(value);

/** From what a function returned. */
export function answerOf(value: unknown): Answer {
  if (isWhole(value) || (typeof value === "string" && /^[()]*$/.test(value))) return value;
  if (typeof value === "object" && value && "start" in value && "length" in value) {
    const { start, length } = value;
    if (isWhole(start) && isWhole(length)) return { start, length };
  }
  return other(value);
}

/** From a line that a program printed. */
export const answerOfLine = (line: string): Answer =>
  answerOf(/^\s*-?\d+\s*$/.test(line) ? Number(line) : line.trim());

/** The right answer, in the form that the solution uses. The laws tie it to the spec. */
export function expectedFor(input: string, like?: Answer): Answer {
  const { start, length } = longestSegment(input);
  if (typeof like === "string") return input.slice(start, start + length);
  return typeof like === "object" && "start" in like ? { start, length } : length;
}

/** Why the answer is wrong, or undefined if it is right. */
export function objection(input: string, answer: Answer, leftmost: boolean): string | undefined {
  const best = longestSegment(input);
  if (typeof answer === "number") return answer === best.length ? undefined : "the length is wrong";
  if (typeof answer === "object" && "other" in answer)
    return "the answer is neither a length nor a segment";
  if (answer === input.slice(best.start, best.start + best.length)) return undefined;
  if (answer.length !== best.length) return "the segment is not of the right length";
  const start = typeof answer === "string" ? input.indexOf(answer) : answer.start;
  if (start < 0 || start + best.length > input.length)
    return "the segment is not part of the input";
  if (longestSegment(input.slice(start, start + best.length)).length !== best.length)
    return "the segment is not balanced";
  return leftmost && start !== best.start
    ? "the segment is longest, but not the leftmost"
    : undefined;
}
