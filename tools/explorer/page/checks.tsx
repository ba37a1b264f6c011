import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { LawReport, VerifyOptions } from "../../../laws/kit/index.ts";
import { laws } from "../../../laws/pearl.ts";
import { conditionsMet, evidence, tally } from "../../views/wording.ts";
import type { News } from "../worker.ts";
import type { Go } from "./address.ts";
import { built } from "./built.ts";
import { LawLink, Values } from "./law.tsx";

/** Light enough for a phone. */
const BRIEF: VerifyOptions = { depth: 10, maxSize: 300 };

const script = URL.createObjectURL(new Blob([built.worker], { type: "text/javascript" }));

const withLaws = (reports: readonly LawReport[]): Parameters<typeof tally>[0] =>
  reports.flatMap((report) =>
    laws.filter(({ id }) => id === report.id).map((law) => ({ law, report })),
  );

export function Checks({ go }: { go: Go }): JSX.Element {
  const worker = useRef<Worker>();
  const [full, setFull] = useState(false);
  const [reports, setReports] = useState<readonly LawReport[]>([]);
  const [status, setStatus] = useState("");

  function stop(why: string): void {
    worker.current?.terminate();
    worker.current = undefined;
    setStatus(why);
  }

  function start(): void {
    setReports([]);
    setStatus("Starting…");
    worker.current = new Worker(script);
    worker.current.onerror = ({ message }) => stop(`The checks could not run: ${message}`);
    worker.current.onmessage = ({ data }: MessageEvent<News>) => {
      if ("running" in data) setStatus(`Checking ${data.running}…`);
      else if ("report" in data) setReports((earlier) => [...earlier, data.report]);
      else
        stop(
          data.done.ok
            ? `✓ ${tally(withLaws(data.done.laws))}.`
            : `✗ First broken: ${data.done.firstBroken}.`,
        );
    };
    worker.current.postMessage(full ? {} : BRIEF);
  }

  return (
    <>
      <p>
        These are the checks of <code>lbs verify</code>, run here in your browser. They test each
        law up to a size; they do not prove it.
      </p>
      <p class="controls">
        <button
          type="button"
          class="primary"
          onClick={() => (worker.current ? stop("Stopped.") : start())}
        >
          {worker.current ? "Stop" : "Run the checks"}
        </button>
        <label>
          <input type="checkbox" checked={full} onChange={() => setFull(!full)} /> at full size
          (slower)
        </label>
        <progress aria-label="Laws checked" max={laws.length} value={reports.length} />
      </p>
      <p role="status">{status}</p>
      <ul class="reports">
        {withLaws(reports).map(({ law, report }) => (
          <li key={law.id}>
            <span>
              {report.status === "broken" ? "✗" : "✓"} <LawLink law={law} go={go} /> {report.status}
            </span>
            <span class="aside">
              {[evidence(report.checks), ...conditionsMet(report.checks)].join(". ")}
            </span>
            {report.status === "broken" && report.counterexample && (
              <Values values={report.counterexample} />
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
