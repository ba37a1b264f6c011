/** One of the pearl's calculations in the editor, beside the hints that may be cited. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Law } from "../../../laws/kit/index.ts";
import { entriesOf } from "../../mark/sheet.ts";
import { asAnswerText } from "../../reader/write.ts";
import { Editor } from "../editor/editor.tsx";
import { usePage } from "../page/context.ts";
import { givenFor } from "./given.ts";
import type { Edited } from "./worker.ts";

interface Props {
  readonly law: Law;
  /** It starts with a `?` in place of each step's hints. This text is kept apart from the other. */
  readonly isBlank: boolean;
  readonly script: string;
}

export function Edit({ law, isBlank, script }: Props): JSX.Element {
  const subject = useMemo((): Edited => ({ id: law.id, isBlank }), [law, isBlank]);
  return (
    <>
      <p class="aside instructions">
        {isBlank &&
          "Replace each ? by the hints that lead from the line above it to the line below. A step may need two or more, with commas between them. "}
        You may type <code>.</code> for <code>·</code>, <code>{"\\x ->"}</code> for{" "}
        <code>λx →</code>, and <code>prF^-1</code> for <code>prF⁻¹</code>.
      </p>
      <Editor
        subject={subject}
        script={script}
        storedAs={`lbs ${isBlank ? "exercise" : "text"} ${law.id}`}
        fileName={`${law.id}.txt`}
        label={`The calculation ${law.id}, as text`}
        original={asAnswerText(law, "goal", isBlank)}
        legend={usePage().data.legend}
      >
        <Citables law={law} />
      </Editor>
    </>
  );
}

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
