/** Looks for a counterexample to one check: every small value in order, then random large ones. */

import fc from "fast-check";
import { take } from "../values/domain.ts";
import type { Notation } from "../values/show.ts";
import { CLAUSE_EFFORT, USUAL_EFFORT } from "./check.ts";
import { type CheckReport, describe, type Found, type Phase } from "./report.ts";
import { withinTime } from "./time-limit.ts";
import type { Check, Outcome } from "./types.ts";
import { isStackOverflow, TOO_LARGE, Watcher } from "./watch.ts";

export const DEFAULT_DEPTH = 12;
export const DEFAULT_SEED = 2021;
/** Where no depth is given, enumeration stops at the last size that keeps within this many cases. */
export const BUDGET = 100_000;

/** Times, in milliseconds. */
const MS = {
  /** One case may run this long, or a random one of a size that the law itself asks for. */
  limit: 10_000,
  limitIfAskedFor: 60_000,
  /** With the default effort, no larger case is tried once one takes this long. */
  slow: 250,
  /** Starting the clock is costly, so small cases share one for this long. */
  batch: 100,
  shrinking: 3000,
};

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

export const depthOf = ({ effort }: Check, options: Options = {}): number =>
  Math.ceil((options.depth ?? effort.depth ?? DEFAULT_DEPTH) * (effort.reach ?? 1));

/** A search in progress. */
interface Search {
  readonly check: Check;
  readonly options: Options;
  readonly watcher: Watcher;
  readonly report: CheckReport;
  /** The check states no effort, so the search suits its effort to the speed of the functions. */
  readonly isDefault: boolean;
}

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
  const isDefault = [USUAL_EFFORT, CLAUSE_EFFORT].includes(check.effort);
  const state = { check, options, report, isDefault, watcher: new Watcher(check) };
  try {
    for (const phase of phases) {
      const found = phase === "exhaustive" ? enumerate(state) : apartFromHost(() => sample(state));
      if (!found) continue;
      report.counterexample = describe(found, options.notation);
      report.problem ??= found.outcome.reason ?? null;
      return report;
    }
  } catch (error) {
    report.problem ??= `making its inputs threw ${error}`;
  }
  const isEmpty = report.exhaustive.cases + report.random.cases === 0;
  const unmet = check.conditions.find((text) => report.met[text] === 0);
  if (report.tooLarge && (isEmpty || unmet))
    report.problem ??= "every case that could test it has a number beyond 2⁵³, so none counts";
  if (unmet) report.problem ??= `no case met the condition: ${unmet}`;
  if (isEmpty && !report.tooDeep) report.problem ??= "no case ran";
  return report;
}

/** Counts a case, and says whether it is a counterexample. */
function tally({ report, options }: Search, phase: Phase, size: number, outcome: Outcome): boolean {
  if (outcome === TOO_LARGE) report.tooLarge = (report.tooLarge ?? 0) + 1;
  else if (isExcused(options, outcome)) report.tooDeep = (report.tooDeep ?? 0) + 1;
  else {
    report[phase].cases++;
    // A large case that misses the premise shows nothing, so its size is not claimed.
    if (phase === "exhaustive" || outcome.verdict !== "skip")
      report[phase].size = Math.max(report[phase].size, size);
    for (const text of outcome.met) report.met[text] = (report.met[text] ?? 0) + 1;
    return outcome.verdict === "differ";
  }
  return false;
}

const isExcused = ({ smallStack = false }: Options, { reason }: Outcome): boolean =>
  smallStack && isStackOverflow(reason);

const stopped = (ms: number): Outcome => ({
  verdict: "differ",
  reason: `it was stopped on this input after ${ms / 1000} s. A loop may never end. If the code is only slow, give the law an effort with a smaller depth or size`,
  met: [],
});

function enumerate(state: Search): Found | undefined {
  const { check, options, watcher, report } = state;
  let input: unknown;
  /** Pauses now and then, so that the clock can be started again. */
  function* cases(): Generator<undefined, Found | undefined> {
    let room = (options.depth ?? check.effort.depth) === undefined ? BUDGET : undefined;
    let [nth, pause] = [0, performance.now() + MS.batch];
    for (let size = 0; size <= depthOf(check, options) && !report.tooSlow; size++) {
      let inputs = check.domain.ofSize(size);
      if (room !== undefined && size > 0) {
        const taken = take(room + 1, inputs);
        if (taken.length > room) break;
        [inputs, room] = [taken, room - taken.length];
      }
      const [started, before] = [performance.now(), nth];
      for (input of inputs) {
        const outcome = watcher.outcomeOf(input, nth++);
        if (tally(state, "exhaustive", size, outcome)) return { input, outcome };
        if (performance.now() < pause) continue;
        yield;
        pause = performance.now() + MS.batch;
      }
      const average = (performance.now() - started) / Math.max(1, nth - before);
      if (state.isDefault && average > MS.slow) report.tooSlow = true;
    }
    return undefined;
  }
  for (const running = cases(); ; ) {
    const batch = withinTime(MS.limit + MS.batch, () => running.next());
    if (!batch) return { input, outcome: stopped(MS.limit) };
    if (batch.done) return batch.value;
  }
}

