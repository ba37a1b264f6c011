/** A calculation as a text that the student can edit, beside a verdict on each step and the hints that may be cited. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Law } from "../../../laws/kit/index.ts";
import { entriesOf } from "../../mark/sheet.ts";
import { textOf } from "../../reader/write.ts";
import { plural } from "../../views/wording.ts";
import { stored } from "../page/storage.ts";
import { Values } from "../page/text.tsx";
import { useChecked } from "./checking.ts";
import { type Checked, givenFor, type Verdict } from "./rework.ts";

const SIGNS = { holds: "✓", broken: "✗", blank: "?" };

interface Props {
  readonly law: Law;
  /** It starts with a `?` in place of each step's hints. This text is kept apart from the other. */
  readonly isBlank: boolean;
  /** The page's own script, which the worker runs too. */
  readonly script: string;
}

export function Editor({ law, isBlank, script }: Props): JSX.Element {
  const key = `lbs ${isBlank ? "exercise" : "text"} ${law.id}`;
  const original = textOf(law, "goal", isBlank);
  const [text, setText] = useState(() => stored(key) ?? original);
  const checked = useChecked(script, law.id, text);
  const { verdicts = [] } = checked ?? {};
  function change(next: string): void {
    setText(next);
    stored(key, next);
  }

  const lines = text.split("\n").map((_, i) => {
    const states = verdicts.filter(({ line }) => line === i + 1).map(({ state }) => state);
    const state = (["broken", "blank", "holds"] as const).find((each) => states.includes(each));
    return `${i + 1} ${state ? SIGNS[state] : " "}`;
  });
  return (
    <div class="editor">
      <div>
        <div class="sheet">
          <pre aria-hidden="true">{lines.join("\n")}</pre>
          <textarea
            aria-label={`The calculation ${law.id}, as text`}
            value={text}
            rows={lines.length + 1}
            wrap="off"
            spellcheck={false}
            autocapitalize="off"
            onInput={({ currentTarget }) => change(currentTarget.value)}
          />
        </div>
        <p class="aside">
          You may type <code>.</code> for <code>·</code>, and <code>{"\\x ->"}</code> for{" "}
          <code>λx →</code>. Your text is kept in this browser.{" "}
          <button
            type="button"
            class="link"
            disabled={text === original}
            onClick={() => confirm("Discard your changes?") && change(original)}
          >
            Start again
          </button>
        </p>
        <Verdicts verdicts={verdicts.filter(({ state }) => state !== "broken")} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="beside" tabIndex={0}>
        <p role="status">{checked ? summaryOf(checked) : "Checking…"}</p>
        <Verdicts verdicts={verdicts.filter(({ state }) => state === "broken")} />
        <Citables law={law} />
      </div>
    </div>
  );
}

function summaryOf({ verdicts, shows, isPartlyTested }: Checked): string {
  const caveat = isPartlyTested
    ? " Some side conditions or cases are only tested, on small inputs."
    : "";
  if (shows) return `✓ Every step holds, and together they show ${shows}.${caveat}`;
  const n = (state: Verdict["state"]): number =>
    verdicts.filter((each) => each.state === state).length;
  return `${plural(n("broken"), "mistake")}, and ${plural(n("blank"), "blank")} to fill`;
}

const Verdicts = ({ verdicts }: { verdicts: readonly Verdict[] }): JSX.Element => (
  <ul class="verdicts">
    {verdicts.map(({ line, state, text, values = {} }, i) => (
      <li key={i} data-state={state}>
        <span class={state === "broken" ? "broken" : undefined}>
          {SIGNS[state]} Line {line}: {text}
        </span>
        {Object.keys(values).length > 0 && <Values values={values} />}
      </li>
    ))}
  </ul>
);

/** In the order of the alphabet, which gives nothing away. */
function Citables({ law }: { law: Law }): JSX.Element {
  const given = givenFor(law);
  const isFalse = (name: string): boolean =>
    given.laws.some(({ id, kind }) => id === name && kind === "false claim");
  return (
    <div class="citables">
      <h3>Hints that may be cited</h3>
      {entriesOf(given)
        .toSorted(([a], [b]) => a.localeCompare(b))
        .map(([name, equations], i) => (
          <p key={i}>
            <b>{name}</b> {isFalse(name) && <small>(a false claim, to try)</small>}
            <code>{equations.join("\n")}</code>
          </p>
        ))}
      <p class="aside">
        In a case, you may also cite: induction hypothesis, this case, assumption.
      </p>
    </div>
  );
}
