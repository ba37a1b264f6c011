/**
 * A sum of eight terms can be ordered and bracketed in 17 million ways, which is too many to search.
 * So where a step's hints say that an operator is associative or commutative, lines are compared
 * without regard to that. If two are then alike, both are sorted by those hints, a rewrite at a time.
 */

import { literal } from "../terms/primitives.ts";
import { keyOf, symbolOf } from "../terms/same.ts";
import { mapParts } from "../terms/substitute.ts";
import {
  isExpression,
  isUnknown,
  onceFor,
  operationOf,
  type Syntax,
  spineOf,
} from "../terms/syntax.ts";
import { gathered } from "./arithmetic.ts";
import { type Rewrite, rewritesBy, sideOf, type Way } from "./rewrite.ts";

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

function formOf(way: Way): readonly [form: string, operator: string] | undefined {
  const sides = [sideOf(way), sideOf({ ...way, isBackwards: !way.isBackwards })];
  const [head] = operationOf(sideOf(way));
  const isHole = (term: Syntax): boolean => isUnknown(term) && way.rule.holes.has(term);
  const seen: Syntax[] = [];
  function spelt(term: Syntax): string {
    const [operator, a, b] = operation(term);
    if (a && b && operator === symbolOf(head)) return `(${spelt(a)} ${spelt(b)})`;
    if (!seen.includes(term)) seen.push(term);
    return isHole(term) ? String(seen.indexOf(term)) : "?";
  }
  const form = !way.rule.pattern.premise && FORMS.get(sides.map(spelt).join(" "));
  const own = (isUnknown(head) && way.rule.holes.get(head)) || head;
  return form ? [form, symbolOf(own)] : undefined;
}

export interface Regrouping {
  /** Those of the ways that only regroup. */
  readonly ways: readonly Way[];
  /** A text that two lines share if they differ only in what those ways can change. */
  keyOf(line: Syntax): string;
  /** The next rewrite towards brackets that lean to the right, and operands in order, if any is due. */
  next(line: Syntax): Rewrite | undefined;
}

/** `normal` gives the form in which lines are compared otherwise. */
export function regrouping(all: readonly Way[], normal: (term: Syntax) => Syntax): Regrouping {
  const forms = new Map(all.map((way) => [way, formOf(way)?.join()]));
  const ways = all.filter((way) => forms.get(way));
  const has = (form: string, operator: string): boolean =>
    ways.some((way) => forms.get(way) === `${form},${operator}`);
  const keyed = (term: Syntax): string => keyOf(normal(ways.length > 0 ? flat(term) : term));

  const flat: (term: Syntax) => Syntax = onceFor((term) => {
    const [operator = "", a, b] = operation(term);
    const [isLoose, isFree] = [has("rightwards", operator), has("swap", operator)];
    if (!a || !b || !(isLoose || isFree)) return mapParts(term, flat);
    const head = literal(operator);
    const operands = [a, b].flatMap((part) => {
      const [, ...inner] = spineOf(flat(part));
      return isLoose && operation(part)[0] === operator ? inner : flat(part);
    });
    return gathered(head, operands, (operand) => (isFree ? keyOf(normal(operand)) : ""));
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
      for (const way of ways.filter((each) => forms.get(each)?.startsWith(form)))
        for (const rewrite of rewritesBy(way, line, []))
          if (isDue(form, rewrite.equality[way.isBackwards ? "right" : "left"])) return rewrite;
    return undefined;
  }
  return { ways, keyOf: keyed, next };
}
