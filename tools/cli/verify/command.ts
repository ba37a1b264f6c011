import { searchLaw, type VerifyOptions, verifyBy } from "../../../laws/kit/checks/verify.ts";
import type { Law } from "../../../laws/kit/index.ts";
import { open } from "../../input/derivation.ts";
import { isModule } from "../../input/module.ts";
import { progress, say } from "../../terminal/streams.ts";
import { verdict } from "../../terminal/verdict.ts";
import { viewOf } from "../../views/derivation.ts";
import { resultsOf } from "../../views/report.ts";
import { findLaw } from "../find-law.ts";
import type { Found } from "./helpers.ts";
import { listing } from "./listing.ts";

export interface VerifyFlags extends VerifyOptions {
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly json?: boolean;
}

/** `found` has the laws that other threads have searched already. */
export async function verifyCommand(
  words: readonly string[],
  flags: VerifyFlags,
  found: Found = new Map(),
): Promise<void> {
  const { derivation, path, read } = await open(isModule(words[0]) ? words[0] : undefined);
  const named = words.slice(path ? 1 : 0).map((id) => findLaw(derivation, id));
  const { laws, notation } = derivation;
  const onStart = ({ id }: Law, done: number, total: number): void =>
    progress(`[${done + 1}/${total}] ${id}`);
  const report = verifyBy(
    (law) => found.get(law.id) ?? searchLaw(law, { ...flags, notation }),
    named.length > 0 ? named : laws,
    found.size === 0 ? { ...flags, onStart } : flags,
  );
  progress("");
  process.exitCode = report.ok ? 0 : 1;
  if (flags.json) return say(JSON.stringify(report, null, 2));

  const view = viewOf(derivation);
  // Finding a line takes a parser, which only a failure is worth loading.
  const reports = report.ok
    ? report.laws
    : (await import("../../views/source-lines.ts")).withLines(derivation, report.laws, read);
  const results = resultsOf(view, reports);
  const isNamed = (id: string): boolean => named.some((law) => law.id === id);
  const parts = flags.quiet ? [] : listing(view, results, isNamed, flags.verbose);
  await say([...parts, verdict(results, { ...flags, seed: report.seed }, path)].join("\n\n"));
}
