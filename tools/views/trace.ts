/** The derivation's stages on one input, computed by the real programs. */

import type { Forest } from "../../derived/forest.ts";
import { prefixParses } from "../../derived/prefix-parses.ts";
import { size } from "../../derived/print.ts";
import { one, toList } from "../../derived/stack.ts";
import { step } from "../../derived/step.ts";
import type { Segment } from "../../derived/tuned/segment.ts";
import { inPaperNotation } from "../../laws/vocabulary/notation.ts";
import { maxBy, scanr } from "../../spec/list.ts";
import { parens } from "../../spec/parens.ts";
import { Nul } from "../../spec/tree.ts";
import { InputError } from "../errors.ts";

/** Past this, the tables and lists are too long to learn from. */
const MAX_STUDIED = 40;

/** The string of the paper's Figure 1. */
export const FIGURE_1 = "())()(";

export function studied(text: string): string {
  if (text.length <= MAX_STUDIED) return text;
  throw new InputError(
    `${text.length} parentheses are too many to show; the limit is ${MAX_STUDIED}. For the answer alone, use lbs solve`,
  );
}

export const FIGURE_HEADINGS = ["inits", "map parseF", "filtJust"] as const;

/** Figure 1's rows, for any string. */
export const figure1 = (text: string): readonly (readonly [string, string, string])[] =>
  prefixParses(parens(text)).map((parsed, n) => [
    `"${text.slice(0, n)}"`,
    inPaperNotation(parsed),
    parsed.tag === "Just" ? inPaperNotation(parsed.value) : "",
  ]);

type Clause = "start" | "shift" | "reduce" | "reset";

interface Moment {
  /** The offset of the character just read; at the start, the string's length. */
  readonly at: number;
  readonly clause: Clause;
  readonly forest: Forest;
  readonly best: Segment;
}

/** scanr step [Nul], in the order in which it happens: from the right. */
export function scan(text: string): readonly Moment[] {
  const forests = scanr(step, one(Nul), parens(text));
  const heads = forests.map((ts, start) => ({ start, length: size(ts.head) }));
  return forests
    .map((forest, at) => ({
      at,
      clause: clauseBetween(forests[at + 1], forest),
      forest,
      best: maxBy(({ length }) => length, heads.slice(at)),
    }))
    .reverse();
}

/** The clause shows in what it did to the length of the forest. */
function clauseBetween(before: Forest | undefined, after: Forest): Clause {
  if (!before) return "start";
  const growth = toList(after).length - toList(before).length;
  return growth > 0 ? "shift" : growth < 0 ? "reduce" : "reset";
}
