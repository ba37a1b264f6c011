import type { JSX } from "preact";
import { marked } from "../../views/derivation.ts";
import { failureOf, isBroken, type Result, tooDeep } from "../../views/report.ts";
import { conditionsMet, evidence, plural } from "../../views/wording.ts";
import { LawLink, Values } from "./text.tsx";

export const Reports = ({ results }: { results: readonly Result[] }): JSX.Element => (
  <ul class="reports">
    {results.map((result) => {
      const { id, status, checks } = result.report;
      const left = tooDeep([result]);
      return (
        <li key={id}>
          <span>
            {isBroken(result) ? "✗" : "✓"} <LawLink id={id} /> {status}
            {left > 0 && `, but for ${plural(left, "case")} too deep for this browser's stack`}
          </span>
          <span class="aside">
            {[evidence(checks), ...conditionsMet(checks, (text) => marked(result.law, text))].join(
              ". ",
            )}
          </span>
          {isBroken(result) && <Values values={failureOf(result)} />}
        </li>
      );
    })}
  </ul>
);
