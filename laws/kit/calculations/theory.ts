/** What a calculation takes for granted: some clauses and laws, which are handed to the checker as its axioms. */

import { termOf } from "../builders/term.ts";
import { ANY } from "../checker/domains.ts";
import type { Axiom, Generality, Statement } from "../checker/given.ts";
import { Theory as CheckerTheory } from "../checker/theory.ts";
import { equalityOf, isStatement } from "../checks/equation.ts";
import { isClauses } from "../checks/law.ts";
import type { Check, Claim, Law } from "../checks/types.ts";
import { conditionsOf } from "../search/conditions.ts";
import type { Context } from "../search/decide.ts";
import { type Cited, citableIn } from "../search/rule.ts";
import type { Syntax } from "../terms/syntax.ts";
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
      const generality = generalityOf(law);
      if (generality) return { kind: "calculation", source, statement, ...generality };
      return {
        kind: "law",
        source,
        statement,
        at: atOf(law, source),
        arity: law.schema?.length ?? 0,
      };
    }),
  );
}

/** A calculation has a `generality` if it has an `anyFunction`, and the checker has accepted its proof. */
export const generalityOf = (
  law: Law & { readonly generality?: Generality | undefined },
): Generality | undefined => law.generality;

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
