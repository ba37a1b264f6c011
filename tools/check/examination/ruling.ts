/** Puts a failure into words, with the evidence that the result shows. */

import { longestSegment } from "../../../index.ts";
import { count, withoutControls } from "../../views/wording.ts";
import { expectedFor } from "../rules/answer.ts";
import type { Growth } from "../rules/growth.ts";
import type { Ruling, Verdict } from "../rules/result.ts";
import { SolutionFails } from "../subjects/subject.ts";
import type { Examiner, FailureAtInput } from "./examiner.ts";

/** One input that fails alone, or several that fail when one process is given them in this order. */
export interface FailingInputs {
  readonly inputs: readonly string[];
  readonly failure: FailureAtInput;
}

export const ruling = (verdict: Verdict, message: string): Ruling => ({
  ok: verdict === "pass",
  verdict,
  message: withoutControls(message),
  input: null,
  expected: null,
  actual: null,
  segment: null,
  sequence: null,
  growth: null,
});

/** If a failing input is longer than this, the message says how far the solution was right. */
const LONG = 100;
const LEETCODE_LIMIT = 30_000;

/**
 * Says up to what length the solution was right. It suggests --max-length if the solution has
 * already reached LeetCode's limit, unless it answers a problem that is known to have longer
 * inputs.
 */
export function onlyLong({ plan: { passed }, subject: { limit = 0 } }: Examiner): string {
  const fact = `It was right on every input tried up to length ${count(passed.length)}`;
  return passed.length < Math.max(LEETCODE_LIMIT, limit)
    ? fact
    : `${fact}; if it is meant for no more, set --max-length (LeetCode's limit is ${count(LEETCODE_LIMIT)})`;
}

export function ofFailingInputs(
  examiner: Examiner,
  { inputs, failure }: FailingInputs,
): SolutionFails {
  const { verdict, reason, index, actual, miscount } = failure;
  const sequence = verdict === "wrong" ? inputs.slice(0, Math.max(2, index + 1)) : inputs;
  const last = sequence.at(-1) ?? "";
  const answers = {
    expected: expectedFor(last, actual),
    actual: actual ?? null,
    segment: longestSegment(last),
  };
  if (inputs.length === 1) {
    const isLong = last.length > Math.max(LONG, examiner.plan.passed.length);
    const message = isLong ? `${reason}. ${onlyLong(examiner)}` : reason;
    return new SolutionFails(verdict, message, { ...answers, input: last });
  }
  const isState = !miscount && verdict !== "timeout";
  const message = isState
    ? `it keeps state between calls: the last of these inputs passes alone, but after the others ${reason}`
    : `the last of these inputs passes alone, but given them all ${reason}`;
  return new SolutionFails(verdict, message, { ...answers, sequence });
}

export function ofGrowth(growth: Growth): SolutionFails {
  const figures = growth.lengths
    .map((n, i) => `${growth.ms[i]?.toLocaleString("en")} ms at ${count(n)}`)
    .join(", ");
  const message = `on ${growth.shape} input its time grows like n^${growth.exponent}: ${figures} characters`;
  return new SolutionFails("superlinear", message, { growth });
}
