/** Both sides of a law, evaluated on something that a reader can follow. */

import { isRecord } from "../../laws/kit/equal.ts";
import type { Check, Law } from "../../laws/kit/index.ts";
import type { Hint } from "../../laws/kit/law.ts";
import { attempt, type Counterexample, describe } from "../../laws/kit/search.ts";
import { apply } from "../../laws/kit/term.ts";
import { laws } from "../../laws/pearl.ts";
import { paperNotation } from "../../laws/vocabulary/notation.ts";
import { parens } from "../../spec/parens.ts";
import { FIGURE_1 } from "./trace.ts";

export interface Example {
  readonly claim: string;
  readonly values: Counterexample;
  readonly remark?: string;
}

/** On the string if the law can take one, or else on a value from its own domain. */
export function exampleOf(law: Law, text?: string, hint?: Hint): Example {
  const check = law.checks.find(({ domain }) => domain.read);
  const given =
    text ??
    [FIGURE_1, "(()())()"].find((t) => !check || applies(check, check.domain.read?.(t))) ??
    FIGURE_1;
  const cited = asCited(law, given, hint);
  if (cited) return cited;
  if (law.kind === "calculation") {
    const [left, right] = [law.steps[0]?.from, law.steps.at(-1)?.to].map(
      (line) => line && apply(line, parens(given)),
    );
    return { claim: law.statement, values: sides(given, left, right) };
  }
  if (check) {
    const input = check.domain.read?.(given);
    const made = isRecord(input)
      ? `The input is what the derived programs make of "${given}".`
      : undefined;
    const example = evaluated(check, input);
    return { ...example, remark: example.remark ?? made };
  }
  const own = sample(law);
  return text === undefined
    ? own
    : { ...own, remark: "This law does not take a string, so this is one of its own cases." };
}

const sides = (input: unknown, left: unknown, right: unknown): Counterexample =>
  describe({ input, outcome: { verdict: "agree", left, right, met: [] } }, paperNotation);

const applies = (check: Check, input: unknown): boolean => attempt(check, input).verdict !== "skip";

/** The instance that a calculation cites, on the last value that reaches it. */
function asCited(law: Law, text: string, wanted: Hint | undefined): Example | undefined {
  for (const calculation of law.kind === "law" ? laws : []) {
    for (const step of calculation.steps) {
      const hint = step.hints.find((hint) => (wanted ? hint === wanted : hint.law === law));
      if (!hint) continue;
      const reached = step.reaching(hint, parens(text)).at(-1);
      return {
        claim: hint.claim,
        values: sides(reached, apply(hint.left, reached), apply(hint.right, reached)),
        remark: `As ${calculation.id} cites it, on the value that "${text}" brings to that place.`,
      };
    }
  }
  return undefined;
}

function evaluated(check: Check, input: unknown): Example {
  const outcome = attempt(check, input);
  const remark =
    outcome.verdict === "skip"
      ? `This input does not meet the premise: ${check.premise}.`
      : outcome.reason;
  return { claim: check.claim, values: describe({ input, outcome }, paperNotation), remark };
}

/** A small case that meets the premise: the middle one of its size, since the first is trivial. */
function sample({ id, checks }: Law): Example {
  for (const check of checks) {
    for (const size of [4, 2, 0]) {
      const inputs = [...check.domain.ofSize(Math.ceil(size * (check.effort.reach ?? 1)))];
      const input = inputs.slice(inputs.length >> 1).filter((input) => applies(check, input));
      if (input.length > 0) return evaluated(check, input[0]);
    }
  }
  throw new Error(`${id} has no small case`);
}
