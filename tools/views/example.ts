/** Both sides of a law, evaluated on something that a reader can follow. */

import { apply } from "../../laws/kit/builders/term.ts";
import { type Counterexample, describe } from "../../laws/kit/checks/report.ts";
import type { Hint } from "../../laws/kit/checks/types.ts";
import { attempt } from "../../laws/kit/checks/watch.ts";
import type { Check, Derivation, Law } from "../../laws/kit/index.ts";
import { isExpression } from "../../laws/kit/terms/syntax.ts";
import { take } from "../../laws/kit/values/domain.ts";
import { equal, isRecord } from "../../laws/kit/values/equal.ts";
import { show, showInput } from "../../laws/kit/values/show.ts";
import { type Claim, claimOf } from "./formula.ts";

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
      const value = inputFor(derivation, first, input);
      return { claim, values: sides(derivation, value, first.from, last.to) };
    }
    const checks = first && law.asserts ? [law.asserts] : law.checks;
    const [main] = checks;
    const candidates = input === undefined ? examples : [input];
    const named = main && candidates.find((value) => namesAll(main, value));
    if (main && named) return evaluated(derivation, main, inputFor(derivation, main, named));
    const check = checks.find(({ domain }) => domain.read);
    const texts = candidates.flatMap((value) => textOf(value) ?? []);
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
    const remark =
      input === undefined
        ? undefined
        : "It does not take such an input, so this is one of its own cases.";
    for (const check of checks)
      for (const value of sample(check)) return { ...evaluated(derivation, check, value), remark };
    return undefined;
  } catch (error) {
    return {
      claim,
      values: { input: showInput(input ?? examples[0], notation) },
      remark: `It threw ${error}`,
    };
  }
}

/** A domain reads text, so an input that is a list of characters is joined up for it. */
const textOf = (value: unknown): string | undefined =>
  typeof value === "string"
    ? value
    : Array.isArray(value) && value.every((x) => typeof x === "string")
      ? value.join("")
      : undefined;

/** An example for a statement with variables gives a value for each, by name. */
const namesAll = ({ variables = [] }: Check, value: unknown): value is Record<string, unknown> =>
  variables.length > 0 && isRecord(value) && variables.every(({ form }) => form.name in value);

/** An input for a step: the one given, or the derivation's first example, or a small one of its own. */
export function inputFor({ examples }: Derivation, check: Check, given?: unknown): unknown {
  const example = given ?? examples[0];
  const { variables = [] } = check;
  if (variables.length === 0) return example ?? sample(check)[0];
  if (!namesAll(check, example)) return sample(check)[0];
  const values = variables.map(({ form }) => [form.name, example[form.name]] as const);
  const input = values.length === 1 ? values[0]?.[1] : Object.fromEntries(values);
  return attempt(check, input).verdict === "skip" ? (sample(check)[0] ?? input) : input;
}

/** A lone variable's value is shown with its name, as several would be. */
export const withNames = ({ variables = [] }: Check, input: unknown): unknown =>
  variables.length === 1
    ? Object.fromEntries(variables.map(({ form }) => [form.name, input]))
    : input;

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
    for (const step of calculation.steps) {
      const hint = step.hints.find((hint) => hint.law === law);
      if (!hint || isExpression(step.from.syntax) || isExpression(hint.left.syntax)) continue;
      const input = inputFor(derivation, step, given);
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

function evaluated({ notation }: Derivation, check: Check, input: unknown): Example {
  const [claim, outcome] = [claimOf(check), attempt(check, input)];
  const remark =
    outcome.verdict === "skip"
      ? `This input does not meet the premise: ${claim.premise}.`
      : outcome.reason;
  const values = describe({ input: withNames(check, input), outcome }, notation);
  return { claim, values, remark };
}

/** A small case that meets the premise, if there is one: of a size, the one that prints most varied. */
function sample(check: Check): unknown[] {
  const variety = (input: unknown): number =>
    new Set(show([input, attempt(check, input).left])).size;
  for (const size of [5, 4, 2, 1, 0]) {
    const inputs = take(300, check.domain.ofSize(Math.ceil(size * (check.effort.reach ?? 1))));
    const fitting = inputs.filter((input) => attempt(check, input).verdict !== "skip");
    if (fitting.length > 0) return fitting.sort((a, b) => variety(b) - variety(a)).slice(0, 1);
  }
  return [];
}
