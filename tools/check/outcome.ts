/** Findings, put into words. */

import { longestSegment } from "../../index.ts";
import { count } from "../views/wording.ts";
import { expectedFor } from "./answer.ts";
import type { Growth } from "./growth.ts";
import type { Finding } from "./investigate.ts";
import type { Outcome, Verdict } from "./result.ts";

export const outcome = (verdict: Verdict, message: string): Outcome => ({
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

export const onlyLong = (rightUpTo: number): string =>
  `It was right on every input tried up to length ${count(rightUpTo)}; if it is meant for no more, set --max-length (LeetCode's limit is 30,000)`;

/** `rightUpTo` is the greatest length in the stages that it passed. */
export function ofFinding({ inputs, fault }: Finding, rightUpTo: number): Outcome {
  const sequence = inputs.slice(
    0,
    fault.verdict === "wrong" ? Math.max(2, fault.index + 1) : undefined,
  );
  const last = sequence.at(-1);
  if (last === undefined) return outcome(fault.verdict, fault.reason);
  const answers = {
    expected: expectedFor(last, fault.actual),
    actual: fault.actual ?? null,
    segment: longestSegment(last),
  };
  if (inputs.length === 1) {
    const advice = last.length > rightUpTo && last.length > LONG ? `. ${onlyLong(rightUpTo)}` : "";
    return { ...outcome(fault.verdict, fault.reason + advice), ...answers, input: last };
  }
  const isState = !fault.miscount && fault.verdict !== "timeout";
  const message = isState
    ? `it keeps state between calls: the last of these inputs passes alone, but after the others ${fault.reason}`
    : `the last of these inputs passes alone, but given them all ${fault.reason}`;
  return { ...outcome(fault.verdict, message), ...answers, sequence };
}

export function ofGrowth(growth: Growth): Outcome {
  const figures = growth.lengths
    .map((n, i) => `${growth.ms[i]?.toLocaleString("en")} ms at ${count(n)}`)
    .join(", ");
  const message = `on ${growth.shape} input its time grows like n^${growth.exponent}: ${figures} characters`;
  return { ...outcome("superlinear", message), growth };
}
