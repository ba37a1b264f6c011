import type { JSX } from "preact";
import { verify } from "../../../laws/kit/index.ts";
import { laws } from "../../../laws/pearl.ts";
import { paperNotation } from "../../../laws/vocabulary/notation.ts";
import type { Go } from "./address.ts";
import { LawLink, Values } from "./law.tsx";

const refuted = laws
  .filter((law) => law.kind === "false claim")
  .map((law) => ({
    law,
    witness: verify([law], { notation: paperNotation }).laws[0]?.counterexample,
  }));

export const FalseClaims = ({ go }: { go: Go }): JSX.Element => (
  <>
    <p>
      Each is tempting, and each witness was found by search as this page loaded. Only unwrap-hint
      is asserted in the paper, and the result stands without it.
    </p>
    <div class="cards">
      {refuted.map(({ law, witness }) => (
        <article key={law.id}>
          <h3>
            <LawLink law={law} go={go} /> <small>§{law.section}</small>
          </h3>
          <p class="formula">
            <span class="label">False</span> {law.statement}
          </p>
          <p>{law.why}</p>
          {law.sideCondition && (
            <p class="aside">
              It would give {law.checks[0]?.claim} whenever {law.sideCondition}. But:
            </p>
          )}
          {witness ? <Values values={witness} /> : <p>The search found no witness.</p>}
          {law.repair && (
            <p>
              <span class="label">Repair</span> {law.repair.text} See{" "}
              <LawLink law={law.repair.law} go={go} />.
            </p>
          )}
        </article>
      ))}
    </div>
  </>
);