/** A test suite's settings for fast-check are its own, and must not change a verdict here. */
function apartFromHost<A>(run: () => A): A {
  const hosts = fc.readConfigureGlobal();
  fc.resetConfigureGlobal();
  try {
    return run();
  } finally {
    fc.configureGlobal(hosts);
  }
}

/**
 * The sizes rise …, n/5, n/3, n, so that many cases cost little more than the largest. The default
 * size is cheap, so there the last eighth of the cases are all that large, and have many shapes.
 */
function sample(state: Search): Found | undefined {
  const { check, options, report, isDefault } = state;
  const runs = check.effort.runs === 0 ? 0 : (options.runs ?? check.effort.runs);
  const largest = Math.min(check.effort.size, options.maxSize ?? Infinity);
  const repeats = isDefault ? Math.floor(runs / 8) : 0;
  for (let k = runs; k > 0 && !report.tooSlow; k--) {
    const size = Math.ceil(largest / Math.max(1, 2 * (k - repeats) - 1));
    const seed = hash(`${options.seed ?? DEFAULT_SEED} ${k} ${check.stream ?? check.claim}`);
    const found = tryOne(state, check.domain.arbitrary(size), seed, -k);
    if (found) return found;
  }
  return undefined;
}

const hash = (text: string): number =>
  [...text].reduce((h, c) => Math.imul(h ^ c.charCodeAt(0), 0x01000193), 0x811c9dc5);

/** Tries one random value, and shrinks it if it fails or runs out of time. */
function tryOne(
  state: Search,
  arbitrary: fc.Arbitrary<unknown>,
  seed: number,
  nth: number,
): Found | undefined {
  const { check, options, watcher, report, isDefault } = state;
  const limit = isDefault ? MS.slow : MS.limitIfAskedFor;
  const runFor = (ms: number, input: unknown): Outcome | undefined =>
    withinTime(ms, () => watcher.outcomeOf(input, nth));
  let worst: { input: unknown; outcome: Outcome | undefined } | undefined;
  let [longest, timeouts] = [0, 0];
  // A slow function gets slower by degrees, whereas an endless loop is quick until it never ends.
  // An input that was out of time only once was held up by something else on the machine.
  const isSlow = (): boolean => timeouts > 1 && longest > limit / 10;
  const property = fc.property(arbitrary, (input) => {
    if (isSlow() && !worst?.outcome) return true;
    const started = performance.now();
    const outcome = runFor(limit, input);
    if (outcome) longest = Math.max(longest, performance.now() - started);
    else timeouts++;
    if (outcome && !worst) tally(state, "random", check.domain.size(input), outcome);
    const holds = outcome && (outcome.verdict !== "differ" || isExcused(options, outcome));
    // A real counterexample is not given up for a smaller input that is only slow.
    if (holds || (!outcome && worst?.outcome)) return true;
    worst = { input, outcome };
    return false;
  });
  const once = { seed, numRuns: 1, noGlobalPlugins: true };
  const { failed, errorInstance } = fc.check(property, {
    ...once,
    plugins: [fc.unbiased()],
    endOnFailure: true,
  });
  if (!failed) return undefined;
  if (!worst) throw errorInstance;
  if (worst.outcome || isDefault) {
    const plugins = [fc.unbiased(), fc.interruptAfterTimeLimit(MS.shrinking)];
    fc.check(property, { ...once, plugins });
  }
  const { input, outcome } = worst;
  if (outcome || !isDefault) return { input, outcome: outcome ?? stopped(limit) };

  const started = performance.now();
  const last = isSlow() ? undefined : (runFor(MS.limit, input) ?? stopped(MS.limit));
  if (last && tally(state, "random", check.domain.size(input), last))
    return { input, outcome: last };
  if (!last || performance.now() - started > limit) report.tooSlow = true;
  return undefined;
}
