import { pipeline, sameTerms, stagesOf, type Term, withOperands } from "./term.ts";

/**
 * Every way to replace one occurrence of `from` in `term`, up to associativity of composition.
 *
 * A hint names its instance, so there are no variables to unify: this is plain replacement.
 */
export function* replacements(term: Term, from: Term, to: Term): Generator<Term> {
  const stages = stagesOf(term);
  const pattern = stagesOf(from);
  if (pattern.length === 0) yield pipeline(...stages, to); // id also stands after the last stage
  for (const [i, stage] of stages.entries()) {
    if (sameTerms(stages.slice(i, i + pattern.length), pattern)) {
      yield pipeline(...stages.toSpliced(i, pattern.length, to));
    }
    const { operands } = stage.form;
    for (const [j, operand] of operands.entries()) {
      for (const replaced of replacements(operand, from, to)) {
        yield pipeline(...stages.with(i, withOperands(stage, operands.with(j, replaced))));
      }
    }
  }
}
