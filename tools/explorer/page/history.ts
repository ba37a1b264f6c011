/** Each law, definition or editor that is opened gets an entry in the history, so that Back undoes just that. */

import type { Address } from "./address.ts";

const DIALOGS = ["law", "definition"] as const;

/**
 * What an entry remembers: for each open dialog, how many entries back it was closed. There is no
 * number for a dialog that was already open when the reader arrived by a link.
 */
type Depths = Partial<Record<(typeof DIALOGS)[number], number>>;

/** Puts the new address, whose URL is given, in the history. */
export function record(from: Address, to: Address, url: string): void {
  const depths: Depths = history.state ?? {};
  const changed = DIALOGS.find((dialog) => to[dialog] !== from[dialog]);
  const depth = changed && depths[changed];
  try {
    if (changed && to[changed]) history.pushState(deeper(depths, from, to), "", url);
    else if (!changed && to.edit !== from.edit) history.pushState(null, "", url);
    else if (depth) history.go(-depth);
    else history.replaceState(history.state, "", url);
  } catch {
    // Some browsers ration these calls, and some frames forbid them. The page works without them.
  }
}

function deeper(depths: Depths, from: Address, to: Address): Depths {
  const next: Depths = {};
  for (const dialog of DIALOGS) {
    const depth = from[dialog] ? depths[dialog] : 0;
    if (to[dialog] && depth !== undefined) next[dialog] = depth + 1;
  }
  return next;
}
