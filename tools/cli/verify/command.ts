import { verify } from "../../../laws/kit/index.ts";
import { isModule, open } from "../../input/derivation.ts";
import { viewOf } from "../../views/derivation.ts";
import { resultsOf } from "../../views/report.ts";
import { findLaw } from "../find-law.ts";
import { progress, say } from "../terminal.ts";
import { listing } from "./listing.ts";
import { verdict } from "./verdict.ts";

export interface VerifyFlags {
  readonly depth?: number;
  readonly runs?: number;
  readonly maxSize?: number;
  readonly seed?: number;
  readonly bail?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

export async function verifyCommand(words: readonly string[], flags: VerifyFlags): Promise<void> {
  const { derivation, path } = await open(isModule(words[0]) ? words[0] : undefined);
  const named = words.slice(path ? 1 : 0).map((id) => findLaw(derivation, id));
  const report = verify(named.length > 0 ? named : derivation.laws, {
    ...flags,
    notation: derivation.notation,
    onStart: (law, done, total) => progress(`[${done + 1}/${total}] ${law.id}`),
  });
  progress("");
  process.exitCode = report.ok ? 0 : 1;
  if (flags.json) return say(JSON.stringify(report, null, 2));

  const view = viewOf(derivation);
  const results = resultsOf(view, report.laws);
  const inOrder = results.toSorted((a, b) => view.laws.indexOf(a.law) - view.laws.indexOf(b.law));
  const parts = flags.quiet
    ? []
    : listing(
        inOrder,
        report.firstBroken,
        named.map(({ id }) => id),
      );
  await say([...parts, verdict(results, { ...flags, seed: report.seed }, path)].join("\n\n"));
}
