import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { LawView } from "../../views/derivation.ts";
import { link } from "./address.ts";
import { usePage } from "./context.ts";
import { LawLink, Named } from "./text.tsx";

export function LawMap(): JSX.Element {
  const { data, address, go } = usePage();
  const [near, setNear] = useState<LawView>();
  const calculations = data.laws.filter(({ kind }) => kind === "calculation");
  const tops = calculations.filter(
    ({ id, lines }) =>
      !calculations.some(({ uses }) => uses.includes(id)) && !lines.some(({ heading }) => heading),
  );
  // Beside a calculation that cites others, those that cite none are only details.
  const citing = tops.filter(({ uses }) => calculations.some(({ id }) => uses.includes(id)));
  const spines = citing.length > 0 ? citing.slice(-1) : tops;
  const roleOf = ({ id }: LawView): string =>
    near?.uses.includes(id) ? "below" : near?.usedBy.includes(id) ? "above" : "";
  return (
    <>
      {spines.map(({ id, lines, steps }) => (
        <ol key={id} class="spine" aria-label={id}>
          {lines.map((line, i) => {
            const cited = steps[i - 1]?.hints.filter(({ kind }) => kind === "law") ?? [];
            return (
              <li key={i}>
                <span class="links">
                  {i > 0 && (cited.length > 0 ? "↓ by" : "↓ by definition")}
                  {[...new Set(cited.map(({ name }) => name))].map((name) => (
                    <LawLink key={name} id={name} />
                  ))}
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
                  title={law.statement.text}
                  onClick={(event) => {
                    event.preventDefault();
                    go({ law: law.id });
                  }}
                  onMouseEnter={() => setNear(law)}
                  onMouseLeave={() => setNear(undefined)}
                  onFocus={() => setNear(law)}
                >
                  {law.id}
                </a>
              ))}
          </div>
        ))}
      </div>
    </>
  );
}
