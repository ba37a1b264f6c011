import type { JSX } from "preact";
import type { LawView } from "../../views/derivation.ts";
import { evidence } from "../../views/evidence.ts";
import { failureOf, isBroken, type Result, whyBroken } from "../../views/report.ts";
import { isolated } from "./isolated.tsx";
import { useTroubles } from "./standing.tsx";
import { LawLink, Values } from "./text.tsx";

export const Reports = ({ results }: { results: readonly Result[] }): JSX.Element => (
  <ul class="reports">
    {results.map((result) => {
      const { id, status, checks } = result.report;
      return (
        <li key={id}>
          <span>
            {isBroken(result) ? "✗" : "✓"} <LawLink id={id} isMarked={!isBroken(result)} /> {status}
          </span>
          <span class="aside">{isolated(evidence(result.law, checks).join(". "))}</span>
          {isBroken(result) && <Values values={failureOf(result)} />}
        </li>
      );
    })}
  </ul>
);

/** It stands beneath the statement of a law that is broken, or that rests on one. */
export function Warning({ law }: { law: LawView }): JSX.Element {
  const { broken, unsound } = useTroubles(law.id);
  return (
    <>
      {broken && (
        <p class="broken">
          ✗ {law.id} is broken. {isolated(whyBroken({ law, report: broken }))}
        </p>
      )}
      {law.flaws.map((flaw) => (
        <p key={flaw} class="broken">
          ✗ {isolated(flaw)}
        </p>
      ))}
      {unsound.length > 0 && (
        <p class="links doubtful">
          ⚠ It rests on what does not hold:{" "}
          {unsound.map((id) => (
            <LawLink key={id} id={id} />
          ))}
        </p>
      )}
    </>
  );
}

/** What went wrong in each broken check of a law, or `only` in one, with any counterexample. */
export function Failures({ law, only }: { law: LawView; only?: number }): JSX.Element {
  const { broken: report } = useTroubles(law.id);
  return (
    <>
      {report?.checks.map(
        ({ status }, i) =>
          status === "broken" &&
          (only ?? i) === i && (
            <div key={i} class="failure">
              <h4 class="broken">✗ {law.steps[i] ? "Broken step" : "Broken check"}</h4>
              <Values values={failureOf({ law, report }, i)} />
            </div>
          ),
      )}
    </>
  );
}
