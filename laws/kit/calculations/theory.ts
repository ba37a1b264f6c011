/** What a calculation takes for granted: some clauses and laws, which are handed to the checker as its axioms. */

import { termOf } from "../builders/term.ts";
import { ANY } from "../checker/domains.ts";
import type { Axiom, Statement } from "../checker/given.ts";
import { Theory as CheckerTheory } from "../checker/theory.ts";
import { equalityOf, isStatement, termsOf } from "../checks/equation.ts";
import { isClauses } from "../checks/law.ts";
import type { Check, Claim, Law } from "../checks/types.ts";
import { conditionsOf } from "../search/conditions.ts";
import type { Context } from "../search/decide.ts";
import { type Cited, citableIn } from "../search/rule.ts";
import { isVariable, type Syntax, unknownsIn } from "../terms/syntax.ts";
import type { Domain } from "../values/domain.ts";

export interface Theory extends Pick<Context, "objectionTo" | "suggestions" | "standsFor"> {
  readonly checker: CheckerTheory;
  /** What it was made from. */
  readonly given: readonly Cited[];
}

/** What is given is trusted to be true. Both that and the goal are trusted to be well typed. */
export function theoryOf(given: readonly Cited[], goal: Check, hasArithmetic = true): Theory {
  const axioms = new Map(given.flatMap(axiomsIn).map((axiom) => [axiom.source, axiom]));
  const checker = new CheckerTheory([...axioms.values()], statementsIn([goal]), hasArithmetic);
  return { checker, given };
}

export const statementFor = (
  claim: Claim<never, unknown>,
  inputs: Domain<unknown> = ANY,
): Statement => ({
  ...equalityOf(claim),
  inputs,
});

const statementsIn = (checks: readonly Check[]): readonly Statement[] =>
  checks.flatMap(({ sides, domain }) => (isStatement(sides) ? statementFor(sides, domain) : []));

function axiomsIn(given: Cited): readonly Axiom[] {
  if (!(given instanceof Object)) return []; // the step that cites it will say what is wrong
  const law = "law" in given ? given.law : "id" in given ? given : undefined;
  const sources = isClauses(given) ? given.checks : law ? citableIn(law) : [];
  return sources.flatMap((source) =>
    statementsIn([source]).map((statement): Axiom => {
      if (!law) return { kind: "clause", source, statement };
      const conditions = conditionsOf(law);
      if (conditions && !statement.premise) {
        const { premise, quantified } = conditions;
        return { kind: "theorem", source, statement: { ...statement, premise }, quantified };
      }
      if (law.kind !== "calculation" || !law.asserts)
        return {
          kind: "law",
          source,
          statement,
          at: atOf(law, source),
          arity: law.schema?.length ?? 0,
        };
      return { kind: "calculation", source, statement, particular: particularTo(law) };
    }),
  );
}

/**
 * What keeps one of a calculation's checks from being part of a proof, if anything does. It runs no
 * test. A calculation is a proof if nothing is said against any of its steps, covers or statement.
 */
export const gapIn = ({ flaw, grounds }: Check): string | undefined =>
  flaw ?? grounds?.onlyTested.map((fact) => `nothing shows ${fact}`)[0];

/**
 * The `anyFunction`s that a calculation is about in particular. Only a proof shows that it holds of other
 * functions, so one that rests on any test is about all of its own.
 */
export function particularTo({ asserts, steps }: Law): readonly Syntax[] {
  const functions = unknownsIn(termsOf(asserts?.sides)).filter((x) => !isVariable(x));
  if (!asserts || functions.length === 0) return []; // so no step has to be decided yet
  const isProof = ![asserts, ...steps, ...(asserts.reasoning?.covers ?? [])].some(gapIn);
  return isProof ? steps.flatMap(({ particular = [] }) => particular) : functions;
}

/** A side condition that is only words may be about the functions, so then the law is general in none. */
function atOf(
  { schema, sideCondition }: Law,
  { premise }: Check,
): ((terms: readonly Syntax[]) => Statement | undefined) | undefined {
  if (!schema || (sideCondition !== undefined && sideCondition !== premise)) return undefined;
  return (terms) => {
    try {
      return statementFor(schema(...terms.map((term) => termOf<never>(term))));
    } catch {
      return undefined; // it takes something other than terms
    }
  };
}
