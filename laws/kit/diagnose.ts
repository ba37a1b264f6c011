/** Why a step's hints do not lead from its line to the next. */

import { printChange } from "./change.ts";
import { print } from "./print.ts";
import { findRoute, lazily } from "./route.ts";
import type { Citation } from "./rule.ts";
import { sameTerm } from "./same.ts";
import { subterms, type Term } from "./term.ts";

export interface Diagnosis {
  readonly flaw: string;
  /** Labelled lines to look at. ⟦ ⟧ mark where two of them differ. */
  readonly clues: Readonly<Record<string, string>>;
}

export function diagnose(
  from: Term,
  citations: readonly Citation[],
  to: Term,
  scope: readonly Term[],
): Diagnosis {
  const objection = objectionTo(from, citations, to, scope);
  if (objection) return { flaw: objection, clues: { line: print(from) } };

  const names = citations.map(({ name }) => name).join(", ") || "no hint";
  const lead = `rewriting the line by { ${names} } does not give the next line`;
  const exact = citations.flatMap(({ rules }) => rules.filter(({ holes }) => holes.size === 0));
  const twins = namesakes([from, to, ...exact.flatMap(({ hint }) => [hint.left, hint.right])]);
  const layer = lazily(from, citations, { scope, uses: 1, isWide: true });
  const linesAfter = (n: number): readonly Term[] => [...layer(n).values()].map(({ line }) => line);
  for (const [i, { name, rules }] of citations.entries()) {
    if (layer(i + 1).size > 0) continue;
    const claims = [...new Set(rules.map(({ hint }) => hint.claim))];
    const sides = claims.length > 1 ? "no side of its clauses" : "neither of its sides";
    return {
      flaw: `${lead}: ${name} found no place, as ${sides} is in the line${twins}`,
      clues: { hint: claims.join("; "), line: print(nearest(linesAfter(i), to)) },
    };
  }
  const lines = linesAfter(citations.length);
  const got = nearest(lines, to);
  return {
    flaw:
      print(got) === print(to)
        ? `${lead}, though the two print alike${twins}`
        : `${lead}: a hint is missing, or the line has a slip`,
    clues: { gives: marked(got, to), expected: marked(to, got) },
  };
}

/** What is wrong with the step, if it would go through but for a rule's objection. */
function objectionTo(
  from: Term,
  citations: readonly Citation[],
  to: Term,
  scope: readonly Term[],
): string | undefined {
  const objection = citations
    .flatMap(({ rules }) => rules)
    .find((rule) => rule.objection)?.objection;
  const lenient = citations.map((citation) => ({
    ...citation,
    rules: citation.rules.map((rule) => ({ ...rule, objection: undefined })),
  }));
  const moves = (objection && findRoute(from, lenient, to, scope)) || [];
  return moves
    .filter(({ rule }) => rule.warrant === "hypothesis")
    .map(({ instance }) => objection?.(instance))
    .find(Boolean);
}

function marked(term: Term, other: Term): string {
  const [before, change, after] = printChange(term, other);
  return `${before}⟦${change}⟧${after}`;
}

function nearest(lines: readonly Term[], goal: Term): Term {
  const distance = (line: Term): number =>
    printChange(line, goal)[1].length + printChange(goal, line)[1].length;
  return lines.reduce((best, line) => (distance(line) < distance(best) ? line : best));
}

/** A remark on the smallest terms that print alike and yet differ, if there are any. */
function namesakes(terms: readonly Term[]): string {
  const all = terms.flatMap(subterms).map((term) => ({ term, text: print(term) }));
  const twin = all
    .filter(
      (a) => !a.term.form.range && all.some((b) => a.text === b.text && !sameTerm(a.term, b.term)),
    )
    .sort((a, b) => a.text.length - b.text.length)[0];
  return twin
    ? `. Two different terms are both called ${twin.text}: name a function once, and reuse that term`
    : "";
}
