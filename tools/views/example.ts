/** Both sides of a law, evaluated on something that a reader can follow. */

import {
  type Check,
  type Counterexample,
  type Derivation,
  equal,
  type Hint,
  type Law,
  type Outcome,
} from "../../laws/kit/index.ts";
import {
  apply,
  asInput,
  asText,
  attempt,
  canRead,
  describe,
  isExpression,
  isRecord,
  show,
  showInput,
  TOO_LARGE,
  withNames,
} from "../../laws/kit/internal.ts";
import { type Claim, claimOf } from "./formula.ts";
import { type Chosen, inputFor, OUTSIDE, sample } from "./inputs.ts";

export interface Example {
  readonly claim: Claim;
  readonly values: Counterexample;
  readonly remark?: string | undefined;
}

const MAX_SHOWN = 140;

/**
 * On the input if the law can take it, or else on a value from its own domain. By default the input
 * is the first of the derivation's examples that meets the law's premise and gives something to see.
 */
export function exampleOf(derivation: Derivation, law: Law, input?: unknown): Example | undefined {
  const { examples, notation } = derivation;
  const claim = { text: law.statement, premise: law.sideCondition };
  function chosen(check: Check, { input, remark }: Chosen): Example {
    const example = evaluated(derivation, check, input);
    return { ...example, remark: example.remark ?? remark };
  }
  try {
    const cited = asCited(derivation, law, input);
    // A wall of values shows less than a small case of the law's own.
    const isWall =
      cited &&
      `${cited.values.input}${cited.values.left}`.length > MAX_SHOWN &&
      input === undefined;
    if (cited && !isWall) return cited;
    const [first, last] = [law.steps[0], law.steps.at(-1)];
    if (first && last && !isExpression(first.from.syntax)) {
      const { input: value, remark } = inputFor(derivation, first, input);
      return { claim, values: sides(derivation, value, first.from, last.to), remark };
    }
    const checks = first && law.asserts ? [law.asserts] : law.checks;
    const candidates = input === undefined ? examples : [input];
    const check = checks.find(({ domain }) => domain.read);
    const texts = candidates
      .flatMap((value) => asText(value) ?? [])
      .filter((text) => check && canRead(check, text));
    const text =
      texts.find((text) => check && isTelling(check, check.domain.read?.(text))) ?? texts[0];
    if (check && text !== undefined) {
      const value = check.domain.read?.(text);
      const made = isRecord(value)
        ? `The input is what the derived programs make of "${text}".`
        : undefined;
      const example = evaluated(derivation, check, value);
      return { ...example, remark: example.remark ?? made };
    }
    for (const check of checks) {
      const example = candidates.find((each) => asInput(check, each));
      if (example !== undefined) return chosen(check, inputFor(derivation, check, example));
    }
    const remark = input === undefined ? undefined : OUTSIDE;
    for (const check of checks) {
      const own = sample(check);
      if ("input" in own) return chosen(check, { ...own, remark });
    }
    return undefined;
  } catch (error) {
    return {
      claim,
      values: { input: showInput(input ?? examples[0], notation) },
      remark: `It threw ${error}`,
    };
  }
}

function sides({ notation }: Derivation, input: unknown, ...both: Hint["left"][]): Counterexample {
  const [left, right] = both.map((side) => apply(side, input));
  return describe({ input, outcome: { verdict: "agree", left, right, met: [] } }, notation);
}

function isTelling(check: Check, input: unknown): boolean {
  const { verdict, left } = attempt(check, input);
  return verdict !== "skip" && ![false, "", []].some((dull) => equal(left, dull));
}

/** The instance that a calculation cites, on the most telling value that reaches it. */
function asCited(derivation: Derivation, law: Law, given: unknown): Example | undefined {
  for (const calculation of law.kind === "law" ? derivation.laws : []) {
    for (const step of calculation.steps.filter(({ laws }) => laws?.includes(law))) {
      const hint = step.hints.find((hint) => hint.law === law);
      if (!hint || isExpression(step.from.syntax) || isExpression(hint.left.syntax)) continue;
      const { input, remark } = inputFor(derivation, step, given);
      if (remark) continue; // the example is not for that calculation, but it may be for this law
      const weight = (value: unknown): number =>
        show(value).length + 100 * show(apply(hint.left, value)).length;
      const [reached] = step.reaching(hint, input).toSorted((a, b) => weight(b) - weight(a));
      if (reached === undefined) continue;
      return {
        claim: claimOf(hint),
        values: sides(derivation, reached, hint.left, hint.right),
        remark: `As ${calculation.id} cites it, on a value that ${showInput(input, derivation.notation)} brings to that place.`,
      };
    }
  }
  return undefined;
}

function remarkOn(outcome: Outcome, { premise }: Claim): string | undefined {
  if (outcome === TOO_LARGE) return "On this input a number passes 2⁵³ and is no longer exact.";
  if (outcome.verdict === "skip") return `This input does not meet the premise: ${premise}.`;
  return outcome.reason;
}

function evaluated({ notation }: Derivation, check: Check, input: unknown): Example {
  const [claim, outcome] = [claimOf(check), attempt(check, input)];
  const remark = remarkOn(outcome, claim);
  const values = describe(
    { input: check.variables?.length ? withNames(check, input) : input, outcome },
    notation,
  );
  return { claim, values, remark };
}
