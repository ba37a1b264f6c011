/** What was found, put into words. */

import { longestSegment } from "../../../index.ts";
import { count } from "../../views/wording.ts";
import { expectedFor } from "../rules/answer.ts";
import type { Growth } from "../rules/growth.ts";
import type { Ruling, Verdict } from "../rules/result.ts";
import type { FailingInputs } from "./investigate.ts";

export const ruling = (verdict: Verdict, message: string): Ruling => ({
  ok: verdict === "pass",
  verdict,
  message: message.replace(/\p{Cc}+/gu, " "), // it may quote the solution, and goes to a terminal
  input: null,
  expected: null,
  actual: null,
  segment: null,
  sequence: null,
  growth: null,
});

const LONG = 100;
const LEETCODE_LIMIT = 30_000;

/** What was right before a failure. */
export interface Before {
  /** The greatest length in the stages that it passed. */
  readonly rightUpTo: number;
  /** Its problem is known, and so is that problem's limit. */
  readonly isHeldToLimit: boolean;
}

/** A lower limit is suggested only where that could make a right solution of it. */
export function onlyLong({ rightUpTo, isHeldToLimit }: Before): string {
  const fact = `It was right on every input tried up to length ${count(rightUpTo)}`;
  return rightUpTo < LEETCODE_LIMIT || isHeldToLimit
    ? fact
    : `${fact}; if it is meant for no more, set --max-length (LeetCode's limit is ${count(LEETCODE_LIMIT)})`;
}

export function ofFailingInputs({ inputs, failure }: FailingInputs, before: Before): Ruling {
  const sequence = inputs.slice(
    0,
    failure.verdict === "wrong" ? Math.max(2, failure.index + 1) : undefined,
  );
  const last = sequence.at(-1);
  if (last === undefined) return ruling(failure.verdict, failure.reason);
  const answers = {
    expected: expectedFor(last, failure.actual),
    actual: failure.actual ?? null,
    segment: longestSegment(last),
  };
  if (inputs.length === 1) {
    const advice =
      last.length > before.rightUpTo && last.length > LONG ? `. ${onlyLong(before)}` : "";
    return { ...ruling(failure.verdict, failure.reason + advice), ...answers, input: last };
  }
  const isState = !failure.miscount && failure.verdict !== "timeout";
  const message = isState
    ? `it keeps state between calls: the last of these inputs passes alone, but after the others ${failure.reason}`
    : `the last of these inputs passes alone, but given them all ${failure.reason}`;
  return { ...ruling(failure.verdict, message), ...answers, sequence };
}

export function ofGrowth(growth: Growth): Ruling {
  const figures = growth.lengths
    .map((n, i) => `${growth.ms[i]?.toLocaleString("en")} ms at ${count(n)}`)
    .join(", ");
  const message = `on ${growth.shape} input its time grows like n^${growth.exponent}: ${figures} characters`;
  return { ...ruling("superlinear", message), growth };
}
