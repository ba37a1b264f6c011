/** A calculation: line, hint, line. */

import { type Check, type Effort, USUAL_EFFORT } from "./check.ts";
import type { Domain } from "./domain.ts";
import { type Description, type Equation, equation, type Hint, type Law, law } from "./law.ts";
import { checkStep, type Results } from "./step.ts";
import { isTerm, type Stage } from "./term.ts";

export interface Calculation<A, B> extends Omit<Description, "checks"> {
  readonly over: Domain<A>;
  readonly effort?: Effort;
  readonly from: Stage<A, B>;
  readonly steps: readonly {
    /** Applied in order, each once, in either direction. */
    readonly by: readonly Hint[];
    readonly to: Stage<NoInfer<A>, NoInfer<B>>;
    /** For a step whose lines can bear larger inputs than the others. */
    readonly effort?: Effort;
  }[];
  readonly checks?: readonly Check[];
}

/** The law that the first line equals the last. Other calculations cite it as `.at()`. */
export function calculation<A, B>({
  over,
  effort = USUAL_EFFORT,
  from,
  steps: written,
  checks = [],
  uses = [],
  ...description
}: Calculation<A, B>): Law & { at: () => Equation<A, B> } {
  for (const [i, step] of written.entries())
    demandHints(`step ${i + 1} of ${description.id}`, step.by);
  // The steps get the same inputs, so each line between two steps need only be run once.
  const inner = written.slice(1).map((): Results => new Map());
  const steps = written.map((step, i) => ({
    ...checkStep(written[i - 1]?.to ?? from, step.by, step.to, over, step.effort ?? effort, [
      inner[i - 1],
      inner[i],
    ]),
    stream: description.id,
  }));
  const cited = steps.flatMap(({ hints }) => hints.flatMap((hint) => hint.law ?? []));
  const whole = equation(from, written.at(-1)?.to ?? from);
  const described = law({
    ...description,
    statement: whole.claim,
    uses: [...new Set([...cited, ...uses])],
    checks: [...steps, ...checks],
    at: () => whole,
  });
  return Object.assign(described, { kind: "calculation", steps });
}

/** Unchecked TypeScript can pass a law itself where its instance is due. */
function demandHints(place: string, hints: readonly Hint[]): void {
  if (!Array.isArray(hints))
    throw new Error(`${place} needs a list of hints: write by: [law.at(…)]`);
  for (const hint of hints.filter((hint) => !isTerm(hint?.left))) {
    const { id = "a law" } = Object(hint);
    throw new Error(`${place} cites ${id} without its instance: add .at(…) to it`);
  }
}
