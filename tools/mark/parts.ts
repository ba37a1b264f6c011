/** Judges each part of a text by itself: each lemma, and each case of the goal. */

import type { Check, Law } from "../../laws/kit/index.ts";
import { lawsCitedIn, stepName } from "../../laws/kit/internal.ts";
import type { Section } from "../reader/answer.ts";
import { type Mistake, Sequel } from "../reader/mistake.ts";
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
    const { law } = section;
    const unread = section.mistakes.map(({ mistake }) => flawOf(mistake));
    if (!law) return unread;

    // The checks are those of the steps, and then those of the cases and of the whole statement.
    const checks = marker.checksOf(law);
    const steps = law.steps.length;
    const ofSteps = checks
      .slice(0, steps)
      .flatMap((check, i) => (wasRead(section, check) && flawInStep(law, check, i)) || []);
    const ofOutline = flawsInOutline(law, section);
    // The last check would only repeat a flaw in the outline.
    const others = checks.slice(steps, ofOutline.length > 0 ? -1 : undefined);
    const ofOthers = others.flatMap((check, i) => flawInStep(law, check, steps + i) ?? []);
    const sure = [...ofOutline, ...ofOthers].filter((flaw) => !mayBeMisread(section, flaw));
    return [...unread, ...ofSteps, ...sure].toSorted((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
  }

  return sections.flatMap((section): readonly JudgedPart[] => {
    const flaws = flawsIn(section);
    if (section.kind === "goal") return partsOfGoal(section, flaws, marker);
    if (section.law && flaws.length > 0) broken.add(section.law);
    return [{ name: `lemma ${section.name}`, flaws }];
  });
}

const flawOf = (mistake: Mistake): Flaw => ({
  text: mistake.message,
  offset: mistake.offset,
  isSequel: mistake instanceof Sequel,
});

const wasRead = ({ mistakes }: Section, check: Check): boolean =>
  !mistakes.some(({ step }) => step === check.offset);

/** Such as a case that is missing, or a chain that stops short. */
function flawsInOutline(law: Law, section: Section): readonly Flaw[] {
  const { flaws = [], flawOffsets = [] } = law.asserts?.reasoning ?? {};
  return flaws.map((text, i) => ({
    text: `${law.id}: ${text}`,
    offset: flawOffsets[i] ?? section.offset,
  }));
}

/** Where something could not be read, a chain may only seem to stop short, and a case to be missing. */
function mayBeMisread(section: Section, { offset = 0 }: Flaw): boolean {
  const { cases, mistakes } = section;
  const home = caseAt(section, offset);
  const isAboutAllCases = !home && cases.length > 0;
  if (isAboutAllCases) return mistakes.some(({ step }) => step === undefined);
  return mistakes.some(({ mistake }) => caseAt(section, mistake.offset) === home);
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
  sections.flatMap((section) => {
    const { law } = section;
    const steps = law ? marker.checksOf(law).slice(0, law.steps.length) : [];
    const accepted = steps.filter((check) => !check.flaw && wasRead(section, check));
    return accepted.map(({ offset = 0 }) => offset);
  });
