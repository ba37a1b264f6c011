/** What a step may cite, and the rewrites that each allows. */

import { isTerm } from "../builders/term.ts";
import { unknownDomain, variableOver } from "../checker/domains.ts";
import { variablesOf } from "../checks/check.ts";
import {
  atArgument,
  type Equality,
  equalityOf,
  instanceOf,
  isStatement,
  type Statement,
  stating,
  termsOf,
} from "../checks/equation.ts";
import { citedAs, isClauses, statementOf } from "../checks/law.ts";
import type { Check, Clauses, Hint, Law, Move, Reason } from "../checks/types.ts";
import { abstracted, plain } from "../terms/point-free.ts";
import { literal } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { sameTerm } from "../terms/same.ts";
import { abstraction, type Bindings, binding, substitute } from "../terms/substitute.ts";
import {
  isExpression,
  isVariable,
  onceFor,
  type Syntax,
  type Unknown,
  unknownsIn,
  type Variable,
} from "../terms/syntax.ts";
import { instanceIn } from "./instance.ts";

/** A hint for a case of an induction: the statement itself, for a part of that case's pattern. */
export const hypothesis = { kind: "hypothesis" } as const;

/** A hint for a case of an expression: that the expression equals the pattern. */
export const thisCase = { kind: "this case" } as const;

/**
 * A hint: a premise of the statement that is being shown. A premise p is the equation `p = True`.
 *
 * @example
 * const p = variable("p", choice([true, false]));
 * const steps = [{ by: [assumption], to: false }];
 * verify([calculation({ id: "denied", shows: equation(not(p), false, p), steps })]).ok; // true
 */
export const assumption = { kind: "assumption" } as const;

/**
 * A hint: the laws of `plus`, `minus` and `times`, from `lbs-pearl/laws`, and of `succ`. Any other
 * term counts as an unknown integer.
 *
 * @example
 * const steps = [{ by: [arithmetic], to: 2 }];
 * verify([calculation({ id: "two", from: succ(literal<number>(1)), steps })]).ok; // true
 */
export const arithmetic = { kind: "arithmetic" } as const;

type Local = typeof hypothesis | typeof thisCase;

export type Cited = Hint | Law | Clauses | Local | typeof assumption | typeof arithmetic;

/** One equation that a hint may rewrite by. */
export interface Rule extends About {
  readonly hint: Hint;
  /** The hint with holes for its variables, perhaps in the other style. */
  readonly pattern: Equality;
  /** The variable that each hole stands for. */
  readonly holes: ReadonlyMap<Unknown, Unknown>;
  /** Of a rule between functions: the variable that stands for their input. */
  readonly input?: Variable;
  /** Of a hint between functions, in either style: the variable for their input. */
  readonly argument?: Variable;
}

interface About extends Pick<Move["rule"], "warrant"> {
  /** Of the hypothesis: what is wrong with an instance of its variables, if anything. */
  readonly objection?: ((instance: Bindings) => string | undefined) | undefined;
  /** The clause, or the check of a law, of which the hint is an instance. */
  readonly source?: Check | undefined;
  /** What the hint has for each of the source's unknowns, where that is some other term. */
  readonly terms?: Bindings;
}

export interface Citation {
  /** How it is shown where no rewrite uses it. */
  readonly hint: Hint;
  readonly rules: readonly Rule[];
  readonly clauses?: Clauses;
}

/** A hint that the kit itself supplies, with its equations. */
export function supplied(
  kind: Reason,
  name: string,
  equations: readonly Equality[],
  open: readonly Unknown[] = [],
  about: About = {},
): Citation {
  const hints = equations.map((each) => ({ ...stating(each), name, kind }));
  const [hint = { ...stating({ left: literal(true), right: literal(true) }), name, kind }] = hints;
  return { hint, rules: hints.flatMap((each) => rulesOf(each, open, { ...about, warrant: kind })) };
}

/** Where a step stands. */
export interface Place {
  /** "step 2 of append-nil, xs = x : xs" */
  readonly name: string;
  /** The unknowns that its lines may mention. */
  readonly scope: readonly Unknown[];
  /** What `hypothesis` and `thisCase` mean there. */
  readonly local: Partial<Record<Local["kind"], Citation>>;
}

export function citationOf(cited: Cited, { name, scope, local }: Place): Citation {
  if (cited instanceof Object && "checks" in cited) return citing(cited);
  if (cited instanceof Object && "left" in cited && isTerm(cited.left)) {
    // An instance such as `law.at({ xs: nil })` still holds for every value of the law's other variables.
    const own = variablesOf(cited.law?.asserts ?? {});
    const open = unknownsIn(termsOf(cited))
      .filter(isVariable)
      .filter((x) => own.includes(x) || !scope.includes(x));
    return { hint: cited, rules: rulesOf(cited, open, cited.law && vouching(cited.law, cited)) };
  }
  // These two get their equations later, from the step's lines and its other hints.
  if (cited?.kind === "arithmetic" || cited?.kind === "assumption")
    return supplied(cited.kind, cited.kind, []);
  const citation = Object.entries(local).find(([kind]) => kind === cited?.kind)?.[1];
  if (citation) return citation;
  if (cited === hypothesis)
    throw new Error(`${name} cites the hypothesis, but there is no induction`);
  if (cited === thisCase)
    throw new Error(`${name} cites thisCase, which only a case of an expression can`);
  const advice = isTerm(cited)
    ? `: cite the clauses of ${print(cited.syntax)}, not the function`
    : "";
  throw new Error(
    `${name} cites something that is neither a law nor a function's clauses${advice}`,
  );
}

