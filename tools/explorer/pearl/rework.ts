/** Checks a student's text for one of the pearl's calculations, with the reader and the checker of the commands. */

import type { Check, Clauses, Law, LawReport } from "../../../laws/kit/index.ts";
import {
  calculationIn,
  gapIn,
  hintName,
  isClauses,
  lawsCitedIn,
  onceFor,
  reachable,
  type Syntax,
  searchLaw,
  spelt,
  statementOf,
  subterms,
  symbolOf,
  termsOf,
  verifyBy,
} from "../../../laws/kit/internal.ts";
import { pearl } from "../../../laws/pearl.ts";
import { taskOf } from "../../mark/task.ts";
import { readAnswer } from "../../reader/answer.ts";
import type { Given } from "../../reader/given.ts";
import { type Mistake, positionIn } from "../../reader/mistake.ts";
import { tidied } from "../../reader/tokens.ts";

/** What is said of one step, or of a place where the text cannot be read. */
export interface Verdict {
  readonly line: number;
  readonly state: "holds" | "broken" | "blank";
  readonly text: string;
  /** By label: what the hints do give, and a counterexample if there is one. */
  readonly values?: Readonly<Record<string, string>>;
}

export interface Checked {
  readonly verdicts: readonly Verdict[];
  /** If every verdict holds: the statement that the text shows. */
  readonly shows?: string | undefined;
  /** It rests on a side condition, or on cases covering every value, that was only tested. */
  readonly isPartlyTested?: boolean;
}

const functionsIn = (terms: readonly Syntax[]): readonly string[] =>
  terms
    .flatMap(subterms)
    .filter((term) => term.kind === "combination" || (term.kind === "named" && !term.constructs))
    .map(symbolOf);

const termsOfHint = (hint: Law | Clauses): readonly Syntax[] =>
  isClauses(hint) ? hint.checks.flatMap(({ sides }) => termsOf(sides)) : termsOf(statementOf(hint));

/**
 * A text may cite what the calculation cites, and any law or clauses that mention no further function.
 * Those include false claims, such as the paper's false hint, but no law that rests on the calculation.
 */
export const givenFor = onceFor((law: Law): Given => {
  const lines = law.steps.flatMap(({ from, to }) => [from, to]);
  const cited = [...lawsCitedIn(law.steps), ...law.steps.flatMap(({ cites = [] }) => cites)];
  const known = functionsIn([...lines.map(({ syntax }) => syntax), ...cited.flatMap(termsOfHint)]);
  const isRelated = (hint: Law | Clauses): boolean =>
    termsOfHint(hint).length > 0 && functionsIn(termsOfHint(hint)).every((f) => known.includes(f));
  const isEarlier = (other: Law): boolean => !reachable([other], groundsOf).includes(law);
  const others = [
    ...pearl.laws.filter(isEquation).filter(isEarlier),
    ...pearl.definitions.map(({ clauses }) => clauses).filter(isClauses),
  ];
  const hints = [...new Set([...cited, ...others.filter(isRelated)])];

  const exports = { goal: law.asserts?.sides, over: law.asserts?.domain, lines, hints };
  const task = taskOf(exports as object); // `taskOf` looks its exports over
  const laws = hints.filter((hint): hint is Law => !isClauses(hint));
  return { ...task, laws, theory: { ...task.theory, suggestions: hints } };
});

/** A law in words cannot be cited, and a theorem with premises of its own needs an instance. */
const isEquation = ({ asserts, sideCondition }: Law): boolean =>
  asserts !== undefined && sideCondition === asserts.premise;

const groundsOf = ({ uses, checks }: Law): readonly Law[] => [
  ...uses,
  ...checks.flatMap(({ shownBy }) => shownBy ?? []),
];

const { notation } = pearl;

/** The pearl's own laws are tried on small inputs, and only once. */
const searchedOnce = onceFor((law: Law) =>
  searchLaw(law, { notation, depth: 6, runs: 3, maxSize: 30 }),
);

export function check(law: Law, typed: string): Checked {
  const [text, given] = [tidied(typed), givenFor(law)];
  const lineAt = (offset = 0): number => positionIn(text, offset).line;
  /** By the offset of the step in which each lies. */
  const mistakes = new Map<number | undefined, Verdict>();
  function note({ offset, message }: Mistake, step?: number): void {
    const { line, column } = positionIn(text, offset);
    if (!mistakes.has(step))
      mistakes.set(step, { line, state: "broken", text: `column ${column}: ${message}` });
  }

  const sections = readAnswer(text, given, (written) => calculationIn(given.theory, written));
  for (const { mistake, step } of sections.flatMap((each) => each.mistakes)) note(mistake, step);
  const own = sections.flatMap(({ law }) => law ?? []);
  const searched: typeof searchLaw = (each, options) =>
    own.includes(each) ? searchLaw(each, options) : searchedOnce(each);
  // A student's lemma may have the id of another law, so a report is found by the law's place in the run.
  const order: Law[] = [];
  const onStart = (each: Law): number => order.push(each);
  const reports = verifyBy(searched, own, {
    notation,
    maxSize: 40,
    smallStack: true,
    onStart,
  }).laws;
  const reportOf = (each: Law): LawReport | undefined => reports[order.indexOf(each)];
  const judged = own.flatMap((each) =>
    each.checks.flatMap((part, i) => {
      const verdict = mistakes.has(part.offset)
        ? undefined
        : verdictOn(each, i, reportOf, mistakes.size === 0);
      return verdict ? { line: lineAt(part.offset), ...verdict } : [];
    }),
  );
  const verdicts = [...mistakes.values(), ...judged].toSorted((a, b) => a.line - b.line);
  const goal: Check | undefined = own.at(-1)?.asserts;
  return {
    verdicts,
    shows: goal && verdicts.every(({ state }) => state === "holds") ? spelt(goal) : undefined,
    isPartlyTested: own.some(({ checks }) => checks.some(gapIn)),
  };
}

/** Each step gets a verdict. Any other check gets one only if it fails, in a text that could be read whole. */
function verdictOn(
  law: Law,
  i: number,
  reportOf: (law: Law) => LawReport | undefined,
  isWhole: boolean,
): Omit<Verdict, "line"> | undefined {
  const [step, report] = [law.steps[i], reportOf(law)?.checks[i]];
  if (report?.status === "holds") {
    const hints = `{ ${[...new Set(step?.hints.map(hintName))].join(", ")} }`;
    const tested = report.onlyTested?.length
      ? `. Only tested, on small inputs: ${report.onlyTested.join("; ")}`
      : "";
    return step && { state: "holds", text: `it follows from ${hints}${tested}` };
  }
  if (!step && !isWhole) return undefined;
  const { problem, clues, counterexample } = report ?? {};
  if (step?.hints.length === 0 && !counterexample)
    return { state: "blank", text: "it needs a hint" };
  const wrong = lawsCitedIn(step ? [step] : []).find(({ kind }) => kind === "false claim");
  const witness = wrong && { hint: wrong.statement, ...reportOf(wrong)?.counterexample };
  return {
    state: "broken",
    text: problem ?? `${report?.claim} is false`,
    values: witness ?? { ...clues, ...counterexample },
  };
}
