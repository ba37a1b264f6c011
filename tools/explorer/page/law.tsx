import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Law } from "../../../laws/kit/index.ts";
import type { Hint } from "../../../laws/kit/law.ts";
import type { Counterexample } from "../../../laws/kit/search.ts";
import { moduleOf } from "../../../laws/pearl.ts";
import { exampleOf } from "../../views/example.ts";
import { usersOf } from "../../views/outline.ts";
import type { Go } from "./address.ts";
import { built } from "./built.ts";

export const LawLink = ({ law, go }: { law: Law; go: Go }): JSX.Element => (
  <button type="button" class="link" onClick={() => go({ law: law.id })}>
    {law.id}
  </button>
);

/** An equation that breaks before its "=" rather than within a side. */
export const Formula = ({ text }: { text: string }): JSX.Element => (
  <p class="formula sides">
    {text.split(/ (?== )/).map((side) => (
      <span key={side}>{side} </span>
    ))}
  </p>
);

export const Values = ({ values }: { values: Counterexample }): JSX.Element => (
  <dl class="values">
    {Object.entries(values).map(([label, value]) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);

interface Props {
  readonly law: Law;
  readonly text: string;
  readonly go: Go;
  /** The instance to show, where a step cites the law. */
  readonly cited?: Hint;
}

/** A law beside its source. */
export function LawView({ law, text, go, cited }: Props): JSX.Element {
  const example = exampleOf(law, text, cited);
  const relations = Object.entries({ "Rests on": law.uses, "Used by": usersOf(law) });
  return (
    <article class="law">
      <div>
        <h3>
          {law.id}{" "}
          <small>
            §{law.section}, a {law.kind}
          </small>
        </h3>
        <Formula text={law.statement} />
        {law.sideCondition && (
          <p>
            <span class="label">Provided</span> {law.sideCondition}
          </p>
        )}
        <p>{law.why}</p>
        {relations.map(
          ([label, laws]) =>
            laws.length > 0 && (
              <p key={label} class="links">
                <span class="label">{label}</span>
                {laws.map((other) => (
                  <LawLink key={other.id} law={other} go={go} />
                ))}
              </p>
            ),
        )}
        <p class="aside">{example.remark ?? "On this page's input:"}</p>
        {example.claim !== law.statement && <Formula text={example.claim} />}
        <Values values={example.values} />
      </div>
      <Source key={law.id} paths={[moduleOf(law), ...law.code]} />
    </article>
  );
}

function Source({ paths }: { paths: readonly string[] }): JSX.Element {
  const [path = "", setPath] = useState(paths[0]);
  return (
    <div class="source">
      <div class="tabs">
        {paths.map((other) => (
          <button
            key={other}
            type="button"
            aria-pressed={other === path}
            onClick={() => setPath(other)}
          >
            {other}
          </button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <pre tabIndex={0}>
        {/* Our own source, escaped by the highlighter at build time. */}
        <code dangerouslySetInnerHTML={{ __html: built.sources[path] ?? "" }} />
      </pre>
    </div>
  );
}

export function LawDialog({
  law,
  text,
  go,
}: Omit<Props, "law"> & { law: Law | undefined }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (!law) return dialog.current?.close();
    if (!dialog.current?.open) dialog.current?.showModal();
    dialog.current?.querySelector("button")?.focus();
  }, [law]);
  return (
    <dialog ref={dialog} aria-label={law?.id} onClose={() => go({ law: undefined })}>
      <form method="dialog">
        <button type="submit">Close</button>
      </form>
      {law && <LawView law={law} text={text} go={go} />}
    </dialog>
  );
}
