/** What a check gives. These types are published, so they lead to none of Node's. */

import type { Segment } from "../../../index.ts";
import type { Answer } from "./answer.ts";
import type { Growth } from "./growth.ts";

export type Verdict = "pass" | "wrong" | "crash" | "timeout" | "superlinear";

export interface Ruling {
  readonly ok: boolean;
  readonly verdict: Verdict;
  readonly message: string;
  /** An input that fails on its own. */
  readonly input: string | null;
  /** In the form that the solution uses: a length, a segment's text, or its place. */
  readonly expected: Answer | null;
  readonly actual: Answer | null;
  /** Where the right answer is. */
  readonly segment: Segment | null;
  /** Inputs that fail in this order in one process. `expected` and `actual` are for the last. */
  readonly sequence: readonly string[] | null;
  readonly growth: Growth | null;
}

export interface CheckResult extends Ruling {
  /** The function that was called, or else the convention in which the program was asked. */
  readonly function: string | null;
  readonly convention: string | null;
  /** How many inputs it got right, and the longest of them. */
  readonly passed: { readonly inputs: number; readonly length: number };
  readonly seed: number;
  readonly notes: readonly string[];
}
