import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type LawView, needsGoal, paperFirst, type StepView } from "../../views/derivation.ts";
import { clamped } from "./address.ts";
import { Failures, Warning } from "./checks.tsx";
import { usePage } from "./context.ts";
import { DeadLink } from "./dialogs.tsx";
import { fitValues } from "./fit.ts";
import { CitedLaw } from "./law.tsx";
import { Lines } from "./lines.tsx";
import { Standing } from "./standing.tsx";
import { FormulaLine, Prose } from "./text.tsx";
import { growToFit, reveal, showWholeItems, useArrows } from "./viewport.ts";

/** The values of `edit` in the address, each with the label of its button. */
const EDITS = [
  ["text", "Edit as text"],
  ["exercise", "Blank the hints"],
] as const;

/** A proof whose cases need no steps has no lines, but it still has a place in the lesson. */
const lastLineOf = ({ lines }: LawView): number => Math.max(0, lines.length - 1);

/** The address "lbp-fold.3" is line 3 and the step that gives it. The first line is line 0. */
export function Calculations(): JSX.Element | null {
  const { data, address, go, stages, editor } = usePage();
  const calculations = paperFirst(data.laws.filter(({ kind }) => kind === "calculation"));
  const [, id, number = "1"] = /^(.*?)(?:\.(\d*))?$/s.exec(address.step ?? "") ?? [];
  const law = calculations.find((law) => law.id === id) ?? calculations[0];
  const lastLine = law ? lastLineOf(law) : 0;
  const chosen = clamped(number, lastLine);
  const show = (step: string): void => {
    go({ step, view: undefined });
    reveal("calculations");
  };
  const choose = (step: number, of = law?.id): void => show(`${of}.${step}`);

  // The lesson runs through every line of every calculation, and then on to the scan, if there is one.
  const lesson = calculations.flatMap((each) =>
    Array.from({ length: lastLineOf(each) + 1 }, (_, n) => `${each.id}.${n}`),
  );
  const move = (by: number): boolean => {
    const next = lesson[lesson.indexOf(`${law?.id}.${chosen}`) + by];
    if (next) show(next);
    else if (by > 0 && document.getElementById("scan")) go({ view: "scan", scan: undefined });
    else return false;
    return true;
  };
  const edit = editor && EDITS.find(([mode]) => mode === address.edit)?.[0];
  useArrows("calculations", (by) => !edit && move(by));

  // The list scrolls by itself, so that the chosen step and the line before it stay beside its law.
  const list = useRef<HTMLOListElement>(null);
  const tabs = useRef<HTMLDivElement>(null);
  const reasons = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const item = list.current?.querySelector<HTMLElement>("[aria-current=step]");
    if (list.current?.contains(document.activeElement))
      item?.querySelector("button")?.focus({ preventScroll: true });
    const fit = (): void => {
      if (list.current) showWholeItems(list.current, chosen);
      if (reasons.current) growToFit(reasons.current);
      fitValues();
    };
    fit();
    // The tabs scroll sideways.
    const tab = tabs.current?.querySelector<HTMLElement>("[aria-pressed=true]");
    if (tabs.current && tab) tabs.current.scrollLeft = tab.offsetLeft - tab.offsetWidth;
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, [law, chosen, edit, address.input, address.example]);

  if (!law) return null;
  const step = law.steps[law.lines[chosen]?.step ?? -1];
  return (
    <>
      {address.step && (law.id !== id || Number(number) > Math.max(1, lastLine)) && (
        <DeadLink part="step" />
      )}
      {!edit && (
        <p class="stepper">
          <button type="button" aria-label="Previous step" onClick={() => move(-1)}>
            ←
          </button>
          <span role="status">{lastLine > 0 ? `step ${chosen} of ${lastLine}` : "no steps"}</span>
          <button type="button" aria-label="Next step" onClick={() => move(1)}>
            →
          </button>
        </p>
      )}
      {editor && (
        <p class="edits">
          {edit && (
            <button type="button" onClick={() => go({ edit: undefined })}>
              ← Back to the steps
            </button>
          )}
          {EDITS.map(([mode, label]) => (
            <button
              key={mode}
              type="button"
              aria-pressed={mode === edit}
              onClick={() => go({ edit: mode === edit ? undefined : mode })}
            >
              {label}
            </button>
          ))}
        </p>
      )}
      <div class="tabs" ref={tabs}>
        {calculations.map((other) => (
          <button
            key={other.id}
            type="button"
            aria-pressed={other === law}
            onClick={() => choose(1, other.id)}
          >
            {other.place !== other.id && other.place} {other.id}
            {other.isAdded && <small> (added)</small>}
            <Standing id={other.id} />
          </button>
        ))}
      </div>
      {edit ? (
        editor(law.id, edit === "exercise")
      ) : (
        <>
          {needsGoal(law) && (
            <div class="theorem">
              <FormulaLine label="To show" formula={law.statement} word="provided" />
              <p>{law.method}</p>
            </div>
          )}
          <Warning law={law} />
          <div class={law.method ? "slide by-cases" : "slide"}>
            <ol class="calculation lines" ref={list}>
              <Lines {...{ law, chosen, choose }} />
            </ol>
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
            <div key={`${law.id}.${chosen}`} class="reasons" ref={reasons} tabIndex={0}>
              <Failures law={law} only={law.lines[chosen]?.step ?? -1} />
              <Reasons law={law} step={step} isOpening={chosen <= 1} />
            </div>
          </div>
          {stages(law.id, chosen)}
        </>
      )}
    </>
  );
}

const WARRANTS = {
  definition: "A definition's two sides are compared on every value that reaches this place.",
  hypothesis: "The statement itself, which may be assumed of the parts of this case.",
  case: "What this case assumes.",
  assumption: "A premise of the statement.",
  arithmetic: "The laws of +, − and * on integers.",
  logic: "The laws of ∧, ∨ and not.",
};

interface ReasonsProps {
  readonly law: LawView;
  readonly step: StepView | undefined;
  readonly isOpening: boolean;
}

function Reasons({ law, step, isOpening }: ReasonsProps): JSX.Element {
  const { laws } = usePage().data;
  const cited = step?.hints.map(({ name, kind, claim }, i, all) => {
    const reason = kind === "law" && laws.find(({ id }) => id === name);
    const earlier = all.slice(0, i);
    if (earlier.at(-1)?.name === name) return <FormulaLine key={i} label="Again" formula={claim} />;
    if (reason) return <CitedLaw key={i} law={reason} instance={claim} />;
    return (
      <article key={i} class="law">
        <h3>{name}</h3>
        <FormulaLine formula={claim} />
        {kind !== "law" && !earlier.some((hint) => hint.kind === kind) && (
          <p class="aside">{WARRANTS[kind]}</p>
        )}
      </article>
    );
  });
  return (
    <>
      {cited}
      {(isOpening || !step) && (
        <article>
          <h3>About {law.id}</h3>
          <p>
            <Prose text={law.why} about={law.id} />
          </p>
          <p class="aside">
            Choose a step, or use the arrow keys. Choose a name for its definition.
          </p>
        </article>
      )}
    </>
  );
}
