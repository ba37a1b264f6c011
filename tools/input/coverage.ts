/** V8's count of how often each piece of code has run. */

import type { Profiler } from "node:inspector";
import { inspect } from "./places.ts";

export type Coverage = readonly Profiler.ScriptCoverage[];

/** Blocks are counted only in code that is loaded after this call. */
export function startCoverage(unit: "blocks" | "functions"): void {
  inspect("Profiler.enable");
  inspect("Profiler.startPreciseCoverage", { callCount: true, detailed: unit === "blocks" });
}

export const coverageSinceLastAsked = (): Coverage =>
  inspect<Profiler.TakePreciseCoverageReturnType>("Profiler.takePreciseCoverage").result;

export const stopCoverage = (): void => inspect("Profiler.stopPreciseCoverage");
