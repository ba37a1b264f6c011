/** Looks for a counterexample to one check: every small value in order, then random large ones. */

import fc from "fast-check";
import type { Check, Outcome } from "./check.ts";
import { difference } from "./difference.ts";
import { type Notation, show } from "./show.ts";

export const DEFAULT_DEPTH = 12;
export const DEFAULT_SEED = 2021;
/** Where no depth is given, enumeration stops at the last size that keeps within this many cases. */
export const BUDGET = 100_000;
const SHRINK_MS = 3000;

export interface Options {
  /** Enumerate to this size, in place of each check's own. */
  readonly depth?: number | undefined;
  /** Try this many random cases, in place of each check's own number. */
  readonly runs?: number | undefined;
  /** Ask for no random case larger than this. */
  readonly maxSize?: number | undefined;
  readonly seed?: number | undefined;
  readonly notation?: Notation | undefined;
  /** In a browser's worker, a case that overflows the stack is left out: it is no counterexample. */
  readonly smallStack?: boolean | undefined;
}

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

export interface CheckReport {
  readonly claim: string;
  readonly exhaustive: Evidence;
  readonly random: Evidence;
  /** How many cases met each premise or side condition. */
  readonly met: Record<string, number>;
  counterexample: Counterexample | null;
  /** What went wrong, where that is not simply two sides that differ. */
  problem: string | null;
  /** How many cases `smallStack` left out, if any. */
  tooDeep?: number;
  /** Of a step whose hints do not give its next line: labelled lines that show why. */
  readonly clues?: Readonly<Record<string, string>>;
}

export type Phase = "exhaustive" | "random";

export const depthOf = ({ effort }: Check, options: Options = {}): number =>
  Math.ceil((options.depth ?? effort.depth ?? DEFAULT_DEPTH) * (effort.reach ?? 1));

export function search(
  check: Check,
  options: Options = {},
  phases: readonly Phase[] = ["exhaustive", "random"],
): CheckReport {
  const report: CheckReport = {
    claim: check.claim,
    exhaustive: { cases: 0, size: 0 },
    random: { cases: 0, size: 0 },
    met: Object.fromEntries(check.conditions.map((text) => [text, 0])),
    counterexample: null,
    problem: check.flaw ?? null,
    ...(check.clues && { clues: check.clues }),
  };
  const tally: Tally = (phase, size, outcome) => {
    if (outcome === TOO_DEEP) {
      report.tooDeep = (report.tooDeep ?? 0) + 1;
      return;
    }
    report[phase].cases++;
    // A large case that misses the premise shows nothing, so its size is not claimed.
    if (phase === "exhaustive" || outcome.verdict !== "skip") {
      report[phase].size = Math.max(report[phase].size, size);
    }
    for (const text of outcome.met) report.met[text] = (report.met[text] ?? 0) + 1;
  };
  try {
    for (const phase of phases) {
      const found = (phase === "exhaustive" ? enumerate : sample)(check, options, tally);
      if (!found) continue;
      report.counterexample = describe(found, options.notation);
      report.problem ??= found.outcome.reason ?? null;
      return report;
    }
  } catch (error) {
    report.problem ??= `making its inputs threw ${error}`;
  }
  const unmet = check.conditions.find((text) => report.met[text] === 0);
  if (unmet) report.problem ??= `no case met the condition: ${unmet}`;
  if (report.exhaustive.cases + report.random.cases === 0 && !report.tooDeep)
    report.problem ??= "no case ran";
  return report;
}

type Tally = (phase: Phase, size: number, outcome: Outcome) => void;

interface Found {
  readonly input: unknown;
  readonly outcome: Outcome;
}

function enumerate(check: Check, options: Options, tally: Tally): Found | undefined {
  let nth = 0;
  let room = (options.depth ?? check.effort.depth) === undefined ? BUDGET : undefined;
  for (let size = 0; size <= depthOf(check, options); size++) {
    let inputs = check.domain.ofSize(size);
    if (room !== undefined && size > 0) {
      const taken = take(room + 1, inputs);
      if (taken.length > room) break;
      [inputs, room] = [taken, room - taken.length];
    }
    for (const input of inputs) {
      const outcome = attempt(check, input, options, nth++);
      tally("exhaustive", size, outcome);
      if (outcome.verdict === "differ") return { input, outcome };
    }
  }
  return undefined;
}

export function take<A>(most: number, values: Iterable<A>): A[] {
  const taken: A[] = [];
  for (const value of values) if (taken.push(value) >= most) break;
  return taken;
}

/** The sizes rise …, n/5, n/3, n, so that many cases cost little more than the largest. */
function sample(check: Check, options: Options, tally: Tally): Found | undefined {
  // A host's settings for fast-check are its own, and must not change a verdict here.
  const hosts = fc.readConfigureGlobal();
  fc.resetConfigureGlobal();
  try {
    return sampleAfresh(check, options, tally);
  } finally {
    fc.configureGlobal(hosts);
  }
}

function sampleAfresh(check: Check, options: Options, tally: Tally): Found | undefined {
  if (check.effort.runs === 0) return undefined;
  const largest = Math.min(check.effort.size, options.maxSize ?? Infinity);
  for (let k = options.runs ?? check.effort.runs; k > 0; k--) {
    const arbitrary = check.domain.arbitrary(Math.ceil(largest / (2 * k - 1)));
    const seed = hash(`${options.seed ?? DEFAULT_SEED} ${k} ${check.stream ?? check.claim}`);
    const once = { seed, numRuns: 1, plugins: [fc.unbiased()] };
    let found: Found | undefined;
    const property = fc.property(arbitrary, (input) => {
      const outcome = attempt(check, input, options, -k);
      if (!found) tally("random", check.domain.size(input), outcome);
      if (outcome.verdict === "differ") found = { input, outcome };
      return outcome.verdict !== "differ";
    });
    const { failed, errorInstance } = fc.check(property, { ...once, endOnFailure: true });
    if (!failed) continue;
    if (!found) throw errorInstance;
    fc.check(property, {
      ...once,
      plugins: [...once.plugins, fc.interruptAfterTimeLimit(SHRINK_MS)],
    });
    return found;
  }
  return undefined;
}

const hash = (text: string): number =>
  [...text].reduce((h, c) => Math.imul(h ^ c.charCodeAt(0), 0x01000193), 0x811c9dc5);

const TOO_DEEP: Outcome = { verdict: "skip", met: [] };

/** Each engine has its own words for it. */
export const isOverflow = (error: unknown): boolean =>
  /call stack size|too much recursion/i.test(String(error));

/** Runs one case. An exception is a counterexample. */
export function attempt(
  check: Check,
  input: unknown,
  { smallStack }: Options = {},
  nth?: number,
): Outcome {
  try {
    return check.test(input, nth);
  } catch (error) {
    if (smallStack && isOverflow(error)) return TOO_DEEP;
    return { verdict: "differ", reason: `it threw ${error}`, met: [] };
  }
}

export function describe({ input, outcome }: Found, notation?: Notation): Counterexample {
  const parts = (["reached", "left", "right"] as const).filter((part) => part in outcome);
  const shown = Object.fromEntries(parts.map((part) => [part, show(outcome[part], notation)]));
  const alike = outcome.verdict === "differ" && "left" in shown && shown.left === shown.right;
  return {
    input: input === undefined ? "(none)" : show(input, notation),
    ...shown,
    ...(alike && { differ: `they print alike, but ${difference(outcome.left, outcome.right)}` }),
  };
}
