/**
 * Counts work without a clock. V8's block coverage says how often each block of code ran, and a
 * function's work is the count of its busiest block. To that is added the work of the built-in
 * functions that it calls.
 */

import type { Profiler } from "node:inspector";
import { pathOf } from "../../laws/kit/internal.ts";
import { inspect } from "../input/places.ts";
import { meter } from "./built-ins.ts";

/** One function's share of a run. */
export interface Share {
  readonly name: string;
  readonly file: string;
  /** Its script, and the offsets there at which it starts and ends. */
  readonly scriptId: string;
  readonly start: number;
  readonly end: number;
  work: number;
}

export interface Count {
  readonly work: number;
  readonly shares: readonly Share[];
}

/** The work of built-ins in one run. Some of it has been put down to the calls that caused it. */
interface Bill {
  work: number;
  unassigned: number;
  readonly calls: { readonly site: NodeJS.CallSite | undefined; readonly work: number }[];
}

/** Finding who called a built-in is slow, so one call is blamed for this much of their work. */
const STRIDE = 499;

/** It is present only while a program runs. */
let bill: Bill | undefined;

function charge(work: number): void {
  if (!bill) return;
  const open = bill;
  open.work += work;
  open.unassigned += work;
  if (open.unassigned < STRIDE) return;
  bill = undefined; // or else the built-ins that find the caller would be charged for
  open.calls.push({ site: caller(), work: open.unassigned });
  open.unassigned = 0;
  bill = open;
}

const TOOLS = new URL("..", import.meta.url).href;

/** Node's own code, and that of the tools that do the counting, are not the program's. */
const isCounted = (url: string): boolean =>
  url !== "" && !url.startsWith("node:") && !url.startsWith(TOOLS);

function caller(): NodeJS.CallSite | undefined {
  const { prepareStackTrace } = Error;
  let sites: readonly NodeJS.CallSite[] = [];
  Error.prepareStackTrace = (_, found) => {
    sites = found;
  };
  void new Error().stack;
  Error.prepareStackTrace = prepareStackTrace;
  return sites.find((site) => isCounted(site.getFileName() ?? ""));
}

/** Only code that is loaded after this can be counted. */
export function startCoverage(): void {
  inspect("Profiler.enable");
  inspect("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
}

let isMetered = false;

/** Counts each run in turn. */
export function countEach(runs: readonly (() => unknown)[]): readonly Count[] {
  if (!isMetered) meter(charge);
  isMetered = true;
  coverageSinceLastAsked();
  // Nothing is worked out until all have run, since that work would be counted too.
  return runs.map(watched).map(countOf);
}

type Watched = readonly [Bill, readonly Profiler.ScriptCoverage[]];

function watched(run: () => unknown): Watched {
  const builtIns: Bill = { work: 0, unassigned: 0, calls: [] };
  bill = builtIns;
  try {
    run();
  } finally {
    bill = undefined;
  }
  return [builtIns, coverageSinceLastAsked()];
}

function countOf([builtIns, coverage]: Watched): Count {
  const shares = sharesIn(coverage);
  const work = shares.reduce((sum, share) => sum + share.work, builtIns.work);
  for (const { site, work } of builtIns.calls) {
    const share = site && innermost(shares, pathOf(site.getFileName() ?? ""), site.getPosition());
    if (share) share.work += work;
  }
  return { work, shares };
}

/** V8 lists a function before those that lie within it. */
export const innermost = (shares: readonly Share[], file: string, at: number): Share | undefined =>
  shares.findLast((share) => share.file === file && share.start <= at && at < share.end);

const coverageSinceLastAsked = (): readonly Profiler.ScriptCoverage[] =>
  inspect<Profiler.TakePreciseCoverageReturnType>("Profiler.takePreciseCoverage").result;

function sharesIn(coverage: readonly Profiler.ScriptCoverage[]): readonly Share[] {
  return coverage
    .filter(({ url }) => isCounted(url))
    .flatMap(({ url, scriptId, functions }) =>
      functions.map(({ functionName, ranges }) => ({
        ...{ name: functionName, file: pathOf(url), scriptId },
        start: ranges[0]?.startOffset ?? 0,
        end: ranges[0]?.endOffset ?? 0,
        work: Math.max(...ranges.map(({ count }) => count)),
      })),
    );
}
