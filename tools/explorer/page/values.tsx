import type { JSX } from "preact";
import { legendFor, present } from "../../views/wording.ts";
import { isolated } from "./isolated.tsx";

interface Props {
  readonly values: object;
  readonly legend: Readonly<Record<string, string>> | undefined;
}

/** Labelled values, with the key to any abbreviation in them. */
export function LabelledValues({ values, legend }: Props): JSX.Element {
  const key = legendFor(legend, values);
  return (
    <>
      <dl class="values">
        {present(values).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {/* A string is never broken inside its quotes. */}
              {value
                .split(/("[^"]{0,42}")/)
                .map((part, i) => (i % 2 ? <span key={i}>{part}</span> : isolated(part)))}
            </dd>
          </div>
        ))}
      </dl>
      {key && <p class="aside">{key}</p>}
    </>
  );
}
