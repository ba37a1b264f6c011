import type { JSX } from "preact";
import { evidence } from "../../views/evidence.ts";
import { failureOf, isBroken, type Result } from "../../views/report.ts";
import { LawLink, Values } from "./text.tsx";

export const Reports = ({ results }: { results: readonly Result[] }): JSX.Element => (
  <ul class="reports">
    {results.map((result) => {
      const { id, status, checks } = result.report;
      return (
        <li key={id}>
          <span>
            {isBroken(result) ? "✗" : "✓"} <LawLink id={id} /> {status}
          </span>
          <span class="aside">{evidence(result.law, checks).join(". ")}</span>
          {isBroken(result) && <Values values={failureOf(result)} />}
        </li>
      );
    })}
  </ul>
);
