/** What the reader is looking at: links bring it into view, typing leaves it be, arrows act on it. */

import { useLayoutEffect } from "preact/hooks";

/** Of the parts that match, the last that starts above the upper third of the window. */
const inView = (selector: string): Element | undefined =>
  [...document.querySelectorAll(selector)].findLast(
    (part) => part.getBoundingClientRect().top < innerHeight / 3,
  );

/** Scrolls to a section. It takes the focus too, unless that is in the section or in the bar. */
export function reveal(id: string | undefined): void {
  const section = document.getElementById(id ?? "");
  section?.scrollIntoView();
  if (!section?.matches(":focus-within, .bar:focus-within ~ *"))
    section?.focus({ preventScroll: true });
}

/** Calls `leave` once the reader has scrolled from this section to elsewhere. */
export function useLeaving(id: string | undefined, leave: () => void): void {
  useLayoutEffect(() => {
    const onScroll = (): void => {
      const section = document.getElementById(id ?? "");
      const isCovered = document.querySelector("dialog[open]") !== null;
      if (section && !isCovered && section !== inView("section")) leave();
    };
    addEventListener("scroll", onScroll);
    return () => removeEventListener("scroll", onScroll);
  });
}

/** When `input` changes, the parts above may grow or shrink. Scroll so that it does not show. */
export function useStillness(input: unknown): void {
  const anchor = inView("section, .stages");
  const top = anchor?.getBoundingClientRect().top;
  useLayoutEffect(() => {
    if (anchor && top !== undefined) scrollBy(0, anchor.getBoundingClientRect().top - top);
  }, [input]);
}

/** Shows as many whole items of a list as its cell has room for, about the nth and the one before. */
export function showWholeItems(list: HTMLElement, n: number): void {
  list.style.height = "";
  const room = list.clientHeight;
  const items = [...list.querySelectorAll<HTMLElement>(":scope > li")];
  const edges = [0, ...items.map(({ offsetTop, offsetHeight }) => offsetTop + offsetHeight)];
  const height = (from: number, to: number): number =>
    (edges[to] ?? Infinity) - (edges[from] ?? -Infinity);
  let [from, to] = [n, n + 1];
  for (let turn = 0; turn < items.length; turn++) {
    if (height(from - 1, to) <= room) from--;
    if (height(from, to + 1) <= room) to++;
  }
  list.style.height = `${Math.min(room, height(from, to))}px`;
  list.scrollTop = edges[from] ?? 0;
}

/** A clicker cannot scroll a panel, so one that overflows gets the class that gives it more room. */
export function growToFit(panel: HTMLElement): void {
  panel.classList.remove("tall");
  panel.classList.toggle("tall", panel.scrollHeight > panel.clientHeight);
}

/** A presenter's clicker sends PageUp and PageDown. */
const STEPS = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };

/**
 * These keys act on the section in view, wherever the focus is. Above the first section, PageDown
 * leads to it. Where `move` has nowhere to go it gives false, and the key scrolls as usual.
 */
export function useArrows(id: string, move: (by: number) => boolean): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const target = event.target instanceof Element ? event.target : document.body;
      const upright = target.closest(`#${id} .calculation`) ? { ArrowUp: -1, ArrowDown: 1 } : {};
      const keys: Partial<Record<string, number>> = { ...STEPS, ...upright };
      const by = keys[event.key];
      // In a box of text the arrows move the caret, but a clicker should still work.
      const ownsKey = event.key.startsWith("Page")
        ? "select, dialog, .editor"
        : "input, select, dialog, pre, .editor";
      const busy = target.closest(ownsKey) || event.altKey || event.metaKey || event.ctrlKey;
      // A key that has just led here from another section must not move this one as well.
      if (!by || busy || event.defaultPrevented) return;
      const section = inView("section");
      if (section ? section.id === id && move(by) : by > 0 && move(0)) event.preventDefault();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
}
