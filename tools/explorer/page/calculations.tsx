import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { LawView, Span } from "../../views/derivation.ts";
import type { Formula } from "../../views/formula.ts";
import { hints } from "../../views/wording.ts";
import { clamped } from "./address.ts";
import { usePage } from "./context.ts";
import { CitedLaw } from "./law.tsx";
import { Equation, Named } from "./text.tsx";
import { useArrows } from "./viewport.ts";

/** The address "lbp-fold.3" is the third step, and the line that it gives; step 0 is the first line. */
export function Calculations(): JSX.Element | null {
  const { data, address, go, stages } = usePage();
  const calculations = data.laws.filter(({ kind }) => kind === "calculation");
  const [, id, number = "1"] = /^(.*?)(?:\.(\d*))?$/s.exec(address.step ?? "") ?? [];
  const law = calculations.find((law) => law.id === id) ?? calculations[0];
  const chosen = clamped(number, law?.steps.length ?? 0);
  const choose = (step: number, of = law?.id): void =>
    go({ step: `${of}.${step}`, view: undefined });
  useArrows("calculations", (by) => choose(clamped(String(chosen + by), law?.steps.length ?? 0)));

  // The list scrolls by itself, so that the chosen step and the line before it stay beside its law.
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const item = list.current?.querySelector<HTMLElement>("[aria-current=step]");
    if (!list.current || !item) return;
    if (list.current.contains(document.activeElement))
      item.querySelector("button")?.focus({ preventScroll: true });
    list.current.scrollTop = item.offsetTop + item.offsetHeight / 4 - list.current.clientHeight / 2;
  }, [law, chosen]);

  if (!law) return null;
  const step = law.steps[chosen - 1];
  return (
    <>
      <div class="tabs">
        {calculations.map((other) => (
          <button
            key={other.id}
            type="button"
            aria-pressed={other === law}
            onClick={() => choose(1, other.id)}
          >
            {other.place !== other.id && other.place} {other.id}
          </button>
        ))}
      </div>
      <div class="slide">
        <ol class="calculation" ref={list}>
          {law.lines.map((line, i) => {
            const reason = law.steps[i - 1];
            return (
              <li key={`${law.id}.${i}`} aria-current={i === chosen && "step"}>
                <button type="button" class="hint" onClick={() => choose(i)}>
                  <b>{reason && "="}</b> {reason ? `{ ${hints(reason)} }` : "the first line"}
                </button>
                <Line
                  line={line}
                  change={i === chosen ? step?.after : i === chosen - 1 ? step?.before : undefined}
                  Mark={i === chosen ? "ins" : "mark"}
                />
              </li>
            );
          })}
        </ol>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
        <div key={`${law.id}.${chosen}`} class="reasons" tabIndex={0}>
          <Reasons law={law} step={chosen - 1} />
        </div>
      </div>
      {stages(law.id, chosen)}
    </>
  );
}

function Reasons({ law, step }: { law: LawView; step: number }): JSX.Element {
  const { laws } = usePage().data;
  const cited = law.steps[step]?.hints.map(({ name, isLaw, claim }, hint) => {
    const reason = isLaw && laws.find(({ id }) => id === name);
    return reason ? (
      <CitedLaw key={hint} law={reason} instance={claim} />
    ) : (
      <article key={hint} class="law">
        <h3>{name}</h3>
        <Equation formula={claim} />
        <p class="aside">
          No law vouches for a definition, so its two sides are compared on every value that reaches
          this place.
        </p>
      </article>
    );
  });
  return (
    <>
      {cited}
      {step <= 0 && (
        <article>
          <h3>About {law.id}</h3>
          <p>{law.why}</p>
          <p class="aside">
            Choose a step, or use the arrow keys. Choose a name for its definition.
          </p>
        </article>
      )}
    </>
  );
}

function Line({
  line,
  change,
  Mark,
}: {
  line: Formula;
  change: Span | undefined;
  Mark: "ins" | "mark";
}): JSX.Element {
  const [start, end] = change ?? [0, 0];
  return (
    <span class="formula">
      <Named formula={line} span={[0, start]} />
      {end > start && (
        <Mark>
          <Named formula={line} span={[start, end]} />
        </Mark>
      )}
      <Named formula={line} span={[end, line.text.length]} />
    </span>
  );
}
