/** Keeps a student's text in the browser, and in step with any other tab that has it open. */

import { useEffect, useState } from "preact/hooks";
import { canStore, stored } from "../page/storage.ts";

/** The texts that the browser would not store, by key. They last until the page is left, so leaving asks first. */
const unsaved = new Map<string, string>();

function askBeforeLeaving(event: Event): void {
  if (unsaved.size > 0) event.preventDefault();
}

export interface KeptText {
  readonly text: string;
  /** Will it still be there after a reload? */
  readonly isKept: boolean;
  change(text: string): void;
}

export function useKeptText(key: string, original: string): KeptText {
  const latest = (): string | undefined => unsaved.get(key) ?? stored(key);
  const [text, setText] = useState(() => latest() ?? original);
  const [isKept, setKept] = useState(() => !unsaved.has(key) && canStore());

  useEffect(() => {
    // A tab that was asleep may have missed the event, so it also looks when it gets the focus.
    const follow = (): void => setText((own) => latest() ?? own);
    const events = ["storage", "focus", "pageshow"];
    for (const event of events) addEventListener(event, follow);
    return () => {
      for (const event of events) removeEventListener(event, follow);
    };
  }, [key]);

  function change(next: string): void {
    const isStored = stored(key, next) === next;
    if (isStored) unsaved.delete(key);
    else unsaved.set(key, next);
    addEventListener("beforeunload", askBeforeLeaving);
    setText(next);
    setKept(isStored);
  }
  return { text, isKept, change };
}
