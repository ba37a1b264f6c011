/** The random phase of a search: values of rising size, drawn and shrunk by fast-check. */

import * as fc from "fast-check";
import { USUAL_EFFORT } from "./check.ts";
import type { Found } from "./report.ts";
import { DEFAULT_SEED, isExcused, MS, type Search, stopped, tally } from "./tally.ts";
import { withinTime } from "./time-limit.ts";
import type { Check, Outcome } from "./types.ts";
import { attempt } from "./watch.ts";

/** A test suite's settings for fast-check are its own, and must not change a verdict here. */
export function sample(state: Search): Found | undefined {
  const hosts = fc.readConfigureGlobal();
  fc.resetConfigureGlobal();
  try {
    return trySizes(state);
  } finally {
    fc.configureGlobal(hosts);
  }
}

/**
 * The sizes rise …, n/5, n/3, n, so that many cases cost little more than the largest. The default
 * size is cheap, so there the last eighth of the cases are all that large, and have many shapes.
 */
function trySizes(state: Search): Found | undefined {
  const { check, options, report } = state;
  const runs = check.effort.runs === 0 ? 0 : (options.runs ?? check.effort.runs);
  const largest = Math.min(check.effort.size, options.maxSize ?? Infinity);
  const repeats = check.effort.isDefault ? Math.floor(runs / 8) : 0;
  const sizeOf = (k: number): number => Math.ceil(largest / Math.max(1, 2 * (k - repeats) - 1));
  const caseOf = (k: number): RandomCase => ({
    arbitrary: check.domain.arbitrary(sizeOf(k)),
    seed: hash(`${options.seed ?? DEFAULT_SEED} ${k} ${check.stream ?? check.claim}`),
    nth: -k,
  });
  let k = runs;
  // Starting the clock is costly, so the small cases share one. If one of them fails, or is cut
  // short, it is tried again below with a clock of its own.
  const pause = performance.now() + MS.batch;
  // The last case always has its own clock. So do the two before it, where cases are large.
  const timedAlone = largest > USUAL_EFFORT.size ? 3 : 1;
  withinTime(MS.batch + MS.slow, () => {
    while (k > timedAlone && performance.now() < pause && passes(state, caseOf(k))) k--;
  });
  for (; k > 0 && !report.tooSlow; k--) {
    const found = tryOne(state, k === 1 ? telling(check, caseOf(k), largest) : caseOf(k));
    if (found) return found;
  }
  return undefined;
}

interface RandomCase {
  readonly arbitrary: fc.Arbitrary<unknown>;
  readonly seed: number;
  readonly nth: number;
}

/** How many times the last case may be drawn. */
const DRAWS = 60;

/**
 * A case that comes out small, or that misses the premise, shows nothing about large inputs. So the
 * last case is drawn again until it does neither, unless its size makes a draw costly.
 */
function telling(check: Check, one: RandomCase, size: number): RandomCase {
  if (check.domain.flat || size > USUAL_EFFORT.size) return one;
  const isTelling = (input: unknown): boolean =>
    check.domain.size(input) >= 0.9 * size &&
    (check.conditions.length === 0 || attempt(check, input).verdict !== "skip");
  const others = Array.from({ length: DRAWS }, (_, i) => ({
    ...one,
    seed: hash(`${one.seed} ${i}`),
  }));
  const first = (): RandomCase | undefined =>
    [one, ...others].find((each) => !draw(each, isTelling).failed);
  return withinTime(MS.limit, first) ?? one;
}

/** Has fast-check draw the one value of a case, and shrink it if the test fails and `shrinks`. */
function draw(
  { arbitrary, seed }: RandomCase,
  test: (input: unknown) => boolean,
  shrinks = false,
): fc.RunDetails<unknown> {
  return fc.check(fc.property(arbitrary, test), {
    seed,
    numRuns: 1,
    noGlobalPlugins: true,
    endOnFailure: !shrinks,
    plugins: [fc.unbiased(), ...(shrinks ? [fc.interruptAfterTimeLimit(MS.shrinking)] : [])],
  });
}

/** Counts the case only if it passes. */
const passes = (state: Search, one: RandomCase): boolean =>
  !draw(one, (input) => {
    const outcome = state.watcher.outcomeOf(input, one.nth);
    const size = state.check.domain.size(input);
    return outcome.verdict !== "differ" && !tally(state, "random", size, outcome);
  }).failed;

const hash = (text: string): number =>
  [...text].reduce((h, c) => Math.imul(h ^ c.charCodeAt(0), 0x01000193), 0x811c9dc5);

/** Tries one random value, and shrinks it if it fails or runs out of time. */
function tryOne(state: Search, one: RandomCase): Found | undefined {
  const { check, options, watcher, report } = state;
  const { isDefault } = check.effort;
  const limit = isDefault ? MS.slow : MS.limitIfAskedFor;
  const runFor = (ms: number, input: unknown): Outcome | undefined =>
    withinTime(ms, () => watcher.outcomeOf(input, one.nth));
  let worst: { input: unknown; outcome: Outcome | undefined } | undefined;
  let [longest, timeouts] = [0, 0];
  // A slow function gets slower by degrees, whereas an endless loop is quick until it never ends.
  // An input that was out of time only once was held up by something else on the machine.
  const isSlow = (): boolean => timeouts > 1 && longest > limit / 10;
  function test(input: unknown): boolean {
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
  }
  const { failed, errorInstance } = draw(one, test);
  if (!failed) return undefined;
  if (!worst) throw errorInstance;
  if (worst.outcome || isDefault) draw(one, test, true);
  const { input, outcome } = worst;
  if (outcome || !isDefault) return { input, outcome: outcome ?? stopped(limit, longest) };

  const started = performance.now();
  const last = isSlow() ? undefined : (runFor(MS.limit, input) ?? stopped(MS.limit, longest));
  if (last && tally(state, "random", check.domain.size(input), last))
    return { input, outcome: last };
  if (!last || performance.now() - started > limit) report.tooSlow = true;
  return undefined;
}
