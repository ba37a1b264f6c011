/** A derivation as plain data, which the terminal and the page lay out alike. */

import { IN_PAPER } from "../../laws/general/in-paper.ts";
import type { Check, Derivation, Hint, Law, Term } from "../../laws/kit/index.ts";
import {
  atArgument,
  BORROWED,
  before,
  type CostStage,
  changeIn,
  equalityOf,
  hasCases,
  hintName,
  IN_WORDS,
  isAboutCost,
  isShownBy,
  isTerm,
  isTruth,
  linesOf,
  nameOf,
  needs,
  pieceOf,
  placeOf,
  type Reason,
  reachable,
  type Syntax,
  shown,
  stating,
  termsOf,
} from "../../laws/kit/internal.ts";
import {
  type Claim,
  claimOf,
  definitionKey,
  type Formula,
  middleOfWords,
  namesIn,
  namesInWords,
  pieceOfClaim,
} from "./formula.ts";
import { aboutOf, codeOf, termsRunBy } from "./names.ts";
import { byInduction, type Outline, proofOf } from "./proof.ts";
import { prose } from "./wording.ts";

export interface DerivationView {
  readonly title: string;
  readonly legend: Readonly<Record<string, string>>;
  readonly sections: readonly { readonly title: string; readonly ids: readonly string[] }[];
  readonly laws: readonly LawView[];
  /** Those that only the proofs need. */
  readonly lemmas: readonly LawView[];
}

export interface LawView extends Pick<Law, "id" | "kind" | "why" | "sideCondition" | "code"> {
  /** "§5" */
  readonly place: string;
  readonly aliases: readonly string[];
  readonly statement: Formula;
  /** The statement as the paper has it, where ours is more general. Its premises are joined by "; ". */
  readonly asPrinted?: Formula | undefined;
  /** Its place among the things that the paper has, if the derivation follows a paper. */
  readonly inPaper?: number | undefined;
  /** The derivation follows a paper, and that paper does not have this law. */
  readonly isAdded?: true | undefined;
  readonly plainTest?: string | undefined;
  /** Of a law about cost: for each check, where its program stands in the derivation. */
  readonly stages?: readonly (CostStage | undefined)[] | undefined;
  readonly uses: readonly string[];
  readonly usedBy: readonly string[];
  /** Every law that is to be blamed before it: those that it rests on or comes after, however far back. */
  readonly below: readonly string[];
  readonly module: string;
  /** Those files of `code` that the law itself gives by their paths. */
  readonly paths: readonly string[];
  readonly isAboutCost: boolean;
  readonly repair?: { readonly text: string; readonly id: string } | undefined;
  /** Of a calculation that has cases: "by induction on xs", or "by cases". */
  readonly method?: string | undefined;
  /** Of a calculation: its lines, and the steps between them. */
  readonly lines: readonly LineView[];
  readonly steps: readonly StepView[];
  /** Its cases that need no steps: either the premise is false there, or the two sides are the same. */
  readonly emptyCases: readonly {
    readonly heading: string;
    readonly isVacuous: boolean;
    readonly claim: Formula;
  }[];
  /** What is wrong with how its cases fit together, if anything. */
  readonly flaws: readonly string[];
  /** The clauses of the definitions that its steps cite. */
  readonly clauses: readonly string[];
  /** The claim of each check, in the order of its report. */
  readonly claims: readonly Claim[];
  /** The places, among its checks, of those that its cases cover every value. */
  readonly covers: readonly number[];
  /** The conditions of its checks that are only words. */
  readonly inWords: readonly string[];
  /** What it takes to establish the law, and what is checked besides. */
  readonly argument: readonly Obligation[];
  /** If it is proved: its proof, and then those of the lemmas that it names. */
  readonly proof: readonly Outline[];
  /** The keys of the definitions of all the names above. */
  readonly mentions: readonly string[];
}

export interface LineView extends Formula {
  /** The step that leads to it, by its place among the steps. */
  readonly step?: number | undefined;
  /** Of the first line of a case: "xs = []". */
  readonly heading?: string | undefined;
  /** It starts a chain from the statement's other side. */
  readonly isOtherSide?: true | undefined;
  /** Of the first line of a case of an induction: the statement, for each part of its pattern. */
  readonly hypotheses: readonly Formula[];
  /** It ends a case in which the premise comes to False, so that there is nothing more to show. */
  readonly isVacuous?: true | undefined;
}

