/** §5's calculations are about one step of a fold. Their variables get the values that it meets. */

import { prefixParses } from "../../../derived/prefix-parses.ts";
import type { Law } from "../../../laws/kit/index.ts";
import {
  compile,
  inputOf,
  linesOf,
  matchEach,
  matcherOf,
  print,
  termsOf,
  variablesOf,
} from "../../../laws/kit/internal.ts";
import { pearl } from "../../../laws/pearl.ts";
import { t_u_ts } from "../../../laws/vocabulary/variables.ts";
import { inits, last, tails } from "../../../spec/list.ts";
import { filtJust } from "../../../spec/maybe.ts";
import { parens } from "../../../spec/parens.ts";
import { abridged } from "../../views/abridged.ts";
import { type LineValues, valuesOfLine, valuesOn } from "../../views/stages.ts";
import { FIGURE_1 } from "../../views/trace.ts";

/** The nth line, on the longest suffix of the text that fits its case. `origin` says which that is. */
export function foldValuesOf(law: Law, n: number, text: string): LineValues & { origin?: string } {
  const { asserts, section, steps } = law;
  // A case is told by its first line, which has patterns for variables, and by its premise.
  const lines = linesOf(law);
  const first = lines.findLastIndex(({ step }, i) => i <= n && step === undefined);
  const step = steps[lines[first + 1]?.step ?? -1];
  if (section !== "5" || !asserts || !step) return valuesOfLine(pearl, law, n);
  const variables = variablesOf(asserts);
  const left = termsOf(asserts.sides).slice(0, 1);
  const [patterns = []] = matchEach(left, [step.from.syntax], variables, new Map());
  const own = variablesOf(step);
  const fits = (values: Record<string, unknown>): boolean =>
    [...patterns].every(([x, pattern]) => matcherOf(pattern)(values[print(x)], values)) &&
    own.every(({ name }) => name in values) &&
    (!step.given ||
      compile(step.given.syntax, own)({ values: own.map(({ name }) => values[name]) }) === true);

  for (const source of [text, FIGURE_1])
    for (const [x, ...xs] of tails(parens(source)).slice(0, -1)) {
      const parses = prefixParses(xs);
      const tss = filtJust(parses);
      // An induction on ms comes to each of its tails.
      for (const ms of tails(parses)) {
        const values: Record<string, unknown> = { x, xss: inits(xs), ms, tss, t: last(tss).head };
        // The cases on `last tss` name its parts: it is [t], or else t : u : ts.
        matcherOf(t_u_ts.syntax)(last(tss), values);
        if (!fits(values)) continue;
        const whose =
          source === text ? "the input" : `"${source}", as the input never meets this case`;
        return {
          // The fold made these values, so there is no need to search their domains for them.
          ...valuesOn(pearl, law, n, (first) => ({ input: inputOf(first, values) })),
          input: variables
            .map(({ name }) => `${name} = ${abridged(values[name], pearl.notation)}`)
            .join(", "),
          origin: `These come from the suffix "${x}${xs.join("")}" of ${whose}. `,
        };
      }
    }
  return valuesOfLine(pearl, law, n);
}
