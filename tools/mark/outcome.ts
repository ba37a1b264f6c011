/** What the marker says of one answer. */

import { type Flaw, inOneLine } from "./flaw.ts";
import type { PortableTask } from "./portable.ts";

export interface Homework {
  /** The goal, in one line. */
  readonly title: string;
  readonly sheet: string;
  readonly task: PortableTask;
}

/** A lemma of a text, or a case of its goal. */
export interface Part {
  readonly name: string;
  readonly verdict: "pass" | "fail";
  readonly message: string;
}

export interface Outcome {
  readonly verdict: "pass" | "fail" | "crash" | "timeout";
  /** Of an answer that fails, this is its first flaw. Of a task that passes, it is its sheet. */
  readonly message: string;
  /** Of a text: its parts, and all their flaws in the order of the text. */
  readonly parts?: readonly Part[];
  readonly flaws?: readonly Flaw[];
  /** Of a text: the lines on which a step starts that the checker has accepted. */
  readonly accepted?: readonly number[];
  /** Of a derivation that passes: the equations of its program. */
  readonly derived?: readonly string[];
  /** Of a task that passes, if it was asked for: all that the homework page needs. */
  readonly homework?: Homework;
  /** Of a task that passes: what its teacher should know. */
  readonly warnings?: readonly string[];
}

export function outcomeOf(flaw: Flaw | undefined, derived?: readonly string[]): Outcome {
  if (flaw) return { verdict: "fail", message: inOneLine(flaw) };
  if (!derived) return { verdict: "pass", message: "it shows the goal" };
  return { verdict: "pass", message: `it derives ${derived.join("; ")}`, derived };
}

/** "1 of 3 parts hold" */
export function tallyOf(parts: readonly Part[]): string {
  const passed = parts.filter(({ verdict }) => verdict === "pass").length;
  return `${passed} of ${parts.length} ${parts.length === 1 ? "part holds" : "parts hold"}`;
}
