/** §5's calculations are about one step of a fold. Their variables get the values that it meets. */

import { prefixParses } from "../../../derived/prefix-parses.ts";
import { variablesOf } from "../../../laws/kit/checks/check.ts";
import { termsOf } from "../../../laws/kit/checks/equation.ts";
import { environmentOf, factsIn } from "../../../laws/kit/checks/inputs.ts";
import { linesOf } from "../../../laws/kit/checks/law.ts";
import type { Law } from "../../../laws/kit/index.ts";
import { compile } from "../../../laws/kit/terms/compile.ts";
import { matchEach } from "../../../laws/kit/terms/match.ts";
import { matcherOf } from "../../../laws/kit/terms/pattern.ts";
import { pearl } from "../../../laws/pearl.ts";
import { inits, tails } from "../../../spec/list.ts";
import { filtJust } from "../../../spec/maybe.ts";
import { parens } from "../../../spec/parens.ts";
import { abridged, type LineValues, valuesOfLine } from "../../views/stages.ts";
import { FIGURE_1 } from "../../views/trace.ts";

/** The nth line, on the longest suffix of the text that fits its case. `origin` says which that is. */
export function foldValuesOf(law: Law, n: number, text: string): LineValues & { origin?: string } {
  const { asserts, section, steps } = law;
  if (section !== "5" || !asserts) return valuesOfLine(pearl, law, n);
  const variables = variablesOf(asserts);
  // A case is told by its first line, which has patterns for variables, and by its premise.
  const first = linesOf(law).findLast(({ step }, i) => i <= n && step === undefined);
  const step = steps.find(({ from }) => from === first?.term);
  const [patterns = []] = matchEach(
    termsOf(asserts.sides).slice(0, 1),
    step ? [step.from.syntax] : [],
    variables,
    new Map(),
  );
  const facts = [...patterns, ...factsIn(step?.given?.syntax)];

  for (const source of [text, FIGURE_1])
    for (const [x, ...xs] of tails(parens(source)).slice(0, -1)) {
      const parses = prefixParses(xs);
      // An induction on ms comes to each of its tails.
      for (const ms of tails(parses)) {
        const values: Record<string, unknown> = { x, xss: inits(xs), ms, tss: filtJust(parses) };
        const environment = environmentOf(variables, values);
        if (!facts.every(([a, b]) => matcherOf(b)(compile(a, variables)(environment), values)))
          continue;
        const whose =
          source === text ? "the input" : `"${source}", as the input never meets this case`;
        return {
          ...valuesOfLine(pearl, law, n, values),
          input: variables
            .map(({ name }) => `${name} = ${abridged(values[name], pearl.notation)}`)
            .join(", "),
          origin: `These come from the suffix "${x}${xs.join("")}" of ${whose}. `,
        };
      }
    }
  return valuesOfLine(pearl, law, n);
}