export interface StepView {
  /** The case that it lies in, if any, and its number within that case. */
  readonly heading?: string | undefined;
  readonly number: number;
  readonly hints: readonly {
    readonly name: string;
    /** What vouches for it. */
    readonly kind: "law" | "definition" | Reason;
    readonly claim: Formula;
  }[];
  /** The offsets of what it rewrites, in the line before and in the line after. */
  readonly before: Span;
  readonly after: Span;
}

export type Span = readonly [start: number, end: number];

interface Obligation {
  readonly role: string;
  /** Its place among the law's checks. */
  readonly check: number;
  readonly claim: Formula;
  readonly cases: readonly string[];
  /** The id of a calculation that shows it. */
  readonly calculation?: string | undefined;
}

/** Each law's view takes time to build, so a command asks only for those that it shows. */
export function viewOf(
  derivation: Derivation,
  isWanted: (law: Law) => boolean = () => true,
): DerivationView {
  const laws = derivation.laws.filter(isWanted).map((law) => lawView(derivation, law));
  const titles = Object.entries(derivation.sections ?? {}).map(([n, title]) => `§${n} ${title}`);
  const titleOf = ({ module, place }: LawView): string => {
    const [whole = place] = place.split(/(?<=^§\d+)\./);
    if (module.startsWith(BORROWED)) return "Laws from lbs-pearl";
    return titles.find((title) => title.startsWith(`${whole} `)) ?? whole;
  };
  const sections = [...new Set([...titles, ...laws.map(titleOf)])]
    .map((title) => ({
      title,
      ids: paperFirst(laws.filter((law) => titleOf(law) === title)).map(({ id }) => id),
    }))
    .filter(({ ids }) => ids.length > 0);
  const lemmas = lemmasOf(derivation)
    .filter(isWanted)
    .map((lemma) => lawView(derivation, lemma));
  return { title: derivation.title, legend: derivation.legend ?? {}, sections, laws, lemmas };
}

export const lemmasOf = ({ theorems = [] }: Derivation): readonly Law[] =>
  theorems.map(({ law }) => law).filter(({ kind }) => kind === "lemma");

export const lawsAndLemmasOf = (derivation: Derivation): readonly Law[] => [
  ...derivation.laws,
  ...lemmasOf(derivation),
];

/** A law or a lemma. */
export const lawIn = ({ laws, lemmas }: DerivationView, id?: string): LawView | undefined =>
  [...laws, ...lemmas].find((law) => law.id === id);

/** What the paper has comes first, in the paper's order. The others keep their order. */
export const paperFirst = (laws: readonly LawView[]): readonly LawView[] => [
  ...laws
    .filter((law) => law.inPaper !== undefined)
    .sort((a, b) => (a.inPaper ?? 0) - (b.inPaper ?? 0)),
  ...laws.filter((law) => law.inPaper === undefined),
];

/** The calculations that no other calculation cites. */
export function uncited(laws: readonly LawView[]): readonly LawView[] {
  const calculations = laws.filter(({ kind }) => kind === "calculation");
  return calculations.filter(({ id }) => !calculations.some(({ uses }) => uses.includes(id)));
}

/** The main derivation, if there is one, is the last of those to cite another calculation. */
export const mainOf = (laws: readonly LawView[]): LawView | undefined =>
  uncited(laws).findLast(({ uses }) =>
    laws.some(({ id, kind }) => kind === "calculation" && uses.includes(id)),
  );

/** The lines of a calculation that has cases or a premise do not by themselves say what it shows. */
export const needsGoal = ({ method, statement }: LawView): boolean =>
  Boolean(method || statement.premise);

/** "§2.1, Lemma 2.1, a law" */
export const subtitleOf = ({ place, aliases, kind }: LawView): string =>
  [place, ...aliases, `a ${kind}`].filter(Boolean).join(", ");

/** One of a law's conditions, as it is shown. */
export const marked = ({ inWords }: Pick<LawView, "inWords">, text: string): string =>
  inWords.includes(text) ? `${text} ${IN_WORDS}` : text;

