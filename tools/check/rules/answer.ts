/** What a solution may answer, and whether it is right. */

import { longestSegment, type Segment } from "../../../derived/tuned/segment.ts";

/** The answer to Codeforces 5C: the greatest length, and how many segments have it, or 0 and 1. */
interface Counted {
  readonly length: number;
  readonly count: number;
}

/** A length, a segment's text, its place or a count; or a description of anything else. */
export type Answer = number | string | Segment | Counted | { readonly other: string };

/** What a program prints. It must keep to one form. */
export type AnswerFormat = "length" | "segment" | "length and count";

export function formatOf(line: string): AnswerFormat | undefined {
  if (/^-?\d+$/.test(line)) return "length";
  if (/^-?\d+\s+-?\d+$/.test(line)) return "length and count";
  return /^("?)[()]*\1$/.test(line) ? "segment" : undefined;
}

const other = (text: string): Answer => ({ other: text.replace(/\p{Cc}/gu, " ").slice(0, 200) });

export function answerOfLine(line: string, form: AnswerFormat): Answer {
  if (formatOf(line) !== form) return other(`'${line}'`);
  if (form === "segment") return line.replaceAll('"', "");
  const [length = 0, count] = line.split(/\s+/).map(Number);
  return count === undefined ? length : { length, count };
}

/** From what a driver says that a function returned. */
export function answerOfJson(text: string): Answer {
  const known = /^(-?\d+(\.0)?|"[()]*"|\{"start":-?\d+,"length":-?\d+\})$/.test(text);
  return known ? JSON.parse(text) : other(text);
}

/** Counts the places where a segment of the greatest length ends, with a stack of offsets. */
function counted(input: string): Counted {
  const { length } = longestSegment(input);
  if (length === 0) return { length, count: 1 };
  let count = 0;
  const open = [-1];
  for (let i = 0; i < input.length; i++) {
    if (input[i] === ")") open.pop();
    if (input[i] === "(" || open.length === 0) open.push(i);
    else if (i - (open.at(-1) ?? 0) === length) count++;
  }
  return { length, count };
}

/** The right answer, in the form that the solution uses. The laws tie it to the spec. */
export function expectedFor(input: string, like?: Answer): Answer {
  const { start, length } = longestSegment(input);
  if (typeof like === "object" && "count" in like) return counted(input);
  if (typeof like === "string") return input.slice(start, start + length);
  return typeof like === "object" && "start" in like ? { start, length } : length;
}

/** Why the answer is wrong, or undefined if it is right. */
export function objection(input: string, answer: Answer, leftmost: boolean): string | undefined {
  const best = longestSegment(input);
  if (typeof answer === "number") return answer === best.length ? undefined : "the length is wrong";
  if (typeof answer === "object" && "other" in answer)
    return "the answer is neither a length nor a segment, or not in the form of the others";
  if (typeof answer === "object" && "count" in answer) {
    if (answer.length !== best.length) return "the length is wrong";
    return answer.count === counted(input).count ? undefined : "the count is wrong";
  }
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
