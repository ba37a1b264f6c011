import type { JSX } from "preact";
import type { LawView } from "../../views/derivation.ts";
import { usePage } from "./context.ts";
import { LawLink, Named, Values } from "./text.tsx";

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
  const witness = usePage().data.witnesses[law.id];
  const [tested] = law.argument;
  return (
    <>
      <p class="formula">
        <span class="label">False</span> <Named formula={law.statement} />
      </p>
      {law.sideCondition && (
        <p>
          <span class="label">Even if</span> {law.sideCondition}
        </p>
      )}
      <p>{law.why}</p>
      {tested?.given && !law.sideCondition && (
        <p class="aside">
          It would give {tested.claim.text} whenever {tested.given}. But:
        </p>
      )}
      {witness ? <Values values={witness} /> : <p>The search found no witness.</p>}
      {law.repair && (
        <p>
          <span class="label">Repair</span> {law.repair.text} See <LawLink id={law.repair.id} />.
        </p>
      )}
    </>
  );
}
