/** A calculation: line, hint, line. */

import { type Operand, termFor } from "./application.ts";
import { type Argued, type Argument, argued, type Case } from "./cases.ts";
import { stepsOf, type WrittenStep } from "./chain.ts";
import { type Check, checkOf, type Effort, forAll, USUAL_EFFORT } from "./check.ts";
import type { Domain } from "./domain.ts";
import { type Equation, type Pointwise, type Statement, stating } from "./equation.ts";
import { type ByName, type Description, type Law, law } from "./law.ts";
import { demandTerms, type Expression, isTerm, type Stage, type Term } from "./term.ts";
import { isVariable } from "./variable.ts";

interface About extends Omit<Description, "checks"> {
  readonly effort?: Effort;
  readonly checks?: readonly Check[];
}

/** Its lines are functions, which are tried on the values `over`. */
export interface Calculation<A, B> extends About {
  readonly over: Domain<A>;
  readonly from: Stage<A, B>;
  readonly steps: readonly WrittenStep<Stage<NoInfer<A>, NoInfer<B>>>[];
}

/** Its lines have variables. With no `shows`, it shows that its first line equals its last. */
export type WithVariables<B> = About &
  (
    | { readonly from: Expression<B>; readonly steps: readonly WrittenStep<Operand<NoInfer<B>>>[] }
    | ({ readonly shows: Pointwise<B> } & Argument<NoInfer<B>>)
    | {
        readonly shows: Pointwise<B>;
        readonly induction: Expression;
        readonly cases: readonly Case<NoInfer<B>>[];
      }
  );

type Reasoning = Argued & { readonly induction?: Term | undefined };

/** How the statement of each calculation was argued. */
export const calculated = new WeakMap<Check, Reasoning>();

/** The law that the first line equals the last. Other calculations can cite it. */
export function calculation<A, B>(written: Calculation<A, B>): Law & { at: () => Equation<A, B> };
export function calculation<B>(written: WithVariables<B>): Law & { at: ByName };
export function calculation(written: Calculation<unknown, unknown> | WithVariables<unknown>): Law {
  const { id, section, why, aliases, after = [], code = [], uses = [], checks = [] } = written;
  const { asserts, own, argument } = "over" in written ? ofFunctions(written) : ofValues(written);
  const { steps } = argument;
  const cited = steps.flatMap(({ hints }) => hints.flatMap((hint) => hint.law ?? []));
  const made = law({
    ...{ id, section, why, aliases, after, code },
    statement: asserts.claim,
    sideCondition: written.sideCondition ?? asserts.premise,
    uses: [...new Set([...cited, ...uses])],
    checks: [...steps, ...own, ...checks],
  });
  calculated.set(asserts, argument);
  return Object.assign(made, { kind: "calculation", steps, asserts });
}

interface Parts {
  readonly asserts: Check;
  /** What is checked besides the steps. */
  readonly own: readonly Check[];
  readonly argument: Reasoning;
}

function ofFunctions({
  id,
  over,
  effort = USUAL_EFFORT,
  from,
  steps,
}: Calculation<unknown, unknown>): Parts {
  demandTerms(`the lines of ${id}`, [from, ...steps.map(({ to }) => to)]);
  const asserts = checkOf(stating(from, steps.at(-1)?.to ?? from), over, [], effort);
  const checked = stepsOf(id, from, steps, { domain: over, effort });
  return { asserts, own: [], argument: { steps: checked, covers: [], flaws: [] } };
}

function ofValues(written: WithVariables<unknown>): Parts {
  const { id, effort = USUAL_EFFORT } = written;
  const whole = "shows" in written ? written.shows : ends(id, written.from, written.steps);
  const stated = forAll(whole as Pointwise, effort); // forAll sees to that
  const induction = "induction" in written ? written.induction : undefined;
  if (induction && !(isTerm(induction) && isVariable(induction)))
    throw new Error(`the induction of ${id} must be on one of its variables`);
  const argument = argued(
    {
      id,
      effort,
      whole,
      instance: whole,
      induction: induction && [induction, induction],
      path: [],
      facts: [],
    },
    "induction" in written ? { on: written.induction, cases: written.cases } : written,
  );
  const asserts = { ...stated, flaw: argument.flaws[0] };
  return { asserts, own: [...argument.covers, asserts], argument: { ...argument, induction } };
}

function ends(id: string, from: Term, steps: readonly WrittenStep<unknown>[]): Statement {
  if (!from || !steps) throw new Error(`${id} needs a first line and steps, or else what it shows`);
  return stating(from, termFor(steps.at(-1)?.to ?? from, `the last line of ${id}`));
}
