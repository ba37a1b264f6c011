/** A law as a textbook would give it: statement, argument, example, and the functions in it. */

import type { JSX } from "preact";
import type { LawView } from "../../views/derivation.ts";
import { subtitleOf } from "../../views/derivation.ts";
import type { Formula } from "../../views/formula.ts";
import { proofTitle } from "../../views/proof.ts";
import { OUR_FORM } from "../../views/wording.ts";
import { link } from "./address.ts";
import { Failures, Warning } from "./checks.tsx";
import { usePage } from "./context.ts";
import { Refutation } from "./false-claims.tsx";
import { isolated } from "./isolated.tsx";
import { Lines } from "./lines.tsx";
import { Standing, useTroubles } from "./standing.tsx";
import { Code, DefinitionCard, FormulaLine, LawLink, Prose, Values } from "./text.tsx";

/** Beside the step that cites it: the instance and the argument. A link leads to the rest. */
export const CitedLaw = ({ law, instance }: { law: LawView; instance: Formula }): JSX.Element => (
  <article class="law">
    <h3>
      <LawLink id={law.id} /> <small>{[law.place, ...law.aliases].join(", ")}</small>
    </h3>
    <Argument law={law} instance={instance} />
  </article>
);

export function LawCard({ law }: { law: LawView }): JSX.Element {
  const { data, example } = usePage();
  const { broken, unsound } = useTroubles(law.id);
  const isPlan = Boolean(data.isUnproved || broken) || unsound.length > 0;
  const { claim, values, remark } =
    (law.kind !== "false claim" && !broken && example(law.id)) || {};
  const mentions = law.mentions.map((key) => <DefinitionCard key={key} id={key} />);
  return (
    <article class="law">
      <h3>
        {law.id}
        <Standing id={law.id} /> <small>{subtitleOf(law)}</small>
      </h3>
      {law.kind === "false claim" ? <Refutation law={law} /> : <Argument law={law} />}
      {law.proof.length > 0 && <Proof law={law} title={proofTitle(isPlan)} />}
      <Failures law={law} />
      {values && (
        <>
          <h4>Example</h4>
          {remark && <p class="aside">{remark}</p>}
          {claim && claim.text !== law.statement.text && <FormulaLine formula={claim} />}
          <Values values={values} />
        </>
      )}

      {mentions.length > 0 && <h4>The functions: as in the calculation, and as they run</h4>}
      {mentions}
      <Links label="Rests on" ids={law.uses} />
      <Links label="Used by" ids={law.usedBy} />
      <details key={law.id}>
        <summary>The law's own module, {law.module}</summary>
        <Code source={data.sources[law.module] ?? ""} />
      </details>
    </article>
  );
}

function Argument({ law, instance }: { law: LawView; instance?: Formula }): JSX.Element {
  const { address } = usePage();
  const obligations = law.argument.filter(({ role }) => !instance || role !== "also");
  return (
    <>
      {law.asPrinted && !instance && (
        <>
          <FormulaLine formula={law.asPrinted} word="provided" />
          <p class="aside">{OUR_FORM}:</p>
        </>
      )}
      <FormulaLine formula={law.statement} word="provided" />
      <Warning law={law} />
      {instance && instance.text !== law.statement.text && (
        <FormulaLine label="Here" formula={instance} />
      )}
      {law.why && (
        <p>
          <Prose text={law.why} about={law.id} />
        </p>
      )}
      {obligations.length + law.lines.length + law.emptyCases.length > 0 && (
        <h4>Argument{law.method && `, ${law.method}`}</h4>
      )}
      <ol class="lines">
        <Lines
          law={law}
          choose={(line) =>
            location.assign(
              link(address, { step: `${law.id}.${line}`, law: undefined, view: undefined }),
            )
          }
        />
      </ol>
      <dl class="argument">
        {obligations.map(({ role, check, claim, cases, calculation }) => (
          <div key={claim.text}>
            <dt>
              {role}
              <Standing id={law.id} check={check} />
            </dt>
            <dd>
              <FormulaLine formula={claim} />
              {(calculation ? [] : cases).map((text) => (
                <p key={text} class="aside">
                  case {isolated(text)}
                </p>
              ))}
              {calculation && (
                <p class="aside">
                  calculated in <LawLink id={calculation} />
                </p>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

const Proof = ({ law, title }: { law: LawView; title: readonly string[] }): JSX.Element => (
  <>
    <h4>
      {title[0]} <small>({title[1]})</small>
    </h4>
    <dl class="argument proof">
      {law.proof.map(({ id, claim, middle, premises, method, using }) => (
        <div key={id}>
          <dt>{id === law.id ? id : <LawLink id={id} />}</dt>
          <dd>
            <FormulaLine formula={{ text: claim, middle, premise: premises.join("; ") }} />
            <p class="aside">{method}</p>
            <Links label="Using" ids={using} />
          </dd>
        </div>
      ))}
    </dl>
  </>
);

const Links = ({ label, ids }: { label: string; ids: readonly string[] }): JSX.Element | null =>
  ids.length === 0 ? null : (
    <p class="links">
      <span class="label">{label}</span>
      {ids.map((id) => (
        <LawLink key={id} id={id} />
      ))}
    </p>
  );