/** A whole law, or all the clauses of a function. */
export function citing(cited: Law | Clauses): Citation {
  if (!isClauses(cited)) {
    const hint = { ...citedAs(cited), law: cited };
    const others = equationsOf(cited)
      .slice(1)
      .map((statement) => ({ ...statement, law: cited }));
    const rules = [hint, ...others].flatMap((each) =>
      rulesOf(each, undefined, vouching(cited, each)),
    );
    return { hint, rules };
  }
  const name = `definition of ${cited.name}`;
  const rules = cited.checks.flatMap((source) => {
    if (!isStatement(source.sides)) return [];
    return rulesOf({ ...source.sides, name }, undefined, { warrant: source, source });
  });
  const [first] = rules;
  if (!first) throw new Error(`the clauses of ${cited.name} are not equations between terms`);
  return { hint: first.hint, rules, clauses: cited };
}

/** The checks of a law that a hint may be an instance of. */
export const citableIn = ({ kind, asserts, checks, whenCited }: Law): readonly Check[] =>
  ((kind === "calculation" || whenCited) && asserts ? [asserts] : checks).filter(({ sides }) =>
    isStatement(sides),
  );

/**
 * What a step that cites the whole law may rewrite by: its statement, and then any further equation. A
 * check that has a role, or that is an instance of the statement, only supports that statement.
 */
export const equationsOf = onceFor((law: Law): readonly Statement[] => {
  const statement = statementOf(law);
  if (!statement) return [];
  const others = citableIn(law).flatMap(({ sides, role }) =>
    isStatement(sides) && !role && !instanceIn(equalityOf(statement), equalityOf(sides))
      ? sides
      : [],
  );
  return [statement, ...others];
});

/** The check of the law that this hint is an instance of, if there is one. */
function vouching(law: Law, hint: Hint): About {
  const used = equalityOf(hint);
  for (const source of citableIn(law)) {
    const general = source.sides && equalityOf(source.sides);
    const terms = general && instanceIn(general, used);
    if (!terms) continue;
    const asked = general.premise && substitute(general.premise, terms);
    const isKept = !asked || (used.premise && sameTerm(plain(asked), plain(used.premise)));
    if (isKept) return { source, terms };
  }
  return {};
}

/** The rule as it is written, and in the other style. Matching finds terms for the `open` unknowns. */
export function rulesOf(
  hint: Hint,
  open: readonly Unknown[] = unknownsIn(termsOf(hint)),
  about: About = {},
): readonly Rule[] {
  const holes = new Map(open.map((x) => [{ ...x }, x]));
  const { left, right, premise } = instanceOf(equalityOf(hint), binding(open, [...holes.keys()]));
  const rule = {
    ...about,
    hint,
    holes,
    pattern: { left: plain(left), right: plain(right), premise },
  };
  if (isExpression(left)) return [rule, ...withoutArgument(rule)];
  // From f = g to f x = g x.
  const input = variableOver(about.source?.domain ?? unknownDomain(), "its input");
  const pointwise = {
    pattern: atArgument(rule.pattern, input),
    holes: new Map(holes).set(input, input),
  };
  return [
    { ...rule, input, argument: input },
    { ...rule, ...pointwise, argument: input },
  ];
}

/** From f x = g x to f = g. */
function withoutArgument(rule: Rule): readonly Rule[] {
  if (rule.pattern.premise || rule.objection) return [];
  return [...rule.holes.keys()].filter(isVariable).flatMap((x) => {
    const [left, right] = asFunctionsOf(x, rule.pattern);
    const holes = new Map([...rule.holes].filter(([hole]) => hole !== x));
    const input = rule.holes.get(x);
    const isOwn = input && isVariable(input);
    return left && right && isOwn ? [{ ...rule, holes, input, pattern: { left, right } }] : [];
  });
}

/** The two sides as functions of x, where they have such a form. In `zero x = 0`, they are `zero` and `λx → 0`. */
function asFunctionsOf(x: Variable, { left, right }: Equality): readonly (Syntax | undefined)[] {
  const constantly = (side: Syntax): Syntax | undefined =>
    unknownsIn([side]).includes(x) ? undefined : abstraction([x], side);
  const [f, g] = [abstracted(x, left), abstracted(x, right)];
  return [f ?? constantly(left), g ?? constantly(right)];
}
