/** Has a worker check a text as it is typed, so that the page never waits. */

import { useEffect, useRef, useState } from "preact/hooks";
import type { Checked } from "./rework.ts";
import { startWorker, type TextToCheck } from "./worker.ts";

/** How long typing must pause before a check starts, and how long that check may take. */
const [PAUSE_MS, LIMIT_MS] = [200, 20_000];

const failure = (text: string): Checked => ({ verdicts: [{ line: 1, state: "broken", text }] });

/** Gives nothing until this very text has been checked, so no verdict is ever shown for another. */
export function useChecked(script: string, id: string, text: string): Checked | undefined {
  const worker = useRef<Worker>();
  const isBusy = useRef(false);
  const [last, setLast] = useState<TextToCheck & { checked: Checked }>();
  const checked = last?.id === id && last.text === text ? last.checked : undefined;

  function stop(): void {
    worker.current?.terminate();
    worker.current = undefined;
  }

  function start(): void {
    const deadline = setTimeout(() => giveUp(`it took more than ${LIMIT_MS / 1000} s`), LIMIT_MS);
    function finish(result: Checked): void {
      clearTimeout(deadline);
      isBusy.current = false;
      setLast({ id, text, checked: result });
    }
    function giveUp(why: string): void {
      stop();
      finish(failure(`the text could not be checked: ${why}`));
    }
    isBusy.current = true;
    worker.current ??= startWorker(script);
    worker.current.onmessage = ({ data }: MessageEvent<Checked>) => finish(data);
    worker.current.onerror = ({ message }) => giveUp(message);
    worker.current.postMessage({ id, text } satisfies TextToCheck);
  }

  useEffect(() => stop, []);
  // If the text changes during a check, the next check waits for `last` to change.
  useEffect(() => {
    const pause = checked || isBusy.current ? undefined : setTimeout(start, PAUSE_MS);
    return () => clearTimeout(pause);
  }, [id, text, last]);
  return checked;
}
