/** A text that a student can edit. Each mistake is noted at the end of its line, and is given in full in a panel that stays in view. */

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LabelledValues } from "../page/values.tsx";
import { useChecked } from "./checking.ts";
import { Files } from "./files.tsx";
import { useKeptText } from "./keeping.ts";
import type { Verdict } from "./verdicts.ts";

const SIGNS = { holds: "✓", broken: "✗", open: "?" };

interface Props {
  /** What the worker needs to know to check the text. It must be the same object each time. */
  readonly subject: unknown;
  /** The page's own script, which the worker runs too. */
  readonly script: string;
  /** The key under which the browser keeps the text. */
  readonly storedAs: string;
  readonly fileName: string;
  readonly label: string;
  readonly original: string;
  readonly legend?: Readonly<Record<string, string>> | undefined;
  /** What stands beside the text, such as the hints that may be cited. */
  readonly children: ComponentChildren;
}

export function Editor(props: Props): JSX.Element {
  const { subject, script, storedAs, fileName, label, original, legend, children } = props;
  const kept = useKeptText(storedAs, original);
  const checked = useChecked(script, subject, kept.text);
  const { verdicts = [] } = checked ?? {};
  const mistakes = verdicts.filter(({ state }) => state === "broken");
  const lines = kept.text.split("\n");
  const worstOn = (line: number): Verdict | undefined =>
    (["broken", "open", "holds"] as const)
      .map((state) => verdicts.find((each) => each.line === line && each.state === state))
      .find(Boolean);

  // The panel shows the mistake that is nearest to the caret.
  const panel = useRef<HTMLDivElement>(null);
  const [caretLine, setCaretLine] = useState(1);
  const noteCaret = ({ currentTarget: box }: { currentTarget: HTMLTextAreaElement }): void =>
    setCaretLine(box.value.slice(0, box.selectionStart).split("\n").length);
  useLayoutEffect(() => {
    const distances = mistakes.map(({ line }) => Math.abs(line - caretLine));
    const item = panel.current?.querySelectorAll("li")[distances.indexOf(Math.min(...distances))];
    if (panel.current && item) panel.current.scrollTop = item.offsetTop;
  }, [checked, caretLine]);

  return (
    <div class="editor">
      <div class="writing">
        <Files {...{ kept, original, fileName }} />
        <div class="sheet">
          <pre aria-hidden="true">
            {lines.map((_, i) => `${i + 1} ${signOf(worstOn(i + 1))}`).join("\n")}
          </pre>
          <div class="layers">
            <div class="notes" aria-hidden="true">
              {lines.map((text, i) => (
                <Note key={i} text={text} verdict={worstOn(i + 1)} />
              ))}
            </div>
            <textarea
              aria-label={label}
              value={kept.text}
              wrap="off"
              spellcheck={false}
              autocapitalize="off"
              onInput={({ currentTarget }) => kept.change(currentTarget.value)}
              onKeyUp={noteCaret}
              onClick={noteCaret}
            />
          </div>
        </div>
      </div>
      <div class="margin">
        <div class="findings">
          <p role="status">{checked?.summary ?? "Checking…"}</p>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
          <div ref={panel} tabIndex={0}>
            <Verdicts verdicts={mistakes} legend={legend} />
          </div>
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: as above */}
        <div class="aids" tabIndex={0}>
          {children}
        </div>
      </div>
      <Verdicts verdicts={verdicts.filter(({ state }) => state !== "broken")} legend={legend} />
    </div>
  );
}

const signOf = (verdict: Verdict | undefined): string => (verdict ? SIGNS[verdict.state] : " ");

/** It lies beneath a line of the text box. An unseen copy of that line puts the note just after it. */
function Note({ text, verdict }: { text: string; verdict: Verdict | undefined }): JSX.Element {
  const isNoted = verdict && verdict.state !== "holds";
  return (
    <div class={verdict && `is-${verdict.state}`}>
      <span>{text} </span>
      {isNoted && <i>{verdict.text}</i>}
    </div>
  );
}

const Verdicts = ({
  verdicts,
  legend,
}: { verdicts: readonly Verdict[] } & Pick<Props, "legend">): JSX.Element => (
  <ul class="verdicts">
    {verdicts.map(({ line, state, text, values = {} }, i) => (
      <li key={i} data-state={state}>
        <span class={state === "broken" ? "broken" : undefined}>
          {SIGNS[state]} Line {line}: {text}
        </span>
        {Object.keys(values).length > 0 && <LabelledValues values={values} legend={legend} />}
      </li>
    ))}
  </ul>
);
