/** The value after each stage of a line. */

import { filter, filtJust, last, maxBy } from "../../laws/general/terms.ts";
import { type Derivation, print, type Term } from "../../laws/kit/index.ts";
import { show } from "../../laws/kit/show.ts";
import { apply, stagesOf } from "../../laws/kit/term.ts";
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
    return input.map((x) => (Object(apply(stage, [x])).length > 0 ? "kept" : "dropped"));
  if (origin !== maxBy && origin !== last.form.origin) return undefined;
  const at = origin === maxBy ? input.indexOf(apply(stage, input)) : input.length - 1;
  return input.map((_, i) => (i === at ? "winner" : "dropped"));
}

export function stagesOn(
  { notation }: Derivation,
  line: Term,
  input: unknown,
): readonly StageView[] {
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
