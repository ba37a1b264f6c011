/** What a statement takes for granted. Without its premises it may be false, so it is never shown alone. */

import type { Check } from "../../laws/kit/index.ts";
import { shown } from "../../laws/kit/internal.ts";
import { writtenPremises } from "../views/proof.ts";
import { naturalsIn } from "./statement.ts";

/** `restricted` lists the checks that were proved for their domains only, and not for whole types. */
export const premisesOf = (check: Check, restricted: readonly Check[] = []): readonly string[] => [
  ...naturalsIn(check).map((name) => `${name || "the input"} ≥ 0`),
  ...writtenPremises(check),
  ...(restricted.includes(check) ? ["its variables are in their domains"] : []),
];

/** A check on one line, such as "half n ≤ n, if n ≥ 0". */
export function stated(check: Check): string {
  const premises = premisesOf(check).join("; ");
  return shown(check, check.claim) + (premises && `, if ${premises}`);
}
