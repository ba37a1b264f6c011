/** Whatever names a law or a step also says if that is broken, or rests on something that is. */

import type { JSX } from "preact";
import { type LocatedReport, unsoundUnder } from "../../views/report.ts";
import { usePage } from "./context.ts";

interface Troubles {
  /** The law's report, if it is broken. */
  readonly broken: LocatedReport | undefined;
  /** The laws beneath it that do not hold. */
  readonly unsound: readonly string[];
}

export function useTroubles(id: string): Troubles {
  const { data } = usePage();
  const broken = data.reports.find((report) => report.id === id && report.status === "broken");
  return { broken, unsound: unsoundUnder(data, data.reports, id) };
}

/** The mark of a law or, given its place among the law's checks, of one step or check. */
export function Standing({ id, check }: { id: string; check?: number }): JSX.Element | null {
  const { broken, unsound } = useTroubles(id);
  if (check === undefined ? broken : broken?.checks[check]?.status === "broken")
    return <strong class="broken"> ✗ broken</strong>;
  if (check !== undefined || unsound.length === 0) return null;
  return <strong class="doubtful"> ⚠ rests on a law that fails</strong>;
}
