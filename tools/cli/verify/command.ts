import type { Law, VerifyOptions } from "../../../laws/kit/index.ts";
import { searchLaw, tooCostly, verifyBy } from "../../../laws/kit/internal.ts";
import { open } from "../../input/derivation.ts";
import { isModule } from "../../input/module.ts";
import { progress, say } from "../../terminal/streams.ts";
import { verdict } from "../../terminal/verdict.ts";
import { viewOf } from "../../views/derivation.ts";
import { type LocatedReport, resultsOf } from "../../views/report.ts";
import { findLaw } from "../find-law.ts";
import type { Found, Threads } from "./helpers.ts";
import { listing } from "./listing.ts";

export interface VerifyFlags extends VerifyOptions {
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly json?: boolean;
}

/** `threads` are searching the pearl already. */
export async function verifyCommand(
  words: readonly string[],
  flags: VerifyFlags,
  threads?: Threads,
): Promise<void> {
  const opened = await open(
    isModule(words[0]) ? words[0] : undefined,
    words.length > 0 ? "catalogue" : "pearl",
  );
  const { unlocated, path, read } = opened;
  const named = words.slice(path ? 1 : 0).map((id) => findLaw(unlocated, id));
  const { laws, notation } = unlocated;
  const onStart = ({ id }: Law, done: number, total: number): void =>
    progress(`[${done + 1}/${total}] ${id}`);
  // The threads would take minutes on the large inputs of a program that has become slow.
  const isStopped = threads && tooCostly(laws).length > 0;
  if (isStopped) threads.stop();
  const found: Found = threads && !isStopped ? await threads.found : new Map();
  const report = verifyBy(
    (law, options) => found.get(law.id) ?? searchLaw(law, { ...options, notation }),
    named.length > 0 ? named : laws,
    found.size === 0 ? { ...flags, onStart } : flags,
  );
  progress("");
  process.exitCode = report.ok ? 0 : 1;
  if (flags.json && report.ok) return say(JSON.stringify(report, null, 2));

  // Only a failure needs the places of functions, and the laws that were not run.
  const derivation = report.ok ? unlocated : opened.derivation;
  const view = viewOf(
    derivation,
    (law) => !report.ok || report.laws.some(({ id }) => id === law.id),
  );
  let reports: readonly LocatedReport[] = report.laws;
  // Naming functions and finding lines take a parser, which only a failure is worth loading.
  if (!report.ok) {
    const { withSuspects, byCoverage, byNames } = await import("../../suspects/index.ts");
    const tracing = process.env.NODE_V8_COVERAGE ? byNames : byCoverage;
    reports = withSuspects(derivation, view, reports, { ...flags, notation }, tracing);
    if (flags.json) return say(JSON.stringify({ ...report, laws: reports }, null, 2));
    reports = (await import("../../views/source-lines.ts")).withLines(derivation, reports, read);
  }
  const results = resultsOf(view, reports);
  const isNamed = (id: string): boolean => named.some((law) => law.id === id);
  const parts = flags.quiet ? [] : listing(view, results, isNamed, flags.verbose);
  await say([...parts, verdict(results, { ...flags, seed: report.seed }, path)].join("\n\n"));
}
