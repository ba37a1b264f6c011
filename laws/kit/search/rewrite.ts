/** One use of a rule, at one place in a line. */

import { type Equality, instanceOf, stating } from "../checks/equation.ts";
import { type Place, places } from "../terms/match.ts";
import { plain } from "../terms/point-free.ts";
import { type Bindings, binding, substitute } from "../terms/substitute.ts";
import {
  arityOf,
  isUnknown,
  onceFor,
  type Syntax,
  stagesOf,
  subterms,
  type Unknown,
} from "../terms/syntax.ts";
import type { Rule } from "./rule.ts";

export interface Rewrite {
  readonly rule: Rule;
  /** The term for each of the rule's variables, and the rule with those put in. */
  readonly instance: Bindings;
  readonly equality: Equality;
  /** It puts the rule's left side in the place of its right side. */
  readonly isBackwards: boolean;
  /** The line, with any term in that place. */
  plug(term: Syntax): Syntax;
}

/** A rule, used in one direction. */
export type DirectedRule = Pick<Rewrite, "rule" | "isBackwards">;

export const bothDirections = (rules: readonly Rule[]): readonly DirectedRule[] =>
  rules.flatMap((rule) => [false, true].map((isBackwards) => ({ rule, isBackwards })));

/** The side that has to be found in the line. */
export const sideOf = ({ rule, isBackwards }: DirectedRule): Syntax =>
  rule.pattern[isBackwards ? "right" : "left"];

/** The side that takes its place. */
export const otherSideOf = ({ rule, isBackwards }: DirectedRule): Syntax =>
  sideOf({ rule, isBackwards: !isBackwards });

/**
 * A wide rewrite can be repeated for ever, or fits almost anywhere. It folds a clause, or starts from
 * a side such as `x` or `id`, or makes a larger term that holds its own start: `length xs` becomes
 * `length (reverse xs)`.
 */
export const isWide = ({ rule, isBackwards }: DirectedRule): boolean =>
  widthsOf(rule)[Number(isBackwards)] ?? true;

const widthsOf = onceFor((rule: Rule): readonly boolean[] =>
  bothDirections([rule]).map((directed) => {
    const [side, other] = [sideOf(directed), otherSideOf(directed)];
    const isFolding = directed.isBackwards && typeof rule.warrant === "object";
    const isBare = (isUnknown(side) && rule.holes.has(side)) || stagesOf(side).length === 0;
    const line = substitute(other, rule.holes);
    const grows = subterms(other).length > subterms(side).length && fitsIn(directed, line);
    return isFolding || isBare || grows;
  }),
);

export const fitsIn = (directed: DirectedRule, line: Syntax): boolean =>
  !places(line, sideOf(directed), [...directed.rule.holes.keys()]).next().done;

/** `scope` has the unknowns that a line may mention. `target` is the line at the other end of the step. */
export function* rewritesBy(
  directed: DirectedRule,
  line: Syntax,
  scope: readonly Unknown[],
  target?: Syntax,
): Generator<Rewrite> {
  const { rule } = directed;
  const [holes, variables] = [[...rule.holes.keys()], [...rule.holes.values()]];
  for (const { bindings, plug } of placesFor(directed, line, target)) {
    // A variable that only the other side has stands for the calculation's own of that name.
    const terms = holes.flatMap((hole) => bindings.get(hole) ?? namesake(hole, scope) ?? []);
    const instance = binding(variables, terms);
    if (terms.length < holes.length || rule.objection?.(instance)) continue;
    yield {
      ...directed,
      instance,
      equality: instanceOf(rule.pattern, binding(holes, terms)),
      plug,
    };
  }
}

/** The sides of the fusion theorem have different functions. Those of the other side are taken from the target. */
function* placesFor(directed: DirectedRule, line: Syntax, target?: Syntax): Generator<Place> {
  const holes = [...directed.rule.holes.keys()];
  const other = otherSideOf(directed);
  for (const place of places(line, sideOf(directed), holes)) {
    if (!directed.rule.hint.law?.whenCited) yield place;
    else if (target)
      for (const { bindings } of places(target, substitute(other, place.bindings), holes))
        yield { ...place, bindings: new Map([...place.bindings, ...bindings]) };
  }
}

const namesake = (x: Unknown, scope: readonly Unknown[]): Syntax | undefined =>
  scope.find((other) => other.name === x.name && arityOf(other) === arityOf(x));

export const resultOf = ({ plug, equality, isBackwards }: Rewrite): Syntax =>
  plain(plug(equality[isBackwards ? "left" : "right"]));

/** The same rewrites, from the last line back to the first. */
export const reversed = (route: readonly Rewrite[]): readonly Rewrite[] =>
  route.map((rewrite) => ({ ...rewrite, isBackwards: !rewrite.isBackwards })).reverse();

/** From one whole line to another, which the kit has found to be equal to it by logic or arithmetic. */
export function leap(left: Syntax, right: Syntax, warrant: "logic" | "arithmetic"): Rewrite {
  const pattern = { left, right };
  const hint = { ...stating(pattern), name: warrant, kind: warrant };
  const rule = { hint, pattern, warrant, holes: new Map() };
  return { rule, instance: new Map(), equality: pattern, isBackwards: false, plug: (line) => line };
}