function lawView(derivation: Derivation, law: Law): LawView {
  const { laws, theorems = [] } = derivation;
  function ofTerm({ syntax }: Term): Formula {
    const piece = pieceOf(syntax);
    return { text: piece.text, names: namesIn(derivation, law, piece) };
  }
  function ofClaim(source: Check | Hint): Formula {
    const [claim, piece] = [claimOf(source), pieceOfClaim(source)];
    if (piece) return { ...claim, names: namesIn(derivation, law, piece) };
    const terms = "test" in source ? termsRunBy(source) : termsOf(source);
    return { ...claim, names: namesInWords(derivation, law, claim.text, terms) };
  }

  const sideCondition = sideConditionOf(law);
  const text = shown({}, law.statement);
  const printed = law.checks.find(({ role }) => role === IN_PAPER.statement);
  // Beneath a statement about values, ours is about values too, so that the two can be compared.
  const onInput = printed && law.asserts && appliedToInput(law.asserts);
  const statement = onInput
    ? ofClaim(onInput)
    : {
        ...(law.asserts
          ? ofClaim(law.asserts)
          : { text, names: namesInWords(derivation, law, text, []) }),
        premise: sideCondition,
      };
  const asPrinted = printed && { ...ofClaim(printed), premise: printedPremises(law, printed) };
  const inPaper = derivation.paper?.flatMap((item) => item.laws).indexOf(law.id) ?? -1;
  const lines = linesOf(law).map(({ term, ...place }, i, all) => {
    const first = place.heading ? law.steps[all[i + 1]?.step ?? -1] : undefined;
    return {
      ...ofTerm(term),
      ...place,
      isVacuous: (all[i + 1]?.step === undefined && refutes(law, term.syntax)) || undefined,
      hypotheses: first?.inductive?.hypotheses.map(ofClaim) ?? [],
    };
  });
  const steps = law.steps.map(
    ({ from, hints, to }, n): StepView => ({
      ...placeOf(law.steps, n),
      hints: hints.map((hint) => {
        const kind = hint.law ? "law" : (hint.kind ?? "definition");
        return { name: hintName(hint), kind, claim: ofClaim(hint) };
      }),
      before: change(from, to),
      after: change(to, from),
    }),
  );
  const argument = argumentOf(law).map((check, i, all) => {
    const isContinued = continues(all[i - 1], check);
    return {
      // Where the statement is only words, the checks are what it means, and no addition to it.
      role: isContinued ? "" : (check.role ?? (law.asserts ? "also" : "check")),
      check: law.checks.indexOf(check),
      claim: isContinued ? rightSideOf(ofClaim(check)) : ofClaim(check),
      cases: check.conditions
        .filter((text) => text !== check.premise)
        .map((text) => shown(check, text)),
      calculation: (check.shownBy ?? unlinked(check, laws))?.id,
    };
  });
  const premises = [law.asserts ?? [], argumentOf(law)].flat().flatMap((check) => {
    const premise = check.sides?.given?.holds;
    return isTerm(premise) ? ofTerm(premise) : [];
  });
  const cited = steps.flatMap(({ hints }) => hints.map(({ claim }) => claim));
  const formulas = [
    statement,
    ...(asPrinted ? [asPrinted] : []),
    ...argument.map(({ claim }) => claim),
    ...lines,
    ...cited,
    ...premises,
  ];
  const module = derivation.moduleOf?.(law) ?? "";
  // The calculation of a fusion's condition says what the fusion says, so it breaks with it.
  const tiedTo = (other: Law): readonly Law[] => [
    ...before(other),
    ...laws.filter(({ checks }) => checks.some(({ shownBy }) => shownBy === other)),
  ];
  const users =
    law.kind === "lemma"
      ? theorems.filter((theorem) => needs(theorem, []).includes(law))
      : laws.filter(({ uses }) => uses.includes(law));
  return {
    id: law.id,
    kind: law.kind,
    place: /^\d/.test(law.section) ? `§${law.section}` : (law.section ?? ""),
    aliases: law.aliases ?? [],
    statement,
    asPrinted,
    inPaper: inPaper < 0 ? undefined : inPaper,
    isAdded: (derivation.paper && inPaper < 0) || undefined,
    plainTest: derivation.paper?.find((item) => item.laws.includes(law.id))?.plainTest,
    stages: isAboutCost(law)
      ? law.checks.map((check) => ("stage" in check ? check.stage : undefined))
      : undefined,
    sideCondition,
    why: prose(law.why ?? ""),
    uses: law.uses.map(({ id }) => id),
    below: reachable(tiedTo(law), tiedTo).map(({ id }) => id),
    usedBy: users.map(({ id }) => id),
    module,
    isAboutCost: isAboutCost(law),
    code: codeOf(derivation, law),
    paths: law.code,
    repair: law.repair && { text: law.repair.text, id: law.repair.law?.id },
    method: methodOf(law),
    lines,
    steps,
    emptyCases: law.checks.flatMap((check) =>
      "emptyCase" in check
        ? {
            heading: check.emptyCase,
            isVacuous: termsOf(check.sides)
              .slice(1, 2)
              .some((right) => refutes(law, right)),
            claim: ofClaim(check),
          }
        : [],
    ),
    flaws: law.asserts?.reasoning?.flaws ?? [],
    clauses: [...new Set(law.steps.flatMap(({ cites = [] }) => cites))].flatMap(({ checks }) =>
      checks.map(({ claim }) => claim),
    ),
    claims: law.checks.map(claimOf),
    covers: law.checks.flatMap(({ role }, i) => (role === "cover" ? i : [])),
    inWords: law.checks.flatMap((check) =>
      check.conditions.filter((text) => shown(check, text) !== text),
    ),
    argument,
    proof: proofOf(theorems, law),
    mentions: [
      ...new Set([
        ...formulas.flatMap(({ names }) => names).map(([, , key]) => key),
        ...aboutOf(derivation, law).map((each) => definitionKey(derivation, each)),
      ]),
    ],
  };
}

