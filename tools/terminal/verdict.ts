/** The end of a run: each broken law that does not rest on another, and the summary. */

import type { Options } from "../../laws/kit/internal.ts";
import { causesIn, failureOf, type Result, summaryOf } from "../views/report.ts";
import { fields } from "./layout.ts";
import { commandLine } from "./replay.ts";
import { colour } from "./streams.ts";

/** `module` is the path of the user's derivation: "" if that is not known. */
export function verdict(results: readonly Result[], flags: Options, module?: string): string {
  const causes = causesIn(results);
  if (causes.length === 0)
    return `${colour.green("✓")} ${summaryOf(results)} (seed ${flags.seed}).`;
  const failures = causes.flatMap((cause) => [
    colour.bold(colour.red(`Broken: ${cause.law.id}${cause.law.place && ` (${cause.law.place})`}`)),
    ...fields(failureOf(cause)),
    // Never wrapped, so that it can be pasted.
    ...(module === "" ? [] : [`  replay    ${replay(cause.law.id, flags, module)}`]),
    "",
  ]);
  return [...failures, `${colour.red("✗")} ${summaryOf(results)}.`].join("\n");
}

function replay(id: string, { seed, depth, runs, maxSize }: Options, module?: string): string {
  const flags = Object.entries({ seed, depth, runs, "max-size": maxSize }).flatMap(
    ([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)]),
  );
  return commandLine("verify", [...(module ? [module] : []), id, ...flags]);
}
