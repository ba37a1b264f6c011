/** The value after each stage of a line, or of each part of a line with variables. */

import { filter, filtJust, last, maxBy } from "../../laws/general/terms.ts";
import { type Derivation, equal, type Law, type Term } from "../../laws/kit/index.ts";
import {
  type AnyCheck,
  apply,
  compile,
  constructsOf,
  environmentOf,
  isExpression,
  linesOf,
  placeOf,
  print,
  Snapshot,
  type Syntax,
  show,
  showInput,
  spineOf,
  stagesOf,
  termOf,
  variablesOf,
  withNames,
} from "../../laws/kit/internal.ts";
import { abridged } from "./abridged.ts";
import { type Chosen, inputFor } from "./inputs.ts";
import { plural } from "./wording.ts";

export type Fate = "kept" | "dropped" | "winner";

export interface Item {
  readonly text: string;
  readonly fate: Fate;
  /** Where there is no room for every item, the weightiest of each sort are shown. */
  readonly sort?: number;
  readonly weight?: number;
  /** The line's result comes from it. */
  readonly leadsToAnswer?: boolean;
}

export interface StageView<I = Item> {
  readonly stage: string;
  readonly summary: string;
  /** Columns of items. If `nested`, each column is a list within the list. */
  readonly columns: readonly (readonly I[])[];
  readonly nested?: boolean;
}

/** The stages of a line in the order in which they run, which is from the right. */
export const stagesIn = ({ syntax }: Term): readonly Term[] =>
  stagesOf(syntax).map(termOf).reverse();

/** What a stage does with each element of its input, if it is one that only selects. */
export function fatesUnder(stage: Term, input: readonly unknown[]): readonly Fate[] | undefined {
  const { origin } = stage.form;
  if (origin === filter || origin === filtJust.form.origin)
    return input.map((x) => (equal(apply(stage, [x]), []) ? "dropped" : "kept"));
  if (origin !== maxBy && origin !== last.form.origin) return undefined;
  const at = origin === maxBy ? input.indexOf(apply(stage, input)) : input.length - 1;
  return input.map((_, i) => (i === at ? "winner" : "dropped"));
}

export interface LineValues<I = Item> {
  /** It is "" if the line has no variables, or no small input falls in its case. */
  readonly input: string;
  /** Why that is not the example that was given. */
  readonly remark?: string | undefined;
  readonly stages: readonly StageView<I>[];
  /** The line is a value and not a function, so its "stages" are the calls in it. */
  readonly isValue?: boolean;
}

/** The nth line of a calculation, on the given input if it can take that. */
export function valuesOfLine(
  derivation: Derivation,
  law: Law,
  n: number,
  given?: unknown,
): LineValues {
  return valuesOn(derivation, law, n, (step) => inputFor(derivation, step, given, law.asserts));
}

/** The same, on whatever input is chosen for the first step of the line's case. */
export function valuesOn(
  derivation: Derivation,
  law: Law,
  n: number,
  choose: (step: AnyCheck) => Chosen,
): LineValues {
  const lines = linesOf(law);
  const line = lines[n]?.term;
  // All the lines of a case are shown on the input of its first step.
  const i = lines[n]?.step ?? lines[n + 1]?.step ?? 0;
  const setting = law.steps[i + 1 - placeOf(law.steps, i).number];
  if (!line || !setting) return { input: "", stages: [] };
  const chosen = choose(setting);
  const { input, remark } = chosen;
  const xs = variablesOf(setting);
  if (xs.length > 0 && !("input" in chosen))
    return { input: "", remark: "No small input falls in this case.", stages: [] };
  const run = (part: Syntax): unknown =>
    new Snapshot(input).undoing(() => compile(part, xs)(environmentOf(xs, input)));
  const isValue = isExpression(line.syntax);
  const stages = isValue
    ? callsIn(line.syntax).map((part) => evaluated(derivation, part, run))
    : stagesOn(derivation, line, input);
  const text = showInput(isValue ? withNames(setting, input) : input, derivation.notation);
  return { input: isValue && xs.length === 0 ? "" : text, remark, stages, isValue };
}

/** The calls in a line, innermost first, and the line itself. */
function callsIn(line: Syntax, isWhole = true): readonly Syntax[] {
  const [head, ...args] = spineOf(line);
  const inner = args.filter(isExpression).flatMap((arg) => callsIn(arg, false));
  const isCall = args.length > 0 && !constructsOf(head);
  const parts = isWhole || isCall ? [...inner, line] : inner;
  return [...new Map(parts.map((part) => [print(part), part])).values()];
}

function evaluated(
  { notation }: Derivation,
  part: Syntax,
  run: (part: Syntax) => unknown,
): StageView {
  try {
    return {
      stage: print(part),
      summary: "",
      columns: [[{ text: abridged(run(part), notation), fate: "kept" }]],
    };
  } catch (error) {
    return { stage: print(part), summary: `it threw ${error}`, columns: [] };
  }
}

function stagesOn({ notation }: Derivation, line: Term, input: unknown): readonly StageView[] {
  const views: StageView[] = [];
  let value = input;
  for (const stage of stagesIn(line)) {
    try {
      const [before, after] = [value, apply(stage, value)];
      const fates = Array.isArray(before) ? fatesUnder(stage, before) : undefined;
      const listed = fates ? before : after;
      const isShort = show(after, notation).length <= 16 && !fates;
      const items = (Array.isArray(listed) && !isShort ? listed : [after]).map(
        (item, i): Item => ({ text: abridged(item, notation), fate: fates?.[i] ?? "kept" }),
      );
      const isList = Array.isArray(after) && !isShort && !fates?.includes("winner");
      views.push({
        stage: print(stage.syntax),
        summary: isList ? `a list of ${plural(after.length, "item")}` : "",
        columns: [items],
      });
      value = after;
    } catch (error) {
      return [...views, { stage: print(stage.syntax), summary: `it threw ${error}`, columns: [] }];
    }
  }
  return views;
}
