/** The value after each stage of a line, or of each part of a line with variables. */

import { filter, filtJust, last, maxBy } from "../../laws/general/terms.ts";
import { type Derivation, equal, type Law, print, type Term } from "../../laws/kit/index.ts";
import { linesOf } from "../../laws/kit/law.ts";
import { spineOf } from "../../laws/kit/pattern.ts";
import { show } from "../../laws/kit/show.ts";
import { apply, isExpression, stagesOf } from "../../laws/kit/term.ts";
import { withInput } from "../../laws/kit/variable.ts";
import { inputFor, withNames } from "./example.ts";
import { plural } from "./wording.ts";

export type Fate = "kept" | "dropped" | "winner";

export interface Item {
  readonly text: string;
  readonly fate: Fate;
}

export interface StageView<I = Item> {
  readonly stage: string;
  readonly summary: string;
  /** Columns of items. If `nested`, each column is a list within the list. */
  readonly columns: readonly (readonly I[])[];
  readonly nested?: boolean;
}

/** What a stage does with each element of its input, if it is one that only selects. */
export function fatesUnder(stage: Term, input: readonly unknown[]): readonly Fate[] | undefined {
  const { origin } = stage.form;
  if (origin === filter || origin === filtJust.form.origin)
    return input.map((x) => (equal(apply(stage, [x]), []) ? "dropped" : "kept"));
  if (origin !== maxBy && origin !== last.form.origin) return undefined;
  const at = origin === maxBy ? input.indexOf(apply(stage, input)) : input.length - 1;
  return input.map((_, i) => (i === at ? "winner" : "dropped"));
}

export interface LineValues {
  readonly input: string;
  readonly stages: readonly StageView[];
}

/** The nth line of a calculation, on the given input if it can take that. */
export function valuesOfLine(
  derivation: Derivation,
  law: Law,
  n: number,
  given?: unknown,
): LineValues {
  const lines = linesOf(law);
  const [line, step] = [lines[n]?.term, law.steps[lines[n]?.step ?? lines[n + 1]?.step ?? 0]];
  if (!line || !step) return { input: "", stages: [] };
  // All the lines of a case are shown on the input of its first step.
  const opening = law.steps
    .slice(0, law.steps.indexOf(step) + 1)
    .findLast(({ heading }) => heading);
  const setting = opening ?? law.steps[0] ?? step;
  const input = inputFor(derivation, setting, given);
  const stages = isExpression(line)
    ? withInput(setting.variables ?? [], input, () =>
        partsOf(line).map((part) => evaluated(derivation, part)),
      )
    : stagesOn(derivation, line, input);
  return { input: show(withNames(setting, input), derivation.notation), stages };
}

/** The calls in a line, innermost first, and the line itself. */
function partsOf(line: Term, isWhole = true): readonly Term[] {
  const [head, ...args] = spineOf(line);
  const inner = args.filter(isExpression).flatMap((arg) => partsOf(arg, false));
  const isCall = args.length > 0 && !head.form.constructs;
  const parts = isWhole || isCall ? [...inner, line] : inner;
  return [...new Map(parts.map((part) => [print(part), part])).values()];
}

function evaluated({ notation }: Derivation, part: Term): StageView {
  try {
    return {
      stage: print(part),
      summary: "",
      columns: [[{ text: show(part(), notation, 120), fate: "kept" }]],
    };
  } catch (error) {
    return { stage: print(part), summary: `it threw ${error}`, columns: [] };
  }
}

function stagesOn({ notation }: Derivation, line: Term, input: unknown): readonly StageView[] {
  const views: StageView[] = [];
  let value = input;
  for (const stage of stagesOf(line).toReversed()) {
    try {
      const [before, after] = [value, apply(stage, value)];
      const fates = Array.isArray(before) ? fatesUnder(stage, before) : undefined;
      const listed = fates ? before : after;
      const isShort = show(after, notation).length <= 16 && !fates;
      const items = (Array.isArray(listed) && !isShort ? listed : [after]).map(
        (item, i): Item => ({ text: show(item, notation, 120), fate: fates?.[i] ?? "kept" }),
      );
      const isList = Array.isArray(after) && !isShort && !fates?.includes("winner");
      views.push({
        stage: print(stage),
        summary: isList ? `a list of ${plural(after.length, "item")}` : "",
        columns: [items],
      });
      value = after;
    } catch (error) {
      return [...views, { stage: print(stage), summary: `it threw ${error}`, columns: [] }];
    }
  }
  return views;
}
