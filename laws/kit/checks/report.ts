/** What the search found of one check. This is what `lbs verify --json` prints. */

import { difference } from "../values/difference.ts";
import { type Notation, show, showInput } from "../values/show.ts";
import { callerOf, shownFile } from "../values/site.ts";
import type { Grounds, Outcome } from "./types.ts";

export type Phase = "exhaustive" | "random";

/** What really ran. */
export interface Evidence {
  cases: number;
  size: number;
}

export interface Counterexample {
  readonly input: string;
  readonly left?: string;
  readonly right?: string;
  /** The value that reached a hint which does not apply to it. */
  readonly reached?: string;
  /** How the two sides differ, if they print alike. */
  readonly differ?: string;
}

export interface CheckReport extends Partial<Grounds> {
  readonly claim: string;
  readonly exhaustive: Evidence;
  readonly random: Evidence;
  /** How many cases met each premise or side condition. */
  readonly met: Record<string, number>;
  counterexample: Counterexample | null;
  /** What went wrong, where that is not simply two sides that differ. */
  problem: string | null;
  /** If the problem is an error: the name of its class, and the file and line that threw it. */
  thrownAs?: string;
  thrownAt?: string;
  /** How many cases `smallStack` left out, if any. */
  tooDeep?: number;
  /** How many cases were left out because a number in them passed 2⁵³, if any. */
  tooLarge?: number;
  /** Present if larger cases were not tried, because the functions had become too slow. */
  tooSlow?: true;
  /** Of a step whose hints do not give its next line: labelled lines that show why. */
  readonly clues?: Readonly<Record<string, string>>;
  /** Of a claim about cost: what was counted. */
  measured?: Measurement;
}

/** The work of a program at a few sizes. */
export interface Measurement {
  readonly program: string;
  /** The sizes that were reached, and at each the most work that any input took. */
  readonly sizes: readonly number[];
  readonly work: readonly number[];
  /** The d for which that work grew like nᵈ, from the last size but one to the last. */
  readonly exponent: number;
  /** How many inputs were run at each size. */
  readonly inputs: number;
  /** The shape of the input that took most work at the last size, and its own work at each size. */
  readonly worst: { readonly shape: string; readonly work: readonly number[] };
  /** Present if the work grew faster than was claimed: the function that had most of the excess. */
  readonly fastest?: { readonly name: string; readonly file: string; readonly line: number };
}

/** An input, and what it showed. */
export interface Found {
  readonly input: unknown;
  readonly outcome: Outcome;
}

/** A counterexample is only text, so that a report is JSON. This keeps the values that it was printed from. */
export const foundBehind = new WeakMap<Counterexample, Found>();

export function describe(found: Found, notation?: Notation): Counterexample {
  let counterexample: Counterexample;
  try {
    counterexample = printed(found, notation);
  } catch {
    counterexample = printed(found); // broken code gave a value that the notation cannot print
  }
  foundBehind.set(counterexample, found);
  return counterexample;
}

function printed({ input, outcome }: Found, notation?: Notation): Counterexample {
  const parts = (["reached", "left", "right"] as const).filter((part) => part in outcome);
  const shown = Object.fromEntries(parts.map((part) => [part, show(outcome[part], notation)]));
  const alike = outcome.verdict === "differ" && "left" in shown && shown.left === shown.right;
  return {
    input: input === undefined ? "(none)" : showInput(input, notation),
    ...shown,
    ...(alike && { differ: `they print alike, but ${difference(outcome.left, outcome.right)}` }),
  };
}

/** The code that threw may well be another file than those that the law is about. */
export function origin(error: unknown): Pick<CheckReport, "thrownAs" | "thrownAt"> {
  if (!(error instanceof Error)) return {};
  const place = callerOf(error);
  return {
    thrownAs: error.constructor.name,
    ...(place && { thrownAt: `${shownFile(place.file)}:${place.line}` }),
  };
}
