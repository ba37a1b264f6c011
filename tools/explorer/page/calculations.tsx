import type { JSX } from "preact";
import { print, type Term } from "../../../laws/kit/index.ts";
import { hintName } from "../../../laws/kit/law.ts";
import { printChange } from "../../../laws/kit/print.ts";
import { laws } from "../../../laws/pearl.ts";
import { head } from "../../../spec/list.ts";
import { hints } from "../../views/wording.ts";
import { clamped, type Go } from "./address.ts";
import { Formula, LawView } from "./law.tsx";
import { Pipeline } from "./pipeline.tsx";

const calculations = laws.filter((law) => law.kind === "calculation");

interface Props {
  /** "lbp-fold.3" is the third step, and the line that it gives; step 0 is the first line. */
  readonly step: string | undefined;
  readonly text: string;
  readonly go: Go;
}

export function Calculations({ step: address = ".2", text, go }: Props): JSX.Element {
  const [id, number] = address.split(".");
  const law = calculations.find((law) => law.id === id) ?? head(calculations);
  const lines = [head(law.steps).from, ...law.steps.map(({ to }) => to)];
  const chosen = clamped(number ?? "1", law.steps.length);
  const step = law.steps[chosen - 1];
  const against = (i: number): Term | undefined =>
    i === chosen ? step?.from : i === chosen - 1 ? step?.to : undefined;
  return (
    <>
      <div class="tabs">
        {calculations.map((other) => (
          <button
            key={other.id}
            type="button"
            aria-pressed={other === law}
            onClick={() => go({ step: `${other.id}.1` })}
          >
            §{other.section} {other.id}
          </button>
        ))}
      </div>
      <p>{law.why} Choose a step to see what it rewrites, and why it may.</p>
      <div class="beside">
        <ol class="calculation">
          {lines.map((line, i) => {
            const reason = law.steps[i - 1];
            return (
              <li key={print(line)}>
                <button
                  type="button"
                  aria-current={i === chosen && "step"}
                  onClick={() => go({ step: `${law.id}.${i}` })}
                >
                  {reason && (
                    <span class="hint">
                      <b>=</b> {`{ ${hints(reason)} }`}
                    </span>
                  )}
                  <Line line={line} against={against(i)} Mark={i === chosen ? "ins" : "mark"} />
                </button>
              </li>
            );
          })}
        </ol>
        <Pipeline line={step?.to ?? head(lines)} text={text} />
      </div>
      {step?.hints.map((hint) =>
        hint.law ? (
          <LawView key={hint.claim} law={hint.law} text={text} go={go} cited={hint} />
        ) : (
          <article key={hint.claim} class="law">
            <div>
              <h3>{hintName(hint)}</h3>
              <Formula text={hint.claim} />
              <p>
                No law vouches for a definition, so its two sides are compared on every value that
                reaches this place.
              </p>
            </div>
          </article>
        ),
      )}
    </>
  );
}

function Line({
  line,
  against,
  Mark,
}: {
  line: Term;
  against: Term | undefined;
  Mark: "ins" | "mark";
}): JSX.Element {
  const [before, change, after] = against ? printChange(line, against) : [print(line)];
  return (
    <span class="formula">
      {before}
      {change && <Mark>{change}</Mark>}
      {after}
    </span>
  );
}
