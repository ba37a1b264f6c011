import { verify } from "../../../laws/kit/index.ts";
import { laws } from "../../../laws/pearl.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";
import { tally } from "../../views/wording.ts";
import { findLaw } from "../find-law.ts";
import { colour, progress, say } from "../terminal.ts";
import { failure } from "./failure.ts";
import { listing } from "./listing.ts";

export interface VerifyFlags {
  readonly depth?: number;
  readonly runs?: number;
  readonly maxSize?: number;
  readonly seed?: number;
  readonly bail?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

export async function verifyCommand(ids: readonly string[], flags: VerifyFlags): Promise<void> {
  const report = verify(ids.length > 0 ? ids.map(findLaw) : laws, {
    ...flags,
    notation: paperNotation,
    onStart: (law, done, total) => progress(`[${done + 1}/${total}] ${law.id}`),
  });
  progress("");
  process.exitCode = report.ok ? 0 : 1;
  if (flags.json) return say(JSON.stringify(report, null, 2));

  const results = report.laws.map((report) => ({ law: findLaw(report.id), report }));
  const broken = results.filter(({ report }) => report.status === "broken");
  const [first] = broken;
  const later = broken.length > 1 ? `; ${broken.length - 1} more broke after it` : "";
  const parts = [
    ...(flags.quiet ? [] : listing(results, report.firstBroken, ids)),
    ...(first ? [failure(first.law, first.report, { ...flags, seed: report.seed })] : []),
    first
      ? `${colour.red("✗")} First broken: ${first.law.id}${later}.`
      : `${colour.green("✓")} ${tally(results)} (seed ${report.seed}).`,
  ];
  await say(parts.join("\n\n"));
}
