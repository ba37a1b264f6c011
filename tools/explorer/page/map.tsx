import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type LawView, mainOf, needsGoal, type StepView, uncited } from "../../views/derivation.ts";
import { OTHER_SIDE } from "../../views/wording.ts";
import { link } from "./address.ts";
import { usePage } from "./context.ts";
import { isolatedText } from "./isolated.tsx";
import { Standing } from "./standing.tsx";
import { LawLink, Named } from "./text.tsx";

/** The words before the laws that a step cites. Definitions are named only where it cites no law. */
function groundsOf({ hints }: StepView): string {
  const citesLaw = hints.some(({ kind }) => kind === "law");
  const reasons = hints.flatMap(({ kind, name }) => {
    if (kind === "definition") return citesLaw ? [] : "definition";
    return kind === "law" ? [] : name;
  });
  return hints.length > 0 ? ["by", [...new Set(reasons)].join(", ")].join(" ") : "";
}

export function LawMap(): JSX.Element {
  const { data, address, go } = usePage();
  const [near, setNear] = useState<LawView>();
  // A spine is a calculation that can be read with no statement above it.
  const main = mainOf(data.laws);
  const spines = (main ? [main] : uncited(data.laws)).filter((law) => !needsGoal(law));
  const roleOf = ({ id }: LawView): string =>
    near?.uses.includes(id) ? "below" : near?.usedBy.includes(id) ? "above" : "";
  return (
    <>
      {spines.map(({ id, lines, steps }) => (
        <ol key={id} class="spine" aria-label={id}>
          {lines.map((line, i) => {
            const step = steps[line.step ?? -1];
            const cited = step?.hints.filter(({ kind }) => kind === "law") ?? [];
            return (
              <li key={i}>
                <span class="links">
                  {step && `↓ ${groundsOf(step)}`}
                  {line.isOtherSide && OTHER_SIDE}
                  {[...new Set(cited.map(({ name }) => name))].map((name) => (
                    <LawLink key={name} id={name} />
                  ))}
                  {(step || i === 0) && <Standing id={id} check={line.step} />}
                </span>
                <span class="formula">
                  <Named formula={line} />
                </span>
              </li>
            );
          })}
        </ol>
      ))}
      <p class="aside">
        Every law, by section. Choose one to open it, or point at it to mark{" "}
        <span class="below">what it rests on</span> and <span class="above">what rests on it</span>.
        Calculations have a heavy border.
      </p>
      <div class="map">
        {data.sections.map(({ title, ids }) => (
          <div key={title}>
            <h3>{title}</h3>
            {data.laws
              .filter(({ id, kind }) => ids.includes(id) && kind !== "false claim")
              .map((law) => (
                <a
                  key={law.id}
                  href={link(address, { law: law.id })}
                  class={`is-${law.kind} ${roleOf(law)}`}
                  title={isolatedText(
                    [law.statement.text, law.statement.premise].filter(Boolean).join(", provided "),
                  )}
                  onClick={(event) => {
                    event.preventDefault();
                    go({ law: law.id });
                  }}
                  onMouseEnter={() => setNear(law)}
                  onMouseLeave={() => setNear(undefined)}
                  onFocus={() => setNear(law)}
                >
                  {law.id}
                  <Standing id={law.id} />
                </a>
              ))}
          </div>
        ))}
      </div>
    </>
  );
}
