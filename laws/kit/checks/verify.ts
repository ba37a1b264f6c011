/** Runs laws in dependency order, and finds the first one to blame. */

import { canCount, countAll, countOf, isCost } from "../cost/counting.ts";
import { USUAL_EFFORT } from "./check.ts";
import { lawsCitedIn } from "./law.ts";
import type { CheckReport, Counterexample, Evidence } from "./report.ts";
import { DEFAULT_SEED, type Options, search } from "./search.ts";
import type { Law } from "./types.ts";

/** `refuted` is for a false claim that was duly refuted. */
export type Status = "holds" | "refuted" | "broken";

export interface LawReport {
  readonly id: string;
  readonly status: Status;
  /** Over all its checks: the total of the cases, and the largest size. */
  readonly exhaustive: Evidence;
  readonly random: Evidence;
  readonly counterexample: Counterexample | null;
  readonly checks: readonly (CheckReport & { readonly status: Status })[];
}

export interface Report {
  readonly ok: boolean;
  readonly seed: number;
  readonly firstBroken: string | null;
  readonly laws: readonly LawReport[];
  /** The ids of any laws about cost that were left out, because a browser or a bundle cannot count work. */
  readonly notMeasured?: readonly string[];
}

export interface VerifyOptions extends Options {
  /** Stop at the first broken law. */
  readonly bail?: boolean | undefined;
  readonly onStart?: (law: Law, done: number, total: number) => void;
  readonly onReport?: (report: LawReport) => void;
}

/**
 * Checks these laws, and those that their calculations cite.
 *
 * @example
 * const n = variable("n", naturals);
 * const wrong = law({ id: "wrong", section: "", why: "", checks: [forAll(equation(succ(n), 1))] });
 * verify([wrong]).laws[0]?.counterexample; // { input: "1", left: "2", right: "1" }
 */
export const verify = (laws: readonly Law[], options: VerifyOptions = {}): Report =>
  verifyBy(searchLaw, laws, options);

/** A false claim's search ends at its first witness, so a lower depth would save nothing. */
export const searchLaw = ({ kind, checks }: Law, options: Options): readonly CheckReport[] =>
  checks.map((check) =>
    search(check, kind === "false claim" ? { ...options, depth: undefined } : options),
  );

/** The laws that are checked before this one, and blamed before it. */
export const before = ({ uses, after }: Law): readonly Law[] => [...uses, ...after];

export const isAboutCost = ({ checks }: Law): boolean => checks.some(isCost);

/** Those of these laws that say that a program's work grows more slowly than it does. */
export function tooCostly(laws: readonly Law[]): readonly Law[] {
  countAll(laws.flatMap(({ checks }) => checks));
  return laws.filter(
    ({ kind, checks }) =>
      kind !== "false claim" && checks.filter(isCost).some((check) => "fastest" in countOf(check)),
  );
}

/** How hard the other laws are tried at most, once a program is known to be too slow. */
const reduced = ({ depth = 8, runs = 10, maxSize = 100, ...others }: Options): Options => ({
  ...others,
  depth: Math.min(depth, 8),
  runs: Math.min(runs, 10),
  maxSize: Math.min(maxSize, 100),
});

/** `verify`, with the searches done by some other means. */
export function verifyBy(
  searched: typeof searchLaw,
  laws: readonly Law[],
  options: VerifyOptions,
): Report {
  const needed = reachable(laws, ({ steps }) => lawsCitedIn(steps));
  const leftOut = canCount() ? [] : needed.filter(isAboutCost);
  const ordered = reachable(needed, before).filter(
    (law) => needed.includes(law) && !leftOut.includes(law),
  );
  // A program that has become slow would take minutes on a large input, and the wrong law would be
  // blamed. So work is counted first. If there is too much, that is the first failure, and inputs stay small.
  const hasLarge = (options.maxSize ?? Infinity) > USUAL_EFFORT.size;
  const costly = hasLarge ? tooCostly(ordered) : [];
  const queue = [...new Set([...costly, ...ordered])];
  const limits = costly.length > 0 ? reduced(options) : options;

  const reports = new Map<Law, LawReport>();
  const holds = (law: Law): boolean => reports.get(law)?.status === "holds";
  for (const law of queue) {
    options.onStart?.(law, reports.size, queue.length);
    if (isAboutCost(law)) countAll(queue.flatMap(({ checks }) => checks));
    const report = judge(law, searched(law, limits), holds);
    reports.set(law, report);
    options.onReport?.(report);
    if (options.bail && report.status === "broken") break;
  }
  const firstBroken = [...reports.values()].find(({ status }) => status === "broken")?.id ?? null;
  return {
    ok: firstBroken === null,
    seed: options.seed ?? DEFAULT_SEED,
    firstBroken,
    laws: [...reports.values()],
    ...(leftOut.length > 0 && { notMeasured: leftOut.map(({ id }) => id) }),
  };
}

/** The laws and all that `earlier` leads to, each after everything that is earlier than it. */
export function reachable<L>(laws: readonly L[], earlier: (law: L) => readonly L[]): readonly L[] {
  const [seen, ordered] = [new Set<L>(), new Set<L>()];
  const visit = (law: L): void => {
    if (seen.has(law)) return;
    seen.add(law);
    earlier(law).forEach(visit);
    ordered.add(law);
  };
  laws.forEach(visit);
  return [...ordered];
}

function judge(law: Law, found: readonly CheckReport[], holds: (law: Law) => boolean): LawReport {
  const checks = found.map((report, i): CheckReport & { status: Status } => {
    if (law.kind === "false claim") {
      if (!report.counterexample) report.problem ??= "the search did not refute this false claim";
      return { ...report, status: report.problem ? "broken" : "refuted" };
    }
    const unsound = lawsCitedIn(law.steps.slice(i, i + 1)).find((cited) => !holds(cited));
    if (unsound) report.problem = `it cites ${unsound.id}, which does not hold`;
    return { ...report, status: report.problem || report.counterexample ? "broken" : "holds" };
  });
  const telling = checks.find(({ status }) => status === "broken") ?? checks[0];
  return {
    id: law.id,
    status: telling?.status ?? "broken",
    exhaustive: total(checks.map(({ exhaustive }) => exhaustive)),
    random: total(checks.map(({ random }) => random)),
    counterexample: telling?.counterexample ?? null,
    checks,
  };
}

const total = (parts: readonly Evidence[]): Evidence => ({
  cases: parts.reduce((sum, { cases }) => sum + cases, 0),
  size: Math.max(...parts.map(({ size }) => size)),
});
