/** Adds their suspects to the reports of a run that failed. */

import type { Derivation, LawReport } from "../../laws/kit/index.ts";
import type { Options } from "../../laws/kit/internal.ts";
import type { DerivationView } from "../views/derivation.ts";
import { causesIn, type LocatedReport, resultsOf } from "../views/report.ts";
import { suspectsIn } from "./suspects.ts";
import type { Tracing } from "./tracers.ts";

export { byCoverage, byNames } from "./tracers.ts";

/** A broken law that rests on another broken law gets none, as it is not reported in full. */
export function withSuspects(
  derivation: Derivation,
  view: DerivationView,
  reports: readonly LawReport[],
  options: Options,
  tracing: Tracing,
): readonly LocatedReport[] {
  const causes: readonly LawReport[] = causesIn(resultsOf(view, reports)).map(
    ({ report }) => report,
  );
  const suspects = suspectsIn(derivation, causes, options, tracing);
  return reports.map((report) =>
    causes.includes(report) ? { ...report, suspects: suspects[causes.indexOf(report)] } : report,
  );
}
