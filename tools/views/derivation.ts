/** A derivation as plain data, which the terminal and the page lay out alike. */

import { type Check, type Derivation, type Law, print, type Term } from "../../laws/kit/index.ts";
import { hintName, linesOf, type Step } from "../../laws/kit/law.ts";
import { printChange } from "../../laws/kit/print.ts";
import { isTerm } from "../../laws/kit/term.ts";
import { type Formula, formulaOf } from "./formula.ts";
import { type Outline, proofOf } from "./proof.ts";
import { prose } from "./wording.ts";

export interface DerivationView {
  readonly title: string;
  readonly legend: Readonly<Record<string, string>>;
  readonly sections: readonly { readonly title: string; readonly ids: readonly string[] }[];
  readonly laws: readonly LawView[];
}

export interface LawView extends Pick<Law, "id" | "kind" | "why" | "sideCondition" | "code"> {
  /** "§5" */
  readonly place: string;
  readonly aliases: readonly string[];
  readonly statement: Formula;
  readonly uses: readonly string[];
  readonly usedBy: readonly string[];
  readonly module: string;
  readonly repair?: { readonly text: string; readonly id: string } | undefined;
  /** Of a calculation: its lines, and the steps between them. */
  readonly lines: readonly Formula[];
  readonly steps: readonly StepView[];
  /** What it takes to establish the law, and what is checked besides. */
  readonly argument: readonly Obligation[];
  /** If it is proved: the lemmas that its proof cites, and then that proof. */
  readonly proof: readonly Outline[];
  /** The keys of the definitions of all the names above. */
  readonly mentions: readonly string[];
}

export interface StepView {
  readonly hints: readonly {
    readonly name: string;
    readonly isLaw: boolean;
    readonly claim: Formula;
  }[];
  /** The offsets of what it rewrites, in the line before and in the line after. */
  readonly before: Span;
  readonly after: Span;
}

export type Span = readonly [start: number, end: number];

export interface Obligation {
  readonly role: string;
  readonly claim: Formula;
  readonly given?: string | undefined;
  readonly cases: readonly string[];
}

export function viewOf(derivation: Derivation): DerivationView {
  const laws = derivation.laws.map((law) => lawView(derivation, law));
  const titles = Object.entries(derivation.sections ?? {}).map(([n, title]) => `§${n} ${title}`);
  const titleOf = ({ module, place }: LawView): string => {
    const [whole = place] = place.split(/(?<=^§\d+)\./);
    if (module.startsWith(BORROWED)) return "Laws from lbs-pearl";
    return titles.find((title) => title.startsWith(`${whole} `)) ?? whole;
  };
  const sections = [...new Set([...titles, ...laws.map(titleOf)])]
    .map((title) => ({
      title,
      ids: laws.filter((law) => titleOf(law) === title).map(({ id }) => id),
    }))
    .filter(({ ids }) => ids.length > 0);
  return { title: derivation.title, legend: derivation.legend ?? {}, sections, laws };
}

/** How the path of one of the package's files starts, in someone else's derivation. */
export const BORROWED = "lbs-pearl/";

function lawView(derivation: Derivation, law: Law): LawView {
  const formula = (text: string, ...terms: unknown[]): Formula =>
    formulaOf(derivation, law, text, terms.filter(isTerm));
  const claimOf = ({ claim, sides }: Check): Formula => formula(claim, sides?.left, sides?.right);
  const stated = law.checks.find(({ claim }) => claim === law.statement);
  const terms = linesOf(law);
  const statement = stated ? claimOf(stated) : formula(law.statement, terms[0], terms.at(-1));
  const lines = terms.map((term) => formula(print(term), term));
  const argument = argumentOf(law).map((check, i, all) => ({
    role: continues(all[i - 1], check) ? "" : (check.role ?? "also"),
    claim: continues(all[i - 1], check)
      ? formula(check.claim.replace(/^.*? = /, "= "))
      : claimOf(check),
    given: check.premise,
    cases: check.conditions.filter((text) => text !== check.premise),
  }));
  const stepView = ({ from, hints, to }: Step): StepView => ({
    hints: hints.map((hint) => ({
      name: hintName(hint),
      isLaw: hint.law !== undefined,
      claim: formula(hint.claim, hint.left, hint.right),
    })),
    before: change(from, to),
    after: change(to, from),
  });
  const module = derivation.moduleOf?.(law) ?? "";
  const formulas = [statement, ...argument.map(({ claim }) => claim), ...lines];
  return {
    id: law.id,
    kind: law.kind,
    place: /^\d/.test(law.section) ? `§${law.section}` : (law.section ?? ""),
    aliases: law.aliases ?? [],
    statement,
    sideCondition: law.sideCondition,
    why: prose(law.why ?? ""),
    uses: law.uses.map(({ id }) => id),
    usedBy: derivation.laws.filter(({ uses }) => uses.includes(law)).map(({ id }) => id),
    module,
    code: law.code.map((path) => (module.startsWith(BORROWED) ? BORROWED + path : path)),
    repair: law.repair && { text: law.repair.text, id: law.repair.law?.id },
    lines,
    steps: law.steps.map(stepView),
    argument,
    proof: proofOf(derivation, law),
    mentions: [...new Set(formulas.flatMap(({ names }) => names.map(({ key }) => key)))],
  };
}

/** The steps of a displayed calculation share their lines. */
const continues = (before: Check | undefined, { role, sides }: Check): boolean =>
  role === "displayed" && before?.sides?.right === sides?.left;

function change(line: Term, other: Term): Span {
  const [before, , after] = printChange(line, other);
  return [before.length, Math.max(before.length, print(line).length - after.length)];
}

/** A theorem that is tried at several instances has no one argument to show. */
function argumentOf({ checks, steps, statement }: Law): readonly Check[] {
  if (checks.filter(({ role }) => role === "base").length > 1) return [];
  const rest = checks
    .slice(steps.length)
    .filter(({ claim, role }) => claim !== statement && role !== "stress");
  return [...rest.filter(({ role }) => role), ...rest.filter(({ role }) => !role)];
}
