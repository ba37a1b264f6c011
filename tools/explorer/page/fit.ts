/** A clicker cannot scroll, so the values under a step are fitted to what is left of the window. */

import { plural } from "../../views/wording.ts";

/** Sizes of type, in rem. The smallest can still be read on a projector. */
const SMALLEST = 0.68;
const SIZES = [1.15, 1.05, 0.95, 0.85, 0.76, SMALLEST];

/** In a very low window the values get this many pixels all the same, and the page scrolls. */
const LEAST_ROOM = 140;

/** On a phone a finger can scroll each value, so nothing is left out there. */
const isPhone = (): boolean => matchMedia("(max-width: 50rem)").matches;

const all = (parent: Element, selector: string): HTMLElement[] => [
  ...parent.querySelectorAll<HTMLElement>(selector),
];

/** Uses the largest type that fits. If none does, the items that matter least are left out. */
export function fitValues(): void {
  const stages = document.querySelector<HTMLElement>(".stages > ol");
  if (!stages) return;
  for (const part of all(stages, "[hidden]")) part.hidden = false;
  for (const stage of all(stages, "details")) sayLeftOut(stage);
  const fitsAt = (size: number): boolean => {
    stages.style.setProperty("--size", `${size}rem`);
    return overflowOf(stages) === 0;
  };
  if (fitsAt(SMALLEST)) {
    for (const size of SIZES) if (fitsAt(size)) break;
  } else if (!isPhone()) leaveOut(stages);
}

/** Each open stage starts with just its first item by rank. The others come back while there is room. */
function leaveOut(stages: HTMLElement): void {
  const rankOf = (item: HTMLElement): number => Number(item.dataset.rank);
  const optional = all(stages, "[open] li")
    .filter((item) => rankOf(item) > 0)
    .sort((a, b) => rankOf(a) - rankOf(b));
  for (const item of optional) setShown(item, false);
  const unavoidable = overflowOf(stages);
  const fullColumns = new Set<Element | null>();
  for (const item of optional) {
    if (fullColumns.has(item.parentElement)) continue;
    setShown(item, true);
    if (overflowOf(stages) <= unavoidable) continue;
    setShown(item, false);
    fullColumns.add(item.parentElement);
  }
}

function setShown(item: HTMLElement, isShown: boolean): void {
  item.hidden = !isShown;
  const column = item.closest<HTMLElement>(".columns > div");
  if (column) column.hidden = !column.querySelector("li:not([hidden])");
  const stage = item.closest("details");
  if (stage) sayLeftOut(stage);
}

function sayLeftOut(stage: HTMLElement): void {
  const more = Number(stage.dataset.items) - all(stage, "li:not([hidden])").length;
  const note = stage.querySelector(".left-out");
  if (note) note.textContent = more > 0 ? `${plural(more, "row")} not shown` : "";
}

/** How many pixels lie outside their boxes, or below the window when the section is at its top. */
function overflowOf(stages: HTMLElement): number {
  const clipped = all(stages, "[open] .columns").reduce(
    (sum, box) => sum + (box.scrollWidth - box.clientWidth) + (box.scrollHeight - box.clientHeight),
    0,
  );
  const section = stages.closest("section");
  if (!section || isPhone()) return clipped;
  const { top, height } = stages.getBoundingClientRect();
  const margin = Number.parseFloat(getComputedStyle(section).scrollMarginTop);
  const above = margin + top - section.getBoundingClientRect().top;
  return clipped + Math.max(0, Math.ceil(height - Math.max(LEAST_ROOM, innerHeight - above - 2)));
}
