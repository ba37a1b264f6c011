/** Why a step's hints do not lead from its line to the next. */

import { hintName, isClauses, statementOf } from "../checks/law.ts";
import type { Clauses, Law } from "../checks/types.ts";
import { printChange } from "../terms/change.ts";
import { MINUS, PLUS, TIMES } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { sameTerm } from "../terms/same.ts";
import { isUnknown, nameOf, type Syntax, subterms } from "../terms/syntax.ts";
import { bothDirections, type DirectedRule, fitsIn, isWide, rewritesBy } from "./rewrite.ts";
import { type Found, findRoute, type Problem, WORK } from "./route.ts";
import { type Citation, citing } from "./rule.ts";

export interface Diagnosis {
  readonly flaw: string;
  /** Labelled lines to look at. ⟦ ⟧ mark where two of them differ. */
  readonly clues: Readonly<Record<string, string>>;
}

/** What a wrong step might have cited. */
export interface Alternatives {
  /** The hypothesis, this case and the premises. */
  readonly local: readonly Citation[];
  readonly suggestions?: readonly (Law | Clauses)[] | undefined;
  /** Its lines were read from a text, so nothing is said about JavaScript. */
  readonly isText: boolean;
}

export function diagnose(problem: Problem, { reached }: Found, others: Alternatives): Diagnosis {
  const { from, citations, to } = problem;
  const objection = objectionTo(problem);
  if (objection) return { flaw: objection, clues: { line: print(from) } };

  const { flaw, clues } = obstacleTo(problem, reached);
  const exact = citations.flatMap(({ rules }) => rules.filter(({ holes }) => holes.size === 0));
  const twins = namesakes([
    from,
    to,
    ...exact.flatMap(({ pattern }) => [pattern.left, pattern.right]),
  ]);
  const nearest = reached.flatMap((lines) => lines.slice(0, NEAREST));
  const remark =
    foreignOperator(problem) ??
    (others.isText
      ? advice(problem, nearest, others)
      : (twins ?? advice(problem, nearest, others) ?? workedOut(problem)));
  return { flaw: [failureOf(problem) + flaw, remark].filter(Boolean).join(". "), clues };
}

const namesOf = ({ citations }: Problem): string =>
  citations.map(({ hint }) => hintName(hint)).join(", ") || "no hint";

const failureOf = (problem: Problem): string =>
  `rewriting the line by { ${namesOf(problem)} } does not give the next line`;

export const tooLarge = (problem: Problem): string =>
  `the step is too large to check, as { ${namesOf(problem)} } can rewrite its lines in too many ways. It may be right: split it into smaller steps`;

/** A hint that fits none of these lines, if there is one. */
export function idleHint(
  problem: Problem,
  lines: readonly Syntax[],
  fits = fitsIn,
): Diagnosis | undefined {
  const hasPlace = ({ rules }: Citation): boolean =>
    bothDirections(rules).some((directed) => lines.some((line) => fits(directed, line)));
  const idle = problem.citations.find((each) => each.hint.kind !== "arithmetic" && !hasPlace(each));
  if (!idle) return undefined;
  const claims = [...new Set(idle.rules.map(({ hint }) => hint.claim))];
  const sides = claims.length > 1 ? "no side of its equations" : "neither of its sides";
  const isThere = bothDirections(idle.rules).some(
    (directed) => !isWide(directed) && fitsIn(directed, problem.from),
  );
  const absence = isThere ? "its other side is not in the next line" : `${sides} is in the line`;
  const why = claims.length > 0 ? absence : "the statement has no premise";
  return {
    flaw: `${hintName(idle.hint)} found no place, as ${why}`,
    clues: { hint: claims.join("; "), line: print(problem.from) },
  };
}

/** How many of the lines that the search reached first are looked at again. */
const NEAREST = 30;

function obstacleTo(problem: Problem, reached: Found["reached"]): Diagnosis {
  const { from, citations, to } = problem;
  const change = `${printChange(from, to)[1]} becomes ${printChange(to, from)[1]}`;
  const [[first = from, ...given] = []] = reached;
  const gives = (directed: DirectedRule, line: Syntax): boolean =>
    !rewritesBy(directed, line, problem.scope, to).next().done;
  const idle = idleHint(problem, [first, ...given], gives);
  if (idle) return { ...idle, flaw: `, in which ${change}: ${idle.flaw}` };
  const [got = from] = given.slice(0, NEAREST).sort((a, b) => distance(a, to) - distance(b, to));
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

/** Names a hint that would give the next line, alone or together with the step's own hints. */
function advice(
  problem: Problem,
  lines: readonly Syntax[],
  { local, suggestions = [] }: Alternatives,
): string | undefined {
  const citable = suggestions
    .filter((each) => isClauses(each) || (each.kind !== "false claim" && statementOf(each)))
    .filter((each) => !("whenCited" in each)) // it would fit any two folds
    .map(citing);
  const candidates = [...local, ...citable].filter(({ rules }) =>
    bothDirections(rules).some(
      (directed) => !isWide(directed) && lines.some((line) => fitsIn(directed, line)),
    ),
  );
  const share = WORK / 4 / (candidates.length + 3);
  const gives = (...citations: readonly Citation[]): boolean =>
    findRoute({ ...problem, citations }, { left: share }, true).route !== undefined;
  const alone = candidates.find((other) => gives(other));
  if (alone) return `{ ${hintName(alone.hint)} } would give it`;
  const added = candidates.find((other) => gives(...problem.citations, other));
  return added && `Adding { ${hintName(added.hint)} } as a further hint would give it`;
}

/** `arithmetic` knows only the kit's own operators, whatever another one is called. */
function foreignOperator({ from, citations, to }: Problem): string | undefined {
  const cites = citations.some(({ hint }) => hint.kind === "arithmetic");
  const [foreign] = cites ? foreignOperatorsIn([from, to]) : [];
  return (
    foreign &&
    `arithmetic knows nothing of this ${foreign}, which was defined with named. It knows only plus, minus and times from lbs-pearl/laws`
  );
}

/** The names of those functions that print as +, - or *, and yet are not the kit's. */
export function foreignOperatorsIn(terms: readonly Syntax[]): readonly string[] {
  const foreign = terms
    .flatMap(subterms)
    .filter((term) => term.kind === "named" && ![PLUS, MINUS, TIMES].includes(term));
  return [...new Set(foreign.map(nameOf))].filter((name) => /^\([-+−*×]\)$/.test(name));
}

/** JavaScript gets to `plus(1, 0)` first, so the line has only its result. */
function workedOut({ from, to }: Problem): string | undefined {
  const isNumber = /^-?\d+$/.test(printChange(to, from)[1]);
  return isNumber
    ? "A call on plain numbers, such as plus(1, 0), is worked out at once: write plus(literal(1), 0) to keep it in the line"
    : undefined;
}

/** What is wrong with the step, if it would go through but for a rule's objection. */
function objectionTo(problem: Problem): string | undefined {
  const { objection } =
    problem.citations.flatMap(({ rules }) => rules).find((rule) => rule.objection) ?? {};
  const citations = problem.citations.map((citation) => ({
    ...citation,
    rules: citation.rules.map((rule) => ({ ...rule, objection: undefined })),
  }));
  return ((objection && findRoute({ ...problem, citations }, { left: WORK / 4 }).route) || [])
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
