/** Why a step's hints do not lead from its line to the next. */

import { type Hint, hintName } from "./law.ts";
import { print, printChange } from "./print.ts";
import { replacements } from "./rewrite.ts";
import { sameTerm, subterms, type Term } from "./term.ts";

export interface Diagnosis {
  readonly flaw: string;
  /** Labelled lines to look at. ⟦ ⟧ mark where two of them differ. */
  readonly clues: Readonly<Record<string, string>>;
}

export function diagnose(from: Term, hints: readonly Hint[], to: Term): Diagnosis {
  const lead = `rewriting the line by { ${hints.map(hintName).join(", ")} } does not give the next line`;
  const twins = namesakes([from, to, ...hints.flatMap(({ left, right }) => [left, right])]);
  let lines = [from];
  for (const hint of hints) {
    const next = lines.flatMap((line) => [
      ...replacements(line, hint.left, hint.right),
      ...replacements(line, hint.right, hint.left),
    ]);
    if (next.length === 0) {
      return {
        flaw: `${lead}: ${hintName(hint)} found no place, as neither of its sides is in the line${twins}`,
        clues: { hint: hint.claim, line: print(nearest(lines, to)) },
      };
    }
    lines = next;
  }
  const got = nearest(lines, to);
  return {
    flaw:
      print(got) === print(to)
        ? `${lead}, though the two print alike${twins}`
        : `${lead}: a hint is missing, or the line has a slip`,
    clues: { gives: marked(got, to), expected: marked(to, got) },
  };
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
    .filter((a) => all.some((b) => a.text === b.text && !sameTerm(a.term, b.term)))
    .sort((a, b) => a.text.length - b.text.length)[0];
  return twin
    ? `. Two different terms are both called ${twin.text}: name a function once, and reuse that term`
    : "";
}