/** From `f = g` with a premise about the input tss, to `f tss = g tss`. */
function appliedToInput({ sides }: Check): Hint | undefined {
  const equality = sides && equalityOf(sides);
  const [input] = equality?.premise?.kind === "lambda" ? equality.premise.parameters : [];
  return equality && input && stating(atArgument(equality, input));
}

function printedPremises({ checks }: Law, statement: Check): string | undefined {
  const premises = checks.filter(({ role }) => role === IN_PAPER.premise).map(({ claim }) => claim);
  return [...premises, statement.premise].filter(Boolean).join("; ") || undefined;
}

/** A fusion need not be given the calculation of its condition. Then one that shows it is sought. */
const unlinked = (check: Check, laws: readonly Law[]): Law | undefined =>
  check.role === "condition" ? laws.find((law) => isShownBy(check, law)) : undefined;

/** It is in words, unless it quotes a premise that is a term. It never hides the statement's own. */
function sideConditionOf({ sideCondition, checks, asserts }: Law): string | undefined {
  const isQuoted = checks
    .map(claimOf)
    .some(({ premise }) => premise && sideCondition?.includes(premise));
  const own =
    asserts && !sideCondition?.includes(asserts.premise ?? "") && claimOf(asserts).premise;
  const words = sideCondition && (isQuoted ? sideCondition : `${sideCondition} ${IN_WORDS}`);
  return [own, words].filter(Boolean).join("; ") || undefined;
}

/** A case may end in False, although the statement does not, if it is the premise that is false. */
const refutes = ({ asserts }: Law, last: Syntax): boolean =>
  isTruth(last, false) &&
  Boolean(asserts?.premise) &&
  !termsOf(asserts?.sides)
    .slice(0, 2)
    .some((side) => isTruth(side, false));

function methodOf(law: Law): string | undefined {
  const variable = law.asserts?.reasoning?.induction;
  return hasCases(law) ? byInduction(variable && nameOf(variable)) : undefined;
}

/** The steps of a displayed calculation share their lines. */
const continues = (before: Check | undefined, { role, sides }: Check): boolean =>
  role === "displayed" && before?.sides?.right === sides?.left;

/** With its "=". */
function rightSideOf({ text, premise, names, middle = middleOfWords(text) }: Formula): Formula {
  const moved = names.map(([at, name, key]) => [at - middle, name, key] as const);
  return { text: text.slice(middle), premise, names: moved.filter(([at]) => at >= 0), middle: 0 };
}

function change(line: Term, other: Term): Span {
  const [start, end] = changeIn(line.syntax, other.syntax);
  return [start, end];
}

const NO_ARGUMENT = ["stress", "cover", ...Object.values(IN_PAPER)];

/** A theorem that is tried at several instances has no one argument to show. */
function argumentOf({ checks, steps, statement }: Law): readonly Check[] {
  if (checks.filter(({ role }) => role === "base").length > 1) return [];
  const rest = checks
    .slice(steps.length)
    .filter(({ claim, role = "" }) => claim !== statement && !NO_ARGUMENT.includes(role));
  return [...rest.filter(({ role }) => role), ...rest.filter(({ role }) => !role)];
}
