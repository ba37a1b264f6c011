/** Puts the data of a derivation or a task into a page that was built without any. */

export const DATA_SLOT = '<script id="data" type="application/json">';

/** The data is JSON in which no "<" is left, so nothing in it can end its element. */
export const fill = (page: string, data: object): string =>
  page.replace(DATA_SLOT, () => DATA_SLOT + JSON.stringify(data).replaceAll("<", "\\u003c"));
