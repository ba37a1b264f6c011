/** Runs the checks of one law, and puts its first flaw on one line. */

import { stepName } from "../../laws/kit/checks/law.ts";
import { type Check, derivation, type Law, verify } from "../../laws/kit/index.ts";
import { viewOf } from "../views/derivation.ts";
import { failureOf, isBroken, resultsOf } from "../views/report.ts";

/** `checks` take the place of the law's own, one for one. The laws that it cites are not run. */
export function messageOf(law: Law, checks: readonly Check[], path: string): string | undefined {
  const alone = { ...law, uses: [], after: [] };
  const { ok, laws: reports } = verify([{ ...alone, steps: [], checks }]);
  if (ok) return undefined;
  const view = viewOf(derivation({ title: "", laws: [alone], moduleOf: () => path }));
  const [broken] = resultsOf(view, reports).filter(isBroken);
  const index = reports[0]?.checks.findIndex(({ status }) => status === "broken") ?? 0;
  const failure = broken ? failureOf(broken) : {};
  const { case: _, step, claim, problem = `${claim} is false`, law: __, ...evidence } = failure;
  const clues = Object.entries(evidence).map(([label, text]) => `; ${label}: ${text}`);
  return `${law.id}${step ? `, ${stepName(law.steps, index)}` : ""}: ${problem}${clues.join("")}`;
}
