/**
 * A sum of eight terms can be ordered and bracketed in 17 million ways, which is too many to search.
 * So where a step's hints say that an operator is associative or commutative, lines are compared
 * without regard to that. If two are then alike, both are sorted by those hints, a rewrite at a time.
 */

import { literal } from "../terms/primitives.ts";
import { symbolOf } from "../terms/same.ts";
import { mapParts } from "../terms/substitute.ts";
import {
  isExpression,
  isUnknown,
  onceFor,
  operationOf,
  type Syntax,
  spineOf,
} from "../terms/syntax.ts";
import { type DirectedRule, otherSideOf, type Rewrite, rewritesBy, sideOf } from "./rewrite.ts";

/** The operator and the operands of `a ⊕ b`. */
function operation(term: Syntax): readonly [string, Syntax, Syntax] | [] {
  const [head, a, b, more] = operationOf(term);
  return a && b && !more && isExpression(term) ? [symbolOf(head), a, b] : [];
}

/** What a rule does to an operator, in the way that it is used. */
const FORMS = new Map([
  ["((0 1) 2) (0 (1 2))", "rightwards"],
  ["(0 (1 2)) ((0 1) 2)", "leftwards"],
  ["(0 1) (1 0)", "swap"],
]);

function formOf(directed: DirectedRule): readonly [form: string, operator: string] | undefined {
  const sides = [sideOf(directed), otherSideOf(directed)];
  const [head] = operationOf(sideOf(directed));
  const isHole = (term: Syntax): boolean => isUnknown(term) && directed.rule.holes.has(term);
  const seen: Syntax[] = [];
  function spelt(term: Syntax): string {
    const [operator, a, b] = operation(term);
    if (a && b && operator === symbolOf(head)) return `(${spelt(a)} ${spelt(b)})`;
    if (!seen.includes(term)) seen.push(term);
    return isHole(term) ? String(seen.indexOf(term)) : "?";
  }
  const form = !directed.rule.pattern.premise && FORMS.get(sides.map(spelt).join(" "));
  const own = (isUnknown(head) && directed.rule.holes.get(head)) || head;
  return form ? [form, symbolOf(own)] : undefined;
}

export interface Regrouping {
  /** Those of the rules that only regroup. */
  readonly rules: readonly DirectedRule[];
  /** A text that two lines share if they differ only in what those rules can change. */
  keyOf(line: Syntax): string;
  /** The next rewrite towards brackets that lean to the right, and operands in order, if any is due. */
  next(line: Syntax): Rewrite | undefined;
}

/** `keyOf` gives the text by which lines are compared otherwise. */
export function regrouping(
  all: readonly DirectedRule[],
  keyOf: (term: Syntax) => string,
): Regrouping {
  const forms = new Map(all.map((directed) => [directed, formOf(directed)?.join()]));
  const rules = all.filter((directed) => forms.get(directed));
  const has = (form: string, operator: string): boolean =>
    rules.some((directed) => forms.get(directed) === `${form},${operator}`);
  const keyed = (term: Syntax): string => keyOf(rules.length > 0 ? flat(term) : term);

  const flat: (term: Syntax) => Syntax = onceFor((term) => {
    const [operator = "", a, b] = operation(term);
    const [isLoose, isFree] = [has("rightwards", operator), has("swap", operator)];
    if (!a || !b || !(isLoose || isFree)) return mapParts(term, flat);
    const head = literal(operator);
    const operands = [a, b].flatMap((part) => {
      const [, ...inner] = spineOf(flat(part));
      return isLoose && operation(part)[0] === operator ? inner : flat(part);
    });
    const byKey = (a: Syntax, b: Syntax): number =>
      Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b));
    return { kind: "application", head, args: isFree ? operands.sort(byKey) : operands };
  });

  /** To put `b + (a + c)` in order, it goes by `(b + a) + c` and `(a + b) + c`. */
  function isDue(form: string, before: Syntax): boolean {
    const [operator = "", a, b] = operation(before);
    if (!a || !b || !has(form, operator)) return false;
    const isNested = (term: Syntax): boolean =>
      has("rightwards", operator) && operation(term)[0] === operator;
    if (form === "swap") return !isNested(a) && !isNested(b) && keyed(a) > keyed(b);
    return (
      form === "rightwards" || (has("swap", operator) && keyed(a) > keyed(operation(b)[1] ?? a))
    );
  }

  function next(line: Syntax): Rewrite | undefined {
    for (const form of ["swap", "rightwards", "leftwards"])
      for (const directed of rules.filter((each) => forms.get(each)?.startsWith(form)))
        for (const rewrite of rewritesBy(directed, line, []))
          if (isDue(form, rewrite.equality[directed.isBackwards ? "right" : "left"]))
            return rewrite;
    return undefined;
  }
  return { rules, keyOf: keyed, next };
}
