/**
 * Counts the steps of a run, without a clock. V8's block coverage says how often each block of code
 * ran, and a function takes as many steps as its busiest block. To that are added the steps of the
 * built-in functions that it calls.
 */

import { type Place, pathOf } from "../../laws/kit/internal.ts";
import { type Coverage, coverageSinceLastAsked } from "../input/coverage.ts";
import { placeInScript } from "../input/places.ts";
import { meter } from "./built-ins.ts";

/** One function's share of the work of a run. */
export interface Share {
  /** It is the same in every run. */
  readonly id: string;
  /** V8's name for the function, which may be empty. */
  readonly name: string;
  work: number;
  place(): Place | undefined;
}

const TOOLS = ["./", "../input/"].map((folder) => new URL(folder, import.meta.url).href);

/** Node's own code, and that of the tools that load and count, are not the program's. */
export const isCounted = (url: string): boolean =>
  url !== "" && !url.startsWith("node:") && !TOOLS.some((folder) => url.startsWith(folder));

/** Who is told of the steps that built-in functions take. There is nobody unless a program is running. */
let listener: ((steps: number) => void) | undefined;

/** It slows every built-in function down, so it is called once the programs are loaded. */
export const startMeter = (): void => meter((steps) => listener?.(steps));

function listeningTo(run: () => void, listen: (steps: number) => void): Coverage {
  listener = listen;
  try {
    run();
  } finally {
    listener = undefined;
  }
  return coverageSinceLastAsked();
}

/** The steps of each run. Nothing is worked out until all have run, since that would be counted too. */
export function stepsOfEach(runs: readonly (() => void)[]): readonly number[] {
  coverageSinceLastAsked();
  const results = runs.map((run) => {
    let builtIn = 0;
    const coverage = listeningTo(run, (steps) => {
      builtIn += steps;
    });
    return { builtIn, coverage };
  });
  return results.map(({ builtIn, coverage }) =>
    functionsIn(coverage).reduce((sum, { work }) => sum + work, builtIn),
  );
}

/** Finding who called a built-in function is slow, so one call is blamed for this many of their steps. */
const STRIDE = 499;

/** Each function's share of the steps of a run. */
export function sharesOfSteps(run: () => void): readonly Share[] {
  const calls: { site: NodeJS.CallSite | undefined; steps: number }[] = [];
  let unassigned = 0;
  function listen(steps: number): void {
    unassigned += steps;
    if (unassigned < STRIDE) return;
    listener = undefined; // or else the built-ins that find the caller would be charged for
    calls.push({ site: caller(), steps: unassigned });
    unassigned = 0;
    listener = listen;
  }
  coverageSinceLastAsked();
  const functions = functionsIn(listeningTo(run, listen));
  for (const { site, steps } of calls) {
    const [file, at] = [pathOf(site?.getFileName() ?? ""), site?.getPosition() ?? 0];
    // V8 lists a function before those that lie within it.
    const innermost = functions.findLast((f) => f.file === file && f.start <= at && at < f.end);
    if (innermost) innermost.work += steps;
  }
  return functions;
}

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

/** A function's share, with the offsets in its file at which the function starts and ends. */
interface Covered extends Share {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

function functionsIn(coverage: Coverage): readonly Covered[] {
  return coverage
    .filter(({ url }) => isCounted(url))
    .flatMap(({ url, scriptId, functions }) => {
      const file = pathOf(url);
      return functions.map(({ functionName: name, ranges }) => {
        const { startOffset: start = 0, endOffset: end = 0 } = ranges[0] ?? {};
        const work = Math.max(...ranges.map(({ count }) => count));
        const place = (): Place | undefined => placeInScript(scriptId, start);
        return { id: `${scriptId}:${start}`, name, work, place, file, start, end };
      });
    });
}
