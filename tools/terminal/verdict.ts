/** The end of a run: the first broken law, if there is one, and the summary. */

import type { Options } from "../../laws/kit/checks/search.ts";
import { failureOf, isBroken, type Result, summaryOf } from "../views/report.ts";
import { fields } from "./layout.ts";
import { commandLine } from "./replay.ts";
import { colour } from "./streams.ts";

/** `module` is the path of the user's derivation: "" if that is not known. */
export function verdict(results: readonly Result[], flags: Options, module?: string): string {
  const first = results.find(isBroken);
  if (!first) return `${colour.green("✓")} ${summaryOf(results)} (seed ${flags.seed}).`;
  return [
    colour.bold(colour.red(`Broken: ${first.law.id}${first.law.place && ` (${first.law.place})`}`)),
    ...fields(failureOf(first)),
    // Never wrapped, so that it can be pasted.
    ...(module === "" ? [] : [`  replay    ${replay(first.law.id, flags, module)}`]),
    "",
    `${colour.red("✗")} ${summaryOf(results)}.`,
  ].join("\n");
}

function replay(id: string, { seed, depth, runs, maxSize }: Options, module?: string): string {
  const flags = Object.entries({ seed, depth, runs, "max-size": maxSize }).flatMap(
    ([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)]),
  );
  return commandLine("verify", [...(module ? [module] : []), id, ...flags]);
}
