/** Why a step's hints do not lead from its line to the next. */

import { statementOf, written } from "../checks/law.ts";
import { printChange } from "../terms/change.ts";
import { print } from "../terms/print.ts";
import { sameTerm } from "../terms/same.ts";
import { isUnknown, type Syntax, subterms } from "../terms/syntax.ts";
import { isClauses } from "./clauses.ts";
import { findRoute, type Leg, layers } from "./route.ts";
import { type Citation, citing } from "./rule.ts";

export interface Diagnosis {
  readonly flaw: string;
  /** Labelled lines to look at. ⟦ ⟧ mark where two of them differ. */
  readonly clues: Readonly<Record<string, string>>;
}

/** `others` are the hints that it might have cited and did not: the hypothesis, and this case. */
export function diagnose(leg: Leg, others: readonly Citation[]): Diagnosis {
  const { from, citations, to } = leg;
  const objection = objectionTo(leg);
  if (objection) return { flaw: objection, clues: { line: print(from) } };

  const names = citations.map(({ name }) => name).join(", ") || "no hint";
  const { flaw, clues } = obstacleTo(leg);
  const exact = citations.flatMap(({ rules }) => rules.filter(({ holes }) => holes.size === 0));
  const twins = namesakes([
    from,
    to,
    ...exact.flatMap(({ pattern }) => [pattern.left, pattern.right]),
  ]);
  const sentences = [
    `rewriting the line by { ${names} } does not give the next line${flaw}`,
    twins,
    twins ? undefined : (advice(leg, others) ?? workedOut(leg)),
  ];
  return { flaw: sentences.filter(Boolean).join(". "), clues };
}

function obstacleTo(leg: Leg): Diagnosis {
  const { from, citations, to } = leg;
  const change = `${printChange(from, to)[1]} becomes ${printChange(to, from)[1]}`;
  const wide = layers(leg, { uses: 1, isWide: true });
  // A wide rewrite fits anywhere, so its result is shown only if it is nearer to the next line.
  const nearest = (n: number): Syntax =>
    [...wide(n).values()]
      .map(({ line }) => line)
      .reduce((best, line) => (distance(line, to) < distance(best, to) ? line : best), from);

  for (const [i, { name, rules }] of citations.entries()) {
    if (wide(i + 1).size > 0) continue;
    const claims = [...new Set(rules.map(({ hint }) => hint.claim))];
    const sides = claims.length > 1 ? "no side of its clauses" : "neither of its sides";
    return {
      flaw: `, in which ${change}: ${name} found no place, as ${sides} is in the line`,
      clues: { hint: claims.join("; "), line: print(nearest(i)) },
    };
  }
  const narrow = [...layers(leg, { uses: 1, isWide: false })(citations.length).values()];
  const [got = from] = narrow
    .map(({ line }) => line)
    .sort((a, b) => distance(a, to) - distance(b, to));
  if (got === from || citations.length === 0)
    return {
      flaw: print(from) === print(to) ? ", though the two print alike" : `, in which ${change}`,
      clues: { line: marked(from, to), next: marked(to, from) },
    };
  return {
    flaw:
      print(got) === print(to)
        ? ", though the two print alike"
        : `, in which ${change}: a hint is missing, or the line has a slip`,
    clues: { gives: marked(got, to), expected: marked(to, got) },
  };
}

/** How many of the laws and clauses that were written last are tried as hints. */
const RECENT = 30;

/** Names a hint that would give the next line, alone or together with the step's own hints. */
function advice(leg: Leg, others: readonly Citation[]): string | undefined {
  const candidates = written
    .slice(-RECENT)
    .reverse()
    .filter((each) => isClauses(each) || (each.kind !== "false claim" && statementOf(each)))
    .map(citing);
  const gives = (...citations: readonly Citation[]): boolean =>
    findRoute({ ...leg, citations }, [{ uses: 2, isWide: false }]) !== undefined;
  const all = [...others, ...candidates];
  const alone = all.find((other) => gives(other));
  if (alone) return `{ ${alone.name} } would give it`;
  const added = all.find(
    (other) => gives(...leg.citations, other) || gives(other, ...leg.citations),
  );
  return added && `Adding { ${added.name} } as a further hint would give it`;
}

/** JavaScript gets to `plus(1, 0)` first, so the line has only its result. */
function workedOut({ from, to }: Leg): string | undefined {
  const isNumber = /^-?\d+$/.test(printChange(to, from)[1]);
  return isNumber
    ? "A call on plain numbers, such as plus(1, 0), is worked out at once: write plus(literal(1), 0) to keep it in the line"
    : undefined;
}

/** What is wrong with the step, if it would go through but for a rule's objection. */
function objectionTo(leg: Leg): string | undefined {
  const { objection } =
    leg.citations.flatMap(({ rules }) => rules).find((rule) => rule.objection) ?? {};
  const citations = leg.citations.map((citation) => ({
    ...citation,
    rules: citation.rules.map((rule) => ({ ...rule, objection: undefined })),
  }));
  return ((objection && findRoute({ ...leg, citations })) || [])
    .filter(({ rule }) => rule.warrant === "hypothesis")
    .map(({ instance }) => objection?.(instance))
    .find(Boolean);
}

function marked(term: Syntax, other: Syntax): string {
  const [before, change, after] = printChange(term, other);
  return `${before}⟦${change}⟧${after}`;
}

const distance = (a: Syntax, b: Syntax): number =>
  printChange(a, b)[1].length + printChange(b, a)[1].length;

/** A remark on the smallest terms that print alike and yet differ, if there are any. */
function namesakes(terms: readonly Syntax[]): string | undefined {
  const all = terms.flatMap(subterms);
  const [twin] = all
    .filter((a) => !isUnknown(a) && all.some((b) => print(a) === print(b) && !sameTerm(a, b)))
    .map(print)
    .sort((a, b) => a.length - b.length);
  return (
    twin && `Two different terms are both called ${twin}: name a function once, and reuse that term`
  );
}
