/** The input on which a check is shown: the reader's example if the check can take it, or else its own. */

import type { Check, Derivation } from "../../laws/kit/index.ts";
import {
  type AnyCheck,
  asInput,
  attempt,
  inputOf,
  show,
  TOO_LARGE,
  take,
  valuesInCase,
  variablesOf,
  withNames,
} from "../../laws/kit/internal.ts";

/** If it has no `input`, the check has no small one. */
export interface Chosen {
  readonly input?: unknown;
  /** Why the example that was given is not used. */
  readonly remark?: string | undefined;
}

export const OUTSIDE = "The example is not in this law's domain, so another input is shown.";
const OTHER_CASE = "The example does not fit this case.";
const OVERFLOWS =
  "On the example a number passes 2⁵³ and is no longer exact, so another input is shown.";
const UNMET = "The example does not meet the premise, so another input is shown.";

/**
 * For a step, the example is one of the `whole` statement, and is matched against the patterns of the
 * step's case: in the case `xs = x : xs`, the example `xs = [7, 8]` gives `x = 7, xs = [8]`.
 */
export function inputFor(
  { examples }: Derivation,
  check: AnyCheck,
  given?: unknown,
  whole = check,
): Chosen {
  const example = given ?? examples[0];
  const own = (remark: string): Chosen => ({
    ...sample(check),
    remark: given === undefined ? undefined : remark,
  });
  if (whole.effort.runs === 0 && whole.domain.flat) return sample(check); // it has nothing to vary
  const taken = asInput(whole, example);
  if (!taken) return own(OUTSIDE);
  if (variablesOf(whole).length === 0) {
    if (variablesOf(check).length > 0) return sample(check);
    return attempt(check, taken.input) === TOO_LARGE ? own(OVERFLOWS) : taken;
  }

  const values = valuesInCase(check, withNames(whole, taken.input));
  if (!values) return own(OTHER_CASE);
  // A line may bring in a variable that the statement lacks.
  const isWhole = variablesOf(check).every(({ name }) => name in values);
  const input = inputOf(
    check,
    isWhole ? values : { ...withNames(check, sample(check).input), ...values },
  );
  const outcome = attempt(check, input);
  if (outcome === TOO_LARGE) return own(OVERFLOWS);
  return outcome.verdict === "skip" ? own(UNMET) : { input };
}

/** A small case that meets the premise, if there is one: of a size, the one that prints most varied. */
export function sample(check: Check): Chosen {
  const variety = (input: unknown): number =>
    new Set(show([input, attempt(check, input).left])).size;
  for (const size of [5, 4, 2, 1, 0]) {
    const inputs = take(300, check.domain.ofSize(Math.ceil(size * (check.effort.reach ?? 1))));
    const fitting = inputs.filter((input) => attempt(check, input).verdict !== "skip");
    if (fitting.length > 0) return { input: fitting.sort((a, b) => variety(b) - variety(a))[0] };
  }
  return {};
}
