/** Has a worker check a text as it is typed, so that the page never waits. */

import { useEffect, useRef, useState } from "preact/hooks";
import { type Checked, startWorker, type TextToCheck } from "./verdicts.ts";

/** How long typing must pause before a check starts, and how long that check may take. */
const [PAUSE_MS, LIMIT_MS] = [200, 20_000];

/** Gives nothing until this very text has been checked, so no verdict is ever shown for another. */
export function useChecked(script: string, subject: unknown, text: string): Checked | undefined {
  const worker = useRef<Worker>();
  const isBusy = useRef(false);
  const [last, setLast] = useState<TextToCheck<unknown> & { checked: Checked }>();
  const checked = last && last.subject === subject && last.text === text ? last.checked : undefined;

  function stop(): void {
    worker.current?.terminate();
    worker.current = undefined;
  }

  function start(): void {
    const deadline = setTimeout(() => giveUp(`it took more than ${LIMIT_MS / 1000} s`), LIMIT_MS);
    function finish(result: Checked): void {
      clearTimeout(deadline);
      isBusy.current = false;
      setLast({ subject, text, checked: result });
    }
    function giveUp(why: string): void {
      stop();
      finish({ summary: `The text could not be checked: ${why}`, verdicts: [] });
    }
    isBusy.current = true;
    worker.current ??= startWorker(script);
    worker.current.onmessage = ({ data }: MessageEvent<Checked>) => finish(data);
    worker.current.onerror = ({ message }) => giveUp(message);
    worker.current.postMessage({ subject, text } satisfies TextToCheck<unknown>);
  }

  useEffect(() => stop, []);
  // If the text changes during a check, the next check waits for `last` to change.
  useEffect(() => {
    const pause = checked || isBusy.current ? undefined : setTimeout(start, PAUSE_MS);
    return () => clearTimeout(pause);
  }, [subject, text, last]);
  return checked;
}
