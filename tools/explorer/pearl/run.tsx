import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { LawReport, VerifyOptions } from "../../../laws/kit/index.ts";
import { pageSummaryOf, resultsOf } from "../../views/report.ts";
import { startWorker } from "../editor/verdicts.ts";
import { Reports } from "../page/checks.tsx";
import { usePage } from "../page/context.ts";
import type { News } from "./worker.ts";

/** Light enough for a phone. */
const BRIEF: VerifyOptions = { depth: 10, maxSize: 300 };

export function RunChecks({ script }: { script: string }): JSX.Element {
  const { data: view } = usePage();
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
    worker.current = startWorker(script);
    worker.current.onerror = ({ message }) => stop(`The checks could not run: ${message}`);
    worker.current.onmessage = ({ data }: MessageEvent<News>) => {
      if ("running" in data) setStatus(`Checking ${data.running}…`);
      else if ("report" in data) setReports((earlier) => [...earlier, data.report]);
      else {
        stop(`${data.done.ok ? "✓" : "✗"} ${pageSummaryOf(resultsOf(view, data.done.laws))}`);
      }
    };
    worker.current.postMessage(full ? {} : BRIEF);
  }

  return (
    <>
      <p>
        These are the checks of <code>lbs verify</code>, run here in your browser. They test each
        law up to a size; they do not prove it. The laws about cost are left out, since a browser
        cannot count work.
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
        <progress
          aria-label="Laws checked"
          max={view.laws.filter((law) => !law.isAboutCost).length}
          value={reports.length}
        />
      </p>
      <p role="status">{status}</p>
      <Reports results={resultsOf(view, reports)} />
    </>
  );
}
