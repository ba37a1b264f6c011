/** Judges each part of a text by itself: each lemma, and each case of the goal. */

import type { Check, Law } from "../../laws/kit/index.ts";
import { lawsCitedIn, stepName } from "../../laws/kit/internal.ts";
import type { Section } from "../reader/answer.ts";
import { Sequel } from "../reader/mistake.ts";
import { type Flaw, flawInCheck } from "./flaw.ts";
import type { Marker } from "./marker.ts";

export interface JudgedPart {
  /** "lemma sum-single", "case xs = []" or "goal" */
  readonly name: string;
  /** It holds if it has none. They are in the order of the text. */
  readonly flaws: readonly Flaw[];
}

/** Only this many flaws of one text get a counterexample, since each search for one takes time. */
const MAX_SEARCHES = 10;

export function partsOf(sections: readonly Section[], marker: Marker): readonly JudgedPart[] {
  const broken = new Set<Law>();
  let searches = 0;

  function flawInStep(law: Law, check: Check, i: number): Flaw | undefined {
    const step = law.steps[i];
    const lemma = lawsCitedIn(step ? [step] : []).find((cited) => broken.has(cited));
    const { offset } = check;
    // The kit has no flaw of its own for a step that lacks only a proof of its lemma.
    if (lemma && !step?.flaw)
      return {
        text: `it rests on the lemma ${lemma.id}, which does not hold`,
        offset,
        isSequel: true,
      };
    if (!check.flaw) return undefined;
    const place = step ? `${law.id}, ${stepName(law.steps, i)}` : law.id;
    return flawInCheck(place, check, marker.mayRun && searches++ < MAX_SEARCHES);
  }

  function flawsIn(section: Section): readonly Flaw[] {
    const { law, mistakes } = section;
    const unread = mistakes.map(({ mistake }) => ({
      text: mistake.message,
      offset: mistake.offset,
      isSequel: mistake instanceof Sequel,
    }));
    if (!law) return unread;
    const isRead = (check: Check): boolean => !mistakes.some(({ step }) => step === check.offset);
    const checks = marker.checksOf(law);
    const ofSteps = checks
      .slice(0, law.steps.length)
      .flatMap((check, i) => (isRead(check) && flawInStep(law, check, i)) || []);
    // Where something could not be read, a chain may only seem to stop short, and a case to be missing.
    const isUnsure = ({ offset = 0 }: Flaw): boolean => {
      const home = caseAt(section, offset);
      return mistakes.some(({ mistake, step }) =>
        home || section.cases.length === 0
          ? caseAt(section, mistake.offset) === home
          : step === undefined,
      );
    };
    const { flaws = [], flawOffsets = [] } = law.asserts?.reasoning ?? {};
    const ofOutline = [
      ...flaws.map((text, i) => ({
        text: `${law.id}: ${text}`,
        offset: flawOffsets[i] ?? section.offset,
      })),
      ...checks
        .slice(law.steps.length, flaws.length > 0 ? -1 : undefined)
        .flatMap((check, i) => flawInStep(law, check, law.steps.length + i) ?? []),
    ];
    return [...unread, ...ofSteps, ...ofOutline.filter((flaw) => !isUnsure(flaw))].toSorted(
      (a, b) => (a.offset ?? 0) - (b.offset ?? 0),
    );
  }

  return sections.flatMap((section): readonly JudgedPart[] => {
    const flaws = flawsIn(section);
    if (section.kind === "goal") return partsOfGoal(section, flaws, marker);
    if (section.law && flaws.length > 0) broken.add(section.law);
    return [{ name: `lemma ${section.name}`, flaws }];
  });
}

const caseAt = ({ cases }: Section, offset: number): Section["cases"][number] | undefined =>
  cases.findLast((each) => each.offset <= offset);

/** A goal with cases is a part too, but only if something is wrong with it as a whole. */
function partsOfGoal(
  section: Section,
  flaws: readonly Flaw[],
  marker: Marker,
): readonly JudgedPart[] {
  const { law, offset, cases } = section;
  const shortfall = law && marker.shortfallOf(law, flaws.length > 0);
  const isInCase = (flaw: Flaw, home: object | undefined): boolean =>
    caseAt(section, flaw.offset ?? offset) === home;
  const ofWhole = [
    ...flaws.filter((flaw) => isInCase(flaw, undefined)),
    ...(shortfall ? [{ text: shortfall, offset }] : []),
  ];
  const ofCases = cases.map((each) => ({
    name: `case ${each.name || "with an unreadable heading"}`,
    flaws: flaws.filter((flaw) => isInCase(flaw, each)),
  }));
  return cases.length === 0 || ofWhole.length > 0
    ? [...ofCases, { name: "goal", flaws: ofWhole }]
    : ofCases;
}

/** Where those steps start that the checker has accepted. */
export const acceptedSteps = (sections: readonly Section[], marker: Marker): readonly number[] =>
  sections.flatMap(({ law, mistakes }) => {
    const steps = law ? marker.checksOf(law).slice(0, law.steps.length) : [];
    const isRead = (offset: number): boolean => !mistakes.some(({ step }) => step === offset);
    return steps.flatMap(({ flaw, offset = 0 }) => (!flaw && isRead(offset) ? offset : []));
  });
