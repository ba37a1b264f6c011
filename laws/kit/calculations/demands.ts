/** What a rule asks of the place where it is used: terms in its variables' domains, and its side condition. */

import { atArgument } from "../checks/equation.ts";
import { hintName } from "../checks/law.ts";
import { FIRST } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { abstraction, applied, binding, substitute, typeTest } from "../terms/substitute.ts";
import {
  arityOf,
  isExpression,
  isVariable,
  type Syntax,
  spineOf,
  subterms,
  type Unknown,
  unknownsIn,
  type Variable,
} from "../terms/syntax.ts";
import type { Domain } from "../values/domain.ts";
import { isWhole, TRUTH_VALUES, unknownDomain, variableOver } from "./domains.ts";
import type { Knowledge } from "./knowledge.ts";
import type { Rewrite } from "./rewrite.ts";
import { INPUT } from "./rule.ts";

/** Where some lines stand. */
export interface Site {
  readonly knowledge: Knowledge;
  /** The unknowns of the lines. A λ's parameter is not among them: it gets whatever it is applied to. */
  readonly scope: readonly Unknown[];
  /** If the lines are functions: a variable for their input. */
  readonly input: Variable;
}

/** Something that has to be so, as the end of the sentence "nothing shows …". */
export interface Demand {
  readonly text: string;
  readonly isMet: boolean;
}

/** The variable for the input of a rule between functions. */
const IT = variableOver(unknownDomain(), "input");

/** The demands on the terms that are put for the rule's variables. Those on types are left out if they are met. */
export function demandsOf(rewrite: Rewrite, site: Site): readonly Demand[] {
  const { rule, instance } = rewrite;
  const { hint, source, terms, input, particular = [], warrant } = rule;
  const name = `{ ${hintName(hint)} }`;
  if (!source && typeof warrant !== "string") return [{ text: `the hint ${name}`, isMet: false }];

  const own = new Map([...instance, ...(input ? binding([input], [IT]) : [])]);
  // An instance from `at` has variables of its own, and only those of the law itself ask for anything.
  const isAsking = (x: Syntax): boolean =>
    !terms || !unknownsIn([...terms.values()]).some((y) => y === x);
  const asked = [
    ...[...(terms ?? [])].map(([x, term]) => [x, substitute(term, own)] as const),
    ...[...own].filter(([x]) => isAsking(x)),
  ];
  return asked.flatMap(([x, term]): Demand[] => {
    if (x.kind === "variable") {
      const [found, isTyped] = atPlace(rewrite, site, x, term);
      const isMet = isTyped && (isWhole(x.domain) || site.knowledge.liesIn(found, x.domain));
      const text = `that ${print(found)} lies in the domain of ${x.name === INPUT ? "" : `${x.name} in `}${name}`;
      return isMet && isWhole(x.domain) ? [] : [{ text, isMet }];
    }
    if (x.kind !== "any function" || x === term) return [];
    // A calculation may have used the type that its theory gives to x.
    const isMet =
      !particular.includes(x) &&
      (hint.law?.kind !== "calculation" || atPlace(rewrite, site, x, term)[1]) &&
      (!x.gives || gives(site, term, x.gives));
    return isMet
      ? []
      : [{ text: `that ${name}, which is about ${x.name}, holds of ${print(term)} too`, isMet }];
  });
}

/** The rule's side condition, for the values that reach its place. */
export function conditionOf(rewrite: Rewrite, site: Site): Syntax | undefined {
  const { equality } = rewrite;
  const { premise } = isExpression(equality.left) ? equality : atArgument(equality, IT);
  return premise && isExpression(premise)
    ? atPlace(rewrite, site, variableOver(TRUTH_VALUES), premise)[0]
    : premise;
}

/** Do all the results of a function lie in this domain? */
function gives(site: Site, f: Syntax, domain: Domain<unknown>): boolean {
  const xs = Array.from({ length: arityOf(f) }, () => variableOver(unknownDomain()));
  const result = applied(unbound(f, site), xs);
  if (!isWhole(domain)) return site.knowledge.liesIn(result, domain);
  return site.knowledge.types.passes(abstraction(xs, typeTest(variableOver(domain), result)));
}

/**
 * What a term stands for at the place of a rewrite, and whether it has the type of `like` there. In
 * `g · f`, the input of g is `f x`. In `map g xs` it is some unknown value, of the type of an element.
 */
function atPlace(
  rewrite: Rewrite,
  site: Site,
  like: Unknown,
  term: Syntax,
): readonly [Syntax, boolean] {
  const [test, { types }] = [typeTest(like, term), site.knowledge];
  if (unbound(term, site) === term) return [term, types.passes(test)];
  const { left } = rewrite.equality;
  const part = applied(FIRST, [isExpression(left) ? left : applied(left, [IT]), test]);
  const line = rewrite.plug(isExpression(left) ? part : abstraction([IT], part));
  const whole = isExpression(line) ? line : applied(line, [site.input]);
  const [, found] =
    subterms(whole)
      .map(spineOf)
      .find(([head]) => head.kind === "type test") ?? [];
  return [unbound(found ?? term, site), found !== undefined && types.passes(whole)];
}

/** The term, with a variable of which nothing is known for each parameter of a λ around it. */
function unbound(term: Syntax, { scope, input }: Site): Syntax {
  const bound = unknownsIn([term]).filter(
    (x) => isVariable(x) && x !== input && !scope.includes(x),
  );
  return substitute(
    term,
    binding(
      bound,
      bound.map(({ name }) => variableOver(unknownDomain(), name)),
    ),
  );
}
