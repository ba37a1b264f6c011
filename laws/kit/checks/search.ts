/** Looks for a counterexample to one check: every small value in order, then random large ones. */

import { countOf } from "../cost/counting.ts";
import { NoValues, take } from "../values/domain.ts";
import { exampleInputs } from "./examples.ts";
import { type CheckReport, describe, type Found, origin, type Phase } from "./report.ts";
import { sample } from "./sample.ts";
import { isExcused, MS, type Options, type Search, stopped, tally } from "./tally.ts";
import { withinTime } from "./time-limit.ts";
import type { AnyCheck, Check, CostCheck } from "./types.ts";
import { Watcher } from "./watch.ts";

export { DEFAULT_SEED, type Options } from "./tally.ts";

const DEFAULT_DEPTH = 12;
/** Where no depth is given, enumeration stops at the last size that keeps within this many cases. */
const BUDGET = 100_000;

export const depthOf = ({ effort }: Check, options: Options = {}): number =>
  Math.ceil((options.depth ?? effort.depth ?? DEFAULT_DEPTH) * (effort.reach ?? 1));

export function search(
  check: AnyCheck,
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
    ...check.grounds,
  };
  if ("growth" in check) return { ...report, ...counted(check) };
  const state = { check, options, report, watcher: new Watcher(check) };
  try {
    for (const phase of phases) {
      const found =
        phase === "exhaustive"
          ? enumerate(state)
          : (improved(state, sample(state)) ?? onExamples(state));
      if (!found) continue;
      report.counterexample = describe(found, options.notation);
      if ("gaveUp" in check && check.gaveUp) report.problem = "its two lines are not equal";
      report.problem ??= found.outcome.reason ?? null;
      return { ...report, ...origin(found.outcome.thrown) };
    }
  } catch (error) {
    if (!(error instanceof NoValues)) {
      report.problem ??= `making its inputs threw ${error}`;
      Object.assign(report, origin(error));
    }
  }
  const isEmpty = report.exhaustive.cases + report.random.cases === 0;
  // A step that was decided holds even in a case that no test reaches.
  const isDecided = check.grounds?.onlyTested.length === 0;
  const unmet = !isDecided && check.conditions.find((text) => report.met[text] === 0);
  if (report.tooLarge && (isEmpty || unmet))
    report.problem ??= "every case that could test it has a number beyond 2⁵³, so none counts";
  if (unmet) report.problem ??= `no case met the condition: ${unmet}`;
  if (isEmpty && !report.tooDeep) report.problem ??= "no case ran";
  return report;
}

/** They are not counted as cases, so that a report claims no more than the search has covered. */
function onExamples({ check, options, watcher }: Search): Found | undefined {
  for (const input of withinTime(MS.limit, () => exampleInputs(check)) ?? []) {
    const outcome = withinTime(MS.limit, () => watcher.outcomeOf(input)) ?? stopped(MS.limit, 0);
    if (outcome.verdict === "differ" && !isExcused(options, outcome)) return { input, outcome };
  }
  return undefined;
}

/** A claim about cost is refuted by a shape of input, and not by any one value. */
function counted(check: CostCheck): Partial<CheckReport> {
  const measured = countOf(check);
  if ("problem" in measured) return measured;
  const { fastest, worst, sizes } = measured;
  const input = `${worst.shape} input of sizes ${sizes.join(", ")}`;
  return { measured, counterexample: fastest ? { input } : null };
}

/** So many cases reach every string of up to 14 parentheses. */
const BUDGET_TO_IMPROVE = 2 ** 15;

/**
 * Shrinking changes one part at a time, so it gets stuck where two must change together, as in a tie.
 * So the enumeration is taken further, towards the size of the counterexample.
 */
function improved({ check, options, report, watcher }: Search, found?: Found): Found | undefined {
  if (!found || found.outcome.reason) return found;
  const smaller = withinTime(MS.shrinking, () => {
    let room = BUDGET_TO_IMPROVE;
    for (let size = report.exhaustive.size + 1; size < check.domain.size(found.input); size++)
      for (const input of check.domain.ofSize(size)) {
        const outcome = watcher.outcomeOf(input, room);
        if (outcome.verdict === "differ" && !isExcused(options, outcome)) return { input, outcome };
        if (--room === 0) return undefined;
      }
    return undefined;
  });
  return smaller ?? found;
}

function enumerate(state: Search): Found | undefined {
  const { check, options, watcher, report } = state;
  let input: unknown;
  let longest = 0;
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
        const overrun = performance.now() - pause;
        if (overrun < 0) continue;
        longest = Math.max(longest, overrun); // the last case took at least that long
        yield;
        pause = performance.now() + MS.batch;
      }
      const average = (performance.now() - started) / Math.max(1, nth - before);
      if (check.effort.isDefault && average > MS.slow) report.tooSlow = true;
    }
    return undefined;
  }
  for (const running = cases(); ; ) {
    const batch = withinTime(MS.limit + MS.batch, () => running.next());
    if (!batch) return { input, outcome: stopped(MS.limit, longest) };
    if (batch.done) return batch.value;
  }
}
