/** The pearl's page. It carries the laws themselves, so it takes any input. */

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { longestSegment } from "../../../index.ts";
import { isExpression, linesOf } from "../../../laws/kit/internal.ts";
import { pearl } from "../../../laws/pearl.ts";
import { parens } from "../../../spec/parens.ts";
import { InputError } from "../../errors.ts";
import { clean } from "../../input/clean.ts";
import { lawsAndLemmasOf } from "../../views/derivation.ts";
import { exampleOf } from "../../views/example.ts";
import type { PageData } from "../../views/page.ts";
import { FIGURE_1, studied } from "../../views/trace.ts";
import { legendFor } from "../../views/wording.ts";
import { useAddress } from "../page/address.ts";
import type { PageState } from "../page/context.ts";
import { Page } from "../page/page.tsx";
import { Stages } from "../page/stages.tsx";
import { embedded, start } from "../page/start.ts";
import { Edit } from "./edit.tsx";
import { foldValuesOf } from "./fold.ts";
import { Opening } from "./opening.tsx";
import { RunChecks } from "./run.tsx";
import { Scan } from "./scan.tsx";
import { DrawnStages } from "./segment.tsx";
import { serve } from "./worker.ts";

/** While the box holds a mistake, the page stays on the last good input. */
function useInput(typed: string): { text: string; mistake?: string } {
  const good = useRef(FIGURE_1);
  try {
    good.current = studied(clean(typed));
    return { text: good.current };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { text: good.current, mistake: `${error.message}. Still showing "${good.current}".` };
  }
}

const lawOf = (id: string | undefined): (typeof pearl.laws)[0] | undefined =>
  lawsAndLemmasOf(pearl).find((law) => law.id === id);

const valuesOn = (text: string, chosen: boolean): Pick<PageState, "example" | "stages"> => ({
  example(id) {
    const law = lawOf(id);
    return law && exampleOf(pearl, law, chosen ? parens(text) : undefined);
  },
  stages(id, n) {
    const law = lawOf(id);
    const line = law && linesOf(law)[n]?.term;
    if (!law || !line) return undefined;
    if (!isExpression(line.syntax))
      return <DrawnStages line={line} before={linesOf(law)[n - 1]?.term} text={text} />;
    const values = foldValuesOf(law, n, text);
    const legend = legendFor(pearl.legend, [JSON.stringify(values.stages), values.input]);
    return <Stages {...values} legend={[values.origin, legend]} />;
  },
});

function Pearl({ data, script }: { data: PageData; script: string }): JSX.Element {
  const [address, go] = useAddress();
  const typed = address.input ?? FIGURE_1;
  const { text, mistake } = useInput(typed);
  const { start, length } = longestSegment(text);
  const chosen = address.input !== undefined;
  return (
    <Page
      {...{ data, address, go }}
      {...valuesOn(text, chosen)}
      editor={(id, isBlank) => {
        const law = lawOf(id);
        return law && <Edit key={`${id} ${isBlank}`} {...{ law, isBlank, script }} />;
      }}
      opening={<Opening />}
      bar={
        <>
          <label for="input">Input</label>
          <input
            id="input"
            value={typed}
            autocomplete="off"
            spellcheck={false}
            aria-invalid={mistake !== undefined}
            aria-describedby="message"
            onInput={({ currentTarget }) => go({ input: currentTarget.value, scan: undefined })}
          />
          <span id="message" role="status" class={mistake && "mistake"}>
            {mistake ? (
              `✗ ${mistake}`
            ) : (
              <>
                longest: <code>"{text.slice(start, start + length)}"</code>, from offset {start}
              </>
            )}
          </span>
        </>
      }
      scan={<Scan text={text} />}
      checks={<RunChecks script={script} />}
      footer={
        <>
          Section numbers are those of S.-C. Mu and T.-J. Chiang, “Longest segment of balanced
          parentheses: an exercise in program inversion in a segment problem”,{" "}
          <cite>Journal of Functional Programming</cite>, 2021, doi:10.1017/S0956796821000253. Of
          the false claims only unwrap-hint is asserted there, and the result stands without it.
        </>
      }
    />
  );
}

// The same script runs the checks in a worker, so the page need hold the laws only once.
if (typeof document === "undefined") serve();
else {
  const data = embedded<PageData>();
  start(<Pearl data={data} script={document.currentScript?.textContent ?? ""} />, data.title);
}
