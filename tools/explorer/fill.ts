/** Puts a derivation's data into a page that was built without any. */

import type { PageData } from "../views/page.ts";

export const DATA_SLOT = '<script id="data" type="application/json">';

/** The data is JSON in which no "<" is left, so nothing in it can end its element. */
export const fill = (page: string, data: PageData): string =>
  page.replace(DATA_SLOT, () => DATA_SLOT + JSON.stringify(data).replaceAll("<", "\\u003c"));
