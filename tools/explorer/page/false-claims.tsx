import type { JSX } from "preact";
import { excessOf } from "../../views/cost.ts";
import type { LawView } from "../../views/derivation.ts";
import { usePage } from "./context.ts";
import { isolated } from "./isolated.tsx";
import { FormulaLine, LawLink, Prose, Values } from "./text.tsx";

export const FalseClaims = (): JSX.Element => (
  <>
    <p>Each is tempting, and each witness was found by search.</p>
    <div class="cards">
      {usePage()
        .data.laws.filter(({ kind }) => kind === "false claim")
        .map((law) => (
          <article key={law.id}>
            <h3>
              <LawLink id={law.id} /> <small>{law.place}</small>
            </h3>
            <Refutation law={law} />
          </article>
        ))}
    </div>
  </>
);

export function Refutation({ law }: { law: LawView }): JSX.Element {
  const report = usePage().data.reports.find(({ id }) => id === law.id);
  const witness = report?.counterexample && {
    ...report.counterexample,
    ...excessOf(report.checks[0]?.measured),
  };
  const tested = law.argument[0]?.claim;
  return (
    <>
      <FormulaLine label="False" formula={law.statement} word="even if" />
      <p>
        <Prose text={law.why} about={law.id} />
      </p>
      {tested?.premise && !law.statement.premise && (
        <p class="aside">
          {isolated(`It would give ${tested.text} whenever ${tested.premise}. But:`)}
        </p>
      )}
      {witness ? <Values values={witness} /> : <p>The search found no witness.</p>}
      {law.repair && (
        <p>
          <span class="label">Repair</span> <Prose text={law.repair.text} about={law.id} /> See{" "}
          <LawLink id={law.repair.id} />.
        </p>
      )}
    </>
  );
}
