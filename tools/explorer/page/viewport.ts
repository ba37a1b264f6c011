/** What the reader is looking at: links bring it into view, typing leaves it be, arrows act on it. */

import { useLayoutEffect } from "preact/hooks";

/** Of the parts that match, the last that starts above the upper third of the window. */
const inView = (selector: string): Element | undefined =>
  [...document.querySelectorAll(selector)].findLast(
    (part) => part.getBoundingClientRect().top < innerHeight / 3,
  );

export function reveal(id: string | undefined): void {
  const section = document.getElementById(id ?? "");
  section?.scrollIntoView();
  section?.focus({ preventScroll: true });
}

/** When `input` changes, the parts above may grow or shrink. Scroll so that it does not show. */
export function useStillness(input: unknown): void {
  const anchor = inView("section, .stages");
  const top = anchor?.getBoundingClientRect().top;
  useLayoutEffect(() => {
    if (anchor && top !== undefined) scrollBy(0, anchor.getBoundingClientRect().top - top);
  }, [input]);
}

/** Left and right act on the section that has the focus or, if none has, on the one in view. */
export function useArrows(id: string, move: (by: number) => void): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const target = event.target instanceof Element ? event.target : document.body;
      const upright = target.closest(".calculation") ? { ArrowUp: -1, ArrowDown: 1 } : {};
      const keys: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ...upright };
      const by = keys[event.key];
      const busy =
        target.closest("input, select, dialog, pre") ||
        event.altKey ||
        event.metaKey ||
        event.ctrlKey;
      if (!by || busy || (target.closest("section") ?? inView("section"))?.id !== id) return;
      event.preventDefault();
      move(by);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
}
